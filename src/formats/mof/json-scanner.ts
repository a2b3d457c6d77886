import { findKey, KEYS, storeMember, TAKES_WORDS, WORDS } from "../../../generated/mof/read.js";
import * as Char from "../../text/characters.js";
import { isExponentMark, readNumber } from "../../text/read-number.js";
import { Finder } from "./finder.js";

/** The zeros after the text, which end every token and leave room to read four bytes at once. */
const PADDING = 8;
const ALL_BITS = -1;
const LITERALS: readonly (boolean | null)[] = [true, false, null];

const ESCAPES: ReadonlyMap<number, string> = new Map(
  [...'"\\/bfnrt'].map((letter) => [letter.charCodeAt(0), JSON.parse(`"\\${letter}"`)]),
);
const [SHORT_ESCAPE, LONG_ESCAPE] = ["\\n".length, "\\u0000".length];
/** For each byte, its value as a digit, or NaN. */
const HEX_DIGITS: Float64Array = Float64Array.from({ length: 256 }, (_, code) =>
  Number.parseInt(String.fromCharCode(code), 16),
);

const quotedSize = (text: string): number => text.length + '""'.length;
const KEY_SIZES: Int32Array = Int32Array.from(KEYS, quotedSize);
const WORD_FINDER: Finder = new Finder(WORDS);
const encoder = new TextEncoder();
const NUMBER: Float64Array = new Float64Array(1);

function narrow(text: string, bytes: Uint8Array): void {
  for (let at = 0, { length } = text; at < length; at++)
    bytes[at] = Math.min(text.charCodeAt(at), Char.FIRST_NON_ASCII);
}

/** The character that the escape at `at` stands for. A call of `JSON.parse` for each name would take far longer. */
function unescaped(bytes: Uint8Array, at: number): string | undefined {
  if (bytes[at + 1] !== Char.SMALL_U) return ESCAPES.get(bytes[at + 1]);
  let code = 0;
  for (let digit = at + SHORT_ESCAPE; digit < at + LONG_ESCAPE; digit++) code = 16 * code + HEX_DIGITS[bytes[digit]];
  return Number.isNaN(code) ? undefined : String.fromCharCode(code);
}

/**
 * Reads JSON values from a stretch of text. It gives `undefined` for a value that is faulty, repeats a key, nests too
 * deeply or goes on past the stretch, and leaves it to `JsonStream` to find out which.
 */
export class JsonScanner {
  at = 0;
  /** How many more levels values may nest. */
  levels = 0;
  /** Counts the members of all objects that are read. */
  members = 0;
  private text = "";
  /** A byte for each character of the text. */
  private bytes: Uint8Array = new Uint8Array(PADDING);
  private view: DataView = new DataView(this.bytes.buffer);
  /** Once some text was not ASCII, the rest is unlikely to be. */
  private isAscii = true;

  load(text: string): void {
    if (text.length + PADDING > this.bytes.length) {
      this.bytes = new Uint8Array(2 * text.length + PADDING);
      this.view = new DataView(this.bytes.buffer);
    }
    const { bytes } = this;
    this.isAscii &&= encoder.encodeInto(text, bytes.subarray(0, text.length)).read === text.length;
    if (!this.isAscii) narrow(text, bytes);
    bytes.fill(0, text.length, text.length + PADDING);
    this.text = text;
  }

  value(): unknown {
    const first = this.bytes[this.at];
    if (first === Char.DOUBLE_QUOTE) return this.string();
    if (first === Char.OPEN_BRACE) return this.object();
    if (first === Char.OPEN_BRACKET) return this.list();
    return first === Char.MINUS || Char.isDigit(first) ? this.number() : this.literal();
  }

  /** Moves past `code` and the white space around it, if it comes next. */
  pass(code: number): boolean {
    if (this.bytes[this.at] !== code && this.passSpace() !== code) return false;
    this.at++;
    this.passSpace();
    return true;
  }

  /** Returns the byte after the white space. */
  private passSpace(): number {
    const { bytes } = this;
    let { at } = this;
    let code = bytes[at];
    while (
      code <= Char.SPACE &&
      (code === Char.SPACE || code === Char.LINE_FEED || code === Char.TAB || code === Char.CARRIAGE_RETURN)
    )
      code = bytes[++at];
    this.at = at;
    return code;
  }

