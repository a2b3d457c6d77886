import { decodeUtf8, encodeUtf8 } from "../text/utf8.js";
import { wordAt } from "../text/words.js";
import { IntColumn } from "./columns.js";
import { Memo } from "./memo.js";
import { NOT_NUMBERED, NumberedNames } from "./numbered-names.js";

/** Random, so that no file can be made to collide. No result depends on it. */
const SEED: number = (Math.random() * 2 ** 32) | 0;

let scratch: Uint8Array = new Uint8Array(256);
let scratchView: DataView = new DataView(scratch.buffer);

/** Puts the bytes of `text` in the scratch buffer and returns their number. */
function encode(text: string): number {
  if (3 * text.length + 8 > scratch.length) {
    scratch = new Uint8Array(6 * text.length + 8);
    scratchView = new DataView(scratch.buffer);
  }
  return encodeUtf8(text, scratch, 0);
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function keyOf(first: number, second: number, source: DataView, start: number, end: number): number {
  let hash = mix(mix(SEED, first), second);
  for (let at = start + 8; at < end; at += 4) hash = mix(hash, wordAt(source, at, end));
  return (mix(hash, 0) << 4) | Math.min(end - start, 15);
}

/** A slot takes four numbers, so the table is at most four fifths full. */
const SLOTS_PER_SYMBOL = 5;

/** How many names `internAll` takes at once. */
export const BATCH = 256;
/** For each name of a batch, its number or its hash. */
const NUMBERS: Int32Array = new Int32Array(BATCH + 1);

/**
 * Numbers distinct strings from 0, and keeps them as bytes outside the JavaScript heap. A slot of the hash table holds
 * the hash with the length, the number plus one, and the first eight bytes, so a short name costs one cache miss.
 * Numbered names are found by their digits instead.
 */
export class Symbols {
  count = 0;
  bytes: Uint8Array = new Uint8Array(64);
  private view: DataView = new DataView(this.bytes.buffer);
  private readonly ends: IntColumn = IntColumn.of(Int32Array.of(0));
  private slots: Int32Array = new Int32Array(64);
  /** Whether the hash table is in use. Until something is looked up, `addUnseen` leaves it empty. */
  private isIndexed = false;
  private hashed = 0;
  /** The symbol of each numbered name. */
  private readonly byNumber: Memo = new Memo();
  private numbers = 0;
  private readonly numbered: NumberedNames = new NumberedNames((count) => {
    this.numbers += count;
    return this.numbers - count;
  });

  start(symbol: number): number {
    return this.ends.data[symbol];
  }

  end(symbol: number): number {
    return this.ends.data[symbol + 1];
  }

  text(symbol: number): string {
    const end = this.end(symbol);
    let text = "";
    for (let at = this.start(symbol); at < end; at++) {
      if (this.bytes[at] > 127 || text.length > 11) return decodeUtf8(this.bytes.subarray(this.start(symbol), end));
      text += String.fromCharCode(this.bytes[at]);
    }
    return text;
  }

  intern(text: string): number {
    const length = encode(text);
    return this.lookUp(scratchView, 0, length, true);
  }

  /** Whether all strings so far have come from `addUnseen`, so that its caller still knows what is new. */
  get isOnlyAddedTo(): boolean {
    return !this.isIndexed;
  }

  /** Adds a string that is known to be new, which saves a cache miss. Only while `isOnlyAddedTo`. */
  addUnseen(text: string): number {
    const length = encode(text);
    return this.append(scratchView, 0, length);
  }

  /** Sets `count` numbers aside for strings that will never be looked up here, and returns the first. */
  reserve(count: number): number {
    if (!this.isIndexed) this.index();
    this.ends.pushSequence(count, this.start(this.count), 0);
    this.count += count;
    return this.count - count;
  }

  /** The number of `text`, or -1. */
  find(text: string): number {
    const length = encode(text);
    return this.lookUp(scratchView, 0, length, false);
  }

  /** The number of the bytes from `start` to `end`. `source` must reach three bytes further. */
  lookUp(source: DataView, start: number, end: number, add: boolean): number {
    if (!this.isIndexed) this.index();
    const number = this.numbered.numberOf(source, start, end);
    if (number !== NOT_NUMBERED) return this.ofNumber(number, source, start, end, add);
    const first = wordAt(source, start, end);
    const second = wordAt(source, start + 4, end);
    return this.probe(keyOf(first, second, source, start, end), first, second, source, start, end, add);
  }

  /** Replaces the first of each pair of a start and an end by the number of those bytes. */
  internAll(source: DataView, ranges: Int32Array, count: number): void {
    if (!this.isIndexed) this.index();
    let known = 0;
    for (; known < count; known++) {
      NUMBERS[known] = this.numbered.numberOf(source, ranges[2 * known], ranges[2 * known + 1]);
      if (NUMBERS[known] === NOT_NUMBERED) break;
    }
    for (let k = 0; k < known; k++)
      ranges[2 * k] = this.ofNumber(NUMBERS[k], source, ranges[2 * k], ranges[2 * k + 1], true);
    if (known === count) return;
    this.warm(source, ranges, known, count);
    for (let k = known; k < count; k++) ranges[2 * k] = this.lookUp(source, ranges[2 * k], ranges[2 * k + 1], true);
  }

  private ofNumber(number: number, source: DataView, start: number, end: number, add: boolean): number {
    const known = this.byNumber.get(number);
    if (known >= 0 || !add) return known;
    this.byNumber.set(number, this.count);
    return this.append(source, start, end);
  }

  /** Touches the slots of all names before any is needed, so that the processor waits for many cache misses at once. */
  private warm(source: DataView, ranges: Int32Array, from: number, count: number): void {
    const { slots } = this;
    const mask = slots.length - 4;
    for (let k = from; k < count; k++) {
      const start = ranges[2 * k];
      const end = ranges[2 * k + 1];
      NUMBERS[k] = keyOf(wordAt(source, start, end), wordAt(source, start + 4, end), source, start, end);
    }
    let touched = 0;
    for (let k = from; k < count; k++) touched ^= slots[(NUMBERS[k] >>> 2) & mask];
    NUMBERS[BATCH] = touched;
  }

  private probe(
    key: number,
    first: number,
    second: number,
    source: DataView,
    start: number,
    end: number,
    add: boolean,
  ): number {
    const slots = this.slots;
    const mask = slots.length - 4;
    for (let slot = (key >>> 2) & mask; ; slot = (slot + 4) & mask) {
      const symbol = slots[slot + 1] - 1;
      if (symbol < 0) {
        if (!add) return -1;
        slots[slot] = key;
        slots[slot + 1] = this.count + 1;
        slots[slot + 2] = first;
        slots[slot + 3] = second;
        if (++this.hashed * SLOTS_PER_SYMBOL > slots.length) this.rehash();
        return this.append(source, start, end);
      }
      if (slots[slot] !== key || slots[slot + 2] !== first || slots[slot + 3] !== second) continue;
      if (end - start <= 8 || this.hasTail(symbol, source, start, end)) return symbol;
    }
  }

  private hasTail(symbol: number, source: DataView, start: number, end: number): boolean {
    const shift = this.start(symbol) - start;
    if (this.end(symbol) !== end + shift) return false;
    for (let at = start + 8; at < end; at += 4) {
      if (wordAt(source, at, end) !== wordAt(this.view, at + shift, end + shift)) return false;
    }
    return true;
  }

  private append(source: DataView, start: number, end: number): number {
    const used = this.start(this.count);
    if (used + end - start + 4 > this.bytes.length) {
      const bytes = new Uint8Array(2 * (used + end - start + 4));
      bytes.set(this.bytes);
      this.bytes = bytes;
      this.view = new DataView(bytes.buffer);
    }
    for (let at = start; at < end; at += 4) this.view.setInt32(used + at - start, source.getInt32(at, true), true);
    this.ends.push(used + end - start);
    return this.count++;
  }

  /** Enters the strings that `addUnseen` has added. Each is appended once more in its own place. */
  private index(): void {
    const { count, view } = this;
    [this.isIndexed, this.count, this.ends.length] = [true, 0, 1];
    for (let symbol = 0; symbol < count; symbol++) this.lookUp(view, this.start(symbol), this.end(symbol), true);
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * (old.length < 2 ** 19 ? 4 : 2));
    const mask = slots.length - 4;
    for (let from = 0; from < old.length; from += 4) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] >>> 2) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 4) & mask;
      for (let k = 0; k < 4; k++) slots[slot + k] = old[from + k];
    }
    this.slots = slots;
  }
}
