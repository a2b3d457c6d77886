import { limitHelp } from "../diagnostics/limits.js";
import type { FloatColumn } from "../model/columns.js";
import { mergeRepeats } from "../model/merging.js";
import { UNNAMED } from "../model/names.js";
import type { Problem } from "../model/problem.js";
import { type ConstraintSet, isLinearCone, LINEAR_CONES } from "../model/set-types.js";
import { counted, formatCount } from "../text/phrases.js";
import { Budget, TooLarge } from "./budget.js";
import { stateDomains } from "./domains.js";
import { dropExtras, dropParameters } from "./extras.js";
import { lowerMatrixVariables, promoteMatrixVariables } from "./matrix-variables.js";
import { Namer } from "./naming.js";
import type { Notes } from "./notes.js";
import { fitObjective } from "./objective.js";
import type { Planner } from "./planner.js";
import { Rewriter } from "./rewriter.js";
import { chooseSolutions, fitSolutions } from "./solutions.js";
import { type Successor, Trace } from "./trace.js";

export interface Target {
  readonly name: string;
  readonly planner: Planner;
  /** The limit of that name. */
  readonly growth: number;
}

/** One conversion of one problem. The steps change a copy; obstacles and notes go to `notes`. */
class Reformulation {
  readonly problem: Problem;
  private readonly budget: Budget;
  private readonly planner: Planner;

  constructor(
    private readonly original: Problem,
    private readonly target: Target,
    private readonly notes: Notes,
    private readonly trace: Trace | undefined,
  ) {
    this.problem = original.copy();
    this.planner = target.planner;
    this.budget = new Budget(this.problem, target.growth);
  }

  run(): void {
    const { problem, notes, planner, budget } = this;
    const { holds } = planner;
    chooseSolutions(problem, holds, notes);
    // Obstacles need the names of variables until the end.
    dropExtras(problem, holds, notes, (extra) => extra !== "variable-names");
    dropParameters(problem, this.target.name, notes);
    const trace = this.trace ?? new Trace();
    const promoted = holds.matrixVariables ? promoteMatrixVariables(problem, planner, notes, trace) : undefined;
    if (!holds.matrixVariables && problem.matrixVariables.count > 0) {
      this.checkMatrixVariables();
      // A refused matrix variable is not spelt out, but the other obstacles are still sought.
      if (notes.refused) problem.mapMembers((member) => this.withoutProducts(member));
      else lowerMatrixVariables(problem, budget, notes, trace);
    }
    const untouched = !this.trace && !promoted?.size && this.holdsAllPlainly();
    const before = untouched ? problem : problem.detachConstraints();
    const rewriter = new Rewriter(problem, before, planner, notes, budget);
    if (!untouched) rewriter.foreseeGrowth();
    for (let constraint = 0; constraint < before.constraints.count && !untouched; constraint++) {
      const successors: Successor[] | undefined = this.trace && [];
      if (successors) trace.constraints.push(successors);
      const matrix = promoted?.size ? promoted.get(constraint) : undefined;
      if (matrix === undefined) this.constraint(rewriter, before, constraint, successors);
      else successors?.push({ kind: "matrix-variable", index: matrix });
    }
    const anySet: ConstraintSet = { type: "Reals", dimension: 0 };
    rewriter.rewrite({ describe: () => "the objective" }, anySet, [], (rewrite) => fitObjective(rewrite, holds, notes));
    if (notes.refused) return;
    stateDomains(rewriter, holds, this.trace);
    dropExtras(problem, holds, notes, (extra) => extra === "variable-names");
    this.nameSiblings(rewriter.siblings);
    const merged = holds.mergedTerms ? mergeRepeats(problem) : 0;
    notes.add(
      "reformulation",
      "merged-terms",
      merged,
      (count) => `added up repeated terms in ${counted(count, "function")}`,
    );
    notes.drop("row-labels", before.labels.countNamed() - problem.labels.countNamed(), "row label");
    fitSolutions(problem, holds, notes);
    this.checkFinite();
  }

