import { BATCH } from "../model/symbols.js";
import type { Terms } from "../model/terms.js";
import type { Cursor } from "./cursor.js";
import type { Declarations } from "./declarations.js";

/** Pushes linear terms whose names are looked up later, many at once. Flush it before the cursor leaves its token. */
export class TermQueue {
  private readonly ranges: Int32Array = new Int32Array(2 * BATCH);
  /** Where each name begins, with its quote. */
  private readonly starts: Int32Array = new Int32Array(BATCH);
  private count = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly variables: Declarations,
    private readonly terms: Terms,
  ) {}

  /** Pushes a term with the name that the cursor has passed, which ends at `end`. */
  push(end: number, coefficient: number): void {
    const { nameStart, bytes } = this.cursor;
    const quotes = bytes[nameStart] < 64 ? 1 : 0;
    this.starts[this.count] = nameStart;
    this.ranges[2 * this.count] = nameStart + quotes;
    this.ranges[2 * this.count + 1] = end - quotes;
    this.terms.push(0, coefficient);
    if (++this.count === BATCH) this.flush();
  }

  flush(): void {
    const { cursor, variables, ranges, starts, count } = this;
    const { data, length } = this.terms.first;
    variables.symbols.internAll(cursor.view, ranges, count);
    for (let k = 0; k < count; k++) {
      data[length - count + k] = ranges[2 * k];
      variables.useAt(ranges[2 * k], cursor, starts[k], ranges[2 * k + 1] + (cursor.bytes[starts[k]] < 64 ? 1 : 0));
    }
    this.count = 0;
  }
}
