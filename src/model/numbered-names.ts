import { isDigit, ZERO } from "../text/characters.js";
import { allDigits, fourDigits, wordAt, zeroPadded } from "../text/words.js";
import { IntColumn } from "./columns.js";

/** The characters before the digits, the digits, and the characters after them. */
const LONGEST_STEM = 8;
const MOST_DIGITS = 8;
const LONGEST_TAIL = 4;
const MOST_FAMILIES = 8;
/** A family is known by two words of its stem, one of its tail, and one of their lengths. */
const KEY_WORDS = 4;
const POWERS: Int32Array = Int32Array.of(1, 10, 100, 1000, 10000);
/** Names that follow each other get their numbers a page at a time. */
const PAGE_BITS = 8;
const PAGE = 1 << PAGE_BITS;
/** Scattered names would waste their pages, so there are only so many more numbers than names that have been met. */
const SLACK = 1 << 21;

export const NOT_NUMBERED = -1;

/** The value of up to eight bytes, or `NOT_NUMBERED` unless all are digits. */
function digitsValue(view: DataView, start: number, count: number): number {
  const head = zeroPadded(view.getInt32(start, true), Math.min(count, 4));
  if (!allDigits(head)) return NOT_NUMBERED;
  if (count <= 4) return fourDigits(head);
  const rest = zeroPadded(view.getInt32(start + 4, true), count - 4);
  return allDigits(rest) ? Math.imul(fourDigits(head), POWERS[count - 4]) + fourDigits(rest) : NOT_NUMBERED;
}

/**
 * Most large files have names such as `x17`, `'c5'` and `R0000042`. Their numbers follow from their digits, with no large
 * table and so with no cache miss. A name is taken either every time or never.
 */
export class NumberedNames {
  /** A family is the names that differ only in their digits. Those with leading zeros have one for each length. */
  private readonly keys: number[] = [];
  /** For each family, one more than the first number of each page. */
  private readonly pages: IntColumn[] = [];
  private room: number = SLACK;
  private isFull = false;

  /** `reserve` gives the first of some unused numbers. */
  constructor(private readonly reserve: (count: number) => number) {}

  /** The number of the name from `start` to `end`, or `NOT_NUMBERED`. `view` must reach three bytes further. */
  numberOf(view: DataView, start: number, end: number): number {
    if (end - start > LONGEST_STEM + MOST_DIGITS + LONGEST_TAIL) return NOT_NUMBERED;
    let first = start;
    let last = end;
    while (first < end && !isDigit(view.getUint8(first))) first++;
    if (first === end || first - start > LONGEST_STEM) return NOT_NUMBERED;
    while (!isDigit(view.getUint8(last - 1))) last--;
    const digits = last - first;
    const own = digits > MOST_DIGITS || end - last > LONGEST_TAIL ? NOT_NUMBERED : digitsValue(view, first, digits);
    if (own === NOT_NUMBERED) return NOT_NUMBERED;
    const width = view.getUint8(first) === ZERO && digits > 1 ? digits : 0;
    const lengths = ((first - start) << 16) | ((end - last) << 8) | width;
    const family = this.familyOf(
      wordAt(view, start, first),
      wordAt(view, start + 4, first),
      wordAt(view, last, end),
      lengths,
    );
    if (family === MOST_FAMILIES) return NOT_NUMBERED;
    if (this.room < SLACK) this.room++;
    const page = this.pages[family].get(own >> PAGE_BITS) || this.addPage(this.pages[family], own >> PAGE_BITS);
    return page === 0 ? NOT_NUMBERED : page - 1 + (own & (PAGE - 1));
  }

  private familyOf(stem: number, restOfStem: number, tail: number, lengths: number): number {
    const { keys } = this;
    let at = 0;
    for (; at < keys.length; at += KEY_WORDS) {
      if (keys[at] === stem && keys[at + 1] === restOfStem && keys[at + 2] === tail && keys[at + 3] === lengths) break;
    }
    if (at === keys.length && this.pages.length < MOST_FAMILIES) {
      keys.push(stem, restOfStem, tail, lengths);
      this.pages.push(new IntColumn());
    }
    return at >> 2;
  }

  private addPage(pages: IntColumn, index: number): number {
    this.isFull ||= this.room < PAGE;
    if (this.isFull) return 0;
    this.room -= PAGE;
    pages.set(index, this.reserve(PAGE) + 1);
    return pages.get(index);
  }
}
