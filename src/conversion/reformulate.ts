import { limitHelp } from "../diagnostics/limits.js";
import type { Expression } from "../model/expressions.js";
import { mergeRepeats } from "../model/merging.js";
import type { Problem } from "../model/problem.js";
import { counted, formatCount } from "../text/phrases.js";
import { Budget, TooLarge } from "./budget.js";
import type { Capabilities } from "./capabilities.js";
import { fitConstraint, holdsAllPlainly } from "./constraints.js";
import { stateDomains } from "./domains.js";
import { dropExtras, dropParameters } from "./extras.js";
import { lowerMatrixVariables, promoteMatrixVariables, refuseMatrixVariables } from "./matrix-variables.js";
import { Namer } from "./naming.js";
import type { Notes } from "./notes.js";
import { fitObjective } from "./objective.js";
import { hasOverflowed, weightsOverflow } from "./overflow.js";
import { Rewriter } from "./rewriter.js";
import { keepSingleBounds } from "./single-bounds.js";
import { chooseSolutions, fitSolutions } from "./solutions.js";
import { Target, type TargetOptions } from "./target.js";
import { type Successor, Trace } from "./trace.js";

/** For each constraint that has become a matrix variable, the index of that. */
type Promoted = ReadonlyMap<number, number>;

/** One conversion of one problem. The steps change a copy; obstacles and notes go to `notes`. */
class Reformulation {
  readonly problem: Problem;
  private readonly target: Target;
  private readonly holds: Capabilities;
  private readonly budget: Budget;
  private matrixEntries: Expression[][] = [];

  constructor(
    private readonly original: Problem,
    private readonly options: TargetOptions,
    private readonly notes: Notes,
    private readonly trace: Trace | undefined,
  ) {
    this.problem = original.copy();
    this.target = new Target(options);
    this.holds = options.planner.holds;
    this.budget = new Budget(this.problem, options.growth);
  }

  run(): void {
    this.dropExtras();
    const promoted = this.fitMatrixVariables();
    const rewriter = this.fitConstraints(promoted);
    this.fitObjective(rewriter);
    if (this.notes.refused) return;
    this.fitBounds(rewriter);
    this.fitNames(rewriter);
    this.mergeRepeats();
    for (const adjustment of this.target.adjustments) rewriter.adjust(adjustment);
    fitSolutions(this.problem, this.holds, this.notes);
    this.refuseOverflow();
  }

  /** The names of variables stay for now, as obstacles need them. */
  private dropExtras(): void {
    const { problem, holds, notes } = this;
    chooseSolutions(problem, holds, notes);
    dropExtras(problem, holds, notes, (extra) => extra !== "variable-names");
    dropParameters(problem, this.options.name, notes);
  }

  private fitMatrixVariables(): Promoted {
    const { problem, notes } = this;
    const { planner } = this.target;
    const trace = this.trace ?? new Trace();
    if (this.holds.matrixVariables) return promoteMatrixVariables(problem, planner, notes, trace);
    if (problem.matrixVariables.count > 0 && !refuseMatrixVariables(problem, planner, notes))
      this.matrixEntries = lowerMatrixVariables(problem, this.budget, notes, trace);
    return new Map();
  }

  /** Returns the rewriter, which the later steps add their constraints with. */
  private fitConstraints(promoted: Promoted): Rewriter {
    const { problem, target, notes, budget, trace, matrixEntries } = this;
    const canStay = !trace && promoted.size === 0 && holdsAllPlainly(problem, target);
    if (canStay) return new Rewriter(problem, problem, target, notes, budget, matrixEntries);
    const rewriter = new Rewriter(problem, problem.detachConstraints(), target, notes, budget, matrixEntries);
    rewriter.foreseeGrowth();
    for (let constraint = 0; constraint < rewriter.before.constraints.count; constraint++) {
      const successors: Successor[] | undefined = trace && [];
      if (successors) trace?.constraints.push(successors);
      const matrix = promoted.size > 0 ? promoted.get(constraint) : undefined;
      if (matrix === undefined) fitConstraint(rewriter, constraint, this.describe, successors);
      else successors?.push({ kind: "matrix-variable", index: matrix });
    }
    return rewriter;
  }

  /** The constraints after the original's are those of matrix variables that have become scalar ones. */
  private readonly describe = (constraint: number): string => {
    const { original } = this;
    const matrix = constraint - original.constraints.count;
    return matrix < 0 ? original.describeConstraint(constraint) : original.describeMatrixVariable(matrix);
  };

  private fitObjective(rewriter: Rewriter): void {
    rewriter.rewriteOther("the objective", (rewrite) => fitObjective(rewrite, this.holds, this.notes));
  }

  private fitBounds(rewriter: Rewriter): void {
    stateDomains(rewriter, this.trace);
    if (this.target.courtesies.singleBounds) keepSingleBounds(this.problem, this.notes);
  }

  private fitNames({ siblings, before }: Rewriter): void {
    const { problem, notes } = this;
    const { names } = problem.constraints;
    dropExtras(problem, this.holds, notes, (extra) => extra === "variable-names");
    notes.drop("row-labels", before.labels.countNamed() - problem.labels.countNamed(), "row label");
    if (siblings.length === 0) return;
    const namer = new Namer(names, notes);
    for (let at = 0; at < siblings.length; at += 2) namer.give(siblings[at], names.symbols.text(siblings[at + 1]));
  }

  private mergeRepeats(): void {
    if (!this.holds.mergedTerms) return;
    const wording = (count: number): string => `added up repeated terms in ${counted(count, "function")}`;
    this.notes.add("reformulation", "merged-terms", mergeRepeats(this.problem), wording);
  }

  private refuseOverflow(): void {
    if (hasOverflowed(this.problem, this.original) || (this.holds.mergedTerms && weightsOverflow(this.problem)))
      this.notes.refuse("out-of-range", () => "a number that the reformulation makes too large for a double");
  }
}

/** A problem with the same meaning and only what the target holds. It is of no use if `notes` has an obstacle. */
export function reformulate(original: Problem, target: TargetOptions, notes: Notes, trace?: Trace): Problem {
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
