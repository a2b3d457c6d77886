import { IntColumn } from "../model/columns.js";
import { isDigit, ZERO } from "../text/characters.js";

/** The characters before and after the digits. With their counts, they fit one exact number. */
const MOST_OTHERS = 6;
const MOST_DIGITS = 8;
const MOST_FAMILIES = 8;
/** Names that follow each other get their numbers a page at a time. */
const PAGE_BITS = 8;
const PAGE = 1 << PAGE_BITS;
/** Scattered names would waste their pages, so there are only so many more numbers than names that have been met. */
const SLACK = 1 << 21;

export const NOT_NUMBERED = -1;

/** The names that differ only in their first digits. Those with leading zeros have a family for each length. */
interface Family {
  readonly key: number;
  /** One more than the first number of each page. */
  readonly pages: IntColumn;
}

/**
 * Most large files have names such as `x17`, `'c5'` and `R0000042`. Their numbers follow from their digits, with no large table
 * and so with no cache miss. A name is taken either every time or never.
 */
export class NumberedNames {
  private readonly families: Family[] = [];
  private room: number = SLACK;
  private isFull = false;

  /** `reserve` gives the first of some unused numbers. */
  constructor(private readonly reserve: (count: number) => number) {}

  /** The number of the ASCII name from `start` to `end`, or `NOT_NUMBERED`. */
  numberOf(codes: Uint8Array, start: number, end: number): number {
    let key = 0;
    let own = 0;
    let first = start;
    for (; first < end && first - start <= MOST_OTHERS && !isDigit(codes[first]); first++)
      key = key * 128 + codes[first];
    let at = first;
    for (; at < end && isDigit(codes[at]); at++) own = (Math.imul(own, 10) + codes[at] - ZERO) | 0;
    const digits = at - first;
    if (digits === 0 || digits > MOST_DIGITS || end - start - digits > MOST_OTHERS) return NOT_NUMBERED;
    for (; at < end; at++) key = key * 128 + codes[at];
    const width = codes[first] === ZERO && digits > 1 ? digits : 0;
    const family = this.familyOf(((key * 8 + (first - start)) * 8 + (end - first - digits)) * 16 + width);
    if (!family) return NOT_NUMBERED;
    if (this.room < SLACK) this.room++;
    const page = family.pages.get(own >> PAGE_BITS) || this.addPage(family, own >> PAGE_BITS);
    return page === 0 ? NOT_NUMBERED : page - 1 + (own & (PAGE - 1));
  }

  private familyOf(key: number): Family | undefined {
    const { families } = this;
    for (let k = 0; k < families.length; k++) if (families[k].key === key) return families[k];
    if (families.length === MOST_FAMILIES) return undefined;
    families.push({ key, pages: new IntColumn() });
    return families[families.length - 1];
  }

  private addPage({ pages }: Family, index: number): number {
    this.isFull ||= this.room < PAGE;
    if (this.isFull) return 0;
    this.room -= PAGE;
    pages.set(index, this.reserve(PAGE) + 1);
    return pages.get(index);
  }
}
