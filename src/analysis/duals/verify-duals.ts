// Duals are feasible if each lies in its dual cone and the gradient of the Lagrangian L is 0. Their objective is
// L - x·∇L: linear terms drop out of it, and quadratic ones change their sign.

import type { Range } from "../../model/bounds.js";
import { range } from "../../model/columns.js";
import { ExactSum } from "../../model/exact-sum.js";
import { type Expression, isVariable } from "../../model/expressions.js";
import { type Coordinates, coordinatesOf } from "../../model/point.js";
import type { Problem } from "../../model/problem.js";
import { boundDual, rowDual, type SolutionValue, type StoredSolution } from "../../model/solutions.js";
import { triangleLength } from "../../model/triangle.js";
import { allOf, type Finding, HOLDS, Judge, UNKNOWN, within } from "../judge.js";
import { isCone } from "../near-cones.js";
import { storedAgainst, Tally, type Violation } from "../tally.js";
import { Slack } from "../tolerance.js";
import { reducedCost, withImpliedDuals } from "./complete.js";
import { inDualCone } from "./dual-cones.js";
import { Gradient, multiplicity, type Sums } from "./gradient.js";
import { relaxedRange, senseSign } from "./limits.js";

/** How the duals of a solution fare. Feasible duals that close the gap prove a point of a convex problem optimal. */
export interface DualVerification {
  /** It is `incomplete` if nothing is violated, but a dual is missing or cannot be checked. */
  readonly verdict: "feasible" | "violated" | "incomplete";
  /** The dual objective. NaN if it cannot be computed. */
  readonly objective: number;
  readonly storedObjective?: number;
  /** How far the dual objective lies from the primal one. NaN if either cannot be computed. */
  readonly gap: number;
  /** Whether the gap is within the tolerance. */
  readonly isGapClosed: boolean;
  /** The largest among those that could be computed. */
  readonly maxViolation: number;
  /** Those past the tolerance, largest first. */
  readonly violations: readonly Violation[];
  /** How many conditions could not be checked. */
  readonly unchecked: number;
}

/** Takes in the duals item by item, and adds up the gradient and the dual objective on the way. */
class DualExaminer {
  readonly gradient: Gradient;
  private readonly summands: ExactSum = new ExactSum();
  private isObjectiveKnown: boolean;
  private readonly point: Coordinates;
  private readonly judge: Judge;
  private readonly slack: Slack;
  private readonly sign: number;

  constructor(
    private readonly problem: Problem,
    private readonly solution: StoredSolution,
    tolerance: number,
  ) {
    const { members } = problem.objective;
    this.gradient = new Gradient(problem, solution);
    this.point = coordinatesOf(solution);
    this.judge = new Judge(problem.sets, tolerance);
    this.slack = new Slack(tolerance);
    this.sign = senseSign(problem);
    this.isObjectiveKnown = members.length <= 1;
    for (const member of members) this.addToObjective(1, this.intercept(member));
  }

  get objective(): number {
    return this.isObjectiveKnown ? this.summands.value : Number.NaN;
  }

  constraint(constraint: number): Finding {
    const { constraints } = this.problem;
    const [set, members] = [constraints.set(constraint), constraints.membersOf(constraint)];
    const values = members.map((_, k) => this.solution.members[constraints.start(constraint) + k]);
    const duals = values.map((value) => rowDual(value) ?? Number.NaN);
    for (const [k, member] of members.entries()) {
      const weight = -multiplicity(set, k) * duals[k];
      this.gradient.add(member, weight);
      this.addToObjective(weight, this.intercept(member));
    }
    if (relaxedRange(set, 0))
      return allOf(values.map((value, k) => this.limits(value, relaxedRange(set, k) ?? [0, 0])));
    const isRegular = members.length === this.problem.sets.dimension(set);
    const found = isRegular ? inDualCone(this.judge, set, this.asMinimizing(duals)) : UNKNOWN;
    // A set that is no cone has a part in the objective that is not known.
    if (!isCone(set)) this.isObjectiveKnown = false;
    return found;
  }

  bounds(variable: number): Finding {
    const { variables } = this.problem;
    const value = this.solution.variables[variable];
    this.gradient.variables.add(variable, -(reducedCost(value) ?? Number.NaN));
    return this.limits(value, [variables.lower(variable), variables.upper(variable)]);
  }

