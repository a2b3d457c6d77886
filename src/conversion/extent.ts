import type { Extent } from "../bridges/bridge.js";
import { ExactSum } from "../model/exact-sum.js";
import { AFFINE_RANK, type Expression } from "../model/expressions.js";
import { mergedLinear } from "../model/merging.js";
import type { Problem } from "../model/problem.js";
import type { Variables } from "../model/variables.js";

/**
 * The range of an expression over the variables' bounds, summed exactly and rounded outwards. `stated` has the bounds
 * of the first variables.
 */
export function extentOf(problem: Problem, stated: Variables, expression: Expression): Extent {
  const { expressions } = problem;
  if (expressions.rank(expression) > AFFINE_RANK) {
    const missing = "bounds on a function that is not linear in scalar variables";
    return { lower: -Infinity, upper: Infinity, noLower: missing, noUpper: missing };
  }
  const slopes = mergedLinear(problem, expression);
  /** The least value for -1 and the greatest for 1, with the bound that it lacks. */
  const end = (direction: 1 | -1): [value: number, missing?: string] => {
    const sum = new ExactSum().add(expressions.constant(expression));
    let missing: string | undefined;
    expressions.eachLinear(expression, (variable, coefficient) => {
      const slope = direction * (slopes.get(variable) ?? 0);
      if (slope === 0) return;
      const variables = variable < stated.count ? stated : problem.variables;
      const bound = slope > 0 ? variables.upper(variable) : variables.lower(variable);
      if (Number.isFinite(bound)) sum.addProduct(coefficient, bound);
      else missing ??= `${slope > 0 ? "an upper" : "a lower"} bound on ${problem.describeVariable(variable)}`;
    });
    const value = sum.bound(direction);
    return [missing === undefined && Number.isFinite(value) ? value : direction * Infinity, missing];
  };
  const [[lower, noLower], [upper, noUpper]] = [end(-1), end(1)];
  return { lower, upper, noLower, noUpper };
}
