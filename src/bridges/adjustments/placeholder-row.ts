// A row without limits says nothing. It has no terms either, as GLPK takes -1e30 for a real limit.

import type { Adjustment } from "./adjustment.js";

export const placeholderRow: Adjustment = {
  name: "placeholder-row",
  summary: "a row without limits into a problem that has only bounds",
  apply(rewrite) {
    const { constraints, variables } = rewrite.problem;
    if (constraints.count > 0 || variables.count === 0) return 0;
    rewrite.row(rewrite.sum([]), -Infinity, Infinity);
    return 1;
  },
};
