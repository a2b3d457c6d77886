import type { IToken } from "chevrotain";
import type { Span } from "../../diagnostics/reporter.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import { numberOf } from "../../syntax/token.js";

/** Larger indices are stored as this, and are out of range in any case. */
export const LARGEST_INDEX: number = 2 ** 31 - 1;
const LONGEST_LINE = 509;
const MOST_GROWTH = 64;

/** The lines of an item, each some indices and perhaps a value. They are checked once the whole file is known. */
export class Coordinates {
  readonly indices: IntColumn[];
  readonly values: FloatColumn = new FloatColumn();
  /** How many lines the header announces. Room grows towards that, but only as lines come. */
  announced = 0;
  length = 0;
  /** Each line's offset less that of the line before; 0 where that does not fit, and `jumps` has the offset. */
  private steps: Uint8Array = new Uint8Array(0);
  private readonly jumps: Map<number, number> = new Map();
  private lastOffset = 0;

  constructor(
    arity: number,
    readonly valued: boolean = true,
  ) {
    this.indices = Array.from({ length: arity }, () => new IntColumn());
  }

  column(k: number): Int32Array {
    return this.indices[k].view();
  }

  push(indices: readonly IToken[], value: number): void {
    if (this.length === this.steps.length) this.grow();
    for (let k = 0; k < this.indices.length; k++) this.indices[k].push(Math.min(numberOf(indices[k]), LARGEST_INDEX));
    if (this.valued) this.values.push(value);
    this.mark(this.length++, indices[0].startOffset);
  }

  /** Where a line stands, or one word of it. */
  span(line: number, word?: number): Span {
    let start = 0;
    for (; this.steps[line] !== 0; line--) start += this.steps[line];
    start += this.jumps.get(line) ?? 0;
    return { start, end: start + LONGEST_LINE, word };
  }

  private mark(line: number, offset: number): void {
    const near = line > 0 && offset - this.lastOffset < 256;
    this.steps[line] = near ? offset - this.lastOffset : 0;
    if (!near) this.jumps.set(line, offset);
    this.lastOffset = offset;
  }

  private grow(): void {
    // The steps lead up to the announced number, so that the last copy is a small one.
    let wanted = this.announced > this.length ? Math.min(this.announced, LARGEST_INDEX) : 2 * this.length;
    while (wanted > MOST_GROWTH * (this.length + 1)) wanted = Math.ceil(wanted / MOST_GROWTH);
    // The objective's terms will be appended to those of the rows.
    const room = Math.max(1, wanted - this.length) + (wanted === this.announced ? wanted >> 2 : 0);
    const steps = new Uint8Array(this.length + room);
    steps.set(this.steps);
    this.steps = steps;
    for (const column of this.valued ? [...this.indices, this.values] : this.indices) column.reserve(room);
  }
}
