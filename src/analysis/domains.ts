// What counts as a variable's own bounds. `verify` and `diff` must agree on it.

import { effectiveVariables, isDomain, type Range } from "../model/bounds.js";
import { AFFINE_RANK, type Expression } from "../model/expressions.js";
import { mergedLinear } from "../model/merging.js";
import type { Problem } from "../model/problem.js";
import type { Variables } from "../model/variables.js";

/** The variable that a row over `member` is a bound on: its terms add up to that variable alone. */
export function boundedVariable(problem: Problem, member: Expression): number | undefined {
  if (problem.expressions.rank(member) > AFFINE_RANK) return undefined;
  const terms = [...mergedLinear(problem, member)].filter(([, coefficient]) => coefficient !== 0);
  const [variable, coefficient] = terms[0] ?? [];
  return terms.length === 1 && coefficient === 1 ? variable : undefined;
}

/** The variable that a constraint marks as an integer or a binary. */
export function markedVariable({ constraints, expressions }: Problem, constraint: number): number | undefined {
  const isMark = !constraints.isInterval(constraint) && isDomain(constraints.set(constraint));
  if (!isMark || constraints.size(constraint) !== 1) return undefined;
  const variable = expressions.soleVariable(constraints.firstMember(constraint));
  return variable < 0 ? undefined : variable;
}

/** All integer variables, however the problem says so. */
export function integerVariables(problem: Problem): Set<number> {
  const integers = new Set(problem.variables.integers());
  for (let constraint = 0; constraint < problem.constraints.count; constraint++) {
    const variable = markedVariable(problem, constraint);
    if (variable !== undefined) integers.add(variable);
  }
  return integers;
}

/** The bounds that complementarity refers to. A row such as 1·x ≥ 0 is none of them, though it allows the same x. */
export function complementBounds(problem: Problem): (member: Expression) => Range {
  let variables: Variables | undefined;
  return (member) => {
    const variable = problem.expressions.soleVariable(member);
    if (variable < 0) return [0, Infinity];
    variables ??= effectiveVariables(problem, true);
    return [variables.lower(variable), variables.upper(variable)];
  };
}
