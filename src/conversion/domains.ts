import { asVariable } from "../model/expressions.js";
import { type ConstraintSet, interval } from "../model/set-types.js";
import { boundDual } from "../model/solutions.js";
import { VariableCones } from "../model/variable-cones.js";
import type { Rewriter } from "./rewriter.js";
import type { Successor, Trace } from "./trace.js";

/** States as a constraint that a variable lies in a set. */
function state(rewriter: Rewriter, variable: number, set: ConstraintSet, trace: Trace | undefined): void {
  const { problem } = rewriter;
  const successors: Successor[] | undefined = trace && (trace.bounds.get(variable) ?? []);
  if (successors) trace?.bounds.set(variable, successors);
  const hasDual = set.type !== "Integer" && set.type !== "ZeroOne";
  const values = problem.solutions.map(({ variables }) =>
    hasDual && boundDual(variables[variable]) !== undefined ? [variables[variable]] : [],
  );
  const origin = { describe: () => problem.describeVariable(variable), values, successors };
  rewriter.rewrite(origin, set, [asVariable(variable)]);
}

/** Turns the bounds and integrality marks that the target cannot have on a variable into constraints. */
export function stateDomains(rewriter: Rewriter, trace: Trace | undefined): void {
  const { problem, target } = rewriter;
  const { holds } = target.planner;
  if (holds.bounds === "any" && holds.integers) return;
  const { variables, solutions } = problem;
  // A matrix's entries are never a variable cone.
  const cones = holds.bounds === "sign" ? new VariableCones(problem, (set) => !("side" in set)) : undefined;
  const isFixed = (variable: number): boolean => variables.lower(variable) === variables.upper(variable);
  const mayHaveSign = (variable: number): boolean =>
    cones !== undefined && !cones.covers(variable) && !(target.courtesies.fixedAsRows && isFixed(variable));
  const keeps = (variable: number, bound: number): boolean =>
    holds.bounds === "any" || !Number.isFinite(bound) || (bound === 0 && mayHaveSign(variable));
  // `ZeroOne` has no place for the dual of a bound.
  const fitsZeroOne = (variable: number): boolean =>
    Object.is(variables.lower(variable), 0) &&
    variables.upper(variable) === 1 &&
    !solutions.some((solution) => boundDual(solution.variables[variable]));

  rewriter.absorbing = false;
  for (let variable = 0, count = variables.count; variable < count; variable++) {
    const losesMark = variables.isInteger(variable) && !holds.integers;
    if (variables.isFree(variable) && !losesMark) continue;
    const isBinary = losesMark && fitsZeroOne(variable);
    const [lower, upper] = [variables.lower(variable), variables.upper(variable)];
    const [keepsLower, keepsUpper] = [keeps(variable, lower), keeps(variable, upper)];
    if (!keepsLower || !keepsUpper) {
      const rest = interval(keepsLower ? -Infinity : lower, keepsUpper ? Infinity : upper);
      if (!isBinary) state(rewriter, variable, rest, trace);
      variables.setBounds(variable, keepsLower ? lower : -Infinity, keepsUpper ? upper : Infinity);
    }
    if (losesMark) {
      state(rewriter, variable, { type: isBinary ? "ZeroOne" : "Integer" }, trace);
      variables.setInteger(variable, false);
    }
  }
}
