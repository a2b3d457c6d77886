import type { Model } from "../model/model.js";
import { coordinatesOf, isCertificate } from "../model/point.js";
import type { Problem } from "../model/problem.js";
import type { SolutionKind, StoredSolution } from "../model/solutions.js";
import { evaluateAt } from "./evaluate.js";

export interface VerifyOptions {
  /** How large a violation may be, relative to the values concerned where those exceed 1. By default 1e-6. */
  readonly tolerance?: number;
}

/** An item that a solution does not satisfy. */
export interface Violation {
  /** Such as "constraint `c1`", or "the stored objective value". */
  readonly item: string;
  readonly amount: number;
}

/** How one stored solution or start fares. Its duals are not checked. */
export interface Verification {
  readonly kind: SolutionKind;
  /** It is `incomplete` if nothing is violated but something could not be evaluated. A `certificate` is no point. */
  readonly verdict: "feasible" | "violated" | "incomplete" | "certificate";
  /** NaN if it cannot be computed. */
  readonly objective: number;
  readonly storedObjective?: number;
  /** The largest among those that could be computed. */
  readonly maxViolation: number;
  /** Those past the tolerance, largest first. */
  readonly violations: readonly Violation[];
  /** How many variables and constraints could not be evaluated. */
  readonly unchecked: number;
  /** The operators that cannot be evaluated. */
  readonly unavailable: readonly string[];
}

function verifyOne(problem: Problem, solution: StoredSolution, tolerance: number): Verification {
  const { kind } = solution.header;
  if (isCertificate(solution)) {
    return {
      kind,
      verdict: "certificate",
      objective: Number.NaN,
      maxViolation: 0,
      violations: [],
      unchecked: 0,
      unavailable: [],
    };
  }
  const point = coordinatesOf(solution);
  // An interior or a basic solution is one of the relaxation.
  const evaluation = evaluateAt(problem, point, kind === "integer" || kind === "start");
  const violations: Violation[] = [];
  let [unchecked, maxViolation] = [0, 0];
  const judge = (amount: number, scale: number, item: () => string): void => {
    if (Number.isNaN(amount)) unchecked++;
    else maxViolation = Math.max(maxViolation, amount);
    if (amount > tolerance * Math.max(1, Number.isFinite(scale) ? scale : 1)) violations.push({ item: item(), amount });
  };
  const { constraints, variables } = problem;
  evaluation.constraints.forEach((amount, k) => {
    const isIntegrality = constraints.type(k) === "Integer" || constraints.type(k) === "ZeroOne";
    judge(amount, isIntegrality ? 1 : evaluation.scales[k], () => problem.describeConstraint(k));
  });
  evaluation.variables.forEach((amount, k) => {
    judge(amount, variables.isInteger(k) ? 1 : Math.abs(point.variable(k)), () => problem.describeVariable(k));
  });
  evaluation.matrixVariables.forEach((amount, k) => {
    const scale = (solution.matrices[k] ?? []).reduce((most, value) => Math.max(most, Math.abs(value?.level ?? 0)), 0);
    judge(amount, scale, () => problem.describeMatrixVariable(k));
  });
  const { objective, unavailable } = evaluation;
  const storedObjective = solution.header.objective?.[0];
  const gap = Math.abs(objective - (storedObjective ?? objective));
  if (gap > tolerance * Math.max(1, Math.abs(objective)))
    violations.push({ item: "the stored objective value", amount: gap });
  violations.sort((a, b) => b.amount - a.amount);
  const verdict = violations.length > 0 ? "violated" : unchecked > 0 ? "incomplete" : "feasible";
  return { kind, verdict, objective, storedObjective, maxViolation, violations, unchecked, unavailable };
}

/** Evaluates each solution and start that the model stores, and compares the stored objective value. */
export function verify(model: Model, { tolerance = 1e-6 }: VerifyOptions = {}): Verification[] {
  return model.problem.solutions.map((solution) => verifyOne(model.problem, solution, tolerance));
}
