import type { Span } from "../../diagnostics/reporter.js";
import { CLOSE_BRACKET, characterTable, OPEN_BRACKET, SLASH } from "../../text/characters.js";
import { quote } from "../../text/phrases.js";
import { UNKNOWN } from "../compiler/compiled.js";
import type { TextToken } from "../language.js";
import type { Parse } from "../parse.js";
import type { Piece } from "../piece.js";
import type { Statements } from "../statements.js";
import type { Window } from "../window.js";
import { CUT_OFF } from "../wording.js";
import type { LayoutReader } from "./layout-reader.js";

/** The start of an opening tag, or a whole closing tag. */
export interface Tag extends Span {
  readonly name: string;
  readonly closing: boolean;
}

/** The faulty statement whose rest is being passed over. */
interface Skipping {
  readonly open: Tag | undefined;
  /** Whether the next tag is its closing tag, under a wrong name. */
  readonly misspeltClose: boolean;
}

const LETTER: Uint8Array = characterTable(/[A-Za-z]/);
const WORD: Uint8Array = characterTable(/\w/);
const SPACE: RegExp = /[ \t\r\n]+|#[^\r\n]*/y;
const TAG_END: RegExp = /(?:[ \t]*\])?/y;
/** Quotations and comments hide markup. */
const HIDDEN = String.raw`'[^'\\\r\n]*(?:\\[^\r\n][^'\\\r\n]*){0,999}'|"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*){0,999}"|#[^\r\n]*|\\[^]|['"]`;
const CONTENT: RegExp = new RegExp(String.raw`(?:[^['"#\\]+|${HIDDEN}|\[(?!/?[A-Za-z])){0,999}`, "y");

function opensTag(codes: Uint8Array, at: number): boolean {
  return codes[at] === OPEN_BRACKET && LETTER[codes[at + (codes[at + 1] === SLASH ? 2 : 1)]] === 1;
}

function tagAt(piece: Piece, at: number): Tag | undefined {
  const { codes, offset } = piece;
  if (!opensTag(codes, at)) return undefined;
  const closing = codes[at + 1] === SLASH;
  const start = at + (closing ? 2 : 1);
  let end = start;
  while (WORD[codes[end]] === 1) end++;
  const name = piece.text.slice(start, end).toLowerCase();
  if (closing) end = codes[end] === CLOSE_BRACKET ? end + 1 : piece.matchEnd(TAG_END, end);
  return { name, closing, start: offset + at, end: offset + end };
}

/** Divides a file into statements by its tags. A frame's mark is its opening tag. */
export class TagReader implements LayoutReader {
  private readonly window: Window;
  private skipping: Skipping | undefined;

  constructor(readonly statements: Statements<Tag | undefined>) {
    this.window = statements.window;
    statements.begin(undefined);
  }

  step(): boolean {
    const { window, skipping } = this;
    const { rule, mark } = this.statements.top;
    if (!(skipping || rule.text ? window.hasText() : window.has(window.at))) {
      if (mark && !skipping) this.unclosed(mark, undefined);
      return false;
    }
    if (skipping) this.skipRest(skipping);
    else if (rule.text) this.text(rule.text);
    else {
      const tag = this.tagAtToken(window.at);
      if (!tag) this.stray(window.at);
      else if (tag.closing) this.close(tag, window.tokens.pieceOf(window.at));
      else this.statement(tag, window.at);
    }
    return true;
  }

  private tagAtToken(token: number): Tag | undefined {
    const { tokens } = this.window;
    return tagAt(tokens.pieceOf(token), tokens.starts[token]);
  }

  /** Where the tokens from `start` on reach a tag, or have passed an unknown character or the bracket of a `head`. */
  private partEnd(start: number, head: boolean): number {
    const { window } = this;
    let at = start;
    while (window.has(at)) {
      const { tokens } = window;
      const { kinds, starts } = tokens;
      const { codes } = tokens.pieceOf(at);
      for (const end = tokens.pieceEnd(at); at < end; at++) {
        const lead = codes[starts[at]];
        if (lead === OPEN_BRACKET && (head || opensTag(codes, starts[at]))) return at;
        if (kinds[at] === UNKNOWN || (head && lead === CLOSE_BRACKET)) return at + 1;
      }
    }
    return at;
  }

  /** Either the opening tag is a whole statement, which has a block, or it takes its content and its closing tag. */
  private statement(tag: Tag, start: number): void {
    const { statements, window } = this;
    const home = statements.homeOf(window.tokens.kinds[start]);
    const outer = statements.top.mark;
    if (outer && home >= 0 && home < statements.frames.length - 1) {
      this.unclosed(outer, tag);
      statements.closeTo(home);
    }
    const head = statements.parse(start, this.partEnd(start + 1, true));
    if (head.node) this.accept(head, tag);
    else if (statements.isUnfinished(head)) this.leaf(tag, start, this.partEnd(head.end, false));
    else this.recover(head, tag);
  }

  private leaf(tag: Tag, start: number, contentEnd: number): void {
    const { statements, window } = this;
    const isCutShort = window.tokens.kinds[contentEnd - 1] === UNKNOWN || !window.has(contentEnd);
    const next = isCutShort ? undefined : this.tagAtToken(contentEnd);
    const closed = next?.closing === true && next.name === tag.name;
    const parse = statements.parse(start, closed ? this.tagEnd(next, contentEnd) : contentEnd);
    if (parse.node) this.accept(parse, tag);
    else if (closed) {
      const piece = window.tokens.pieceOf(contentEnd);
      statements.reject(parse);
      window.seek(piece, next.end - piece.offset);
    } else if (!statements.isUnfinished(parse)) this.recover(parse, tag);
    else {
      statements.skip(parse);
      const unknown = next && !next.closing && this.homeOf(next) < 0;
      this.unclosed(tag, next, parse, unknown ? "a name with brackets needs quotes" : undefined);
      this.skipFrom(parse, { open: tag, misspeltClose: next?.closing === true });
    }
  }

