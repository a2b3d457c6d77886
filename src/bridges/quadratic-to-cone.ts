// With a > 0, b > 0 and c ≥ 0, and where the variables' own bounds give t, u ≥ 0:
//   Σ aᵢ·xᵢ² + c ≤ b·t²   ⟺  √b·t ≥ ‖(√aᵢ·xᵢ, √c)‖
//   Σ aᵢ·xᵢ² + c ≤ b·t·u  ⟺  2·(b/2·t)·u ≥ ‖(√aᵢ·xᵢ, √c)‖²
// A variable that is at most 0 stands negated. Without those signs the row is two cones, and not convex.

import { asVariable, type Expression } from "../model/expressions.js";
import { mergedLinear, mergedQuadratic } from "../model/merging.js";
import { INTERVAL_TYPES, type IntervalSet, lowerEnd, upperEnd } from "../model/set-types.js";
import { triangleEntry, trianglePlace } from "../model/triangle.js";
import type { Bridge, Rewrite } from "./bridge.js";

type Row = Rewrite<IntervalSet["type"]>;
type Multiple = readonly [factor: number, variable: number];
/** coefficient·xᵢ·xⱼ */
type Monomial = readonly [i: number, j: number, coefficient: number];

interface Cone {
  /** t, or t and u. */
  readonly heads: readonly Multiple[];
  readonly norm: readonly Multiple[];
  readonly constant: number;
}

/** Spares most other functions the merging of their terms. */
function hasSeveralProducts({ problem, members: [member] }: Row): boolean {
  const { quadratic } = problem.expressions;
  let product: number | undefined;
  for (let at = quadratic.start(member); at < quadratic.end(member); at++) {
    const [i, j] = [quadratic.first.data[at], quadratic.second.data[at]];
    if (i === j || quadratic.coefficients.data[at] === 0) continue;
    product ??= trianglePlace(i, j);
    if (product !== trianglePlace(i, j)) return true;
  }
  return false;
}

function hasLinearPart({ problem, members: [member] }: Row): boolean {
  return problem.expressions.products.has(member) || [...mergedLinear(problem, member).values()].some((c) => c !== 0);
}

/** 1 or -1, or 0 if the bounds leave it open. A fixed variable has none: with its value the row is convex as it is. */
function signOf(row: Row, variable: number): number {
  if (row.fixed.valueAt(variable) !== undefined) return 0;
  const { lower, upper } = row.range(asVariable(variable));
  return lower >= 0 ? 1 : upper <= 0 ? -1 : 0;
}

/** t and u, from the one term that is not a positive square. */
function headsOf(row: Row, [t, u, coefficient]: Monomial): Multiple[] | undefined {
  const [tSign, uSign] = [signOf(row, t), signOf(row, u)];
  const b = -coefficient * tSign * uSign;
  if (!(b / 2 > 0)) return undefined;
  if (t === u) return [[tSign * Math.sqrt(b), t]];
  return [
    [(tSign * b) / 2, t],
    [uSign, u],
  ];
}

function coneOf(row: Row): Cone | undefined {
  const { problem, set, members } = row;
  const [lower, upper] = [lowerEnd(set), upperEnd(set)];
  if (Number.isFinite(lower) === Number.isFinite(upper) || lower > upper) return undefined;
  const sign = Number.isFinite(upper) ? 1 : -1;
  const constant = sign * (problem.expressions.constant(members[0]) - (sign > 0 ? upper : lower));
  if (constant < 0 || hasSeveralProducts(row) || hasLinearPart(row)) return undefined;
  const norm: Multiple[] = [];
  const others: Monomial[] = [];
  for (const [place, entry] of mergedQuadratic(problem, members[0])) {
    const [j, i] = triangleEntry(place);
    const coefficient = sign * (i === j ? entry / 2 : entry);
    if (i === j && coefficient > 0) norm.push([Math.sqrt(coefficient), i]);
    else if (entry !== 0) others.push([i, j, coefficient]);
  }
  const heads = others.length === 1 ? headsOf(row, others[0]) : undefined;
  const isHead = ([, variable]: Multiple): boolean => variable === others[0][0] || variable === others[0][1];
  return heads && !norm.some(isHead) ? { heads, norm, constant } : undefined;
}

export const quadraticToCone: Bridge<IntervalSet["type"]> = {
  name: "quadratic-to-cone",
  summary: "quadratic rows of a cone's form as second-order and rotated cones",
  takes: INTERVAL_TYPES,
  functions: ["quadratic", "quadratic"],
  // It leaves one of the two cones. Naming that of quadratic-to-rotated gives both one cost, and this is tried first.
  leaves: [["RotatedSecondOrderCone", "affine"]],
  recognises: (row) => coneOf(row) !== undefined,
  rewrite(rewrite) {
    const cone = coneOf(rewrite);
    if (!cone) return;
    const member = ([factor, variable]: Multiple): Expression =>
      factor === 1 ? asVariable(variable) : rewrite.sum([[factor, asVariable(variable)]]);
    const members = [...cone.heads, ...cone.norm].map(member);
    if (cone.constant > 0) members.push(rewrite.sum([], Math.sqrt(cone.constant)));
    const type = cone.heads.length === 1 ? "SecondOrderCone" : "RotatedSecondOrderCone";
    rewrite.require({ type, dimension: members.length }, members);
  },
};
