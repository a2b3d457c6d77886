// A sparse Cholesky factorization of semidefinite matrices. Pivots are taken by minimum degree. Small ones wait until
// the end and are then taken largest first, which keeps singular matrices stable. A dense remainder is done densely.
// Nothing here is trusted: convexity.ts tests the factor, or the direction, that comes out.

import { FloatColumn, IntColumn, range } from "../../model/columns.js";
import { isExactProduct, sumError } from "../../model/exact-sum.js";
import { Terms } from "../../model/terms.js";
import { DenseMatrix } from "./dense.js";
import { Heap } from "./heap.js";
import type { QuadraticForm } from "./quadratic-form.js";
import { SymmetricMatrix } from "./symmetric-matrix.js";

/** The columns of L, each as nodes and values with its pivot first. */
export interface Factor {
  readonly count: number;
  readonly columns: Terms;
  /** Each column after this many has all the nodes of the next. */
  readonly sparseCount: number;
}

export interface EliminationOptions {
  /** Entry (i, j) of the factor's product may be off by `slack[i]`·`slack[j]`. */
  readonly slack: readonly number[];
  /** The share of that error which is added to the diagonal beforehand. */
  readonly shift?: number;
  /** Is told how many entries L will have at least. */
  reserve(size: number): void;
}

/** A pivot below this share of its original size waits. */
const SMALL = 1e-2;
/** What is left over counts as 0 up to this share of the error allowed. The rest is for rounding. */
const NEGLIGIBLE = 0.9;
/** The rest is dense when even the least degree is this share of its side. */
const DENSE = 0.1;
const LEAST_DENSE_SIDE = 64;

export function isRestDense(leastDegree: number, side: number): boolean {
  return side >= LEAST_DENSE_SIDE && leastDegree > DENSE * side;
}

export class Elimination implements Factor {
  count = 0;
  readonly columns: Terms = new Terms();
  /** Whether something other than 0 was left over, and was taken for rounding error. */
  neglected = false;
  /** The node that stopped the elimination, or else the one with the most negative pivot that was neglected. */
  suspect: number | undefined;
  /** Whether nothing was rounded on the way to the suspect, which proves the matrix indefinite. */
  isProven = false;
  /** For a suspect whose pivot is 0, a node that it still has a product with. */
  partner: number | undefined;
  /** Whether nothing has been rounded so far, in the matrix or here. */
  private isExact: boolean;
  private firstDense: number | undefined;
  private readonly heap: Heap = new Heap();
  private readonly matrix: SymmetricMatrix;
  private readonly diagonal: number[];
  private readonly slack: readonly number[];
  /** The pivot's neighbours, and its entries with them. */
  private readonly others: IntColumn = new IntColumn();
  private readonly values: FloatColumn = new FloatColumn();

  constructor(
    private readonly form: QuadraticForm,
    private readonly options: EliminationOptions,
  ) {
    const { slack, shift = 0 } = options;
    this.matrix = new SymmetricMatrix(form);
    this.slack = slack;
    this.isExact = shift === 0 && !form.rounded.includes(true);
    this.diagonal = form.diagonal.map((value, node) => value + shift * slack[node] * slack[node]);
  }

  get sparseCount(): number {
    return this.firstDense ?? this.count;
  }

  /** Whether it got to the end. */
  run(): boolean {
    const { matrix, others, values, heap } = this;
    // The least degree of a pivot that would round. It is put aside while others as good would not.
    let putAside = Infinity;
    this.queueAll();
    for (let left = this.form.size; left > 0; ) {
      if (this.isExact && heap.lowestPriority > putAside) {
        this.isExact = false;
        this.queueAll();
      }
      const priority = heap.lowestPriority;
      const node = heap.pop();
      const degree = matrix.degrees.data[node];
      if (degree < 0 || priority !== this.priority(node)) continue;
      if (isRestDense(degree, left)) return this.finishDensely();
      matrix.row(node, others, values);
      if (this.isExact && !this.staysExact(node)) {
        putAside = Math.min(putAside, degree);
        continue;
      }
      matrix.remove(node, others);
      left--;
      if (this.vanishes(node)) this.neglect(node);
      else if (this.store(node)) this.updateSparsely(this.diagonal[node]);
      else return false;
      for (let k = 0; k < others.length; k++) heap.push(others.data[k], this.priority(others.data[k]));
    }
    return true;
  }

  /** The v with Lᵀv = 0 that moves `node` and the pivots, and nothing else. vᵀQv is what is left of that node's diagonal. */
  direction(node: number): Float64Array {
    const { columns } = this;
    const [nodes, values] = [columns.first.data, columns.coefficients.data];
    const v = new Float64Array(this.form.size);
    // A power of two, which rounds nothing, keeps the terms of vᵀQv near 1.
    v[node] = 2 ** -Math.round(Math.log2(this.form.diagonal[node]) / 2);
    for (let column = this.count - 1; column >= 0; column--) {
      const pivot = columns.start(column);
      for (let at = pivot + 1; at < columns.end(column); at++)
        v[nodes[pivot]] -= (values[at] / values[pivot]) * v[nodes[at]];
    }
    return v;
  }

