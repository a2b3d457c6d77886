// Violations of intervals and of combinatorial sets. A broken logical condition counts 1, or the count that is off.

import { range } from "../columns.js";
import type { SetOf } from "../set-types.js";
import { largest } from "./cones.js";

type Point = readonly number[];

export function outside(value: number, lower: number, upper: number): number {
  return value < lower ? lower - value : value > upper ? value - upper : 0;
}

export function fraction(value: number): number {
  return Math.abs(value - Math.round(value));
}

export function binary(value: number): number {
  return Math.min(Math.abs(value), Math.abs(value - 1));
}

export function reified(flag: number, violation: number): number {
  if (Number.isNaN(violation)) return violation;
  return Math.max(binary(flag), flag > 0.5 ? violation : violation > 0 ? 0 : 1);
}

/** The members' indices in the order of their weights. */
export function byWeight(weights: Point): number[] {
  return range(weights.length).sort((a, b) => weights[a] - weights[b]);
}

/** The largest magnitude outside the best window of `width` neighbours. */
export function specialOrdered(weights: Point, point: Point, width: number): number {
  const sizes = byWeight(weights).map((k) => Math.abs(point[k]));
  const peak = sizes.indexOf(largest(sizes));
  const beside = (start: number): number => largest(sizes.filter((_, k) => k < start || k >= start + width));
  return Math.min(beside(peak), beside(peak - width + 1));
}

export function table(rows: readonly Point[], point: Point): number {
  const distance = (row: Point): number => largest(row.map((value, k) => Math.abs(value - point[k])));
  return rows.reduce((least, row) => Math.min(least, distance(row)), Infinity);
}

/** The natural residual of (F, x), where `bounds` gives those of the k-th x. */
export function complements(point: Point, bounds: (k: number) => readonly [number, number]): number {
  const half = point.length / 2;
  const residual = (k: number): number => {
    const [lower, upper] = bounds(k);
    const [f, x] = [point[k], point[half + k]];
    return Math.abs(Math.max(x - upper, Math.min(x - lower, f)));
  };
  return largest(range(half).map(residual));
}

function overIntegers(point: Point, violation: (integers: number[]) => number): number {
  return Math.max(largest(point.map(fraction)), violation(point.map((value) => Math.round(value) + 0)));
}

function countIn(point: Point, values: Point): number {
  const wanted = new Set(values);
  return point.filter((value) => wanted.has(value)).length;
}

export function allDifferent(point: Point): number {
  return overIntegers(point, (x) => x.length - new Set(x).size);
}

export function binPacking(set: SetOf<"BinPacking">, point: Point): number {
  return overIntegers(point, (bins) => {
    const loads = new Map<number, number>();
    for (const [k, bin] of bins.entries()) loads.set(bin, (loads.get(bin) ?? 0) + set.weights[k]);
    return largest([...loads.values()].map((load) => load - set.capacity));
  });
}

export function circuit(point: Point): number {
  return overIntegers(point, (next) => {
    const seen = new Set<number>();
    let node = 1;
    for (; node >= 1 && node <= next.length && !seen.has(node); node = next[node - 1]) seen.add(node);
    return node === 1 && seen.size === next.length ? 0 : 1;
  });
}

export function countAtLeast(set: SetOf<"CountAtLeast">, point: Point): number {
  return overIntegers(point, (x) =>
    largest(set.partitions.map((size) => set.n - countIn(x.splice(0, size), set.values))),
  );
}

export function countBelongs(set: SetOf<"CountBelongs">, point: Point): number {
  return overIntegers(point, ([n, ...x]) => Math.abs(n - countIn(x, set.values)));
}

export function countDistinct(point: Point): number {
  return overIntegers(point, ([n, ...x]) => Math.abs(n - new Set(x).size));
}

export function countGreaterThan(point: Point): number {
  return overIntegers(point, ([c, y, ...x]) => Math.max(0, countIn(x, [y]) + 1 - c));
}

export function cumulative(point: Point): number {
  const n = (point.length - 1) / 3;
  if (!Number.isInteger(n)) return Number.NaN;
  return overIntegers(point, (x) => {
    const running = (time: number): number[] => range(n).filter((k) => x[k] <= time && time < x[k] + x[n + k]);
    const load = (time: number): number => running(time).reduce((sum, k) => sum + x[2 * n + k], 0);
    return largest(x.slice(0, n).map((time) => load(time) - x[3 * n]));
  });
}

export function path({ from, to }: SetOf<"Path">, point: Point): number {
  return overIntegers(point, ([source, target, ...flags]) => {
    const nodes = flags.slice(0, flags.length - from.length);
    const edges = range(from.length).filter((edge) => flags[nodes.length + edge] === 1);
    const next = new Map(edges.map((edge) => [from[edge], to[edge]]));
    const visited = new Set([source]);
    // A set's iterator also visits what is added on the way.
    for (const node of visited) if (node !== target) visited.add(next.get(node) ?? node);
    const exact = visited.has(target) && edges.length === visited.size - 1 && countIn(nodes, [1]) === visited.size;
    return exact && [...visited].every((node) => nodes[node - 1] === 1) ? largest(flags.map(binary)) : 1;
  });
}
