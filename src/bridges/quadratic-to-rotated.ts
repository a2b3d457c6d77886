// With Q = L·Lᵀ, ½·xᵀQx + a(x) ≤ u  ⟺  2·1·(u - a(x)) ≥ ‖Lᵀx‖². A lower bound on a concave function is its mirror image.

import { INTERVAL_TYPES, type IntervalSet, lowerEnd, upperEnd } from "../model/set-types.js";
import type { Bridge } from "./bridge.js";
import { factorise } from "./numerics/cholesky.js";
import { SymmetricMatrix } from "./numerics/symmetric-matrix.js";

export const quadraticToRotated: Bridge<IntervalSet["type"]> = {
  name: "quadratic-to-rotated",
  summary: "convex quadratic functions as rotated cones",
  takes: INTERVAL_TYPES,
  functions: ["quadratic", "quadratic"],
  leaves: [["RotatedSecondOrderCone", "affine"]],
  rewrite(rewrite) {
    const { problem, set } = rewrite;
    const { expressions } = problem;
    const [member] = rewrite.members;
    const [lower, upper] = [lowerEnd(set), upperEnd(set)];
    const sign = upper < Infinity ? 1 : -1;
    const affine = (factor: number, constant: number): number => {
      expressions.pushLinear(member, factor);
      expressions.pushPairs(expressions.products, member, factor);
      return expressions.finish(constant + factor * expressions.constant(member));
    };
    if (lower === -Infinity && upper === Infinity) return rewrite.row(affine(1, 0), lower, upper);
    const { quadratic, linear } = expressions;
    // The factorization holds each term twice more.
    rewrite.reserve(2 * (quadratic.end(member) - quadratic.start(member)));
    const matrix = new SymmetricMatrix((add) => {
      for (let at = quadratic.start(member); at < quadratic.end(member); at++) {
        add(quadratic.first.data[at], quadratic.second.data[at], sign * quadratic.coefficients.data[at]);
      }
    });
    const factor = factorise(matrix, (size) => rewrite.reserve(size));
    if (factor?.count === 0) return rewrite.row(affine(1, 0), lower, upper, { member: 0 });
    if (!factor || (lower > -Infinity && upper < Infinity))
      return rewrite.refuse("nonconvex", "nonconvex quadratic function");
    if (factor.rounded)
      rewrite.warn("nearly-singular", "a quadratic form that is singular within rounding error is taken as singular");
    const members = [affine(-sign, sign > 0 ? upper : 0 - lower), rewrite.sum([], 1)];
    const { columns } = factor;
    for (let column = 0; column < factor.count; column++) {
      for (let at = columns.start(column); at < columns.end(column); at++) {
        if (columns.coefficients.data[at] !== 0) linear.push(columns.first.data[at], columns.coefficients.data[at]);
      }
      members.push(expressions.finish(0));
    }
    rewrite.require({ type: "RotatedSecondOrderCone", dimension: members.length }, members);
  },
};
