import type { IToken } from "chevrotain";
import type { Span } from "../diagnostics/reporter.js";
import type { Symbols } from "../model/symbols.js";
import { readNumber } from "../text/read-number.js";

const encoder = new TextEncoder();
const RESULT: Float64Array = new Float64Array(1);

/** Takes the values out of a run token. The token's pattern has checked the syntax, so nothing is checked here. */
export class Cursor {
  /** The token's text, then a zero. */
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = new DataView(this.bytes.buffer);
  at = 0;
  end = 0;
  /** Where the statements that have been lowered end. The rest of the run is read again, one statement at a time. */
  accepted = 0;
  /** The numbers that were too large for a double. */
  overflows: Span[] = [];
  /** Where the last name began, with its quote. */
  nameStart = 0;
  private image = "";
  private start = 0;
  private ascii = true;
  private countedBytes = 0;
  private countedCharacters = 0;

  load(token: Pick<IToken, "image" | "startOffset">): this {
    const { image } = token;
    if (3 * image.length + 8 > this.bytes.length) {
      this.bytes = new Uint8Array(4 * image.length + 64);
      this.view = new DataView(this.bytes.buffer);
    }
    this.end = encoder.encodeInto(image, this.bytes).written;
    this.bytes[this.end] = 0;
    this.ascii = this.end === image.length;
    this.image = image;
    this.start = token.startOffset;
    this.at = this.accepted = this.countedBytes = this.countedCharacters = 0;
    if (this.overflows.length > 0) this.overflows = [];
    return this;
  }

  get done(): boolean {
    return this.at >= this.end;
  }

  /** The byte at the cursor. */
  get next(): number {
    return this.bytes[this.at];
  }

  /** The offset in the input of the byte at `at`. */
  offset(at: number): number {
    if (this.ascii) return this.start + at;
    const starts = (k: number): number => ((this.bytes[k] & 0xc0) === 0x80 ? 0 : this.bytes[k] >= 0xf0 ? 2 : 1);
    while (this.countedBytes < at) this.countedCharacters += starts(this.countedBytes++);
    while (this.countedBytes > at) this.countedCharacters -= starts(--this.countedBytes);
    return this.start + this.countedCharacters;
  }

  /** Passes over spaces and tabs, and returns the next byte. */
  skipBlanks(): number {
    const { bytes } = this;
    let { at } = this;
    let code = bytes[at];
    while (code === 32 || code === 9) code = bytes[++at];
    this.at = at;
    return code;
  }

  /** Passes over white space, line ends and comments, and returns the next byte. */
  skipSpace(): number {
    const { bytes } = this;
    let { at } = this;
    let code = bytes[at];
    for (;;) {
      while (code === 32 || code === 10 || code === 13 || code === 9) code = bytes[++at];
      if (code !== 35) break;
      while (code !== 10 && code !== 13 && at < this.end) code = bytes[++at];
    }
    this.at = at;
    return code;
  }

  /** Moves just past the next `code`. */
  skipPast(code: number): void {
    while (this.bytes[this.at++] !== code);
  }

  /** The ASCII text between two places. */
  text(start: number, end: number): string {
    return this.image.slice(this.offset(start) - this.start, this.offset(end) - this.start);
  }

  /** How far the cursor is from the start of its line. */
  column(): number {
    let start = this.at;
    while (start > 0 && this.bytes[start - 1] !== 10 && this.bytes[start - 1] !== 13) start--;
    return this.at - start;
  }

  /** Passes over a name, in quotes or of the `plain` characters. */
  skipName(plain: Uint8Array): void {
    const { bytes } = this;
    let { at } = this;
    const first = bytes[at];
    this.nameStart = at++;
    if (first === 39 || first === 34) while (bytes[at++] !== first);
    else while (plain[bytes[at]] !== 0) at++;
    this.at = at;
  }

  /** Reads a name, and returns its number among `symbols`. */
  name(symbols: Symbols, plain: Uint8Array): number {
    this.skipName(plain);
    const quotes = this.bytes[this.nameStart] < 64 ? 1 : 0;
    return symbols.lookUp(this.view, this.nameStart + quotes, this.at - quotes, true);
  }

  natural(): number {
    const { bytes } = this;
    let { at } = this;
    let value = 0;
    for (let digit = bytes[at] - 48; digit >>> 0 < 10; digit = bytes[++at] - 48) value = value * 10 + digit;
    this.at = at;
    return value;
  }

  /** A number with or without a sign; `inf` too. */
  signed(): number {
    const first = this.bytes[this.at];
    if (first === 45 || first === 43) this.at++;
    let value = Infinity;
    if (this.bytes[this.at] > 57) this.at += 3;
    else value = this.unsigned();
    return first === 45 ? -value : value;
  }

  /** An unsigned decimal number, exactly as `Number` reads it. */
  unsigned(): number {
    const start = this.at;
    this.at = readNumber(this.bytes, this.view, start, RESULT, 0);
    if (RESULT[0] === Infinity) this.overflows.push({ start: this.offset(start), end: this.offset(this.at) });
    return RESULT[0];
  }
}

/** Whether `code` starts an unsigned number. */
export function startsNumber(code: number): boolean {
  return (code - 48) >>> 0 < 10 || code === 46;
}
