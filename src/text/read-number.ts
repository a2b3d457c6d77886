// The one place where run tokens' numbers are decoded. The functions are small, and take only arrays and integers, so
// that the engine compiles them early and boxes no double.

import { decimalToDouble, EXACT_POWERS } from "./decimal.js";

/** The codes of `.` and `e`, less that of `0`. */
const POINT = -2;
const EXPONENT = 53;
/** Up to here, another digit keeps a whole number exact. */
const EXACT = 1e14;

/** Whether the four bytes of `word` are all digits: any other sets its high bit in the sum or the difference. */
export function allDigits(word: number): boolean {
  return (((word + 0x46464646) | (word - 0x30303030)) & 0x80808080) === 0;
}

/** The value of four digits, the first in the lowest byte: neighbours are joined, and then the two pairs. */
export function fourDigits(word: number): number {
  const pairs = (Math.imul(word & 0x0f0f0f0f, (10 << 8) + 1) >>> 8) & 0x00ff00ff;
  return Math.imul(pairs, (100 << 16) + 1) >>> 16;
}

/**
 * Stores the unsigned decimal number at `start`, exactly as `Number` reads it, and returns its end. `view` shows
 * `bytes`, which go on for four bytes past the number.
 */
export function readNumber(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  into: Float64Array,
  index: number,
): number {
  let at = start;
  let head = 0;
  let digit = bytes[at] - 48;
  for (; digit >>> 0 < 10; digit = bytes[++at] - 48) head = head * 10 + digit;
  let places = 0;
  let tail = 0;
  let tailDigits = 0;
  if (head >= 10 * EXACT) return readByEngine(bytes, start, into, index);
  if (digit === POINT) {
    const point = ++at;
    for (let word = view.getInt32(at, true); allDigits(word) && head < EXACT / 1e3; word = view.getInt32(at, true)) {
      head = head * 1e4 + fourDigits(word);
      at += 4;
    }
    for (digit = bytes[at] - 48; digit >>> 0 < 10 && head < EXACT; digit = bytes[++at] - 48) head = head * 10 + digit;
    const split = at;
    for (; digit >>> 0 < 10; digit = bytes[++at] - 48) tail = tail * 10 + digit;
    tailDigits = at - split;
    places = at - point;
  }
  if ((digit | 32) === EXPONENT) {
    const sign = bytes[++at];
    if (sign === 45 || sign === 43) at++;
    let exponent = 0;
    for (digit = bytes[at] - 48; digit >>> 0 < 10; digit = bytes[++at] - 48)
      exponent = Math.min(exponent * 10 + digit, 1e8);
    places += sign === 45 ? exponent : -exponent;
  }
  if (tailDigits === 0 && places >>> 0 <= 22) into[index] = head / EXACT_POWERS[places];
  else {
    into[index] = tailDigits > 14 ? Number.NaN : decimalToDouble(head, tail, tailDigits, 0 - places);
    if (Number.isNaN(into[index])) readByEngine(bytes, start, into, index);
  }
  return at;
}

function readByEngine(bytes: Uint8Array, start: number, into: Float64Array, index: number): number {
  let end = start;
  const passDigits = (): void => {
    while ((bytes[end] - 48) >>> 0 < 10) end++;
  };
  passDigits();
  if (bytes[end] - 48 === POINT) end++;
  passDigits();
  if (((bytes[end] - 48) | 32) === EXPONENT) end += 2;
  passDigits();
  into[index] = Number(decoder.decode(bytes.subarray(start, end)));
  return end;
}

const decoder = new TextDecoder();
