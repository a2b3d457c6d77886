import type { Span } from "../../diagnostics/reporter.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import type { Cursor } from "../../syntax/cursor.js";

/** Larger indices are stored as this, and are out of range in any case. */
export const LARGEST_INDEX: number = 2 ** 31 - 1;
const LONGEST_LINE = 509;

/** The lines of an item, each some indices and perhaps a value. They are checked once the whole file is known. */
export class Coordinates {
  readonly indices: IntColumn[];
  readonly values: FloatColumn = new FloatColumn();
  /** Each line's offset less that of the line before, which fits 32 bits in a file of any size. */
  private readonly steps: IntColumn = new IntColumn();
  private lastOffset = 0;
  private firstOffset = 0;

  constructor(
    arity: number,
    readonly valued: boolean = true,
  ) {
    this.indices = Array.from({ length: arity }, () => new IntColumn());
  }

  get length(): number {
    return this.steps.length;
  }

  column(k: number): Int32Array {
    return this.indices[k].view();
  }

  push(offset: number, indices: readonly number[], value: number): void {
    this.mark(offset);
    for (const [k, index] of indices.entries()) this.indices[k].push(Math.min(index, LARGEST_INDEX));
    if (this.valued) this.values.push(value);
  }

  /** Lowers a run token, up to a line whose value is too large. */
  read(cursor: Cursor): void {
    const { indices, values, valued } = this;
    for (cursor.skipSpace(); !cursor.done; cursor.skipSpace()) {
      const start = cursor.at;
      for (let k = 0; k < indices.length; k++) {
        indices[k].push(Math.min(cursor.natural(), LARGEST_INDEX));
        cursor.skipBlanks();
      }
      if (valued) {
        const value = cursor.signed();
        if (value === Infinity || value === -Infinity) {
          for (const column of indices) column.length--;
          cursor.accepted = start;
          return;
        }
        values.push(value);
      }
      this.mark(cursor.offset(start));
    }
    cursor.accepted = cursor.end;
  }

  /** Where a line stands, or one word of it. */
  span(line: number, word?: number): Span {
    let start = this.firstOffset;
    for (let at = 1; at <= line; at++) start += this.steps.data[at];
    return { start, end: start + LONGEST_LINE, word };
  }

  private mark(offset: number): void {
    if (this.steps.length === 0) this.firstOffset = this.lastOffset = offset;
    this.steps.push(offset - this.lastOffset);
    this.lastOffset = offset;
  }
}
