import type { Reporter, Span } from "../../diagnostics/reporter.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import { asVariable, type Expression } from "../../model/expressions.js";
import type { Problem } from "../../model/problem.js";
import { entryAt, type Order, sortedOrder } from "../../model/sorting.js";
import { trianglePlace } from "../../model/triangle.js";

/** The matrix F₀. Those of the variables follow, and a negative number stands for an indicator. */
export const CONSTANT_MATRIX = 0;
const LONGEST_LINE = 200;

/** A place of a block that the file mentions: its function, and the variable that switches it on, if any. */
interface Cell {
  readonly row: number;
  readonly column: number;
  readonly member: Expression;
  readonly indicator: number | undefined;
}

/** The lines `matrix block i j value` of an SDPA file, with the block and the place counted from 0. */
export class SdpaEntries {
  private readonly matrices: IntColumn = new IntColumn();
  private readonly blocks: IntColumn = new IntColumn();
  /** The larger and the smaller of i and j. */
  private readonly rows: IntColumn = new IntColumn();
  private readonly columns: IntColumn = new IntColumn();
  private readonly values: FloatColumn = new FloatColumn();
  private readonly offsets: FloatColumn = new FloatColumn();
  private order: Order;
  private at = 0;

  constructor(
    private readonly problem: Problem,
    private readonly reporter: Reporter,
  ) {}

  push(matrix: number, block: number, i: number, j: number, value: number, offset: number): void {
    this.matrices.push(matrix);
    this.blocks.push(block);
    this.rows.push(Math.max(i, j));
    this.columns.push(Math.min(i, j));
    this.values.push(value);
    this.offsets.push(offset);
  }

  /** Makes each block Σ xᵢFᵢ − F₀ a constraint. A negative size is that of a diagonal block. */
  addBlocks(sizes: readonly number[], rankOnes: ReadonlySet<number>): void {
    const { constraints } = this.problem;
    // Indicators sort first, as one more matrix before F₀.
    const matrices = this.matrices.view().map((matrix) => Math.max(matrix + 1, 0));
    this.order = sortedOrder(this.blocks.view(), this.rows.view(), this.columns.view(), matrices);
    for (const [block, size] of sizes.entries()) {
      if (size < 0) this.addDiagonal(block, -size);
      else {
        const places: number[] = [];
        for (const { row, column, member } of this.cells(block)) {
          places.push(trianglePlace(row, column));
          constraints.members.push(member);
        }
        constraints.add({
          type: rankOnes.has(block) ? "RankOneMatrixInequality" : "MatrixInequality",
          side: size,
          places,
        });
      }
    }
  }

  private addDiagonal(block: number, size: number): void {
    const { constraints, expressions } = this.problem;
    const conditional: Cell[] = [];
    let next = 0;
    const fillUpTo = (row: number): void => {
      for (; next < row; next++) constraints.members.push(expressions.finish(0));
      next++;
    };
    for (const cell of this.cells(block)) {
      fillUpTo(cell.row);
      if (cell.indicator === undefined) constraints.members.push(cell.member);
      else conditional.push(cell);
    }
    fillUpTo(size);
    if (size > conditional.length) constraints.add({ type: "Nonnegatives", dimension: size - conditional.length });
    for (const { indicator = 0, member } of conditional) {
      for (const each of [asVariable(indicator), member]) constraints.members.push(each);
      constraints.add({ type: "Indicator", set: { type: "GreaterThan", lower: 0 }, activateOn: "one" });
    }
  }

  /** Those of one block, by rows. The blocks must be asked for in turn. */
  private *cells(block: number): Generator<Cell> {
    const { expressions } = this.problem;
    const [matrices, rows, columns] = [this.matrices.data, this.rows.data, this.columns.data];
    for (let entry = this.entryIn(block); entry >= 0; ) {
      const [row, column] = [rows[entry], columns[entry]];
      let constant = 0;
      let indicator: number | undefined;
      for (let last = -1; entry >= 0 && rows[entry] === row && columns[entry] === column; entry = this.entryIn(block)) {
        const matrix = matrices[entry];
        if (last >= 0 && (matrix === matrices[last] || matrix < CONSTANT_MATRIX)) this.reportRepeat(last, entry);
        if (matrix > CONSTANT_MATRIX) expressions.linear.push(matrix - 1, this.values.data[entry]);
        else if (matrix === CONSTANT_MATRIX) constant = 0 - this.values.data[entry];
        else indicator = -matrix - 1;
        last = entry;
        this.at++;
      }
      yield { row, column, member: expressions.finish(constant), indicator };
    }
  }

  /** The next entry if it lies in `block`, else -1. */
  private entryIn(block: number): number {
    const entry = this.at < this.blocks.length ? entryAt(this.order, this.at) : -1;
    return entry >= 0 && this.blocks.data[entry] === block ? entry : -1;
  }

  private reportRepeat(earlier: number, later: number): void {
    const span = (entry: number): Span => ({
      start: this.offsets.data[entry],
      end: this.offsets.data[entry] + LONGEST_LINE,
    });
    this.reporter.error("repeated-position", "this position is given twice", span(later), {
      related: { span: span(earlier), label: "it or its mirror image is given here" },
      help: "SDPA keeps the last, MathOptInterface adds them, and CSDP refuses the file; give each entry once",
    });
  }
}
