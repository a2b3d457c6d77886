// x ∈ {0} ∪ [l, u] and a ≤ x ≤ b  ⟺  y ∈ {0} ∪ [l, u], x - y = 0 and a ≤ x ≤ b
// This is for formats that state l and u in place of the variable's bounds. Bounds that the set implies need no y.

import { variableOf } from "../../model/expressions.js";
import { difference } from "../bridge.js";
import { isBinary } from "../demands/switches.js";
import type { Adjustment } from "./adjustment.js";

export const semiCopies: Adjustment = {
  name: "semi-copies",
  summary: "semicontinuous variables that have further bounds as two equal variables",
  apply(rewrite) {
    const { constraints, variables } = rewrite.problem;
    let count = 0;
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      if (constraints.isInterval(constraint)) continue;
      const set = constraints.set(constraint);
      if (set.type !== "Semicontinuous" && set.type !== "Semiinteger") continue;
      const member = constraints.firstMember(constraint);
      const x = variableOf(member);
      const areImplied = variables.lower(x) <= Math.min(0, set.lower) && variables.upper(x) >= Math.max(0, set.upper);
      // A binary may be a switch, which must be declared as one.
      if (areImplied && !isBinary(variables, x)) {
        variables.setBounds(x, -Infinity, Infinity);
        continue;
      }
      const copy = rewrite.variable({ value: (at) => at(member) });
      constraints.members.set(constraints.start(constraint), copy);
      rewrite.row(difference(rewrite, member, copy), 0, 0);
      count++;
    }
    return count;
  },
};
