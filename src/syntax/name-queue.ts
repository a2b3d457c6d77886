import type { IntColumn } from "../model/columns.js";
import { BATCH, type Symbols } from "../model/symbols.js";
import type { Cursor } from "./cursor.js";

/** A table of names that wants to know where each is used. */
export interface NameUses {
  readonly symbols: Symbols;
  /** The name stands from `start` to `end` in the cursor's token. `tag` is what was pushed with it. */
  useAt(symbol: number, cursor: Cursor, start: number, end: number, tag: number): void;
}

/** Pushes the numbers of names to a column, but looks them up later, many at once. Flush it before the token is left. */
export class NameQueue {
  private readonly ranges: Int32Array = new Int32Array(2 * BATCH);
  /** Where each name begins, with its quote. */
  private readonly starts: Int32Array = new Int32Array(BATCH);
  private readonly tags: Int32Array = new Int32Array(BATCH);
  private count = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly uses: NameUses,
    private readonly column: IntColumn,
  ) {}

  /** Pushes the name that the cursor has passed, which ends at `end`. */
  push(end: number, tag = 0): void {
    const { nameStart, bytes } = this.cursor;
    const quotes = bytes[nameStart] < 64 ? 1 : 0;
    this.starts[this.count] = nameStart;
    this.tags[this.count] = tag;
    this.ranges[2 * this.count] = nameStart + quotes;
    this.ranges[2 * this.count + 1] = end - quotes;
    this.column.push(0);
    if (++this.count === BATCH) this.flush();
  }

  flush(): void {
    const { cursor, uses, ranges, starts, count } = this;
    const { data, length } = this.column;
    uses.symbols.internAll(cursor.view, ranges, count);
    for (let k = 0; k < count; k++) {
      data[length - count + k] = ranges[2 * k];
      uses.useAt(
        ranges[2 * k],
        cursor,
        starts[k],
        ranges[2 * k + 1] + (cursor.bytes[starts[k]] < 64 ? 1 : 0),
        this.tags[k],
      );
    }
    this.count = 0;
  }
}
