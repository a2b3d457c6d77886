// Any x has an s with s + x ≥ 0 and s - x ≥ 0, so these rows give x entries and leave it free. One s serves all such
// variables. With one row alone, x and s would have the same matrix, and a solver's equations would be singular.

import { asVariable } from "../../model/expressions.js";
import type { Problem } from "../../model/problem.js";
import { difference, total } from "../bridge.js";
import type { Adjustment } from "./adjustment.js";

/** 1 for each variable that some constraint depends on. */
function usedVariables({ constraints, expressions, variables }: Problem): Uint8Array {
  const used = new Uint8Array(variables.count);
  const mark = (variable: number, coefficient: number): void => {
    if (coefficient !== 0) used[variable] = 1;
  };
  for (const member of constraints.members.view()) expressions.eachLinear(member, mark);
  return used;
}

export const unusedVariables: Adjustment = {
  name: "unused-variables",
  summary: "variables that are in no constraint into rows that leave them free",
  apply(rewrite) {
    const used = usedVariables(rewrite.problem);
    let count = 0;
    for (let variable = 0; variable < used.length; variable++) count += 1 - used[variable];
    if (count === 0) return 0;
    rewrite.reserve(6 * count);
    const size = rewrite.variable();
    for (let variable = 0; variable < used.length; variable++) {
      if (used[variable]) continue;
      const rows = [rewrite.sum(total([size, asVariable(variable)])), difference(rewrite, size, asVariable(variable))];
      rewrite.require({ type: "Nonnegatives", dimension: 2 }, rows);
    }
    return count;
  },
};
