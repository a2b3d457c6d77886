import type { Model } from "../model/model.js";
import { coordinatesOf, isCertificate } from "../model/point.js";
import type { Problem } from "../model/problem.js";
import type { SolutionKind, StoredSolution } from "../model/solutions.js";
import { examine, unavailableOperators } from "./examine.js";
import { type Finding, HOLDS, UNKNOWN, withoutValue } from "./judge.js";
import { checkTolerance, Slack } from "./tolerance.js";
import { total } from "./values.js";

export interface VerifyOptions {
  /** How far each value may be off, relative to its own size where that exceeds 1. By default 1e-6. */
  readonly tolerance?: number;
}

/** An item that a solution does not satisfy. */
export interface Violation {
  /** Such as "constraint `c1`", or "the stored objective value". */
  readonly item: string;
  /** Infinity if a function has no value at the point. */
  readonly amount: number;
  /** The operation that has no value, such as "log(-4)". */
  readonly undefinedAt?: string;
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

class Tally {
  readonly violations: Violation[] = [];
  unchecked = 0;
  maxViolation = 0;

  add(findings: readonly Finding[], describe: (index: number) => string): void {
    for (const [index, { state, amount, undefinedAt }] of findings.entries()) {
      if (state === "unknown") this.unchecked++;
      else this.maxViolation = Math.max(this.maxViolation, amount);
      if (state === "violated")
        this.violations.push({ item: describe(index), amount, ...(undefinedAt ? { undefinedAt } : {}) });
    }
  }
}

function storedAgainst(objective: number, stored: number | undefined, tolerance: number): Finding {
  if (stored === undefined || stored === objective) return HOLDS;
  const amount = Math.abs(objective - stored);
  if (Number.isNaN(amount)) return UNKNOWN;
  return { state: amount > new Slack(tolerance).of(objective) ? "violated" : "holds", amount };
}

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
  return { kind, verdict, objective, storedObjective, maxViolation, violations, unchecked, unavailable };
}

/** Evaluates each solution and start that the model stores, and compares the stored objective value. */
export function verify(model: Model, { tolerance = 1e-6 }: VerifyOptions = {}): Verification[] {
  checkTolerance(tolerance);
  return model.problem.solutions.map((solution) => verifyOne(model.problem, solution, tolerance));
}
