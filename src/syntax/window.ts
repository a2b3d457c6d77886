import type { Reporter, Span } from "../diagnostics/reporter.js";
import type { Reading, Source } from "./source.js";

/** Some text, and the offset of its start in the input. */
export interface Segment {
  readonly text: string;
  readonly offset: number;
}

export function spanOfSegment({ text, offset }: Segment): Span {
  return { start: offset, end: offset + text.length };
}

const LINE_END: RegExp = /[\r\n]/g;
const BLANK_LINES: RegExp = /(?:[ \t]*(?:#[^\r\n]*)?[\r\n]){0,4096}/y;

/** The whole lines of the input that are being read. The last line of a file gets a line end if it has none. */
export class Window {
  text = "";
  /** The place of the next character to read, in `text`. */
  at = 0;
  /** The offset of `text` in the input. */
  offset = 0;
  private rest = "";

  constructor(
    private readonly source: Source,
    private readonly reporter: Reporter,
  ) {}

  get exhausted(): boolean {
    return this.at >= this.text.length;
  }

  get position(): number {
    return this.offset + this.at;
  }

  /** Moves on to the next lines, and says whether there were any. */
  *advance(): Reading<boolean> {
    this.offset += this.text.length;
    this.at = 0;
    for (;;) {
      const piece = yield* this.source.next();
      if (piece === undefined) {
        [this.text, this.rest] = [this.rest && `${this.rest}\n`, ""];
        return this.text !== "";
      }
      const end = piece.lastIndexOf("\n") + 1 || piece.lastIndexOf("\r") + 1;
      if (end > 0) {
        // Joining gives a flat string, which patterns match without a further copy.
        [this.text, this.rest] = [[this.rest, piece.slice(0, end)].join(""), piece.slice(end)];
        return true;
      }
      this.rest += piece;
      if (this.rest.length > this.reporter.limits.lineLength) {
        this.reporter.pastLimit("lineLength", "this line has too many characters", {
          start: this.offset,
          end: this.offset + 1,
        });
      }
    }
  }

  /** Where a match of the sticky `pattern` at the current place ends, or -1. */
  matchEnd(pattern: RegExp): number {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  /** Passes over all matches of a sticky pattern, and says whether anything is left in the window. */
  skip(pattern: RegExp): boolean {
    for (let end = this.matchEnd(pattern); end > this.at; end = this.matchEnd(pattern)) this.at = end;
    return !this.exhausted;
  }

  skipBlankLines(): boolean {
    return this.skip(BLANK_LINES);
  }

  /** Passes over blank lines and comment lines, and says whether a line follows. */
  *toNextLine(): Reading<boolean> {
    while (!this.skipBlankLines()) if (!(yield* this.advance())) return false;
    return true;
  }

  /** Takes the text up to `end`. */
  take(end: number): Segment {
    const segment = { text: this.text.slice(this.at, end), offset: this.position };
    this.at = end;
    return segment;
  }

  /** Where the current line ends, before its line end. */
  lineEnd(): number {
    LINE_END.lastIndex = this.at;
    LINE_END.test(this.text);
    return LINE_END.lastIndex - 1;
  }
}