  private object(): object | undefined {
    const object: Record<string, unknown> = {};
    if (this.levels-- === 0) return undefined;
    this.at++;
    // A bit for each key so far. Keys share bits, so one that is set only says that the object must be asked.
    let seen = 0;
    for (let more = this.passSpace() !== Char.CLOSE_BRACE; more; more = this.pass(Char.COMMA)) {
      if (this.bytes[this.at] !== Char.DOUBLE_QUOTE) return undefined;
      const key = findKey(this.bytes, this.view, this.at + 1);
      const bits = key < 0 ? ALL_BITS : 1 << key;
      const isNew = key >= 0 && ((seen & bits) === 0 || !(KEYS[key] in object));
      if (!(isNew ? this.member(object, key) : this.otherMember(object))) return undefined;
      seen |= bits;
      this.members++;
    }
    this.levels++;
    return this.bytes[this.at++] === Char.CLOSE_BRACE ? object : undefined;
  }

  private member(object: Record<string, unknown>, key: number): boolean {
    this.at += KEY_SIZES[key];
    if (!this.pass(Char.COLON)) return false;
    const value = TAKES_WORDS[key] ? this.word() : this.value();
    storeMember(object, key, value);
    return value !== undefined;
  }

  /** Reads a member whose key is repeated, is not in the schema, or is written with escapes. */
  private otherMember(object: Record<string, unknown>): boolean {
    const key = this.string();
    if (key === undefined || key in object || !this.pass(Char.COLON)) return false;
    object[key] = this.value();
    return object[key] !== undefined;
  }

  private word(): unknown {
    const word = this.bytes[this.at] === Char.DOUBLE_QUOTE ? WORD_FINDER.find(this.bytes, this.view, this.at + 1) : -1;
    if (word < 0) return this.value();
    this.at += quotedSize(WORDS[word]);
    return WORDS[word];
  }

  private list(): unknown[] | undefined {
    const list: unknown[] = [];
    if (this.levels-- === 0) return undefined;
    this.at++;
    for (let more = this.passSpace() !== Char.CLOSE_BRACKET; more; more = this.pass(Char.COMMA)) {
      const element = this.value();
      if (element === undefined) return undefined;
      list.push(element);
    }
    this.levels++;
    return this.bytes[this.at++] === Char.CLOSE_BRACKET ? list : undefined;
  }

  private string(): string | undefined {
    const { bytes, text } = this;
    let start = this.at + 1;
    let at = start;
    let head = "";
    for (let code = bytes[at]; code !== Char.DOUBLE_QUOTE; code = bytes[at]) {
      if (code < Char.SPACE) return undefined;
      if (code !== Char.BACKSLASH) at++;
      else {
        const character = unescaped(bytes, at);
        if (character === undefined) return undefined;
        head += text.slice(start, at) + character;
        at += bytes[at + 1] === Char.SMALL_U ? LONG_ESCAPE : SHORT_ESCAPE;
        start = at;
      }
    }
    this.at = at + 1;
    return head === "" ? text.slice(start, at) : head + text.slice(start, at);
  }

  /** `readNumber` is more lenient than JSON, which wants digits around a point, and no leading zero. */
  private number(): number | undefined {
    const { bytes } = this;
    const negative = bytes[this.at] === Char.MINUS;
    const start = negative ? this.at + 1 : this.at;
    let point = start;
    while (Char.isDigit(bytes[point])) point++;
    if (point === start || (bytes[start] === Char.ZERO && point > start + 1)) return undefined;
    if (bytes[point] === Char.DOT && !Char.isDigit(bytes[point + 1])) return undefined;
    const end = readNumber(bytes, this.view, start, NUMBER, 0);
    if (end >= this.text.length || isExponentMark(bytes[end])) return undefined;
    this.at = end;
    return negative ? -NUMBER[0] : NUMBER[0];
  }

  private literal(): boolean | null | undefined {
    const found = LITERALS.find((literal) => this.text.startsWith(String(literal), this.at));
    if (found !== undefined) this.at += String(found).length;
    return found;
  }
}
