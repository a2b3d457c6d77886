import { FloatColumn, IntColumn } from "../../model/columns.js";
import { swallows } from "../../model/exact-sum.js";
import type { Expression } from "../../model/expressions.js";
import type { Problem } from "../../model/problem.js";
import { Declarations } from "../../syntax/declarations.js";

const TYPES = "NLGE";
const FREE: number = TYPES.indexOf("N");

/** A number for some rows. */
export class RowValues {
  private readonly values: FloatColumn = new FloatColumn();
  private readonly given: IntColumn = new IntColumn();

  has(row: number): boolean {
    return this.given.get(row) === 1;
  }

  /** 0 where none is given. */
  get(row: number): number {
    return this.values.get(row);
  }

  set(row: number, value: number): void {
    this.given.set(row, 1);
    this.values.set(row, value);
  }
}

/** The rows of an MPS file, each by the number of its name, and their coefficients in the file's order. */
export class MpsRows {
  readonly names: Declarations;
  readonly sides: RowValues = new RowValues();
  readonly ranges: RowValues = new RowValues();
  private readonly types: IntColumn = new IntColumn();
  /** For each row, one more than the column of its last coefficient, among the first `noted` of all. */
  private readonly lastColumns: IntColumn = new IntColumn();
  private noted = 0;
  /** The highest column so far, and the highest row in it. */
  private topColumn = -1;
  private topRow = -1;
  private readonly rows: IntColumn = new IntColumn();
  private readonly columns: IntColumn = new IntColumn();
  private readonly values: FloatColumn = new FloatColumn();

  constructor(private readonly problem: Problem) {
    this.names = new Declarations(problem.constraints.names.symbols);
  }

  get count(): number {
    return this.types.length;
  }

  /** `type` is `N`, `L`, `G` or `E`. */
  add(type: string): void {
    this.types.push(TYPES.indexOf(type));
    this.lastColumns.push(0);
  }

  isFree(row: number): boolean {
    return this.types.data[row] === FREE;
  }

  /** The first row of type `N`, or -1. */
  firstFree(): number {
    return this.types.view().indexOf(FREE);
  }

  /** Says whether the column has just had a coefficient in this row. */
  push(row: number, column: number, value: number): boolean {
    // Mostly the coefficients come in order, and then no row's entry has to be fetched.
    const isInOrder = column > this.topColumn || (column === this.topColumn && row > this.topRow);
    const isRepeated = !isInOrder && this.lastColumnOf(row) === column;
    if (isInOrder) {
      this.topColumn = column;
      this.topRow = row;
    }
    this.rows.push(row);
    this.columns.push(column);
    this.values.push(value);
    return isRepeated;
  }

  private lastColumnOf(row: number): number {
    const { rows, columns, lastColumns } = this;
    for (; this.noted < rows.length; this.noted++)
      lastColumns.data[rows.data[this.noted]] = columns.data[this.noted] + 1;
    return lastColumns.data[row] - 1;
  }

  /** The interval that the row's type, side and range give. */
  limits(row: number): [lower: number, upper: number] {
    const type = TYPES[this.types.data[row]];
    const side = this.hasConstant(row) ? 0 : this.sides.get(row);
    if (type === "N") return [-Infinity, Infinity];
    const range = this.ranges.has(row) ? this.ranges.get(row) : type === "E" ? 0 : Infinity;
    const isUpwards = type === "G" || (type === "E" && range >= 0);
    const far = Math.abs(range) === Infinity ? Math.abs(range) : (isUpwards ? side : -side) + Math.abs(range);
    return range === 0 ? [side, side] : isUpwards ? [side, far] : [0 - far, side];
  }

  /** A free row has the negated side as its constant, and so has one whose range would vanish beside the side. */
  private hasConstant(row: number): boolean {
    if (!this.ranges.has(row) || this.isFree(row)) return this.isFree(row);
    const [side, width] = [Math.abs(this.sides.get(row)), Math.abs(this.ranges.get(row))];
    return width < side && swallows(side, width);
  }

  /** Makes row k the problem's expression k. */
  makeExpressions(): void {
    const { expressions } = this.problem;
    const { count } = this;
    const starts = startsOf(this.rows.view(), count);
    const first = new Int32Array(this.rows.length);
    const coefficients = new Float64Array(first.length);
    scatter(this.rows.view(), starts.slice(), this.columns.data, this.values.data, first, coefficients);
    expressions.linear.first = IntColumn.of(first);
    expressions.linear.coefficients = FloatColumn.of(coefficients);
    for (let row: Expression = 0; row < count; row++) {
      expressions.finishRange(this.hasConstant(row) ? 0 - this.sides.get(row) : 0, starts[row], starts[row + 1]);
    }
  }
}

/** Where each row's entries start, once all are sorted by row. */
function startsOf(rows: Int32Array, count: number): Int32Array {
  const starts = new Int32Array(count + 1);
  for (let at = 0; at < rows.length; at++) starts[rows[at] + 1]++;
  for (let row = 0; row < count; row++) starts[row + 1] += starts[row];
  return starts;
}

function scatter(
  rows: Int32Array,
  next: Int32Array,
  columns: Int32Array,
  values: Float64Array,
  sortedColumns: Int32Array,
  sortedValues: Float64Array,
): void {
  for (let at = 0; at < rows.length; at++) {
    const place = next[rows[at]]++;
    sortedColumns[place] = columns[at];
    sortedValues[place] = values[at];
  }
}
