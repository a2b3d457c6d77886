// The one place where numbers are printed: the shortest text that reads back as the same double, as `String` gives it.

import { EXACT_POWERS, product, timesPowerOfTen } from "./decimal.js";

/** No number takes more bytes than this, with what is overwritten past its end. */
export const NUMBER_ROOM = 40;

const ZERO = 48;
const DOT = 46;

/** The four digits of each number below 10,000, as a little-endian word. */
const QUADS: Int32Array = new Int32Array(10000);
for (let a = 0, n = 0; a < 10; a++) {
  for (let b = 0; b < 10; b++) {
    for (let c = 0; c < 10; c++)
      for (let d = 0; d < 10; d++) QUADS[n++] = 0x30303030 + a + (b << 8) + (c << 16) + (d << 24);
  }
}

const double: Float64Array = new Float64Array(1);
const words: DataView = new DataView(double.buffer);

function printLeading(view: DataView, at: number, value: number): number {
  const length = value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
  view.setInt32(at, QUADS[value] >> (32 - 8 * length), true);
  return at + length;
}

/** Prints a whole number from 0 to 2³¹ - 1 and returns the end. */
export function printNatural(view: DataView, at: number, value: number): number {
  if (value < 10000) return printLeading(view, at, value);
  const high = (value / 10000) | 0;
  if (high < 10000) at = printLeading(view, at, high);
  else {
    const top = (high / 10000) | 0;
    at = printLeading(view, at, top);
    view.setInt32(at, QUADS[high - top * 10000], true);
    at += 4;
  }
  view.setInt32(at, QUADS[value - high * 10000], true);
  return at + 4;
}

function printEight(view: DataView, at: number, value: number): void {
  const high = (value / 10000) | 0;
  view.setInt32(at, QUADS[high], true);
  view.setInt32(at + 4, QUADS[value - high * 10000], true);
}

function trimZeros(view: DataView, end: number): number {
  while (view.getUint8(end - 1) === ZERO) end--;
  return view.getUint8(end - 1) === DOT ? end - 1 : end;
}

function printByEngine(view: DataView, at: number, value: number): number {
  const text = String(value);
  for (let k = 0; k < text.length; k++) view.setUint8(at + k, text.charCodeAt(k));
  return at + text.length;
}

/** Lays out the 17 digits of head·10⁸ + tail, the first of which stands for 10^power. */
function printDigits(view: DataView, at: number, head: number, tail: number, power: number): number {
  const scientific = power < -6;
  let start = at + 1;
  if (power < 0 && !scientific) {
    view.setInt32(at, 0x30302e30, true);
    view.setInt32(at + 4, 0x30303030, true);
    start = at + 1 - power;
  }
  const first = (head / 100000000) | 0;
  view.setUint8(start, ZERO + first);
  printEight(view, start + 1, head - first * 100000000);
  printEight(view, start + 9, tail);
  if (power >= 0 || scientific) {
    const point = at + 1 + Math.max(power, 0);
    for (let k = at; k < point; k++) view.setUint8(k, view.getUint8(k + 1));
    view.setUint8(point, DOT);
  }
  const end = trimZeros(view, start + 17);
  if (!scientific) return end;
  view.setUint16(end, 0x2d65, true);
  return printNatural(view, end + 2, -power);
}

/** Rounds to 15, 16, then 17 digits, and takes the first that lies within half a unit in the last place. */
function printLong(view: DataView, at: number, value: number): number {
  words.setFloat64(0, value);
  const top = words.getInt32(0);
  // Below a power of two the doubles are twice as dense.
  if ((top & 0xfffff) === 0 && words.getInt32(4) === 0) return printByEngine(view, at, value);
  let power = (((top >> 20) - 1023) * 78913) >> 18;
  timesPowerOfTen(value, 0, 16 - power);
  if (product[0] >= 1e17) timesPowerOfTen(value, 0, 16 - ++power);
  words.setInt32(0, (top & 0x7ff00000) - (53 << 20));
  words.setInt32(4, 0);
  const reach = (words.getFloat64(0) / value) * product[0];
  let head = Math.floor(product[0] / 1e8);
  // head·10⁸ is exact, as it has 30 + 19 significant bits.
  const rest = product[0] - head * 1e8 + product[1];
  let tail = 0;
  for (let step = 100; step >= 1; step /= 10) {
    tail = Math.floor(rest / step + 0.5) * step;
    const distance = Math.abs(rest - tail);
    if (Math.abs(distance - reach) < 1e-6 || (Math.abs(distance - step / 2) < 1e-6 && distance < reach)) {
      return printByEngine(view, at, value);
    }
    if (distance < reach) break;
  }
  const carry = tail < 0 ? -1 : tail >= 1e8 ? 1 : 0;
  head += carry;
  if (head < 1e8 || head >= 1e9) return printByEngine(view, at, value);
  return printDigits(view, at, head | 0, (tail - carry * 1e8) | 0, power);
}

/** Prints `value` and returns the end. Negative zero keeps its sign. */
export function printNumber(view: DataView, at: number, value: number): number {
  if (value < 0 || (value === 0 && 1 / value < 0)) {
    view.setUint8(at++, 45);
    value = -value;
  }
  const whole = value | 0;
  if (whole === value) return printNatural(view, at, whole);
  if (value < 200000) {
    const scaled = Math.floor(value * EXACT_POWERS[4] + 0.5);
    if (scaled / EXACT_POWERS[4] === value) {
      at = printNatural(view, at, whole);
      view.setUint8(at, DOT);
      view.setInt32(at + 1, QUADS[(scaled | 0) - whole * 10000], true);
      return trimZeros(view, at + 5);
    }
  }
  return value > 1e-200 && value < 1e15 ? printLong(view, at, value) : printByEngine(view, at, value);
}

export function numberText(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}
