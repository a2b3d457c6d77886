// Holds every part of a problem against one point, for `evaluate` and `verify`.

import { memberRange, type Range } from "../model/bounds.js";
import { range } from "../model/columns.js";
import { asVariable, type Expression } from "../model/expressions.js";
import { reachable } from "../model/graph.js";
import type { Coordinates } from "../model/point.js";
import type { Problem } from "../model/problem.js";
import { triangleLength } from "../model/triangle.js";
import { boundedVariable, complementBounds, integerVariables, markedVariable } from "./domains.js";
import { allOf, type Finding, HOLDS, Judge, UNKNOWN } from "./judge.js";
import { OPERATIONS } from "./special-functions.js";
import { type Value, Values } from "./values.js";

export interface Examination {
  readonly objectives: readonly Value[];
  readonly constraints: readonly Finding[];
  readonly variables: readonly Finding[];
  readonly matrixVariables: readonly Finding[];
}

export interface Standard {
  readonly tolerance: number;
  /** Whether integer variables may take any value between their bounds. */
  readonly relaxed: boolean;
}

class Examiner {
  readonly values: Values;
  private readonly judge: Judge;
  private readonly integers: ReadonlySet<number>;
  private readonly complemented: (member: Expression) => Range;

  constructor(
    private readonly problem: Problem,
    private readonly point: Coordinates,
    private readonly standard: Standard,
  ) {
    this.values = new Values(problem, point, standard.tolerance);
    this.judge = new Judge(problem.sets, standard.tolerance);
    this.integers = standard.relaxed ? new Set() : integerVariables(problem);
    this.complemented = complementBounds(problem);
  }

  constraint(constraint: number): Finding {
    const { problem } = this;
    const [set, members] = [problem.constraints.set(constraint), problem.constraints.membersOf(constraint)];
    const isRows = memberRange(set, 0) !== undefined && members.length === problem.sets.dimension(set);
    if (isRows) return allOf(members.map((member, k) => this.row(member, memberRange(set, k) ?? [0, 0])));
    if (this.standard.relaxed && markedVariable(problem, constraint) !== undefined)
      return set.type === "ZeroOne" ? this.row(members[0], [0, 1]) : HOLDS;
    const values = members.map((member) => this.values.of(member));
    return this.judge.set(set, values, (k) => this.complemented(members[k]));
  }

  variable(variable: number): Finding {
    const { variables } = this.problem;
    const bounds = this.row(asVariable(variable), [variables.lower(variable), variables.upper(variable)]);
    const mustBeWhole = variables.isInteger(variable) && !this.standard.relaxed;
    return mustBeWhole ? allOf([bounds, this.judge.integrality(this.point.variable(variable))]) : bounds;
  }

  matrixVariable(matrix: number): Finding {
    const side = this.problem.matrixVariables.side(matrix);
    // A side can be declared far larger than the file, so nothing is listed unless the last entry is there.
    if (Number.isNaN(this.point.matrix(matrix, triangleLength(side) - 1))) return UNKNOWN;
    const entry = (place: number): Value => ({ activity: this.point.matrix(matrix, place), constant: 0 });
    return this.judge.set({ type: "PositiveSemidefiniteConeTriangle", side }, range(triangleLength(side)).map(entry));
  }

  /** An integer that is one past its bound is a wrong choice, however large it is. */
  private row(member: Expression, limits: Range): Finding {
    const value = this.values.of(member);
    const finding = this.judge.row(value, limits);
    const isExcusedBySize = finding.state === "holds" && finding.amount > this.standard.tolerance;
    const variable = isExcusedBySize ? boundedVariable(this.problem, member) : undefined;
    return variable !== undefined && this.integers.has(variable) ? this.judge.row(value, limits, true) : finding;
  }
}

export function examine(problem: Problem, point: Coordinates, standard: Standard): Examination {
  const examiner = new Examiner(problem, point, standard);
  return {
    objectives: problem.objective.members.map((member) => examiner.values.of(member)),
    constraints: range(problem.constraints.count).map((k) => examiner.constraint(k)),
    variables: range(problem.variables.count).map((k) => examiner.variable(k)),
    matrixVariables: range(problem.matrixVariables.count).map((k) => examiner.matrixVariable(k)),
  };
}

/** The problem's operators that cannot be evaluated. */
export function unavailableOperators({ objective, constraints, expressions, operations }: Problem): string[] {
  const members = [...objective.members, ...constraints.members.view()];
  const roots = members.map((member) => expressions.root(member)).filter((root) => root >= 0);
  const operators = reachable(expressions.nodes, roots).flatMap((index) => {
    const node = expressions.nodes[index];
    return node.type === "operator" && !OPERATIONS.has(node.operator) && !operations.has(node.operator)
      ? node.operator
      : [];
  });
  return [...new Set(operators)];
}