  /** Whether every constraint can stay as it is, with no note and no look at its members. */
  private holdsAllPlainly(): boolean {
    const { problem, planner } = this;
    const { constraints } = problem;
    // For each rank of function, the last set that was held.
    const held: (ConstraintSet | number)[] = [];
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      const rank = problem.rank(constraint);
      const isOneSided = constraints.isInterval(constraint) && constraints.type(constraint) !== "Interval";
      const key = isOneSided ? constraints.shape(constraint) : constraints.set(constraint);
      if (held[rank] === key) continue;
      const set = constraints.set(constraint);
      const holding = planner.holding(set, rank);
      if (!holding || holding.caveat || (isOneSided && holding.when)) return false;
      if (rank === 0 && (planner.holds.exclusiveCones || planner.absorbs(isLinearCone(set) ? "Interval" : set.type)))
        return false;
      held[rank] = key;
    }
    return true;
  }

  private constraint(
    rewriter: Rewriter,
    before: Problem,
    constraint: number,
    successors: Successor[] | undefined,
  ): void {
    const { constraints } = before;
    const { planner, original } = this;
    const set = constraints.set(constraint);
    const rank = before.rank(constraint);
    const symbol = constraints.names.symbol(constraint);
    const asBounds = rank === 0 && isLinearCone(set) && planner.absorbs("Interval") && symbol === UNNAMED;
    const members = constraints.membersOf(constraint);
    if (!asBounds && !(rank === 0 && planner.absorbs(set.type)) && rewriter.admits(set, members, rank)) {
      const index = this.problem.keepConstraint(before, constraint);
      successors?.push({ kind: "constraint", index });
      return;
    }
    const extra = constraint - original.constraints.count;
    const describe = (): string =>
      extra < 0 ? original.describeConstraint(constraint) : original.describeMatrixVariable(extra);
    const values = before.solutions.map((solution) => {
      const own = solution.members.slice(constraints.start(constraint), constraints.end(constraint));
      return own.some(Boolean) ? own : [];
    });
    const origin = { describe, symbol, values, successors };
    if (!asBounds) rewriter.rewrite(origin, set, members);
    else {
      rewriter.rewrite(origin, set, members, (rewrite) => {
        for (const [member, variable] of members.entries())
          rewrite.row(variable, ...LINEAR_CONES[set.type], { member });
      });
    }
  }

  private checkMatrixVariables(): void {
    const { planner, original } = this;
    original.matrixVariables.sides.view().forEach((side, matrix) => {
      const set: ConstraintSet = { type: "PositiveSemidefiniteConeTriangle", side };
      if (planner.holding(set, 0) || planner.candidates(set.type, 0).some((bridge) => bridge.applies?.(set) ?? true))
        return;
      this.notes.refuse(
        "unsupported-set",
        (count) => counted(count, "semidefinite matrix variable"),
        () => original.describeMatrixVariable(matrix),
      );
    });
  }

  private withoutProducts(member: number): number {
    const { expressions } = this.problem;
    if (member < 0 || !expressions.products.has(member)) return member;
    expressions.pushLinear(member, 1);
    expressions.pushPairs(expressions.quadratic, member, 1);
    return expressions.finish(0, expressions.root(member));
  }

  private nameSiblings(siblings: readonly number[]): void {
    if (siblings.length === 0) return;
    const { names } = this.problem.constraints;
    const namer = new Namer(names, this.notes);
    for (let at = 0; at < siblings.length; at += 2) namer.give(siblings[at], names.symbols.text(siblings[at + 1]));
  }

  /** A sum or a product of finite numbers may not be one. */
  private checkFinite(): void {
    const { expressions, matrices } = this.problem;
    const [old, oldMatrices] = [this.original.expressions, this.original.matrices];
    const overflows = (column: FloatColumn, known: FloatColumn): boolean =>
      !column.view().subarray(known.length).every(Number.isFinite);
    const { products } = expressions;
    const weighted = (at: number): boolean => {
      let finite = true;
      if (Math.abs(products.coefficients.data[at]) <= 1) return false;
      matrices.eachEntry(products.second.data[at], (_i, _j, value) => {
        finite &&= Number.isFinite(value * products.coefficients.data[at]);
      });
      return !finite;
    };
    if (
      overflows(expressions.constants, old.constants) ||
      overflows(matrices.entries.coefficients, oldMatrices.entries.coefficients) ||
      (["linear", "quadratic", "products"] as const).some((key) =>
        overflows(expressions[key].coefficients, old[key].coefficients),
      ) ||
      (this.planner.holds.mergedTerms && products.first.view().some((_, at) => weighted(at)))
    ) {
      this.notes.refuse("out-of-range", () => "a number that the reformulation makes too large for a double");
    }
  }
}

/** A problem with the same meaning and only what the target holds. It is of no use if `notes` has an obstacle. */
export function reformulate(original: Problem, target: Target, notes: Notes, trace?: Trace): Problem {
  const reformulation = new Reformulation(original, target, notes, trace);
  try {
    reformulation.run();
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    const message = `it would grow by more than ${formatCount(target.growth)} variables, rows and terms; ${limitHelp("growth")}`;
    notes.refuse("limit-exceeded", () => message);
  }
  return reformulation.problem;
}
