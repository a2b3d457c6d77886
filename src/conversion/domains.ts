import type { Problem } from "../model/problem.js";
import { type ConstraintSet, interval } from "../model/set-types.js";
import { boundDual } from "../model/solutions.js";
import { VariableCones } from "../model/variable-cones.js";
import type { Capabilities } from "./capabilities.js";
import type { Rewriter } from "./rewriter.js";
import type { Successor, Trace } from "./trace.js";

/** Turns the bounds and integrality marks that the target cannot have on a variable into constraints. */
export function stateDomains(rewriter: Rewriter, holds: Capabilities, trace: Trace | undefined): void {
  if (holds.bounds === "any" && holds.integers) return;
  const problem: Problem = rewriter.problem;
  const { variables, solutions } = problem;
  // A matrix's entries are never a variable cone.
  const cones = holds.bounds === "sign" ? new VariableCones(problem, (set) => !("side" in set)) : undefined;
  rewriter.absorbing = false;
  const state = (variable: number, set: ConstraintSet): void => {
    const successors: Successor[] | undefined = trace && (trace.bounds.get(variable) ?? []);
    if (successors) trace?.bounds.set(variable, successors);
    const hasDual = set.type !== "Integer" && set.type !== "ZeroOne";
    const values = solutions.map(({ variables: all }) =>
      hasDual && boundDual(all[variable]) !== undefined ? [all[variable]] : [],
    );
    const origin = { describe: () => problem.describeVariable(variable), values, successors };
    rewriter.rewrite(origin, set, [~variable]);
  };
  for (let variable = 0, count = variables.count; variable < count; variable++) {
    const marked = variables.isInteger(variable) && !holds.integers;
    if (variables.isFree(variable) && !marked) continue;
    const [lower, upper] = [variables.lower(variable), variables.upper(variable)];
    const binary =
      marked && Object.is(lower, 0) && upper === 1 && !solutions.some((each) => boundDual(each.variables[variable]));
    const signs = cones !== undefined && !cones.covers(variable);
    const [keepsLower, keepsUpper] = [lower, upper].map(
      (end) => holds.bounds === "any" || !Number.isFinite(end) || (signs && end === 0),
    );
    if (!keepsLower || !keepsUpper) {
      const rest = interval(keepsLower ? -Infinity : lower, keepsUpper ? Infinity : upper);
      if (!binary) state(variable, rest);
      variables.setBounds(variable, keepsLower ? lower : -Infinity, keepsUpper ? upper : Infinity);
    }
    if (marked) {
      state(variable, { type: binary ? "ZeroOne" : "Integer" });
      variables.setInteger(variable, false);
    }
  }
}
