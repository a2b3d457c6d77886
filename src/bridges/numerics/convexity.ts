// Whether xᵀQx is convex, decided by evidence: a factor whose product is Q, or a direction v with vᵀQv < 0.

import { range } from "../../model/columns.js";
import { Elimination, type Factor } from "./cholesky.js";
import type { QuadraticForm } from "./quadratic-form.js";
import { reproduces } from "./residual.js";

export type Convexity =
  /** `nearlySingular` says that the factor took something other than 0 for rounding error. */
  | { readonly verdict: "convex"; readonly factor: Factor; readonly nearlySingular: boolean }
  /** The nodes that a direction of negative curvature moves, those that matter most first. */
  | { readonly verdict: "nonconvex"; readonly nodes: readonly number[] }
  | { readonly verdict: "undecided" };

/** The error that any row of Q is allowed, in rounding units of 2⁻⁵². */
const LEAST_UNITS = 256;
/** The most that terms which cancel can add to that. */
const MOST_CANCELLED_UNITS: number = 2 ** 20;

/**
 * The shares of the allowed error that are added to the diagonal, in turn. Elimination can magnify rounding errors without bound in a
 * singular matrix, but not in one that is definite by more than they are.
 */
const SHIFTS: readonly number[] = [0, 1 / 64, 1 / 8, 3 / 4];

/** An error below this would be lost to underflow when the factor is checked. */
const LEAST_MEASURABLE: number = 16 * Number.MIN_VALUE;

/** A product that is larger than its two squares allow by this factor is so by more than any rounding. */
const CLEAR_EXCESS: number = 1 + 2 ** -20;

/**
 * Entry (i, j) of Q - L·Lᵀ may be √(dᵢ·dⱼ), where dᵢ is so many rounding units of Qᵢᵢ: the least number, one for each
 * other entry of the row, and four for each time that Qᵢᵢ goes into its own rounded terms. That is the same test
 * however the variables are scaled. This returns each √dᵢ.
 */
function slackOf({ diagonal, degrees, roundedSquares }: QuadraticForm): number[] {
  return diagonal.map((entry, node) => {
    const cancelled = Math.min(4 * (roundedSquares[node] / entry || 0), MOST_CANCELLED_UNITS);
    return Math.sqrt((LEAST_UNITS + degrees[node] + cancelled) * Number.EPSILON) * Math.sqrt(entry);
  });
}

/** A direction that takes no elimination to find: a negative square, or a product that outweighs its two squares. */
function evidentDirection(form: QuadraticForm): number[] | undefined {
  const negative = form.diagonal.findIndex((entry) => entry < 0);
  if (negative >= 0) return [negative];
  let pair: number[] | undefined;
  form.eachPair((i, j, value) => {
    if (Math.abs(value) / Math.sqrt(form.diagonal[i]) > CLEAR_EXCESS * Math.sqrt(form.diagonal[j])) pair ??= [i, j];
  });
  return pair;
}

/** How much of vᵀQv could come from the rounding of Q's own entries, before they were given. */
function excusedBy(form: QuadraticForm, slack: readonly number[], v: Float64Array): number {
  return v.reduce((sum, value, node) => (form.rounded[node] ? sum + (slack[node] * value) ** 2 : sum), 0);
}

/** The nodes that v moves: `suspect`, then the others by their weight in vᵀQv. An overflow counts as the largest. */
function nodesOf(form: QuadraticForm, v: Float64Array, suspect: number): number[] {
  const weights = v.map((value, node) =>
    Number.isFinite(value) ? Math.abs(value) * Math.sqrt(form.diagonal[node]) : Number.MAX_VALUE,
  );
  const others = range(form.size).filter((node) => v[node] !== 0 && node !== suspect);
  return [suspect, ...others.sort((a, b) => weights[b] - weights[a])];
}

/** `reserve` is told how many entries the factor will have at least. */
export function convexityOf(form: QuadraticForm, reserve: (size: number) => void): Convexity {
  const evident = evidentDirection(form);
  if (evident) return { verdict: "nonconvex", nodes: evident };
  const slack = slackOf(form);
  const isMeasurable = slack.every((root, node) => form.degrees[node] === 0 || root * root > LEAST_MEASURABLE);
  for (const shift of SHIFTS) {
    const factor = new Elimination(form, { slack, shift, reserve });
    const isFactor = factor.run() && isMeasurable && reproduces(factor, form, slack);
    const { suspect } = factor;
    if (suspect !== undefined) {
      const v = factor.direction(suspect);
      const isLastChance = !isFactor && shift === SHIFTS.at(-1);
      const curvature = form.curvature(v);
      const curvesDown = Number.isFinite(curvature) && curvature < (isLastChance ? 0 : -excusedBy(form, slack, v));
      if (curvesDown || factor.isProven) {
        const partners = factor.partner === undefined ? [] : [factor.partner];
        return { verdict: "nonconvex", nodes: partners.concat(nodesOf(form, v, suspect)) };
      }
    }
    if (isFactor) return { verdict: "convex", factor, nearlySingular: factor.neglected || shift > 0 };
  }
  return { verdict: "undecided" };
}
