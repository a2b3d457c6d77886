import type { Extent } from "../bridges/bridge.js";
import type { Expression } from "../model/expressions.js";
import { mergedLinear } from "../model/merging.js";
import type { Problem } from "../model/problem.js";
import type { Variables } from "../model/variables.js";

/** The range of an expression over the variables' bounds. `stated` has those of the first variables. */
export function extentOf(problem: Problem, stated: Variables, expression: Expression): Extent {
  if (problem.expressions.rank(expression) > 1) {
    const blame = "bounds on a function that is not linear in scalar variables";
    return { lower: -Infinity, upper: Infinity, noLower: blame, noUpper: blame };
  }
  let lower = problem.expressions.constant(expression);
  let upper = lower;
  const blame: (string | undefined)[] = [];
  for (const [variable, coefficient] of mergedLinear(problem, expression)) {
    if (coefficient === 0) continue;
    const variables = variable < stated.count ? stated : problem.variables;
    const ends = [variables.lower(variable), variables.upper(variable)];
    ends.forEach((end, k) => {
      const side = coefficient > 0 ? k : 1 - k;
      if (!Number.isFinite(coefficient * end))
        blame[side] ??= `${k === 0 ? "a lower" : "an upper"} bound on ${problem.describeVariable(variable)}`;
      if (side === 0) lower += coefficient * end;
      else upper += coefficient * end;
    });
  }
  return {
    lower: blame[0] ? -Infinity : lower,
    upper: blame[1] ? Infinity : upper,
    noLower: blame[0],
    noUpper: blame[1],
  };
}
