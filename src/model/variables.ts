import { FloatColumn, IntColumn } from "./columns.js";
import { Names } from "./names.js";

const HAS_LOWER = 1;
const HAS_UPPER = 2;
const INTEGER = 4;

/** The scalar variables. A free, continuous, unnamed one takes no memory. */
export class Variables {
  count = 0;

  constructor(
    public names: Names = new Names(),
    private readonly flags: IntColumn = new IntColumn(),
    private readonly lowers: FloatColumn = new FloatColumn(),
    private readonly uppers: FloatColumn = new FloatColumn(),
  ) {}

  lower(variable: number): number {
    return this.flags.get(variable) & HAS_LOWER ? this.lowers.get(variable) : -Infinity;
  }

  upper(variable: number): number {
    return this.flags.get(variable) & HAS_UPPER ? this.uppers.get(variable) : Infinity;
  }

  isFree(variable: number): boolean {
    return (this.flags.get(variable) & (HAS_LOWER | HAS_UPPER)) === 0;
  }

  isInteger(variable: number): boolean {
    return (this.flags.get(variable) & INTEGER) !== 0;
  }

  setBounds(variable: number, lower: number, upper: number): void {
    const bounds = (lower === -Infinity ? 0 : HAS_LOWER) | (upper === Infinity ? 0 : HAS_UPPER);
    this.setFlags(variable, (this.flags.get(variable) & INTEGER) | bounds);
    if (bounds & HAS_LOWER && !Object.is(lower, this.lowers.get(variable))) this.lowers.set(variable, lower);
    if (bounds & HAS_UPPER && !Object.is(upper, this.uppers.get(variable))) this.uppers.set(variable, upper);
  }

  /** Gives the continuous variables from `start` to `end` the same bounds. */
  setAllBounds(start: number, end: number, lower: number, upper: number): void {
    this.setBounds(end - 1, lower, upper);
    for (const column of [this.flags, this.lowers, this.uppers])
      column.data.fill(column.get(end - 1), start, Math.min(end, column.length));
  }

  /** Intersects the variable's bounds with these. */
  tighten(variable: number, lower: number, upper: number): void {
    this.setBounds(variable, Math.max(lower, this.lower(variable)), Math.min(upper, this.upper(variable)));
  }

  setInteger(variable: number, integer: boolean): void {
    this.setFlags(variable, (this.flags.get(variable) & ~INTEGER) | (integer ? INTEGER : 0));
  }

  integers(): Int32Array {
    const found = new IntColumn();
    for (let variable = 0; variable < this.flags.length; variable++) if (this.isInteger(variable)) found.push(variable);
    return found.view();
  }

  copy(): Variables {
    const copy = new Variables(this.names.copy(), this.flags.copy(), this.lowers.copy(), this.uppers.copy());
    copy.count = this.count;
    return copy;
  }

  /** The variables at their `places`; one whose place is negative is left out. */
  moved(places: Int32Array): Variables {
    const moved = new Variables(new Names(this.names.symbols));
    for (let variable = 0; variable < this.count; variable++) {
      const place = places[variable];
      if (place < 0) continue;
      moved.count++;
      moved.names.setSymbol(place, this.names.symbol(variable));
      moved.setBounds(place, this.lower(variable), this.upper(variable));
      moved.setInteger(place, this.isInteger(variable));
    }
    return moved;
  }

  private setFlags(variable: number, flags: number): void {
    if (flags !== this.flags.get(variable)) this.flags.set(variable, flags);
  }
}
