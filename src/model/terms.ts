import { FloatColumn, IntColumn } from "./columns.js";

/**
 * Terms of one or two indices and a coefficient, grouped by owner. Terms are pushed, then `close` gives them an owner.
 * An owner has a range, so several can share terms, and one that has none takes no memory.
 */
export class Terms {
  first: IntColumn = new IntColumn();
  second: IntColumn = new IntColumn();
  coefficients: FloatColumn = new FloatColumn();
  private starts: IntColumn = new IntColumn();
  private ends: IntColumn = new IntColumn();
  /** Where the terms without an owner begin. */
  private open = 0;

  get length(): number {
    return this.first.length;
  }

  start(owner: number): number {
    return this.starts.get(owner);
  }

  end(owner: number): number {
    return this.ends.get(owner);
  }

  has(owner: number): boolean {
    return this.end(owner) > this.start(owner);
  }

  push(first: number, coefficient: number): void {
    this.first.push(first);
    this.coefficients.push(coefficient);
  }

  pushPair(first: number, second: number, coefficient: number): void {
    this.second.push(second);
    this.push(first, coefficient);
  }

  close(owner: number): void {
    if (this.open < this.length) this.assign(owner, this.open, this.length);
  }

  assign(owner: number, start: number, end: number): void {
    if (start === end) return;
    this.starts.set(owner, start);
    this.ends.set(owner, end);
    this.open = this.length;
  }

  /** Gives all terms their owners, which ascend and are below `count`. */
  assignAll(owners: Int32Array, count: number): void {
    const [starts, ends] = [new Int32Array(count), new Int32Array(count)];
    markRanges(owners, starts, ends);
    [this.starts, this.ends, this.open] = [IntColumn.of(starts), IntColumn.of(ends), this.length];
  }

  /** Forgets the terms that have no owner yet. */
  discard(): void {
    this.first.length = this.open;
    this.coefficients.length = this.open;
    this.second.length = Math.min(this.second.length, this.open);
  }

  /** Forgets the owners from `owner` on, whose terms must be the last. */
  truncate(owner: number): void {
    for (let last = this.ends.length - 1; last >= owner; last--) if (this.has(last)) this.open = this.start(last);
    this.starts.truncate(owner);
    this.ends.truncate(owner);
    this.discard();
  }

  fork(): Terms {
    const fork = new Terms();
    fork.first = this.first.fork();
    fork.second = this.second.fork();
    fork.coefficients = this.coefficients.fork();
    fork.starts = this.starts.fork();
    fork.ends = this.ends.fork();
    fork.open = this.open;
    return fork;
  }
}

function markRanges(owners: Int32Array, starts: Int32Array, ends: Int32Array): void {
  for (let at = 0; at < owners.length; at++) {
    if (ends[owners[at]] === 0) starts[owners[at]] = at;
    ends[owners[at]] = at + 1;
  }
}