  private queueAll(): void {
    for (let node = 0; node < this.form.size; node++)
      if (this.matrix.degrees.data[node] >= 0) this.heap.push(node, this.priority(node));
  }

  /** Whether taking this pivot, whose row is in `others` and `values`, rounds and neglects nothing. */
  private staysExact(node: number): boolean {
    const { diagonal, matrix } = this;
    const [others, values] = [this.others.data, this.values.data];
    if (this.vanishes(node)) return diagonal[node] <= 0 && this.values.view().every((value) => value === 0);
    if (diagonal[node] <= 0) return true;
    for (let a = 0; a < this.others.length; a++) {
      if (values[a] === 0) continue;
      const multiplier = values[a] / diagonal[node];
      const divides = isExactProduct(multiplier, diagonal[node]) && multiplier * diagonal[node] === values[a];
      if (!divides) return false;
      for (let b = 0; b <= a; b++) {
        const entry = a === b ? diagonal[others[a]] : matrix.get(others[a], others[b]);
        if (!isExactProduct(multiplier, values[b]) || sumError(entry, -multiplier * values[b]) !== 0) return false;
      }
    }
    return true;
  }

  private share(node: number): number {
    return this.diagonal[node] / this.form.diagonal[node] || 0;
  }

  private priority(node: number): number {
    const share = this.share(node);
    // Any order is stable while nothing is rounded, and in a shifted matrix, which is definite.
    const waits = share <= SMALL && !this.isExact && !this.options.shift;
    return waits ? this.form.size * (2 - share / SMALL) : this.matrix.degrees.data[node];
  }

  private isNegligible(value: number, i: number, j: number): boolean {
    return Math.abs(value) <= NEGLIGIBLE * this.slack[i] * this.slack[j];
  }

  /** Whether all that is left of the pivot's row is negligible. */
  private vanishes(node: number): boolean {
    const { others, values } = this;
    // A pivot with no neighbours spreads no error, however small it is.
    if (others.length === 0 && this.diagonal[node] > 0) return false;
    if (!this.isNegligible(this.diagonal[node], node, node)) return false;
    return others.view().every((other, k) => this.isNegligible(values.data[k], node, other));
  }

  private neglect(node: number): void {
    this.neglected ||= this.diagonal[node] !== 0 || this.values.view().some((value) => value !== 0);
    if (this.share(node) < (this.suspect === undefined ? 0 : this.share(this.suspect))) this.blame(node);
  }

  /** Stores the pivot's column and takes it off the diagonal. It fails at an entry there that is not positive enough. */
  private store(node: number): boolean {
    const { diagonal, columns, others, values } = this;
    if (!(diagonal[node] > 0)) return this.stopAt(node);
    const root = Math.sqrt(diagonal[node]);
    let negative: number | undefined;
    columns.push(node, root);
    for (let k = 0; k < others.length; k++) {
      const other = others.data[k];
      diagonal[other] -= (values.data[k] / diagonal[node]) * values.data[k];
      if (diagonal[other] < 0 && !this.isNegligible(diagonal[other], other, other)) negative ??= other;
      columns.push(other, values.data[k] / root);
    }
    columns.close(this.count++);
    this.options.reserve(columns.length);
    return negative === undefined || this.stopAt(negative);
  }

  private blame(node: number): void {
    if (this.isProven) return;
    this.suspect = node;
    this.isProven = this.isExact;
    if (this.isExact && this.diagonal[node] === 0)
      this.partner = this.others.view().find((_, k) => this.values.data[k] !== 0);
  }

  private stopAt(node: number): false {
    this.blame(node);
    return false;
  }

  /** Updates take no square root, so that whole numbers stay exact where they can. */
  private updateSparsely(pivot: number): void {
    const { matrix, others, values } = this;
    for (let a = 1; a < others.length; a++) {
      const multiplier = values.data[a] / pivot;
      for (let b = 0; b < a; b++) matrix.add(others.data[a], others.data[b], -multiplier * values.data[b]);
    }
  }

  private finishDensely(): boolean {
    const { matrix, others, values } = this;
    const nodes = range(this.form.size).filter((node) => matrix.degrees.data[node] >= 0);
    this.options.reserve(this.columns.length + (nodes.length * nodes.length) / 2);
    this.isExact = false;
    this.firstDense = this.count;
    const dense = new DenseMatrix(matrix, nodes, others, values);
    while (dense.taken < nodes.length) {
      let best = dense.taken;
      for (let place = best + 1; place < nodes.length; place++)
        if (this.share(dense.nodes[place]) > this.share(dense.nodes[best])) best = place;
      const node = dense.nodes[best];
      dense.take(best);
      if (this.vanishes(node)) this.neglect(node);
      else if (this.store(node)) dense.eliminate(this.diagonal[node]);
      else return false;
    }
    return true;
  }
}
