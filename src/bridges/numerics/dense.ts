import type { FloatColumn, IntColumn } from "../../model/columns.js";
import type { SymmetricMatrix } from "./symmetric-matrix.js";

/** Σ a[aStart + k]·b[bStart + k] over k below `length`. Four sums at a time let the processor overlap its additions. */
export function dot(a: Float64Array, aStart: number, b: Float64Array, bStart: number, length: number): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let k = 0;
  for (; k + 3 < length; k += 4) {
    s0 += a[aStart + k] * b[bStart + k];
    s1 += a[aStart + k + 1] * b[bStart + k + 1];
    s2 += a[aStart + k + 2] * b[bStart + k + 2];
    s3 += a[aStart + k + 3] * b[bStart + k + 3];
  }
  for (; k < length; k++) s0 += a[aStart + k] * b[bStart + k];
  return s0 + s1 + (s2 + s3);
}

/**
 * The entries off the diagonal of a dense symmetric matrix, during elimination. A column is brought up to date only
 * when it becomes the pivot's, by one inner product an entry.
 */
export class DenseMatrix {
  /** The first `taken` have been pivots, in that order. */
  readonly nodes: number[];
  taken = 0;
  /** Row i has the entries left of the diagonal: the finished columns, then the original entries. */
  private readonly lower: Float64Array[];
  /** For each finished column, its pivot. One that was neglected is infinite, so that it has no effect. */
  private readonly pivots: Float64Array;
  private readonly multipliers: Float64Array;
  /** The finished columns from here on were all neglected. */
  private rank = 0;

  /** Takes the nodes out of the sparse matrix. `others` and `values` are where rows are listed. */
  constructor(
    sparse: SymmetricMatrix,
    nodes: readonly number[],
    private readonly others: IntColumn,
    private readonly values: FloatColumn,
  ) {
    this.nodes = nodes.slice();
    this.lower = nodes.map((_, i) => new Float64Array(i));
    this.pivots = new Float64Array(nodes.length).fill(Infinity);
    this.multipliers = new Float64Array(nodes.length);
    const places = new Int32Array(sparse.degrees.length);
    for (const [i, node] of nodes.entries()) places[node] = i;
    for (let i = nodes.length - 1; i > 0; i--) {
      sparse.row(nodes[i], others, values);
      sparse.remove(nodes[i], others);
      for (let k = 0; k < others.length; k++) this.lower[i][places[others.data[k]]] = values.data[k];
    }
  }

  /** Makes the node at `place` the next pivot, and lists the nodes that are left and its entries with them. */
  take(place: number): void {
    const { lower, multipliers, others, values, rank } = this;
    const column = this.taken++;
    if (place > column) this.swap(column, place);
    for (let k = 0; k < rank; k++) multipliers[k] = lower[column][k] / this.pivots[k];
    others.length = values.length = 0;
    for (let i = column + 1; i < lower.length; i++) {
      lower[i][column] -= dot(lower[i], 0, multipliers, 0, rank);
      others.push(this.nodes[i]);
      values.push(lower[i][column]);
    }
  }

  /** Takes the latest column off the rest. Without this call, it is neglected. */
  eliminate(pivot: number): void {
    this.pivots[this.taken - 1] = pivot;
    this.rank = this.taken;
  }

  /** Exchanges rows and columns p and q, where p < q. */
  private swap(p: number, q: number): void {
    const { lower, nodes } = this;
    const exchange = (a: Float64Array, i: number, b: Float64Array, j: number): void => {
      const kept = a[i];
      a[i] = b[j];
      b[j] = kept;
    };
    [nodes[p], nodes[q]] = [nodes[q], nodes[p]];
    for (let k = 0; k < p; k++) exchange(lower[p], k, lower[q], k);
    for (let k = p + 1; k < q; k++) exchange(lower[k], p, lower[q], k);
    for (let k = q + 1; k < lower.length; k++) exchange(lower[k], p, lower[k], q);
  }
}
