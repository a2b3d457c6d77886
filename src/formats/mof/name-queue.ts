import type { IntColumn } from "../../model/columns.js";
import { BATCH, type Symbols } from "../../model/symbols.js";
import { encodeUtf8 } from "../../text/utf8.js";

const LONGEST_QUEUED = 80;

/** Pushes the numbers of names to a column, but looks them up later, many at once. Flush it before the column is read. */
export class NameQueue {
  private readonly bytes: Uint8Array = new Uint8Array(3 * LONGEST_QUEUED * BATCH + 8);
  private readonly view: DataView = new DataView(this.bytes.buffer);
  private readonly ranges: Int32Array = new Int32Array(2 * BATCH);
  private readonly users: Int32Array = new Int32Array(BATCH);
  private readonly places: Int32Array = new Int32Array(BATCH);
  private count = 0;
  private used = 0;

  /** `onUse` gets each name's number and its user. */
  constructor(
    private readonly symbols: Symbols,
    private readonly column: IntColumn,
    private readonly onUse: (symbol: number, user: number) => void,
  ) {}

  push(name: string, user: number): void {
    const { column, count } = this;
    if (name.length > LONGEST_QUEUED) {
      column.push(this.symbols.intern(name));
      this.onUse(column.data[column.length - 1], user);
      return;
    }
    this.ranges[2 * count] = this.used;
    this.used = encodeUtf8(name, this.bytes, this.used);
    this.ranges[2 * count + 1] = this.used;
    this.users[count] = user;
    this.places[count] = column.length;
    column.push(0);
    if (++this.count === BATCH) this.flush();
  }

  flush(): void {
    const { ranges, count } = this;
    this.symbols.internAll(this.view, ranges, count);
    for (let k = 0; k < count; k++) {
      this.column.data[this.places[k]] = ranges[2 * k];
      this.onUse(ranges[2 * k], this.users[k]);
    }
    this.count = this.used = 0;
  }
}
