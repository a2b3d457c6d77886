// Forms that a format allows, but that programs which read it refuse. Each has a plain equivalent.

import { swallows } from "../model/exact-sum.js";
import { type Expression, NONLINEAR_RANK } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import { type ConstraintSet, type IntervalSet, isInterval, lowerEnd, upperEnd } from "../model/set-types.js";
import { type Bridge, type Rewrite, sameMembers, total } from "./bridge.js";

/** A reformulation of a set that the target holds. As a courtesy, it is not taken when a file goes to its own format. */
export interface Detour extends Pick<Bridge, "name" | "summary" | "rewrite"> {
  /** Whether, as a courtesy, a model that a program built is written as it was built. */
  readonly sparesBuiltModels?: boolean;
  /** `first` and `last` are the constraint's outer members. */
  avoids(problem: Problem, set: ConstraintSet, first: Expression, last: Expression): boolean;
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

/** A row whose function has no constant. It is the old function plus `shift`. */
interface BareRow {
  readonly terms: Expression;
  readonly lower: number;
  readonly upper: number;
  readonly shift: number;
}

/** l ≤ f + c ≤ u  ⟺  l - c ≤ f ≤ u - c. Where that would swallow a limit or c, a variable that is fixed at c holds it. */
export function withoutConstant(rewrite: Rewrite, member: Expression, set: IntervalSet): BareRow {
  const { expressions } = rewrite.problem;
  const [lower, upper] = [lowerEnd(set), upperEnd(set)];
  const constant = expressions.constant(member);
  if (constant === 0) return { terms: member, lower, upper, shift: 0 };
  const terms = expressions.withConstant(member, 0);
  if (!swallows(lower, -constant) && !swallows(upper, -constant))
    return { terms, lower: lower - constant, upper: upper - constant, shift: -constant };
  return { terms: rewrite.sum(total([terms, rewrite.fixedAt(constant)])), lower, upper, shift: 0 };
}

export const rowConstants: Detour = {
  name: "row-constants",
  summary: "rows with their constants moved into their limits",
  sparesBuiltModels: true,
  avoids: ({ expressions }, set, first) =>
    isInterval(set) && expressions.constant(first) !== 0 && expressions.rank(first) < NONLINEAR_RANK,
  rewrite(rewrite) {
    if (!isInterval(rewrite.set)) return;
    const { terms, lower, upper, shift } = withoutConstant(rewrite, rewrite.members[0], rewrite.set);
    rewrite.row(terms, lower, upper, { member: 0, shift });
  },
};
