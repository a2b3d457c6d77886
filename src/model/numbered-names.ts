import { isDigit, ZERO } from "../text/characters.js";
import { allDigits, fourDigits, maskOf, wordAt, zeroPadded } from "../text/words.js";
import { IntColumn } from "./columns.js";

/** The characters before the digits, the digits, and the characters after them. */
const LONGEST_STEM = 8;
const MOST_DIGITS = 8;
const LONGEST_TAIL = 4;
const MOST_FAMILIES = 8;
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

/** The names that differ only in their digits. Those with leading zeros have a family for each length. */
class Family {
  /** One more than the first number of each page. */
  readonly pages: IntColumn = new IntColumn();
  private readonly stem: number;
  private readonly stemMask: number;
  private readonly restOfStem: number;
  private readonly tail: number;
  private readonly stemLength: number;
  private readonly tailLength: number;
  private readonly width: number;

  /** That of the name from `start` to `end`, whose digits are from `first` to `last`. */
  constructor(view: DataView, start: number, first: number, last: number, end: number) {
    this.stem = wordAt(view, start, first);
    this.stemMask = maskOf(first - start);
    this.restOfStem = wordAt(view, start + 4, first);
    this.tail = wordAt(view, last, end);
    this.stemLength = first - start;
    this.tailLength = end - last;
    this.width = widthOf(view, first, last);
  }

  /** Whether a name with these first four bytes can be of it. */
  mayBegin(word: number): boolean {
    return (word & this.stemMask) === this.stem;
  }

  /** For a name that may begin so, the value of its digits, or `NOT_NUMBERED` if it is not of this family. */
  digitsOf(view: DataView, start: number, end: number): number {
    const first = start + this.stemLength;
    const last = end - this.tailLength;
    if (last <= first || last - first > MOST_DIGITS) return NOT_NUMBERED;
    if (this.stemLength > 4 && wordAt(view, start + 4, first) !== this.restOfStem) return NOT_NUMBERED;
    if (wordAt(view, last, end) !== this.tail || widthOf(view, first, last) !== this.width) return NOT_NUMBERED;
    return digitsValue(view, first, last - first);
  }
}

function widthOf(view: DataView, first: number, last: number): number {
  return view.getUint8(first) === ZERO && last - first > 1 ? last - first : 0;
}

/**
 * Most large files have names such as `x17`, `'c5'` and `R0000042`. Their numbers follow from their digits, with no large
 * table and so with no cache miss. A name is taken either every time or never.
 */
export class NumberedNames {
  private readonly families: Family[] = [];
  private room: number = SLACK;
  private isFull = false;

  /** `reserve` gives the first of some unused numbers. */
  constructor(private readonly reserve: (count: number) => number) {}

  /** The number of the name from `start` to `end`, or `NOT_NUMBERED`. `view` must reach three bytes further. */
  numberOf(view: DataView, start: number, end: number): number {
    const { families } = this;
    if (end === start || end - start > LONGEST_STEM + MOST_DIGITS + LONGEST_TAIL) return NOT_NUMBERED;
    const lead = view.getInt32(start, true);
    for (let k = 0; k < families.length || this.addFamily(view, start, end); k++) {
      const family = families[k];
      const own = family.mayBegin(lead) ? family.digitsOf(view, start, end) : NOT_NUMBERED;
      if (own === NOT_NUMBERED) continue;
      if (this.room < SLACK) this.room++;
      const page = family.pages.get(own >> PAGE_BITS) || this.addPage(family, own >> PAGE_BITS);
      return page === 0 ? NOT_NUMBERED : page - 1 + (own & (PAGE - 1));
    }
    return NOT_NUMBERED;
  }

  /** Says whether the name has begun a family. */
  private addFamily(view: DataView, start: number, end: number): boolean {
    if (this.families.length === MOST_FAMILIES) return false;
    let first = start;
    let last = end;
    while (first < end && !isDigit(view.getUint8(first))) first++;
    if (first === end || first - start > LONGEST_STEM) return false;
    while (!isDigit(view.getUint8(last - 1))) last--;
    const fits = last - first <= MOST_DIGITS && end - last <= LONGEST_TAIL;
    if (!fits || digitsValue(view, first, last - first) === NOT_NUMBERED) return false;
    this.families.push(new Family(view, start, first, last, end));
    return true;
  }

  private addPage({ pages }: Family, index: number): number {
    this.isFull ||= this.room < PAGE;
    if (this.isFull) return 0;
    this.room -= PAGE;
    pages.set(index, this.reserve(PAGE) + 1);
    return pages.get(index);
  }
}
