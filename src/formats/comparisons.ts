import type { IToken } from "chevrotain";
import { insertion, type Proposal } from "../diagnostics/proposal.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { negation } from "../syntax/negation.js";
import { spanOf } from "../syntax/tree.js";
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

/** The fix for the terms on the `right` of a comparison that has terms on its left too. */
export function movingLeft(comparison: IToken, right: readonly IToken[]): Proposal {
  const changes = [
    { span: { start: comparison.startOffset, end: right[0].startOffset }, text: "" },
    ...negation(right),
    insertion(spanOf(right[right.length - 1]).end, ` ${comparison.image} 0`),
  ];
  return { title: "move the variables to the left side", changes };
}
