import { IntColumn } from "./columns.js";
import { Names } from "./names.js";
import { Terms } from "./terms.js";

/** A list of square matrices, each with a side and perhaps a name: the semidefinite variables. */
export class MatrixList {
  names: Names = new Names();
  sides: IntColumn = new IntColumn();

  get count(): number {
    return this.sides.length;
  }

  side(matrix: number): number {
    return this.sides.data[matrix];
  }

  add(side: number): number {
    this.sides.push(side);
    return this.count - 1;
  }

  copy(): MatrixList {
    const copy = new MatrixList();
    copy.names = this.names.copy();
    copy.sides = this.sides.copy();
    return copy;
  }
}

/**
 * The constant symmetric matrices of inner products. An entry is (row, column, value) with row ≥ column, and stands
 * for its mirror image too, so one off the diagonal counts twice in a product.
 */
export class Matrices extends MatrixList {
  entries: Terms = new Terms();

  pushEntry(i: number, j: number, value: number): void {
    this.entries.pushPair(Math.max(i, j), Math.min(i, j), value);
  }

  /** Ends the matrix whose entries were pushed. */
  override add(side: number): number {
    this.entries.close(this.count);
    return super.add(side);
  }

  eachEntry(matrix: number, visit: (row: number, column: number, value: number) => void): void {
    const { entries } = this;
    for (let at = entries.start(matrix), end = entries.end(matrix); at < end; at++) {
      visit(entries.first.data[at], entries.second.data[at], entries.coefficients.data[at]);
    }
  }

  override copy(): Matrices {
    return Object.assign(new Matrices(), super.copy(), { entries: this.entries.fork() });
  }
}
