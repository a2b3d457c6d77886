// A problem without variables has the same optimum with one that is at least 0 and costs nothing.

import type { Problem } from "../../model/problem.js";
import type { Adjustment } from "./adjustment.js";

/** `isNeeded` is asked about a problem that has no variables. */
export function placeholderVariable(isNeeded: (problem: Problem) => boolean): Adjustment {
  return {
    name: "placeholder-variable",
    summary: "a variable into a problem that has none",
    apply(rewrite) {
      if (rewrite.problem.variables.count > 0 || !isNeeded(rewrite.problem)) return 0;
      rewrite.row(rewrite.variable({ value: () => 0 }), 0, Infinity);
      return 1;
    },
  };
}
