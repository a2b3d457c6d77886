// Four bytes at once, as a little-endian word.

const MASKS: Int32Array = Int32Array.of(0, 0xff, 0xffff, 0xffffff, -1);
const FOUR_ZEROS = 0x30303030;

/** Keeps the first `count` bytes of a word. */
export function maskOf(count: number): number {
  return MASKS[Math.min(count, 4)];
}

/** Up to four of the bytes from `at` to `end`, and zeros after them. `view` must reach three bytes further. */
export function wordAt(view: DataView, at: number, end: number): number {
  return at >= end ? 0 : view.getInt32(at, true) & maskOf(end - at);
}

/** Whether the four bytes of `word` are all digits: any other sets its high bit in the sum or the difference. */
export function allDigits(word: number): boolean {
  return (((word + 0x46464646) | (word - FOUR_ZEROS)) & 0x80808080) === 0;
}

/** The value of four digits, the first in the lowest byte: neighbours are joined, and then the two pairs. */
export function fourDigits(word: number): number {
  const pairs = (Math.imul(word & 0x0f0f0f0f, (10 << 8) + 1) >>> 8) & 0x00ff00ff;
  return Math.imul(pairs, (100 << 16) + 1) >>> 16;
}

/** The first `count` bytes of a word, from 1 to 4, after as many `0`s as fill it. */
export function zeroPadded(word: number, count: number): number {
  return (word << (32 - 8 * count)) | (FOUR_ZEROS & MASKS[4 - count]);
}
