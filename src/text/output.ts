import { NUMBER_ROOM, printNatural, printNumber } from "./print-number.js";
import { INLINE, type Phrase, type Spellings } from "./spellings.js";
import { encodeUtf8 } from "./utf8.js";

const FIRST_SIZE = 1 << 14;
const CHUNK_SIZE = 1 << 20;

/** The text that a writer produces. */
export class Output {
  private bytes: Uint8Array = new Uint8Array(FIRST_SIZE);
  private view: DataView = new DataView(this.bytes.buffer);
  private at = 0;
  /** Up to here there is room for a number. */
  private limit: number = FIRST_SIZE - NUMBER_ROOM;
  private lineStart = 0;
  private chunks: Uint8Array[] = [];
  private readonly spare: ArrayBufferLike[] = [];

  /** Whether the writer should yield, so that what it has written can be stored. */
  get isFull(): boolean {
    return this.chunks.length > 0;
  }

  /** The bytes since the last `newline`. */
  get column(): number {
    return this.at - this.lineStart;
  }

  text(text: string): this {
    if (this.at + 3 * text.length > this.limit) this.turn(3 * text.length);
    this.at = encodeUtf8(text, this.bytes, this.at);
    return this;
  }

  /** Prints the shortest text that reads back as `value`. */
  number(value: number): this {
    if (this.at > this.limit) this.turn(0);
    this.at = printNumber(this.view, this.at, value);
    return this;
  }

  /** Ends the line, and indents the next. */
  newline(indent = 0): this {
    if (this.at + indent > this.limit) this.turn(indent);
    this.bytes[this.at++] = 10;
    this.lineStart = this.at;
    for (let k = 0; k < indent; k += 4) this.view.setInt32(this.at + k, 0x20202020);
    this.at += indent;
    return this;
  }

  /** @internal */
  byte(code: number): this {
    if (this.at > this.limit) this.turn(0);
    this.bytes[this.at++] = code;
    return this;
  }

  /** @internal Prints blanks up to a column below NUMBER_ROOM, and at least one. */
  tab(column: number): this {
    if (this.at > this.limit) this.turn(0);
    const count = Math.max(1, column - this.column);
    for (let k = 0; k < count; k += 4) this.view.setInt32(this.at + k, 0x20202020);
    this.at += count;
    return this;
  }

  /** @internal A whole number from 0 to 2³¹ - 1. */
  natural(value: number): this {
    if (this.at > this.limit) this.turn(0);
    this.at = printNatural(this.view, this.at, value);
    return this;
  }

  /** @internal */
  phrase({ words, length }: Phrase): this {
    if (this.at + length > this.limit) this.turn(length);
    const { view, at } = this;
    for (let k = 0; k < words.length; k++) view.setInt32(at + 4 * k, words[k], true);
    this.at += length;
    return this;
  }

  /** @internal */
  spelling(spellings: Spellings, index: number): this {
    const { slots } = spellings;
    const length = slots.getUint8(16 * index + INLINE);
    if (length > INLINE) {
      return this.copy(spellings.longView, slots.getUint32(16 * index, true), slots.getUint32(16 * index + 4, true));
    }
    return this.copy(slots, 16 * index, length);
  }

  /** @internal The finished chunks; with `all`, the last one too. */
  take(all: boolean): Uint8Array[] {
    const { chunks } = this;
    this.chunks = [];
    return all ? [...chunks, this.bytes.subarray(0, this.at)] : chunks;
  }

  /** @internal Gives back a chunk that has been stored. */
  recycle(chunk: Uint8Array): void {
    if (chunk.buffer.byteLength === CHUNK_SIZE && this.spare.length < 4) this.spare.push(chunk.buffer);
  }

  private copy(source: DataView, start: number, length: number): this {
    if (this.at + length > this.limit) this.turn(length);
    const { view, at } = this;
    for (let k = 0; k < length; k += 4) view.setInt32(at + k, source.getInt32(start + k, true), true);
    this.at += length;
    return this;
  }

  /** Starts a chunk with room for `needed` bytes. */
  private turn(needed: number): void {
    this.chunks.push(this.bytes.subarray(0, this.at));
    const size = needed + NUMBER_ROOM;
    const buffer = size > CHUNK_SIZE ? new ArrayBuffer(size) : (this.spare.pop() ?? new ArrayBuffer(CHUNK_SIZE));
    this.bytes = new Uint8Array(buffer);
    this.view = new DataView(buffer);
    this.limit = buffer.byteLength - NUMBER_ROOM;
    this.lineStart -= this.at;
    this.at = 0;
  }
}
