// Arithmetic with twice a double's precision, which decides nearly all conversions between decimals and doubles. The
// rest are left to the engine.

export const EXACT_POWERS: Float64Array = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** Powers of ten beyond this could overflow or underflow on the way. */
const WIDEST_POWER = 250;

/** Each power of ten as a double and the part that the double misses, filled on first use. */
const powers: Float64Array = new Float64Array(4 * WIDEST_POWER + 2);

function fillPower(exponent: number, at: number): void {
  const high = Number(`1e${exponent}`);
  const shift = 150 - Math.floor(Math.log2(high));
  const [up, down] = [BigInt(Math.max(shift, 0)), BigInt(Math.max(-shift, 0))];
  const exact = ((10n ** BigInt(Math.max(exponent, 0))) << up) / ((10n ** BigInt(Math.max(-exponent, 0))) << down);
  powers[at] = high;
  powers[at + 1] = Number(exact - BigInt(high * 2 ** shift)) / 2 ** shift;
}

/** Where `timesPowerOfTen` leaves its result: a double, and what is left over. */
export const product: Float64Array = new Float64Array(2);

/** Computes (high + low)·10^exponent to about 100 bits. */
export function timesPowerOfTen(high: number, low: number, exponent: number): void {
  const at = 2 * (exponent + WIDEST_POWER);
  if (powers[at] === 0) fillPower(exponent, at);
  const power = powers[at];
  const rounded = high * power;
  // Dekker's product: halves of 26 bits multiply without error.
  const a = 134217729 * high;
  const aHigh = a - (a - high);
  const aLow = high - aHigh;
  const b = 134217729 * power;
  const bHigh = b - (b - power);
  const bLow = power - bHigh;
  const error = aHigh * bHigh - rounded + aHigh * bLow + aLow * bHigh + aLow * bLow;
  product[0] = rounded;
  product[1] = error + high * powers[at + 1] + low * power;
}

/** The double nearest to (head·10^tailDigits + tail)·10^exponent, or NaN where that is too close to call. */
export function decimalToDouble(head: number, tail: number, tailDigits: number, exponent: number): number {
  if (exponent < -WIDEST_POWER || exponent > WIDEST_POWER) return Number.NaN;
  let high = head;
  let low = 0;
  if (tailDigits > 0) {
    timesPowerOfTen(head, 0, tailDigits);
    high = product[0] + tail;
    low = product[1] + (tail - (high - product[0]));
  }
  timesPowerOfTen(high, low, exponent);
  const doubt = product[0] * 2 ** -95;
  const above = product[0] + (product[1] + doubt);
  return above === product[0] + (product[1] - doubt) ? above : Number.NaN;
}
