import type { Span } from "../diagnostics/reporter.js";
import { FloatColumn, IntColumn } from "../model/columns.js";

const FLAGS = { lower: 1, upper: 2, integer: 4, semi: 8, binary: 16, marked: 32 } as const;

/** What a file can have said of a variable. `lower` and `upper` say that it has stated that bound. */
export type Statement = keyof typeof FLAGS;

/** What an LP or MPS file says of its variables' domains. Without a word, a variable is continuous and not negative. */
export class StatedDomains {
  private readonly flags: IntColumn = new IntColumn();
  private readonly lowers: FloatColumn = new FloatColumn();
  private readonly uppers: FloatColumn = new FloatColumn();
  private readonly starts: FloatColumn = new FloatColumn();
  private readonly lengths: IntColumn = new IntColumn();

  /** Nothing has been said of the variables from here on. */
  get extent(): number {
    return this.flags.length;
  }

  has(variable: number, statement: Statement): boolean {
    return variable < this.flags.length && (this.flags.data[variable] & FLAGS[statement]) !== 0;
  }

  add(variable: number, statement: Statement): void {
    this.flags.set(variable, this.flags.get(variable) | FLAGS[statement]);
  }

  lower(variable: number): number {
    return this.lowers.get(variable);
  }

  upper(variable: number): number {
    return (this.flags.get(variable) & FLAGS.upper) === 0 ? Infinity : this.uppers.data[variable];
  }

  /** States the bounds that are not NaN, and says whether another finite one had been stated for that side. */
  bound(variable: number, lower: number, upper: number): boolean {
    const replaces = (side: "lower" | "upper", value: number, earlier: number): boolean =>
      !Number.isNaN(value) && this.has(variable, side) && Number.isFinite(earlier) && earlier !== value;
    const isReplaced = replaces("lower", lower, this.lower(variable)) || replaces("upper", upper, this.upper(variable));
    if (!Number.isNaN(lower)) {
      this.add(variable, "lower");
      this.lowers.set(variable, lower);
    }
    if (!Number.isNaN(upper)) {
      this.add(variable, "upper");
      this.uppers.set(variable, upper);
    }
    return isReplaced;
  }

  mark(variable: number, { start, end }: Span): void {
    this.starts.set(variable, start);
    this.lengths.set(variable, end - start);
  }

  /** The variable's name, where a bound of it was stated last. */
  span(variable: number): Span {
    const start = this.starts.get(variable);
    return { start, end: start + this.lengths.get(variable) };
  }
}
