import type { Reporter } from "../diagnostics/reporter.js";
import type { Ring } from "./ahead/ring.js";
import type { Consumer } from "./consumer.js";
import type { Language } from "./language.js";
import { Lexicon } from "./lexicon.js";
import { LineCutter } from "./line-cutter.js";
import { MemoWarmer } from "./memo-warmer.js";
import { Piece } from "./piece.js";
import type { Scanner } from "./scanner.js";
import type { Reading, Source } from "./source.js";
import { FullToken, LazyToken } from "./token.js";
import { Tokens } from "./tokens.js";

/** Some text, and the offset of its start in the input. */
export interface Segment {
  readonly text: string;
  readonly offset: number;
}

/** Thrown when the window ends before the statement does. The layout tries it again after `refill`. */
export const STARVED: Error = new Error("more input is needed");

/** How much text is scanned at once. After a `seek` it starts small, since another may soon follow. */
const LEAST_STRETCH = 1 << 6;
const STRETCH = 1 << 12;
/** A statement that does not fit makes the window grow by this share, so that all its tries take linear time. */
const GROWTH = 0.25;

/** The part of the input that is being read: whole lines, and their tokens as far as they have been asked for. */
export class Window {
  tokens: Tokens;
  /** The first token that no statement has taken. */
  at = 0;
  /** Where the text without tokens begins: a piece, and a place in it. */
  piece: Piece;
  cursor = 0;
  private pieces: Piece[];
  private current = 0;
  private stretch: number = STRETCH;
  private readonly cutter: LineCutter;
  private readonly lexicon: Lexicon | undefined;
  private readonly warmer: MemoWarmer;

  constructor(
    source: Source,
    private readonly language: Language,
    reporter: Reporter,
    private readonly scanner: Scanner,
    consumer: Consumer,
    /** Has what another thread has scanned. That thread then numbers the names alone. */
    private readonly ring: Ring | undefined,
  ) {
    this.tokens = new Tokens(language.isBuiltIn && !consumer.keepsTrees ? LazyToken : FullToken, language.isName);
    this.piece = new Piece("", 0, language);
    this.pieces = [this.piece];
    this.lexicon = language.isName.includes(1) && !ring ? new Lexicon() : undefined;
    this.warmer = new MemoWarmer(consumer.memos);
    this.cutter = new LineCutter(source, reporter.limits.lineLength, () => {
      const { offset, text } = this.pieces[this.pieces.length - 1];
      const start = offset + text.length;
      return reporter.pastLimit("lineLength", "this line has too many characters", { start, end: start + 1 });
    });
  }

  /** Whether the input has a token with this index. */
  has(index: number): boolean {
    return index < this.tokens.count || this.scanTo(index);
  }

  /** The token after the last of the line that `first` stands in. */
  lineEnd(first: number): number {
    for (let at = first + 1; ; ) {
      const { opensLine, count } = this.tokens;
      while (at < count && opensLine[at] === 0) at++;
      if (at < count || !this.scanTo(at)) return at;
    }
  }

  /** Whether there is text at the cursor, which moves on to the next piece if need be. */
  hasText(): boolean {
    while (this.cursor >= this.piece.text.length) {
      if (this.current + 1 === this.pieces.length) {
        if (this.cutter.hasEnded) return false;
        throw STARVED;
      }
      this.piece = this.pieces[++this.current];
      this.cursor = this.scanner.pastBlankLines(this.piece, 0);
    }
    return true;
  }

  /** Passes over all scanned tokens, and goes on at a place in a piece, for text that is not read as tokens. */
  seek(piece: Piece, cursor: number): void {
    while (this.pieces[this.current] !== piece) this.current--;
    [this.at, this.piece, this.cursor, this.stretch] = [this.tokens.count, piece, cursor, LEAST_STRETCH];
  }

  /** Drops what has been taken, and reads on. */
  *refill(): Reading<void> {
    // The next piece will have about as many tokens as the last.
    const expected = Math.min(this.at, this.piece.text.length) + 2 * STRETCH;
    if (this.at > 0) [this.tokens, this.at] = [this.tokens.dropUpTo(this.at, expected), 0];
    this.pieces = [...new Set([...this.tokens.pieces, this.piece])];
    this.current = this.pieces.length - 1;
    let offset = this.piece.offset + this.piece.text.length;
    const wanted = offset + GROWTH * this.pieces.slice(1).reduce((sum, { text }) => sum + text.length, 0);
    while (offset <= wanted && !this.cutter.hasEnded) {
      const text = yield* this.cutter.next();
      this.pieces.push(new Piece(text, offset, this.language));
      offset += text.length;
    }
  }

  private scanTo(index: number): boolean {
    for (let { stretch } = this; index >= this.tokens.count; ) {
      if (!this.hasText()) return false;
      if (this.ring && this.takeScanned(this.ring)) continue;
      const { piece, cursor, tokens } = this;
      const { count } = tokens;
      this.cursor = this.scanner.scan(piece, cursor, Math.min(cursor + stretch, piece.text.length), tokens);
      this.lexicon?.note(piece, tokens, count);
      this.warmer.warm(tokens, count);
      this.stretch = Math.min(2 * this.stretch, STRETCH);
      stretch = this.cursor === cursor ? 2 * stretch : this.stretch;
    }
    return true;
  }

  /** Appends the stretch at the cursor, if the other thread has scanned one from there. */
  private takeScanned(ring: Ring): boolean {
    const { piece, tokens } = this;
    const stretch = ring.find(piece, this.cursor);
    if (!stretch) return false;
    tokens.expect(piece, stretch.count + 1);
    ring.moveInto(tokens, stretch.count);
    this.warmer.warm(tokens, tokens.count - stretch.count);
    this.cursor = stretch.end;
    return true;
  }
}