  /** The token after those of a closing tag, which begins at the token `first`. */
  private tagEnd(tag: Tag, first: number): number {
    const { tokens } = this.window;
    const isLast = (at: number): boolean =>
      tokens.kinds[at] === UNKNOWN || tokens.pieceOf(at).offset + tokens.ends[at] >= tag.end;
    let at = first;
    while (!isLast(at) && this.window.has(at + 1)) at++;
    return at + 1;
  }

  private accept(parse: Parse, tag: Tag): void {
    const { statements, window } = this;
    const last = parse.end - 1;
    window.at = parse.end;
    statements.accept(parse, tag);
    if (statements.top.rule.text) window.seek(parse.tokens.pieceOf(last), parse.tokens.ends[last]);
  }

  private text(text: TextToken): void {
    const { statements, window } = this;
    const { piece, cursor } = window;
    const tag = tagAt(piece, cursor);
    if (tag?.closing && tag.name === statements.top.mark?.name) this.close(tag, piece);
    else {
      window.cursor = piece.matchEnd(text.pattern, cursor);
      statements.acceptText(text, piece, cursor, window.cursor, undefined);
    }
  }

  /** What stands between statements. Space and comments may, even if the format has no token for them. */
  private stray(start: number): void {
    const { window } = this;
    const piece = window.tokens.pieceOf(start);
    const spaceEnd = piece.matchEnd(SPACE, window.tokens.starts[start]);
    if (spaceEnd >= 0) window.seek(piece, spaceEnd);
    else this.recover(this.statements.parse(start, this.partEnd(start, false)), undefined);
  }

  /** The depth of the innermost open block that `tag` closes or can begin a statement in, or -1. */
  private homeOf(tag: Tag): number {
    const { frames, language } = this.statements;
    if (tag.closing) return frames.findLastIndex(({ mark }) => mark?.name === tag.name);
    const [{ tokenType }] = language.lex(`[${tag.name}`, 0);
    return this.statements.homeOf(language.vocabulary.indexOf(tokenType));
  }

  private close(tag: Tag, piece: Piece): void {
    const { statements } = this;
    const home = this.homeOf(tag);
    const open = statements.top.mark;
    const text = piece.text.slice(tag.start - piece.offset, tag.end - piece.offset);
    this.window.seek(piece, tag.end - piece.offset);
    if (open && home !== statements.frames.length - 1) this.unclosed(open, tag);
    else if (!open || !text.endsWith("]")) {
      const message = `${quote(text)} ${open ? "lacks its `]`" : "closes nothing"}`;
      statements.reporter.error("mismatched-tag", message, tag, { site: statements.site(tag) });
    }
    // A closing tag that matches no open one is taken for a misspelling of the right one.
    statements.closeTo((home >= 0 ? home : Math.max(1, statements.frames.length - 1)) - 1);
  }

  /** Without a tag that was `found` instead, the file has ended. */
  private unclosed(open: Tag, found: Tag | undefined, parse?: Parse, help?: string): void {
    const { statements } = this;
    const message = `expected ${quote(`[/${open.name}]`)}`;
    statements.top.damaged = true;
    if (found) {
      const seen = quote(`[${found.closing ? "/" : ""}${found.name}]`);
      statements.reporter.error("mismatched-tag", `${message}, found ${seen}`, found, {
        related: { span: open, label: "opened here" },
        help,
        isGuess: true,
        site: statements.site(found, parse && statements.trace(parse)),
      });
    } else {
      const details = { label: "never closed", help: CUT_OFF };
      statements.reporter.error("unexpected-end", `${message}, found the end of the file`, open, details);
    }
  }

  private recover(parse: Parse, tag: Tag | undefined): void {
    this.statements.reject(parse);
    this.skipFrom(parse, { open: tag, misspeltClose: false });
  }

  /** Goes on after a faulty statement's tokens. An unknown character may be a quote, so it is looked at again. */
  private skipFrom({ tokens, end }: Parse, skipping: Skipping): void {
    const last = end - 1;
    const isQuote = tokens.kinds[last] === UNKNOWN && tokens.lead(last) !== OPEN_BRACKET;
    this.window.seek(tokens.pieceOf(last), isQuote ? tokens.starts[last] : tokens.ends[last]);
    this.skipping = skipping;
  }

  /** Passes over some of a faulty statement, which ends at its closing tag, or at a tag that belongs elsewhere. */
  private skipRest({ open, misspeltClose }: Skipping): void {
    const { window } = this;
    const { piece, cursor } = window;
    const tag = tagAt(piece, cursor);
    if (!tag) {
      window.cursor = piece.matchEnd(CONTENT, cursor);
      return;
    }
    const isOwn = tag.closing && tag.name === open?.name;
    const belongsElsewhere = !isOwn && this.homeOf(tag) >= 0;
    if (!belongsElsewhere) window.cursor = tag.end - piece.offset;
    if (belongsElsewhere || isOwn || misspeltClose) this.skipping = undefined;
  }
}
