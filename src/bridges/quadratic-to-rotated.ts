// With Q = L·Lᵀ, ½·xᵀQx + a(x) ≤ u  ⟺  2·1·(u - a(x)) ≥ ‖Lᵀx‖². A lower bound on a concave function is its mirror image.

import type { Expression } from "../model/expressions.js";
import { INTERVAL_TYPES, type IntervalSet, lowerEnd, upperEnd } from "../model/set-types.js";
import { type Bridge, type Rewrite, sharing } from "./bridge.js";
import type { Factor } from "./numerics/cholesky.js";
import { convexityOf } from "./numerics/convexity.js";
import { QuadraticForm } from "./numerics/quadratic-form.js";

type Row = Rewrite<IntervalSet["type"]>;

/** A refusal names at most this many variables of a direction. */
const NAMED_VARIABLES = 8;

function formOf(rewrite: Row, sign: number): QuadraticForm {
  const { quadratic } = rewrite.problem.expressions;
  const [start, end] = [quadratic.start(rewrite.members[0]), quadratic.end(rewrite.members[0])];
  // The factorization holds each term twice more.
  rewrite.reserve(2 * (end - start));
  const form = new QuadraticForm((add) => {
    for (let at = start; at < end; at++)
      add(quadratic.first.data[at], quadratic.second.data[at], sign * quadratic.coefficients.data[at]);
  });
  if (!form.diagonal.every(Number.isFinite) || !form.values.every(Number.isFinite))
    rewrite.refuse("out-of-range", "quadratic function", "whose repeated terms overflow a double");
  return form;
}

function affinePart({ problem: { expressions }, members: [member] }: Row): Expression {
  expressions.pushLinear(member, 1);
  expressions.pushPairs(expressions.products, member, 1);
  return expressions.finish(expressions.constant(member));
}

/** The rows of Lᵀx. */
function rowsOf({ problem: { expressions } }: Row, form: QuadraticForm, { count, columns }: Factor): Expression[] {
  return Array.from({ length: count }, (_, column) => {
    for (let at = columns.start(column); at < columns.end(column); at++) {
      const value = columns.coefficients.data[at];
      if (value !== 0) expressions.linear.push(form.labels[columns.first.data[at]], value);
    }
    return expressions.finish(0);
  });
}

/** Whether the form has a parameter, or a fixed variable whose square, or product with one other, is not convex. */
function isSpoiltByConstants({ fixed }: Row, form: QuadraticForm): boolean {
  const { labels, diagonal } = form;
  const isFixed = (node: number): boolean => fixed.valueAt(labels[node]) !== undefined;
  let spoilt = labels.some((label, node) => fixed.isParameter(label) || (isFixed(node) && diagonal[node] < 0));
  form.eachPair((i, j, value) => {
    spoilt ||= (isFixed(i) || isFixed(j)) && Math.abs(value) > Math.sqrt(diagonal[i]) * Math.sqrt(diagonal[j]);
  });
  return spoilt;
}

function refuseDirection(rewrite: Row, form: QuadraticForm, nodes: readonly number[], way: string): never {
  const named = nodes.slice(0, NAMED_VARIABLES).map((node) => form.labels[node]);
  const example = (): string => {
    const variables = rewrite.problem.describeVariables(
      named.sort((a, b) => a - b),
      nodes.length,
    );
    return `curves ${way} along a direction in ${variables}`;
  };
  return rewrite.refuse("nonconvex", "nonconvex quadratic function", undefined, example);
}

/** Between two limits, any curvature is too much. Where there is none downwards, this finds some upwards. */
function anyCurvature(form: QuadraticForm): { nodes: readonly number[]; way: string } {
  const square = form.diagonal.findIndex((entry) => entry !== 0);
  if (square >= 0) return { nodes: [square], way: form.diagonal[square] > 0 ? "upwards" : "downwards" };
  return { nodes: [form.starts.findIndex((start) => start > 0) - 1, form.columns[0]], way: "downwards" };
}

export const quadraticToRotated: Bridge<IntervalSet["type"]> = {
  name: "quadratic-to-rotated",
  summary: "convex quadratic functions as rotated cones",
  takes: INTERVAL_TYPES,
  functions: ["quadratic", "quadratic"],
  leaves: [["RotatedSecondOrderCone", "affine"]],
  rewrite(rewrite) {
    const [lower, upper] = [lowerEnd(rewrite.set), upperEnd(rewrite.set)];
    if (lower === -Infinity && upper === Infinity) return rewrite.row(affinePart(rewrite), lower, upper);
    const sign = upper < Infinity ? 1 : -1;
    const form = formOf(rewrite, sign);
    if (form.isZero) return rewrite.row(affinePart(rewrite), lower, upper, { member: 0 });
    if (lower > -Infinity && upper < Infinity) {
      if (rewrite.restateWithConstants()) return;
      const { nodes, way } = anyCurvature(form);
      return refuseDirection(rewrite, form, nodes, way);
    }
    const found = convexityOf(form, (size) => rewrite.reserve(size));
    if (found.verdict !== "convex") {
      if (isSpoiltByConstants(rewrite, form) && rewrite.restateWithConstants()) return;
      if (found.verdict === "nonconvex")
        return refuseDirection(rewrite, form, found.nodes, sign > 0 ? "downwards" : "upwards");
      const detail = "with neither an accurate factor nor a direction that shows it to be nonconvex";
      return rewrite.refuse("undecided-convexity", "quadratic function", detail);
    }
    if (found.nearlySingular)
      rewrite.warn("nearly-singular", "a quadratic form that is singular within rounding error is taken as convex");
    const room = rewrite.sum([[-sign, affinePart(rewrite)]], sign > 0 ? upper : 0 - lower);
    const members = [room, rewrite.sum([], 1), ...rowsOf(rewrite, form, found.factor)];
    rewrite.require({ type: "RotatedSecondOrderCone", dimension: members.length }, members, [sharing([0, -sign])]);
  },
};
