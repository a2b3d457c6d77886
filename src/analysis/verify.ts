import type { Model } from "../model/model.js";
import { coordinatesOf, isCertificate } from "../model/point.js";
import type { Problem } from "../model/problem.js";
import type { SolutionKind, StoredSolution } from "../model/solutions.js";
import { hasDuals } from "./duals/complete.js";
import { type DualVerification, verifyDuals } from "./duals/verify-duals.js";
import { examine, unavailableOperators } from "./examine.js";
import { HOLDS, withoutValue } from "./judge.js";
import { storedAgainst, Tally, type Violation } from "./tally.js";
import { checkTolerance } from "./tolerance.js";
import { total } from "./values.js";

export type { Violation };

export interface VerifyOptions {
  /** How far each value may be off, relative to its own size where that exceeds 1. By default 1e-6. */
  readonly tolerance?: number;
}

/** How one stored solution or start fares. */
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
  /** How its duals fare, if it has any and is no integer solution. They do not bear on `verdict`. */
  readonly duals?: DualVerification;
}

const CERTIFICATE: Omit<Verification, "kind"> = {
  verdict: "certificate",
  objective: Number.NaN,
  maxViolation: 0,
  violations: [],
  unchecked: 0,
  unavailable: [],
};

/** An interior or a basic solution is one of the problem without integrality. */
const solvesRelaxation = (kind: SolutionKind): boolean => kind === "interior" || kind === "basic";

function verifyOne(problem: Problem, solution: StoredSolution, tolerance: number): Verification {
  const { kind } = solution.header;
  if (isCertificate(solution)) return { kind, ...structuredClone(CERTIFICATE) };
  const found = examine(problem, coordinatesOf(solution), { tolerance, relaxed: solvesRelaxation(kind) });
  const tally = new Tally();
  tally.add(found.constraints, (k) => problem.describeConstraint(k));
  tally.add(found.variables, (k) => problem.describeVariable(k));
  tally.add(found.matrixVariables, (k) => problem.describeMatrixVariable(k));
  tally.add(
    found.objectives.map((value) => withoutValue(value) ?? HOLDS),
    () => "the objective",
  );
  const { violations, unchecked, maxViolation } = tally;

  const objective = found.objectives.map(total)[0] ?? 0;
  const storedObjective = solution.header.objective?.[0];
  const stored = storedAgainst(objective, storedObjective, tolerance);
  if (stored.state === "violated") violations.push({ item: "the stored objective value", amount: stored.amount });
  violations.sort((a, b) => b.amount - a.amount);

  const isComplete = unchecked === 0 && stored.state !== "unknown";
  const verdict = violations.length > 0 ? "violated" : isComplete ? "feasible" : "incomplete";
  const unavailable = unavailableOperators(problem);
  const primal: Verification = {
    kind,
    verdict,
    objective,
    storedObjective,
    maxViolation,
    violations,
    unchecked,
    unavailable,
  };
  if (kind === "integer" || !hasDuals(solution)) return primal;
  return { ...primal, duals: verifyDuals(problem, solution, objective, tolerance) };
}

/** Evaluates each solution and start that the model stores, compares the stored objective value, and checks duals. */
export function verify(model: Model, { tolerance = 1e-6 }: VerifyOptions = {}): Verification[] {
  checkTolerance(tolerance);
  return model.problem.solutions.map((solution) => verifyOne(model.problem, solution, tolerance));
}
