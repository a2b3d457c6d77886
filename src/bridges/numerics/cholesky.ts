// A sparse Cholesky factorization of semidefinite matrices. Pivots are taken by minimum degree. Small ones wait until
// the end and are then taken largest first, which keeps singular matrices stable. A dense remainder is done densely.

import { FloatColumn, IntColumn, range } from "../../model/columns.js";
import { Terms } from "../../model/terms.js";
import { Heap } from "./heap.js";
import type { SymmetricMatrix } from "./symmetric-matrix.js";

/** The columns of L, each as labels and values with its pivot first. */
export interface Factor {
  readonly count: number;
  readonly columns: Terms;
  /** Whether something other than 0 was left over, and was taken for rounding error. */
  readonly rounded: boolean;
}

/** A pivot below this share of its original size waits. */
const SMALL = 1e-2;
const ROUNDING: number = 200 * Number.EPSILON;
/** The rest is dense when even the least degree is this share of its side. */
const DENSE = 0.1;
const LEAST_DENSE_SIDE = 64;

class Factorisation implements Factor {
  count = 0;
  rounded = false;
  readonly columns: Terms = new Terms();
  private readonly original: Float64Array;
  /** What rounding can leave of a zero on the diagonal. Each pivot passes its own on. */
  private readonly noise: Float64Array;
  /** The pivot's neighbours, and its entries with them. */
  private readonly others: IntColumn = new IntColumn();
  private readonly values: FloatColumn = new FloatColumn();

  constructor(
    private readonly matrix: SymmetricMatrix,
    private readonly reserve: (size: number) => void,
    private readonly patternOnly: boolean,
  ) {
    this.original = matrix.diagonal.view().slice();
    this.noise = this.original.map((value) => ROUNDING * value);
  }

  /** Whether the matrix is semidefinite. */
  run(): boolean {
    const { matrix, others, values, original } = this;
    let left = matrix.size;
    for (let node = 0; node < matrix.size; node++) {
      if (original[node] > 0) continue;
      matrix.remove(node, others, values);
      left--;
      if (original[node] !== 0 || values.view().some((value) => value !== 0)) return false;
    }
    const heap = new Heap();
    for (let node = 0; node < matrix.size; node++) if (original[node] > 0) heap.push(node, this.priority(node));
    while (left > 0) {
      const priority = heap.lowestPriority;
      const node = heap.pop();
      const degree = matrix.degrees.data[node];
      if (degree < 0 || priority !== this.priority(node)) continue;
      if (left >= LEAST_DENSE_SIDE && degree > DENSE * left) return this.finishDensely();
      matrix.remove(node, others, values);
      left--;
      if (this.isPositive(node)) this.eliminate(node);
      else if (!this.vanishes(node)) return false;
      for (let k = 0; k < others.length; k++) heap.push(others.data[k], this.priority(others.data[k]));
    }
    return true;
  }

  private share(node: number): number {
    return this.matrix.diagonal.data[node] / this.original[node];
  }

  private priority(node: number): number {
    const share = this.share(node);
    return share > SMALL ? this.matrix.degrees.data[node] : this.matrix.size * (2 - (share || 0) / SMALL);
  }

  private isPositive(node: number): boolean {
    // A pivot with no neighbours spreads no error, however small it is.
    return this.matrix.diagonal.data[node] > (this.others.length === 0 ? 0 : this.noise[node]);
  }

  private vanishes(node: number): boolean {
    const { noise, values } = this;
    const isNoise = (other: number, k: number): boolean =>
      Math.abs(values.data[k]) <= 2 * Math.sqrt(noise[node]) * Math.sqrt(noise[other]);
    this.rounded ||= this.matrix.diagonal.data[node] !== 0 || values.view().some((value) => value !== 0);
    return this.matrix.diagonal.data[node] >= -noise[node] && this.others.view().every(isNoise);
  }

  /** Stores the pivot's column, takes it off the diagonal, and leaves it in `values`. */
  private store(node: number): void {
    const { matrix, columns, others, values } = this;
    const diagonal = matrix.diagonal.data;
    const root = Math.sqrt(diagonal[node]);
    columns.push(matrix.labels.data[node], root);
    for (let k = 0; k < others.length; k++) {
      const multiplier = values.data[k] / diagonal[node];
      diagonal[others.data[k]] -= multiplier * values.data[k];
      this.noise[others.data[k]] += multiplier * multiplier * this.noise[node];
      values.data[k] /= root;
      columns.push(matrix.labels.data[others.data[k]], values.data[k]);
    }
    columns.close(this.count++);
    this.reserve(columns.length);
  }

  private eliminate(node: number): void {
    const { matrix, others, values } = this;
    this.store(node);
    for (let a = 1; a < others.length; a++) {
      for (let b = 0; b < a; b++) matrix.add(others.data[a], others.data[b], -values.data[a] * values.data[b]);
    }
  }

  private finishDensely(): boolean {
    const { matrix, others, values } = this;
    const nodes = range(matrix.size).filter((node) => matrix.degrees.data[node] >= 0);
    this.reserve(this.columns.length + (nodes.length * nodes.length) / 2);
    if (this.patternOnly) {
      for (const node of nodes) this.columns.push(matrix.labels.data[node], 0);
      this.columns.close(this.count++);
      return true;
    }
    const places = new Int32Array(matrix.size);
    // Row i holds the entries left of the diagonal.
    const lower = nodes.map((node, i) => {
      places[node] = i;
      return new Float64Array(i);
    });
    for (let i = nodes.length - 1; i > 0; i--) {
      matrix.remove(nodes[i], others, values);
      for (let k = 0; k < others.length; k++) lower[i][places[others.data[k]]] = values.data[k];
    }
    const column = new Float64Array(nodes.length);
    for (let active = range(nodes.length); active.length > 0; ) {
      const pivot = active.reduce((best, place) =>
        this.share(nodes[place]) >= this.share(nodes[best]) ? place : best,
      );
      active = active.filter((place) => place !== pivot);
      others.length = values.length = 0;
      for (const place of active) {
        others.push(nodes[place]);
        values.push(place > pivot ? lower[place][pivot] : lower[pivot][place]);
      }
      if (!this.isPositive(nodes[pivot])) {
        if (!this.vanishes(nodes[pivot])) return false;
        continue;
      }
      this.store(nodes[pivot]);
      column.fill(0);
      for (let k = 0; k < active.length; k++) column[active[k]] = values.data[k];
      for (const i of active) if (column[i] !== 0) subtract(lower[i], column[i], column);
    }
    return true;
  }
}

function subtract(row: Float64Array, factor: number, column: Float64Array): void {
  for (let j = 0; j < row.length; j++) row[j] -= factor * column[j];
}

/**
 * An L with L·Lᵀ equal to the matrix, up to rounding, or nothing if that is not semidefinite. The matrix is used up.
 * `reserve` is told how many entries L will have at least. With `patternOnly`, a dense remainder is one column.
 */
export function factorise(
  matrix: SymmetricMatrix,
  reserve: (size: number) => void,
  patternOnly = false,
): Factor | undefined {
  const factorisation = new Factorisation(matrix, reserve, patternOnly);
  return factorisation.run() ? factorisation : undefined;
}
