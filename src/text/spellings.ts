import { encodeUtf8, utf8Bytes } from "./utf8.js";

/** The bytes that a slot holds itself. */
export const INLINE = 15;
const ELSEWHERE = 16;
const FETCHED = 256;
const FETCHED_AFTER_JUMP = 8;

/**
 * Texts that are printed many times, such as variables' names, as bytes. Each has a slot of 16 bytes, whose last is
 * its length, so printing a short one is one cache miss and two copies. A longer one's slot says where it is.
 */
export class Spellings {
  readonly slots: DataView;
  long: Uint8Array = new Uint8Array(256);
  longView: DataView = new DataView(this.long.buffer);
  private used = 0;
  /** The stretch of a list whose slots have been touched. */
  private fetchedFrom = 0;
  private fetchedTo = 0;
  /** Only keeps the engine from dropping the reads that warm the cache. */
  touched = 0;

  constructor(private readonly count: number) {
    this.slots = new DataView(new ArrayBuffer(16 * count));
  }

  /**
   * Call this before the text of `indices[at]` is printed. Now and then it touches the slots of those that follow, so that
   * the processor waits for many cache misses at once.
   */
  expect(indices: Int32Array, at: number): void {
    if (at >= this.fetchedTo || at < this.fetchedFrom) this.fetch(indices, at);
  }

  private fetch(indices: Int32Array, from: number): void {
    const { slots, count } = this;
    // After a jump the rest of the stretch may never be printed.
    const end = Math.min(indices.length, from + (from === this.fetchedTo ? FETCHED : FETCHED_AFTER_JUMP));
    let touched = 0;
    for (let at = from; at < end; at++) if (indices[at] >>> 0 < count) touched ^= slots.getUint8(16 * indices[at]);
    this.fetchedFrom = from;
    this.fetchedTo = end;
    this.touched = touched;
  }

  /** Returns where to put a text of up to `length` bytes in `long`, before `keep`. */
  room(length: number): number {
    if (this.used + length + 16 > this.long.length) {
      const long = new Uint8Array(2 * (this.used + length + 16));
      long.set(this.long);
      this.long = long;
      this.longView = new DataView(long.buffer);
    }
    return this.used;
  }

  /** Makes the bytes from `room` to `end` the text of `index`. */
  keep(index: number, end: number): void {
    const { slots, longView, used } = this;
    if (end - used <= INLINE) {
      for (let k = 0; k < 16; k += 4) slots.setInt32(16 * index + k, longView.getInt32(used + k, true), true);
      slots.setUint8(16 * index + INLINE, end - used);
    } else {
      slots.setUint32(16 * index, used, true);
      slots.setUint32(16 * index + 4, end - used, true);
      slots.setUint8(16 * index + INLINE, ELSEWHERE);
      this.used = end;
    }
  }

  set(index: number, text: string): void {
    const start = this.room(3 * text.length);
    this.keep(index, encodeUtf8(text, this.long, start));
  }
}

/** A fixed text as little-endian words, for printing in a hot loop. */
export class Phrase {
  readonly words: Int32Array;
  readonly length: number;

  constructor(text: string) {
    const bytes = utf8Bytes(text);
    this.length = bytes.length;
    this.words = new Int32Array(Math.ceil(bytes.length / 4));
    for (let k = 0; k < bytes.length; k++) this.words[k >> 2] |= bytes[k] << (8 * (k & 3));
  }
}
