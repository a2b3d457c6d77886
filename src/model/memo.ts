import { IntColumn } from "./columns.js";

const PAGE_BITS = 8;
/** A page's run is its first key, its length, and the value of that key. */
const RUN = 3;

/**
 * A table from numbers to numbers. Mostly the values rise in step with the keys, as names are declared in order. So each
 * page of keys also has one such run, and the runs stay in the cache where a large table would not.
 */
export class Memo {
  /** One more than each value. */
  readonly entries: IntColumn = new IntColumn();
  /** How many entries have been set outside the runs. */
  scattered = 0;
  private readonly runs: IntColumn = new IntColumn();

  /** The value of a key that is at least 0, or -1. */
  get(key: number): number {
    const at = RUN * (key >> PAGE_BITS);
    const { data, length } = this.runs;
    if (at >= length) return -1;
    const step = key - data[at];
    return step >= 0 && step < data[at + 1] ? data[at + 2] + step : this.entries.get(key) - 1;
  }

  set(key: number, value: number): void {
    const at = RUN * (key >> PAGE_BITS);
    this.entries.set(key, value + 1);
    this.runs.extend(at + RUN);
    const { data } = this.runs;
    if (data[at + 1] === 0) {
      data[at] = key;
      data[at + 2] = value;
    }
    const step = key - data[at];
    const isInStep = value === data[at + 2] + step;
    if (step === data[at + 1] && isInStep) data[at + 1]++;
    else if (step < 0 || step >= data[at + 1]) this.scattered++;
    else if (!isInStep) data[at + 1] = step;
  }
}
