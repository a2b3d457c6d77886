import { isRange } from "../../bridges/demands/range-to-rows.js";
import { range } from "../../model/columns.js";
import { type Expression, isVariable, variableOf } from "../../model/expressions.js";
import type { Problem } from "../../model/problem.js";
import { trianglePlace } from "../../model/triangle.js";
import type { RowLayout } from "../row-layout.js";
import { LEAST_INFINITE, type QuadraticScale } from "../row-numbers.js";

/** QUADOBJ has one triangle of Q in ½·xᵀQx, and QCMATRIX has both of Q in xᵀQx. */
export const QUADRATIC_SCALES: Readonly<Record<"objective" | "row", QuadraticScale>> = {
  objective: { square: 1, product: 1 },
  row: { square: 0.5, product: 0.5 },
};

export type RowType = "N" | "L" | "G" | "E";

/** The type of row from whose side a reader computes the other limit exactly, if there is one. */
export function rangeType(lower: number, upper: number): "G" | "L" | undefined {
  const width = upper - lower;
  if (!(width > 0 && width < LEAST_INFINITE)) return undefined;
  if (lower + width === upper) return "G";
  return upper - width === lower ? "L" : undefined;
}

/** A free row that is quadratic is `G` with an infinite side, since readers drop an `N` row and then miss it. */
export function rowType({ expressions }: Problem, { functions, lowers, uppers }: RowLayout, row: number): RowType {
  const lower = lowers.data[row];
  const upper = uppers.data[row];
  if (isRange(lower, upper)) return rangeType(lower, upper) ?? "G";
  if (upper < Infinity) return lower === -Infinity ? "L" : "E";
  const member = functions.data[row];
  return lower > -Infinity || (!isVariable(member) && expressions.quadratic.has(member)) ? "G" : "N";
}

/** A function's quadratic terms by their later variable and then their earlier one, whatever order they came in. */
export function quadraticOrder({ expressions: { quadratic } }: Problem, member: Expression): number[] {
  const place = (at: number): number => trianglePlace(quadratic.first.data[at], quadratic.second.data[at]);
  const start = quadratic.start(member);
  return range(quadratic.end(member) - start, start).sort((a, b) => place(a) - place(b));
}

/** Stands for the objective where a constraint's index would. */
export const OBJECTIVE = -1;

/** The linear terms of the objective and the rows, by variable. */
export class ColumnEntries {
  /** The entries of variable j are those from `starts[j]` up to `starts[j + 1]`. */
  readonly starts: Int32Array;
  readonly constraints: Int32Array;
  readonly values: Float64Array;

  constructor(
    private readonly problem: Problem,
    { functions, constraints, rowCount }: RowLayout,
  ) {
    const { objective, variables } = problem;
    // Counted two places on and summed up, `starts[j + 1]` is where j's next entry goes, and ends up where they end.
    const starts = new Int32Array(variables.count + 2);
    this.starts = starts;
    for (const member of objective.members) this.count(member);
    for (let row = 0; row < rowCount; row++) this.count(functions.data[row]);
    for (let at = 2; at < starts.length; at++) starts[at] += starts[at - 1];
    this.constraints = new Int32Array(starts[variables.count + 1]);
    this.values = new Float64Array(this.constraints.length);
    for (const member of objective.members) this.place(member, OBJECTIVE);
    for (let row = 0; row < rowCount; row++) this.place(functions.data[row], constraints.data[row]);
  }

  private count(member: Expression): void {
    const { starts } = this;
    const { linear } = this.problem.expressions;
    const variables = linear.first.data;
    if (isVariable(member)) starts[variableOf(member) + 2]++;
    else for (let at = linear.start(member), end = linear.end(member); at < end; at++) starts[variables[at] + 2]++;
  }

  private place(member: Expression, constraint: number): void {
    const { linear } = this.problem.expressions;
    if (isVariable(member)) this.put(variableOf(member), constraint, 1);
    else {
      for (let at = linear.start(member), end = linear.end(member); at < end; at++)
        this.put(linear.first.data[at], constraint, linear.coefficients.data[at]);
    }
  }

  private put(variable: number, constraint: number, value: number): void {
    const at = this.starts[variable + 1]++;
    this.constraints[at] = constraint;
    this.values[at] = value;
  }
}
