import { FloatColumn, IntColumn } from "../../model/columns.js";

/** For each label, one more than its node. It is shared, so that a small matrix costs nothing for large labels. */
const NODES: IntColumn = new IntColumn();

/** A sparse symmetric matrix as a graph that can lose nodes and gain edges. Nodes are numbered as they come. */
export class SymmetricMatrix {
  readonly labels: IntColumn = new IntColumn();
  readonly diagonal: FloatColumn = new FloatColumn();
  /** -1 for a node that has been removed. */
  readonly degrees: IntColumn = new IntColumn();
  /** An edge has two halves, 2e and 2e + 1. Each has the node that it leads to, and is in a list of the other's. */
  private readonly ends: IntColumn = new IntColumn();
  private readonly next: IntColumn = new IntColumn();
  private readonly heads: IntColumn = new IntColumn();
  private readonly values: FloatColumn = new FloatColumn();
  /** A hash table of edges, plus one. */
  private slots: Int32Array = new Int32Array(16);

  /** `fill` adds the entries, by any labels from 0 up. Repeats add up. */
  constructor(fill: (add: (row: number, column: number, value: number) => void) => void) {
    fill((row, column, value) => this.add(this.node(column), this.node(row), value));
    for (const label of this.labels.view()) NODES.data[label] = 0;
  }

  get size(): number {
    return this.labels.length;
  }

  add(i: number, j: number, value: number): void {
    if (i === j) {
      this.diagonal.data[i] += value;
      return;
    }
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

  /** Takes a node out, and lists its neighbours and their entries. */
  remove(node: number, others: IntColumn, values: FloatColumn): void {
    const degrees = this.degrees.data;
    others.length = values.length = 0;
    for (let half = this.heads.data[node]; half >= 0; half = this.next.data[half]) {
      const other = this.ends.data[half];
      if (degrees[other] < 0) continue;
      degrees[other]--;
      others.push(other);
      values.push(this.values.data[half >> 1]);
    }
    degrees[node] = -1;
  }

  private node(label: number): number {
    if (NODES.get(label) === 0) {
      this.labels.push(label);
      this.diagonal.push(0);
      this.degrees.push(0);
      this.heads.push(-1);
      NODES.set(label, this.size);
    }
    return NODES.data[label] - 1;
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
