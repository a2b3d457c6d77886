// Forms that a format allows, but that programs which read it refuse. Each has a plain equivalent.

import { swallows } from "../model/exact-sum.js";
import { type Expression, NONLINEAR_RANK } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import { type ConstraintSet, isInterval, lowerEnd, upperEnd } from "../model/set-types.js";
import { type Bridge, sameMembers } from "./bridge.js";

/** A reformulation of something that the target holds. It is not taken when a file goes to its own format. */
export interface Detour extends Pick<Bridge, "name" | "summary" | "rewrite"> {
  /** Whether a model that a program built is written as it was built. */
  readonly sparesBuiltModels?: boolean;
  /** `first` is the constraint's first member. */
  avoids(problem: Problem, set: ConstraintSet, first: Expression): boolean;
}

/** A cone whose norm has no members only says that the others are not negative. */
export const conesWithoutNorm: Detour = {
  name: "cones-without-norm",
  summary: "cones whose norm has no members as linear rows",
  avoids(_problem, set) {
    if (set.type === "SecondOrderCone") return set.dimension === 1;
    if (set.type === "RotatedSecondOrderCone") return set.dimension === 2;
    const isPower = set.type === "WeightedPowerCone" || set.type === "DualWeightedPowerCone";
    return isPower && set.dimension === set.weights.length;
  },
  rewrite(rewrite) {
    for (const link of sameMembers(rewrite.members)) rewrite.row(rewrite.members[link.member], 0, Infinity, link);
  },
};

export const freeRows: Detour = {
  name: "free-rows",
  summary: "nothing for rows without limits",
  avoids: (_problem, set) => set.type === "Reals",
  rewrite() {},
};

/** l ≤ f + c ≤ u  ⟺  l - c ≤ f ≤ u - c. Where that would swallow a limit or c, a variable that is fixed at c holds it. */
export const rowConstants: Detour = {
  name: "row-constants",
  summary: "rows with their constants moved into their limits",
  sparesBuiltModels: true,
  avoids: ({ expressions }, set, first) =>
    isInterval(set) && expressions.constant(first) !== 0 && expressions.rank(first) < NONLINEAR_RANK,
  rewrite(rewrite) {
    const { set, problem } = rewrite;
    if (!isInterval(set)) return;
    const [lower, upper] = [lowerEnd(set), upperEnd(set)];
    const constant = problem.expressions.constant(rewrite.members[0]);
    const terms = problem.expressions.withConstant(rewrite.members[0], 0);
    if (swallows(lower, -constant) || swallows(upper, -constant)) {
      const whole = rewrite.sum([
        [1, terms],
        [1, rewrite.fixedAt(constant)],
      ]);
      rewrite.row(whole, lower, upper, { member: 0 });
    } else rewrite.row(terms, lower - constant, upper - constant, { member: 0, shift: -constant });
  },
};
