// A sparse Cholesky factorization of semidefinite matrices. Pivots are taken by minimum degree. Small ones wait until
// the end and are then taken largest first, which keeps singular matrices stable. A dense remainder is done densely.

import { Heap } from "./heap.js";

export type SymmetricEntry = readonly [row: number, column: number, value: number];

/** A column of L. Its first index is the pivot's. */
export interface Column {
  readonly indices: number[];
  readonly values: number[];
}

/** A pivot below this share of its original size waits. */
const SMALL = 1e-4;
/** The rest is dense when even the least degree is this share of its side. */
const DENSE = 0.1;
const LEAST_DENSE_SIDE = 64;

class Factorisation {
  readonly columns: Column[] = [];
  private readonly labels: number[] = [];
  private readonly diagonal: number[] = [];
  private readonly neighbours: (Map<number, number> | undefined)[] = [];
  private readonly original: number[];
  /** What rounding can leave of a zero, as a share of the original diagonal. */
  private readonly noise: number;
  private stored = 0;

  constructor(
    entries: readonly SymmetricEntry[],
    private readonly reserve: (size: number) => void,
  ) {
    const nodes = new Map<number, number>();
    const node = (label: number): number => {
      if (!nodes.has(label)) {
        nodes.set(label, this.labels.push(label) - 1);
        this.diagonal.push(0);
        this.neighbours.push(new Map());
      }
      return nodes.get(label) ?? 0;
    };
    for (const [row, column, value] of entries) {
      const [j, i] = [node(column), node(row)];
      if (i === j) this.diagonal[i] = value;
      else this.link(i, j, value);
    }
    this.original = this.diagonal.slice();
    this.noise = 4 * Number.EPSILON * Math.max(100, this.labels.length);
  }

  /** Whether the matrix is semidefinite. */
  run(): boolean {
    if (!this.diagonal.every((value) => value > 0)) return false;
    const heap = new Heap();
    for (let node = 0; node < this.labels.length; node++) heap.push(node, this.priority(node));
    let left = this.labels.length;
    for (let next = heap.pop(); next; next = heap.pop()) {
      const [node, priority] = next;
      const row = this.neighbours[node];
      if (!row || priority !== this.priority(node)) continue;
      if (left >= LEAST_DENSE_SIDE && row.size > DENSE * left) return this.finishDensely();
      const others = [...row.keys()];
      const values = [...row.values()];
      this.neighbours[node] = undefined;
      for (const other of others) this.neighbours[other]?.delete(node);
      left--;
      if (this.share(node) > this.noise) this.eliminate(node, others, values);
      else if (!this.vanishes(node, others, values)) return false;
      for (const other of others) heap.push(other, this.priority(other));
    }
    return true;
  }

  private share(node: number): number {
    return this.diagonal[node] / this.original[node];
  }

  private priority(node: number): number {
    const share = this.share(node);
    return share > SMALL ? (this.neighbours[node]?.size ?? 0) : this.labels.length * (2 - (share || 0) / SMALL);
  }

  private link(i: number, j: number, value: number): void {
    this.neighbours[i]?.set(j, value);
    this.neighbours[j]?.set(i, value);
  }

  private vanishes(node: number, others: readonly number[], values: ArrayLike<number>): boolean {
    const scale = (other: number): number => Math.sqrt(this.original[node]) * Math.sqrt(this.original[other]);
    return (
      this.share(node) >= -this.noise &&
      others.every((other, k) => Math.abs(values[k]) <= 2 * this.noise * scale(other))
    );
  }

  /** Stores the pivot's column, takes it off the diagonal, and returns its entries below the pivot. */
  private store(node: number, others: readonly number[], values: readonly number[]): number[] {
    const root = Math.sqrt(this.diagonal[node]);
    const scaled = values.map((value) => value / root);
    this.stored += others.length + 1;
    this.reserve(this.stored);
    this.columns.push({ indices: [node, ...others].map((each) => this.labels[each]), values: [root, ...scaled] });
    for (let k = 0; k < others.length; k++) this.diagonal[others[k]] -= (values[k] / this.diagonal[node]) * values[k];
    return scaled;
  }

  private eliminate(node: number, others: readonly number[], values: readonly number[]): void {
    const scaled = this.store(node, others, values);
    for (let a = 1; a < others.length; a++) {
      const row = this.neighbours[others[a]];
      for (let b = 0; b < a; b++) this.link(others[a], others[b], (row?.get(others[b]) ?? 0) - scaled[a] * scaled[b]);
    }
  }

  private finishDensely(): boolean {
    const nodes = this.neighbours.flatMap((row, node) => (row ? [node] : []));
    this.reserve(this.stored + (nodes.length * nodes.length) / 2);
    const places = new Map(nodes.map((node, place) => [node, place]));
    // Row i holds the entries left of the diagonal.
    const lower = nodes.map((node, i) => {
      const row = new Float64Array(i);
      for (const [other, value] of this.neighbours[node] ?? [])
        if ((places.get(other) ?? i) < i) row[places.get(other) ?? 0] = value;
      this.neighbours[node] = undefined;
      return row;
    });
    const column = new Float64Array(nodes.length);
    for (let active = nodes.map((_, place) => place); active.length > 0; ) {
      const pivot = active.reduce((best, place) =>
        this.share(nodes[place]) >= this.share(nodes[best]) ? place : best,
      );
      active = active.filter((place) => place !== pivot);
      const others = active.map((place) => nodes[place]);
      const values = active.map((place) => (place > pivot ? lower[place][pivot] : lower[pivot][place]));
      if (!(this.share(nodes[pivot]) > this.noise)) {
        if (!this.vanishes(nodes[pivot], others, values)) return false;
        continue;
      }
      column.fill(0);
      for (const [k, value] of this.store(nodes[pivot], others, values).entries()) column[active[k]] = value;
      for (const i of active) {
        const [row, factor] = [lower[i], column[i]];
        if (factor !== 0) for (let j = 0; j < i; j++) row[j] -= factor * column[j];
      }
    }
    return true;
  }
}

/**
 * The columns of an L with L·Lᵀ equal to the matrix, up to rounding, or nothing if it is not semidefinite. Each
 * position is given once and is not 0. `reserve` is told how many entries L will have at least.
 */
export function factorise(entries: readonly SymmetricEntry[], reserve: (size: number) => void): Column[] | undefined {
  const factorisation = new Factorisation(entries, reserve);
  return factorisation.run() ? factorisation.columns : undefined;
}
