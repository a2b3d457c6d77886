// How far a point lies outside a cone. Where a formula is steep at the boundary, the result is the shortest of several
// moves that reach the cone, so that a tiny error in the point gives a tiny violation.

import { plainSum } from "../exact-sum.js";

/** The largest value, and 0 for none. */
export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/** The p-norm. */
export function length(p: number, values: readonly number[]): number {
  const scale = largest(values.map(Math.abs));
  if (p === Infinity || scale === 0 || scale === Infinity) return scale;
  if (p === 1) return values.reduce((sum, value) => sum + Math.abs(value), 0);
  return scale * values.reduce((sum, value) => sum + Math.abs(value / scale) ** p, 0) ** (1 / p);
}

/** The least step along a direction into the cone's interior that ends inside, found by bisection. */
export function leastStep(inside: (step: number) => boolean): number {
  if (inside(0)) return 0;
  let high = 2 ** -60;
  while (high < Infinity && !inside(high)) high *= 2;
  let low = high > 2 ** -60 ? high / 2 : 0;
  for (let round = 0; round < 40 && high < Infinity; round++) {
    const middle = (low + high) / 2;
    if (inside(middle)) high = middle;
    else low = middle;
  }
  return high;
}

export function norm(p: number, point: readonly number[]): number {
  return Math.max(0, length(p, point.slice(1)) - point[0]);
}

export function rotated([t, u, ...rest]: readonly number[]): number {
  const [axis, radius] = [(t + u) * Math.SQRT1_2, length(2, rest)];
  const across = Math.hypot((t - u) * Math.SQRT1_2, radius);
  if (axis <= 0) return across - axis;
  // across - axis, in a form in which a large t does not swallow u.
  const sum = across + axis;
  // Dividing by a power of two rounds nothing, and keeps the products from overflowing.
  const scale = 2 ** Math.floor(Math.log2(sum));
  return Math.max(0, ((radius / scale) * radius - 2 * (t / scale) * u) / (sum / scale));
}

/** w·log(w/v), with its limits on the boundary and Infinity outside. */
export function entropy(v: number, w: number): number {
  if (v < 0 || w < 0) return Infinity;
  return w === 0 ? 0 : w * (Math.log(w) - Math.log(v));
}

export function exponential(x: number, y: number, z: number): number {
  return leastStep((step) => x - step <= -entropy(z + step, y + step));
}

export function dualExponential(u: number, v: number, w: number): number {
  return exponential(u - v, -u, w);
}

/** Π bᵢ^aᵢ, where a is the weights divided by their sum, or Π (bᵢ/aᵢ)^aᵢ for a dual cone. -Infinity if a b is negative. */
export function powerMean(weights: readonly number[], bases: readonly number[], dual: boolean): number {
  const sum = plainSum(weights);
  let mean = 1;
  for (const [k, weight] of weights.entries()) {
    const share = weight / sum;
    if (bases[k] < 0) return -Infinity;
    if (share > 0) mean *= (bases[k] / (dual ? share : 1)) ** share;
  }
  return mean;
}

export function power(weights: readonly number[], point: readonly number[], dual: boolean): number {
  const radius = length(2, point.slice(weights.length));
  const raised = (step: number): number[] => weights.map((_, k) => point[k] + step);
  return leastStep((step) => powerMean(weights, raised(step), dual) >= radius - step);
}

export function geometricMean([t, ...rest]: readonly number[], dual: boolean): number {
  const weights = rest.map(() => 1);
  return Math.max(power(weights, [...rest, dual ? t : Math.max(t, 0)], dual), dual ? t : 0);
}

export function relativeEntropy([u, ...rest]: readonly number[]): number {
  const n = rest.length / 2;
  return leastStep((step) => {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += entropy(rest[k] + step, rest[n + k] + step);
    return u + step >= sum;
  });
}

export function dualRelativeEntropy([u, ...rest]: readonly number[]): number {
  const n = rest.length / 2;
  return largest(rest.slice(0, n).map((v, k) => dualExponential(-u, rest[n + k], v)));
}
