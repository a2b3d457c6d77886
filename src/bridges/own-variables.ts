// f ∈ S  ⟺  y ∈ S and f - y = 0, for a set that takes only plain variables, or only those that are in no other cone.

import { asVariable } from "../model/expressions.js";
import { type Bridge, sameMembers } from "./bridge.js";

export const ownVariables: Bridge = {
  name: "own-variables",
  summary: "functions in cones and integer sets as new variables, tied by equalities",
  takes: "any",
  functions: ["affine", "quadratic"],
  leaves: [["same", "variable"], "EqualTo"],
  cost: 2,
  rewrite(rewrite) {
    const { expressions } = rewrite.problem;
    const variables = rewrite.members.map((expression, member) => {
      const sole = expressions.soleVariable(expression);
      if (sole >= 0 && rewrite.claim(asVariable(sole))) return asVariable(sole);
      const variable = rewrite.variable({ value: (at) => at(expression) });
      rewrite.row(
        rewrite.sum([
          [1, expression],
          [-1, variable],
        ]),
        0,
        0,
        { member, factor: 0, dual: 1 },
      );
      return variable;
    });
    rewrite.require(rewrite.set, variables, sameMembers(variables));
  },
};
