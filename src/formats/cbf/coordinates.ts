import type { Span } from "../../diagnostics/reporter.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import type { Cursor } from "../../syntax/cursor.js";
import { allDigits, fourDigits, readNumber } from "../../text/read-number.js";

/** Larger indices are stored as this, and are out of range in any case. */
export const LARGEST_INDEX: number = 2 ** 31 - 1;
const LONGEST_LINE = 509;
const MOST_GROWTH = 64;
/** By byte: 1 for a plus, -1 for a minus, and 0 for the start of a number. */
const SIGNS: Int8Array = Int8Array.from({ length: 64 }, (_, code) => (code === 43 ? 1 : code === 45 ? -1 : 0));

/** Where `readLines` stopped, and where the last line that it took began. */
const STOP: Int32Array = new Int32Array(2);

/** Stores lines from number `line` on, up to one that is unusual or far from the last, and returns the next number. */
function readLines(
  bytes: Uint8Array,
  view: DataView,
  at: number,
  end: number,
  columns: readonly Int32Array[],
  values: Float64Array | undefined,
  steps: Uint8Array,
  line: number,
): number {
  for (let last = at; ; line++) {
    const start = at;
    STOP[0] = start;
    STOP[1] = last;
    if (start === end || start - last > 255) return line;
    steps[line] = start - last;
    last = start;
    for (let k = 0; k < columns.length; k++) {
      const first = at;
      const word = view.getInt32(at, true);
      let index = 0;
      if (allDigits(word)) {
        index = fourDigits(word);
        at += 4;
      }
      for (let code = bytes[at]; code >= 48; code = bytes[++at]) index = (Math.imul(index, 10) + code - 48) | 0;
      if (at - first > 9) return line;
      columns[k][line] = index;
      for (at++; bytes[at] <= 32 && at < end; ) at++;
    }
    if (values === undefined) continue;
    // Signs come in no order, so a branch on them would often be mispredicted.
    const sign = SIGNS[bytes[at]];
    at = readNumber(bytes, view, at + (sign & 1), values, line);
    if (values[line] === Infinity) return line;
    values[line] *= sign | 1;
    for (at++; bytes[at] <= 32 && at < end; ) at++;
  }
}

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

  push(offset: number, indices: readonly number[], value: number): void {
    this.reserve(1);
    for (const [k, index] of indices.entries()) this.indices[k].data[this.length] = Math.min(index, LARGEST_INDEX);
    if (this.valued) this.values.data[this.length] = value;
    this.mark(this.length, offset);
    this.setLength(this.length + 1);
  }

  /** Lowers a run token, up to a line with an index of ten digits or a value that is too large. The run is ASCII. */
  read(cursor: Cursor): void {
    this.reserve(Math.ceil(cursor.end / (2 * this.indices.length)));
    const columns = this.indices.map(({ data }) => data);
    for (cursor.skipSpace(); !cursor.done; ) {
      const [start, first] = [cursor.at, this.length];
      this.setLength(
        readLines(
          cursor.bytes,
          cursor.view,
          start,
          cursor.end,
          columns,
          this.valued ? this.values.data : undefined,
          this.steps,
          first,
        ),
      );
      if (this.length === first) break;
      this.steps[first] = 0;
      this.jumps.set(first, cursor.offset(start));
      this.lastOffset = cursor.offset(STOP[1]);
      cursor.at = STOP[0];
    }
    cursor.accepted = cursor.at;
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

  private setLength(length: number): void {
    this.length = length;
    for (const column of this.indices) column.length = length;
    if (this.valued) this.values.length = length;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.steps.length) return;
    // The steps lead up to the announced number, so that the last copy is a small one.
    let wanted = this.announced > this.length ? Math.min(this.announced, LARGEST_INDEX) : 2 * this.length;
    while (wanted > MOST_GROWTH * (this.length + count)) wanted = Math.ceil(wanted / MOST_GROWTH);
    wanted = Math.max(wanted, this.length);
    // The objective's terms will be appended to those of the rows.
    const room = wanted - this.length + count + (wanted === this.announced ? wanted >> 2 : 0);
    const steps = new Uint8Array(this.length + room);
    steps.set(this.steps);
    this.steps = steps;
    for (const column of this.valued ? [...this.indices, this.values] : this.indices) column.reserve(room);
  }
}
