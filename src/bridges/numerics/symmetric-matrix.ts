import { FloatColumn, IntColumn } from "../../model/columns.js";
import type { QuadraticForm } from "./quadratic-form.js";

/** The entries off the diagonal of a sparse symmetric matrix, as a graph that can lose nodes and gain edges. */
export class SymmetricMatrix {
  /** -1 for a node that has been removed. */
  readonly degrees: IntColumn = new IntColumn();
  /** An edge has two halves, 2e and 2e + 1. Each has the node that it leads to, and is in a list of the other's. */
  private readonly ends: IntColumn = new IntColumn();
  private readonly next: IntColumn = new IntColumn();
  private readonly heads: IntColumn = new IntColumn();
  private readonly values: FloatColumn = new FloatColumn();
  /** A hash table of edges, plus one. */
  private slots: Int32Array = new Int32Array(16);

  constructor(form: QuadraticForm) {
    for (let node = 0; node < form.size; node++) {
      this.degrees.push(0);
      this.heads.push(-1);
    }
    form.eachPair((i, j, value) => this.add(i, j, value));
  }

  get(i: number, j: number): number {
    const edge = this.slots[this.slotOf(i, j)];
    return edge === 0 ? 0 : this.values.data[edge - 1];
  }

  add(i: number, j: number, value: number): void {
    const slot = this.slotOf(i, j);
    if (this.slots[slot] !== 0) {
      this.values.data[this.slots[slot] - 1] += value;
      return;
    }
    this.values.push(value);
    this.slots[slot] = this.values.length;
    this.addHalf(i, j);
    this.addHalf(j, i);
    if (2 * this.values.length > this.slots.length) this.rehash();
  }

  /** Lists a node's neighbours and their entries. */
  row(node: number, others: IntColumn, values: FloatColumn): void {
    others.length = values.length = 0;
    for (let half = this.heads.data[node]; half >= 0; half = this.next.data[half]) {
      if (this.degrees.data[this.ends.data[half]] < 0) continue;
      others.push(this.ends.data[half]);
      values.push(this.values.data[half >> 1]);
    }
  }

  /** Takes out a node that has these neighbours. */
  remove(node: number, others: IntColumn): void {
    for (let k = 0; k < others.length; k++) this.degrees.data[others.data[k]]--;
    this.degrees.data[node] = -1;
  }

  private addHalf(from: number, to: number): void {
    this.next.push(this.heads.data[from]);
    this.heads.data[from] = this.ends.length;
    this.ends.push(to);
    this.degrees.data[from]++;
  }

  private slotOf(i: number, j: number): number {
    const { slots } = this;
    const ends = this.ends.data;
    const hash = Math.imul(Math.imul(Math.max(i, j), 0x9e3779b1) + Math.min(i, j), 0x85ebca6b);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      slot &= slots.length - 1;
      const half = 2 * slots[slot] - 2;
      if (half < 0 || (ends[half] === i ? ends[half + 1] === j : ends[half] === j && ends[half + 1] === i)) return slot;
    }
  }

  private rehash(): void {
    this.slots = new Int32Array(4 * this.slots.length);
    for (let edge = 0; edge < this.values.length; edge++) {
      this.slots[this.slotOf(this.ends.data[2 * edge], this.ends.data[2 * edge + 1])] = edge + 1;
    }
  }
}
