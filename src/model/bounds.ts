import { isVariable, variableOf } from "./expressions.js";
import type { Problem } from "./problem.js";
import { type ConstraintSet, isInterval, isLinearCone, LINEAR_CONES, lowerEnd, upperEnd } from "./set-types.js";
import type { Variables } from "./variables.js";

export type Range = readonly [lower: number, upper: number];

/** The interval of member `k`, for a set that is nothing but an interval for each member. */
export function memberRange(set: ConstraintSet, k: number): Range | undefined {
  if (isInterval(set)) return [lowerEnd(set), upperEnd(set)];
  if (isLinearCone(set)) return LINEAR_CONES[set.type];
  if (set.type === "Parameter") return [set.value, set.value];
  return set.type === "HyperRectangle" ? [set.lower[k], set.upper[k]] : undefined;
}

/** Whether a set over one plain variable is a bound or an integrality mark. */
export function isDomain(set: ConstraintSet): boolean {
  return isInterval(set) || set.type === "Integer" || set.type === "ZeroOne";
}

/** Whether a constraint is only one variable's bounds or integrality. */
export function statesDomain({ constraints }: Problem, constraint: number): boolean {
  return (
    constraints.size(constraint) === 1 &&
    isVariable(constraints.firstMember(constraint)) &&
    isDomain(constraints.set(constraint))
  );
}

/** Narrows a variable to a set for which `isDomain` holds. */
export function restrict(variables: Variables, variable: number, set: ConstraintSet): void {
  if (isInterval(set)) variables.tighten(variable, lowerEnd(set), upperEnd(set));
  else variables.setInteger(variable, true);
  if (set.type === "ZeroOne") variables.tighten(variable, 0, 1);
}

/**
 * The variables with the bounds and integrality that constraints on them alone state. With `implied`, also with the
 * bounds that follow from any other set over plain variables that has its own.
 */
export function effectiveVariables(problem: Problem, implied: boolean): Variables {
  const { constraints } = problem;
  const variables = problem.variables.copy();
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    if (constraints.size(constraint) === 0 || !isVariable(constraints.firstMember(constraint))) continue;
    const set = constraints.set(constraint);
    if (isDomain(set)) restrict(variables, variableOf(constraints.firstMember(constraint)), set);
    else if (implied) {
      constraints.membersOf(constraint).forEach((member, k) => {
        const semi = set.type === "Semicontinuous" || set.type === "Semiinteger";
        const range: Range | undefined = semi ? [Math.min(0, set.lower), Math.max(0, set.upper)] : memberRange(set, k);
        if (isVariable(member) && range) variables.tighten(variableOf(member), ...range);
      });
    }
  }
  return variables;
}
