// The one place where numbers are decoded from bytes. The functions are small, and take only arrays and integers, so
// that the engine compiles them early and boxes no double.

import { DOT, isDigit, MINUS, PLUS, SMALL_E, ZERO } from "./characters.js";
import { decimalToDouble, EXACT_POWERS } from "./decimal.js";
import { allDigits, fourDigits } from "./words.js";

const LOWER_CASE = 32;
/** Up to here, another digit keeps a whole number exact. */
const EXACT = 1e14;
/** So many digits fit a 32-bit integer, whose arithmetic is the fastest. */
const INTEGER_DIGITS = 9;

/** Digits alone; digits, a point and digits; or anything else. */
export const WHOLE_FORM = 0;
export const POINT_FORM = 1;
const OTHER_FORM = 2;
export const FORMS = 4;
/** Holds the form of the number that was read last. */
export const LAST_FORM: Uint8Array = new Uint8Array(1);

export const isExponentMark = (code: number): boolean => (code | LOWER_CASE) === SMALL_E;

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
  let whole = 0;
  let code = bytes[at];
  for (; isDigit(code); code = bytes[at]) {
    whole = (Math.imul(whole, 10) + code - ZERO) | 0;
    at = (at + 1) | 0;
  }
  if (at - start > INTEGER_DIGITS) return readRest(bytes, view, start, start, 0, into, index);
  if (code === DOT || isExponentMark(code)) return readRest(bytes, view, start, at, whole, into, index);
  into[index] = whole;
  LAST_FORM[0] = WHOLE_FORM;
  return at;
}

/** Goes on at `from`, after digits whose value is `whole`. */
function readRest(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  from: number,
  whole: number,
  into: Float64Array,
  index: number,
): number {
  let at = from;
  let head = whole;
  for (; isDigit(bytes[at]); at++) head = head * 10 + (bytes[at] - ZERO);
  let isExact = head < 10 * EXACT;
  let places = 0;
  let tail = 0;
  let tailDigits = 0;
  LAST_FORM[0] = WHOLE_FORM;
  if (bytes[at] === DOT) {
    const point = ++at;
    for (let word = view.getInt32(at, true); allDigits(word) && head < EXACT / 1e3; word = view.getInt32(at, true)) {
      head = head * 1e4 + fourDigits(word);
      at += 4;
    }
    for (; isDigit(bytes[at]) && head < EXACT; at++) head = head * 10 + (bytes[at] - ZERO);
    const split = at;
    for (; isDigit(bytes[at]); at++) tail = tail * 10 + (bytes[at] - ZERO);
    tailDigits = at - split;
    places = at - point;
    isExact &&= tailDigits <= 14;
    LAST_FORM[0] = places > 0 ? POINT_FORM : OTHER_FORM;
  }
  if (isExponentMark(bytes[at])) {
    const sign = bytes[at + 1];
    let digits = sign === MINUS || sign === PLUS ? at + 2 : at + 1;
    let exponent = 0;
    for (; isDigit(bytes[digits]); at = ++digits) exponent = Math.min(exponent * 10 + (bytes[digits] - ZERO), 1e8);
    places += sign === MINUS ? exponent : -exponent;
    LAST_FORM[0] = OTHER_FORM;
  }
  if (isExact && tailDigits === 0 && places >>> 0 <= 22) into[index] = head / EXACT_POWERS[places];
  else {
    const value = isExact ? decimalToDouble(head, tail, tailDigits, 0 - places) : Number.NaN;
    into[index] = Number.isNaN(value) ? Number(decoder.decode(bytes.subarray(start, at))) : value;
  }
  return at;
}

const decoder = new TextDecoder();
