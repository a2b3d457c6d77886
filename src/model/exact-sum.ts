// Sums of doubles without rounding, after Shewchuk: what an addition rounds off is a double too, and is kept.

/** Splits a double into two halves of 26 bits. */
const SPLITTER: number = 2 ** 27 + 1;
/** Above this, splitting overflows. */
const LARGEST_SPLIT: number = 2 ** 995;
const SPLIT_SCALE: number = 2 ** 30;
/** Below this, what a product rounds off may be too small for a double. */
const LEAST_EXACT_PRODUCT: number = 2 ** -968;
/** A sum has swallowed a number when it rounds off more than this share of it. */
const SWALLOWED_SHARE: number = 2 ** -20;

/** The true a + b, less the rounded one. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b);
}

/** The leading 26 bits of a number. */
function upperHalf(value: number): number {
  const spread = SPLITTER * value;
  return spread - (spread - value);
}

/** The true a·b, less the rounded one. */
export function productError(a: number, b: number): number {
  if (!Number.isFinite(a * b)) return 0;
  if (Math.abs(a) > LARGEST_SPLIT) return SPLIT_SCALE * productError(a / SPLIT_SCALE, b);
  if (Math.abs(b) > LARGEST_SPLIT) return SPLIT_SCALE * productError(a, b / SPLIT_SCALE);
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aLow * bLow - (a * b - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}

export function isExactProduct(a: number, b: number): boolean {
  const size = Math.abs(a * b);
  return a === 0 || b === 0 || (size >= LEAST_EXACT_PRODUCT && size < Infinity && productError(a, b) === 0);
}

/** Whether rounding `error` off a sum takes a real part of its smallest term, not only that term's last digits. */
export function isSwallowed(error: number, smallestTerm: number): boolean {
  return Math.abs(error) > SWALLOWED_SHARE * Math.abs(smallestTerm);
}

/** Whether the rounded a + b has lost one of the two, as 10¹⁷ + 1 has, or overflows. An infinite term loses nothing. */
export function swallows(a: number, b: number): boolean {
  if (!Number.isFinite(a + b)) return Number.isFinite(a) && Number.isFinite(b);
  return isSwallowed(sumError(a, b), Math.min(Math.abs(a), Math.abs(b)));
}

const double: Float64Array = new Float64Array(1);
const bits: BigInt64Array = new BigInt64Array(double.buffer);

/** The neighbouring double, upwards for 1 and downwards for -1. */
function neighbour(value: number, direction: 1 | -1): number {
  if (value === 0) return direction * Number.MIN_VALUE;
  double[0] = value;
  bits[0] += Math.sign(value) === direction ? 1n : -1n;
  return double[0];
}

/** A sum that is rounded only when it is read. Once it has overflowed, it reads as infinite or NaN. */
export class ExactSum {
  /** They add up to the sum, share no bits, and ascend in size. */
  private readonly parts: number[] = [];
  /** How far products that underflowed may have moved the sum. */
  private doubt = 0;

  add(value: number): this {
    const { parts } = this;
    let kept = 0;
    for (let k = 0; k < parts.length; k++) {
      const error = sumError(value, parts[k]);
      value += parts[k];
      if (error !== 0 && Number.isFinite(value)) parts[kept++] = error;
    }
    parts[kept++] = value;
    while (parts.length > kept) parts.pop();
    return this;
  }

  addProduct(a: number, b: number): this {
    if (a === 0 || b === 0) return this;
    const mayUnderflow = Math.abs(a * b) < LEAST_EXACT_PRODUCT && !Number.isInteger(a) && !Number.isInteger(b);
    if (mayUnderflow) this.doubt += 4 * Number.MIN_VALUE;
    const error = productError(a, b);
    return (error === 0 ? this : this.add(error)).add(a * b);
  }

  /** The sum, to its last digit. */
  get value(): number {
    const { parts } = this;
    let sum = parts.at(-1) ?? 0;
    for (let k = parts.length - 2; k >= 0; k--) sum += parts[k];
    return sum;
  }

  /** What `value` lacks. */
  get remainder(): number {
    return this.less(this.value);
  }

  /** The nearest double that is at least the sum for 1, and at most the sum for -1. */
  bound(direction: 1 | -1): number {
    let bound = this.value;
    while (Number.isFinite(bound) && direction * this.less(bound) + this.doubt > 0) bound = neighbour(bound, direction);
    return bound;
  }

  private less(value: number): number {
    const difference = new ExactSum();
    difference.parts.push(...this.parts);
    return difference.add(-value).value;
  }
}

/** Adds from left to right and rounds at each step, for where that is good enough. */
export function plainSum(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

export function exactSum(values: readonly number[]): number {
  return values.reduce((sum, value) => sum.add(value), new ExactSum()).value;
}

/** Exact sums by key, in the order in which the keys first came. */
export class Totals<Key> {
  readonly sums: Map<Key, number> = new Map();
  /** For the keys that came more than once. */
  private exact: Map<Key, ExactSum> | undefined;

  add(key: Key, value: number): void {
    const first = this.sums.get(key);
    if (first === undefined) {
      this.sums.set(key, value);
      return;
    }
    this.exact ??= new Map();
    const sum = this.exact.get(key) ?? new ExactSum().add(first);
    this.exact.set(key, sum);
    this.sums.set(key, sum.add(value).value);
  }

  addProduct(key: Key, a: number, b: number): void {
    this.add(key, a * b);
    const error = productError(a, b);
    if (error !== 0) this.add(key, error);
  }
}
