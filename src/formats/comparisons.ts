import type { Reporter } from "../diagnostics/reporter.js";
import { type Place, toSpan } from "../syntax/visitor.js";

export type Comparison = "<=" | ">=" | "=";

/** NaN where a statement gives none. */
export type Limits = [lower: number, upper: number];

/** What the numbers before and after a subject say about it. Nothing if two comparisons make no range. */
export function limitsOf(
  before: number | undefined,
  comparisons: readonly string[],
  after: number | undefined,
): Limits | undefined {
  const first = comparisons[0];
  const last = comparisons[comparisons.length - 1];
  if (comparisons.length === 2 && (first !== last || first === "=")) return undefined;
  const limits: Limits = [Number.NaN, Number.NaN];
  if (before !== undefined && first !== ">=") limits[0] = before;
  if (before !== undefined && first !== "<=") limits[1] = before;
  if (after !== undefined && last !== "<=") limits[0] = after;
  if (after !== undefined && last !== ">=") limits[1] = after;
  return limits;
}

export function reportMixedComparisons(reporter: Reporter, place: Place): void {
  reporter.error("invalid-bound", "the two comparisons must both be `<=` or both be `>=`", toSpan(place));
}
