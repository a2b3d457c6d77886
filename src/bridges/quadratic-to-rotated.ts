// With Q = L·Lᵀ, ½·xᵀQx + a(x) ≤ u  ⟺  2·1·(u - a(x)) ≥ ‖Lᵀx‖². A lower bound on a concave function is its mirror image.

import { mergedQuadratic } from "../model/merging.js";
import { INTERVAL_TYPES, type IntervalSet, lowerEnd, upperEnd } from "../model/set-types.js";
import { triangleEntry } from "../model/triangle.js";
import type { Bridge } from "./bridge.js";
import { factorise, type SymmetricEntry } from "./numerics/cholesky.js";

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
    const entries = [...mergedQuadratic(problem, member)]
      .filter(([, value]) => value !== 0)
      .map(([place, value]): SymmetricEntry => [...triangleEntry(place), sign * value]);
    const affine = (factor: number, constant: number): number => {
      expressions.pushLinear(member, factor);
      expressions.pushPairs(expressions.products, member, factor);
      return expressions.finish(constant + factor * expressions.constant(member));
    };
    const free = lower === -Infinity && upper === Infinity;
    if (entries.length === 0 || free) return rewrite.row(affine(1, 0), lower, upper, free ? undefined : { member: 0 });
    const oneSided = lower === -Infinity || upper === Infinity;
    const columns = oneSided ? factorise(entries, (size) => rewrite.reserve(size)) : undefined;
    if (!columns) return rewrite.refuse("nonconvex", "nonconvex quadratic function");
    const slack = affine(-sign, sign > 0 ? upper : 0 - lower);
    const rows = columns.map(({ indices, values }) => {
      indices.forEach((variable, k) => void (values[k] === 0 || expressions.linear.push(variable, values[k])));
      return expressions.finish(0);
    });
    rewrite.require({ type: "RotatedSecondOrderCone", dimension: rows.length + 2 }, [
      slack,
      rewrite.sum([], 1),
      ...rows,
    ]);
  },
};
