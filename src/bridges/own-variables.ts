// f ∈ S  ⟺  y ∈ S and f - y = 0, for a set that takes only plain variables, or only those that are in no other cone.
// A quadratic f with a single limit under a condition is tied by an inequality instead.

import { asVariable, QUADRATIC_RANK } from "../model/expressions.js";
import { type ConstraintSet, isInterval, lowerEnd, upperEnd } from "../model/set-types.js";
import { type Bridge, type Rewrite, sameMembers } from "./bridge.js";

/** For each member of a logical constraint, the set that it must lie in when its condition holds. */
function conditionalSets({ set, problem }: Rewrite): (ConstraintSet | undefined)[] {
  const repeated = (inner: ConstraintSet): ConstraintSet[] => Array(problem.sets.dimension(inner)).fill(inner);
  if (set.type === "Indicator") return [undefined, ...repeated(set.set)];
  return set.type === "Disjunction" ? set.clauses.flat().flatMap(repeated) : [];
}

/** The limits of a quadratic f - y. Under a single limit an inequality does as well as an equality, and can be convex. */
function tieOf(set: ConstraintSet | undefined): [lower: number, upper: number] {
  if (set?.type === "Nonpositives" || (set && isInterval(set) && lowerEnd(set) === -Infinity)) return [-Infinity, 0];
  if (set?.type === "Nonnegatives" || (set && isInterval(set) && upperEnd(set) === Infinity)) return [0, Infinity];
  return [0, 0];
}

export const ownVariables: Bridge = {
  name: "own-variables",
  summary: "functions in cones and integer sets as new variables, tied by rows",
  takes: "any",
  functions: ["affine", "quadratic"],
  leaves: [["same", "variable"], "EqualTo"],
  cost: 2,
  rewrite(rewrite) {
    const { expressions } = rewrite.problem;
    const inner = conditionalSets(rewrite);
    const variables = rewrite.members.map((expression, member) => {
      const sole = expressions.soleVariable(expression);
      if (sole >= 0 && rewrite.claim(asVariable(sole))) return asVariable(sole);
      const variable = rewrite.variable({ value: (at) => at(expression) });
      rewrite.row(
        rewrite.sum([
          [1, expression],
          [-1, variable],
        ]),
        ...tieOf(expressions.rank(expression) === QUADRATIC_RANK ? inner[member] : undefined),
        { member, factor: 0, dual: 1, isRepeat: true },
      );
      return variable;
    });
    rewrite.require(rewrite.set, variables, sameMembers(variables));
  },
};
