import { range } from "../../model/columns.js";
import type { Problem } from "../../model/problem.js";
import type { SolutionValue, StoredSolution } from "../../model/solutions.js";
import { placesByColumns } from "../../model/triangle.js";
import type { VariableCones } from "../../model/variable-cones.js";
import type { Output } from "../../text/output.js";
import { numberText } from "../../text/print-number.js";
import type { Spellings } from "../../text/spellings.js";
import type { Printing } from "../writer.js";
import { rowOrder } from "./domains.js";
import { eachPlaceholder, spell } from "./names.js";
import { PROBLEM_STATUSES, SOLUTION_STATUSES, VALUE_STATUSES } from "./statuses.js";

function text(value: number | undefined): string {
  if (value === undefined || Number.isNaN(value)) return ".";
  return Number.isFinite(value) ? numberText(value) : value > 0 ? "+inf" : "-inf";
}

function valueText({ status = "unknown", level, lowerDual, upperDual, dual }: SolutionValue = {}): string {
  const duals = lowerDual !== undefined || upperDual !== undefined ? [lowerDual, upperDual] : [dual];
  const numbers = duals.length === 1 && dual === undefined ? [level] : [level, ...duals];
  return `[${VALUE_STATUSES[status]}] ${numbers.map(text).join(" ")}`;
}

/** Prints PTF's `Solutions` section. */
export class SolutionPrinter {
  private readonly constraintNames: string[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly out: Output,
    private readonly cones: VariableCones,
    private readonly variables: Spellings,
    private readonly matrixVariables: Spellings,
  ) {
    eachPlaceholder(problem, cones, (constraint, prefix, index) => {
      const name = problem.constraints.names.get(constraint);
      this.constraintNames[constraint] = name === undefined ? `${prefix}${index}` : spell(name);
    });
  }

  *print(): Printing {
    const { out, problem } = this;
    out.newline().text("Solutions");
    for (const solution of problem.solutions) {
      const { kind, status, problemStatus, objective } = solution.header;
      out.newline(4).text(`Solution ${kind}`);
      const line = (head: string, words: (string | undefined)[] | undefined): unknown =>
        words && out.newline(8).text([head, ...words.filter(Boolean)].join(" "));
      line(
        "ProblemStatus",
        problemStatus?.map((each) => each && PROBLEM_STATUSES[each]),
      );
      line(
        "SolutionStatus",
        status?.map((each) => each && SOLUTION_STATUSES[each]),
      );
      line("Objective", objective?.map(text));
      const mentioned = range(problem.constraints.count).filter((constraint) =>
        solution.members
          .slice(problem.constraints.start(constraint), problem.constraints.end(constraint))
          .some(Boolean),
      );
      yield* this.variableValues(
        solution,
        mentioned.filter((constraint) => this.cones.has(constraint)),
      );
      const rows = mentioned.filter((constraint) => !this.cones.has(constraint));
      if (rows.length > 0) out.newline(8).text("Constraints");
      for (const constraint of rows) yield* this.constraintValues(solution, constraint);
    }
  }

  private *variableValues(solution: StoredSolution, cones: readonly number[]): Printing {
    const { out } = this;
    if (cones.length > 0 || solution.variables.some(Boolean) || solution.matrices.some(Boolean)) {
      out.newline(8).text("Variables");
    }
    for (const [variable, value] of solution.variables.entries()) {
      if (value)
        out
          .newline(12)
          .spelling(this.variables, variable)
          .text(` ${valueText(value)}`);
      if (out.isFull) yield;
    }
    for (const constraint of cones) yield* this.constraintValues(solution, constraint);
    for (const [matrix, values] of solution.matrices.entries()) {
      if (!values) continue;
      out.newline(12).spelling(this.matrixVariables, matrix);
      for (const place of placesByColumns(this.problem.matrixVariables.side(matrix))) {
        out.newline(16).text(valueText(values[place]));
        if (out.isFull) yield;
      }
    }
  }

  private *constraintValues({ members }: StoredSolution, constraint: number): Printing {
    const { out } = this;
    const { constraints } = this.problem;
    const start = constraints.start(constraint);
    out.newline(12).text(this.constraintNames[constraint]);
    if (constraints.isInterval(constraint)) out.text(` ${valueText(members[start])}`);
    else {
      for (const k of rowOrder(constraints.set(constraint)) ?? range(constraints.size(constraint))) {
        out.newline(16).text(valueText(members[start + k]));
      }
    }
    if (out.isFull) yield;
  }
}