  /** The dual's cone, and the slope in each entry. */
  matrixVariable(matrix: number): Finding {
    const side = this.problem.matrixVariables.side(matrix);
    const entries = this.solution.matrices[matrix];
    if (rowDual(entries?.[triangleLength(side) - 1]) === undefined) return UNKNOWN;
    const duals = range(triangleLength(side)).map((place) => rowDual(entries?.[place]) ?? Number.NaN);
    const sums = this.gradient.matrices[matrix];
    for (const [place, dual] of duals.entries()) sums.add(place, -dual);
    const inCone = inDualCone(this.judge, { type: "PositiveSemidefiniteConeTriangle", side }, this.asMinimizing(duals));
    return allOf([inCone, ...duals.map((_, place) => this.slope(sums, place))]);
  }

  slope(sums: Sums, index: number): Finding {
    return within(Math.abs(sums.sum(index)), this.slack.of(sums.size(index)));
  }

  /** The dual of each limit must have its sign, and that of a limit which is not there must be 0. */
  private limits(value: SolutionValue | undefined, [lower, upper]: Range): Finding {
    const dual = this.sign * (reducedCost(value) ?? Number.NaN);
    const [ofLower, ofUpper] =
      boundDual(value) === undefined
        ? [Math.max(dual, 0), Math.max(-dual, 0)]
        : this.asMinimizing([value?.lowerDual ?? 0, value?.upperDual ?? 0]);
    if (lower > -Infinity) this.addToObjective(this.sign * ofLower, lower);
    if (upper < Infinity) this.addToObjective(-this.sign * ofUpper, upper);
    // The two limits of an equality are one, whose dual has any sign.
    if (lower === upper) return Number.isNaN(dual) ? UNKNOWN : HOLDS;
    const hasSign = (activity: number, limit: number): Finding =>
      this.judge.row({ activity, constant: 0 }, [0, Number.isFinite(limit) ? Infinity : 0]);
    return allOf([hasSign(ofLower, lower), hasSign(ofUpper, upper)]);
  }

  private asMinimizing(duals: readonly number[]): number[] {
    return duals.map((dual) => this.sign * dual);
  }

  /** f - x·∇f, which is where the function's tangent plane at the point has x = 0. */
  private intercept(member: Expression): number {
    const { expressions } = this.problem;
    const { quadratic } = expressions;
    if (isVariable(member)) return 0;
    let intercept = expressions.root(member) < 0 ? expressions.constant(member) : Number.NaN;
    for (let at = quadratic.start(member); at < quadratic.end(member); at++) {
      const [i, j] = [quadratic.first.data[at], quadratic.second.data[at]];
      intercept -= expressions.monomial(at) * this.point.variable(i) * this.point.variable(j);
    }
    return intercept;
  }

  private addToObjective(dual: number, factor: number): void {
    if (dual === 0 || factor === 0) return;
    if (Number.isFinite(dual * factor)) this.summands.add(dual * factor);
    else this.isObjectiveKnown = false;
  }
}

export function verifyDuals(
  problem: Problem,
  solution: StoredSolution,
  primal: number,
  tolerance: number,
): DualVerification {
  const examiner = new DualExaminer(problem, withImpliedDuals(problem, solution), tolerance);
  const tally = new Tally();
  const check = (count: number, examine: (index: number) => Finding, describe: (index: number) => string): void =>
    tally.add(range(count).map(examine), describe);
  const { constraints, variables, matrixVariables } = problem;
  check(
    constraints.count,
    (k) => examiner.constraint(k),
    (k) => `the dual of ${problem.describeConstraint(k)}`,
  );
  check(
    variables.count,
    (k) => examiner.bounds(k),
    (k) => `the dual of the bounds of ${problem.describeVariable(k)}`,
  );
  check(
    matrixVariables.count,
    (k) => examiner.matrixVariable(k),
    (k) => `the dual of ${problem.describeMatrixVariable(k)}`,
  );
  check(
    variables.count,
    (k) => examiner.slope(examiner.gradient.variables, k),
    (k) => `the dual equation of ${problem.describeVariable(k)}`,
  );
  const { violations, unchecked, maxViolation } = tally;

  const { objective } = examiner;
  const storedObjective = solution.header.objective?.[1];
  const stored = storedAgainst(objective, storedObjective, tolerance);
  if (stored.state === "violated") violations.push({ item: "the stored dual objective value", amount: stored.amount });
  violations.sort((a, b) => b.amount - a.amount);

  const verdict = violations.length > 0 ? "violated" : unchecked === 0 ? "feasible" : "incomplete";
  const [gap, isGapClosed] = [Math.abs(primal - objective), new Slack(tolerance).allows(primal, objective)];
  return { verdict, objective, storedObjective, gap, isGapClosed, maxViolation, violations, unchecked };
}
