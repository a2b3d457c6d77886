import type { Factor } from "./cholesky.js";
import { dot } from "./dense.js";
import type { QuadraticForm } from "./quadratic-form.js";

/** The entries of L by rows, each row in the order of its columns. */
interface Rows {
  /** Row i is from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

function byRows({ count, columns: terms }: Factor, size: number): Rows {
  const nodes = terms.first.data;
  const starts = new Int32Array(size + 1);
  for (let at = 0; at < terms.length; at++) starts[nodes[at]]++;
  for (let node = 0; node < size; node++) starts[node + 1] += starts[node];
  const columns = new Int32Array(terms.length);
  const values = new Float64Array(terms.length);
  for (let column = count - 1; column >= 0; column--) {
    for (let at = terms.start(column), end = terms.end(column); at < end; at++) {
      const to = --starts[nodes[at]];
      columns[to] = column;
      values[to] = terms.coefficients.data[at];
    }
  }
  return { starts, columns, values };
}

/** Forms the lower triangle of L·Lᵀ, one row after another. */
class Product {
  /** The latest row. Its user must leave it all 0. */
  readonly row: Float64Array;
  /** The places in it that may not be 0. */
  readonly touched: number[] = [];
  /** For each place, one more than the last row that touched it. */
  private readonly lastRow: Int32Array;
  private readonly rows: Rows;
  /** The sparse columns once more, each filled only as far as the latest row. */
  private readonly nodes: Int32Array;
  private readonly values: Float64Array;
  private readonly filled: Int32Array;
  /** The rows so far that reach into the dense columns, each with where it does. */
  private readonly denseRows: [node: number, start: number][] = [];

  constructor(
    private readonly factor: Factor,
    size: number,
  ) {
    const { columns, sparseCount } = factor;
    const sparseLength = sparseCount === 0 ? 0 : columns.end(sparseCount - 1);
    this.rows = byRows(factor, size);
    this.row = new Float64Array(size);
    this.lastRow = new Int32Array(size);
    this.nodes = new Int32Array(sparseLength);
    this.values = new Float64Array(sparseLength);
    this.filled = new Int32Array(sparseCount);
  }

  formRow(i: number): void {
    const { starts, columns, values } = this.rows;
    this.touched.length = 0;
    let entry = starts[i];
    for (; entry < starts[i + 1] && columns[entry] < this.factor.sparseCount; entry++)
      this.addColumn(i, columns[entry], values[entry]);
    if (entry === starts[i + 1]) return;
    this.denseRows.push([i, entry]);
    for (const [j, start] of this.denseRows)
      this.add(i, j, dot(values, entry, values, start, Math.min(starts[i + 1] - entry, starts[j + 1] - start)));
  }

  private addColumn(i: number, column: number, value: number): void {
    const { nodes, values } = this;
    const start = this.factor.columns.start(column);
    const last = start + this.filled[column]++;
    nodes[last] = i;
    values[last] = value;
    for (let at = start; at <= last; at++) this.add(i, nodes[at], value * values[at]);
  }

  private add(i: number, j: number, value: number): void {
    this.row[j] += value;
    if (this.lastRow[j] > i) return;
    this.lastRow[j] = i + 1;
    this.touched.push(j);
  }
}

/** Whether each entry (i, j) of Q - L·Lᵀ is within `slack[i]`·`slack[j]`. */
export function reproduces(factor: Factor, form: QuadraticForm, slack: readonly number[]): boolean {
  const product = new Product(factor, form.size);
  const { row, touched } = product;
  const matches = (i: number, j: number, entry: number): boolean => {
    const error = row[j] - entry;
    row[j] = 0;
    return Math.abs(error) <= slack[i] * slack[j];
  };
  for (let i = 0; i < form.size; i++) {
    product.formRow(i);
    if (!matches(i, i, form.diagonal[i])) return false;
    for (let at = form.starts[i]; at < form.starts[i + 1]; at++)
      if (!matches(i, form.columns[at], form.values[at])) return false;
    for (const j of touched) if (!matches(i, j, 0)) return false;
  }
  return true;
}
