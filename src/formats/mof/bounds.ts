import type { Reporter, Span } from "../../diagnostics/reporter.js";
import { memberRange } from "../../model/bounds.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import { type Expression, isVariable, variableOf } from "../../model/expressions.js";
import type { ConstraintSet } from "../../model/set-types.js";
import type { Symbols } from "../../model/symbols.js";
import { CROSSED, crossedBounds } from "../../syntax/visitor.js";
import { quote } from "../../text/phrases.js";
import { at } from "./paths.js";

/** The tightest bound of one side for each variable, and the constraint that gave it. */
class Side {
  private readonly values: FloatColumn = new FloatColumn();
  private readonly sitesFromOne: IntColumn = new IntColumn();

  constructor(private readonly unbounded: number) {}

  value(variable: number): number {
    return this.site(variable) < 0 ? this.unbounded : this.values.data[variable];
  }

  site(variable: number): number {
    return this.sitesFromOne.get(variable) - 1;
  }

  set(variable: number, value: number, site: number): void {
    this.values.set(variable, value);
    this.sitesFromOne.set(variable, site + 1);
  }
}

const setOf = (site: number): Span => at(["constraints", site, "set"]);

/** Warns of bounds that cross. Those of one variable may stand in separate constraints. */
export class BoundChecker {
  private readonly lowers: Side = new Side(-Infinity);
  private readonly uppers: Side = new Side(Infinity);

  constructor(
    private readonly names: Symbols,
    private readonly reporter: Reporter,
  ) {}

  /** Takes the bounds that a set puts on the members from `start` on. */
  checkSet(set: ConstraintSet, members: IntColumn, start: number, site: number): void {
    for (let k = start; k < members.length; k++) {
      const range = set.type === "ZeroOne" ? [0, 1] : memberRange(set, k - start);
      if (!range) return;
      this.check(members.data[k], range[0], range[1], site);
    }
  }

  check(member: Expression, lower: number, upper: number, site: number): void {
    if (lower > upper) this.reporter.warning("crossed-bounds", crossedBounds(lower, upper), setOf(site), CROSSED);
    else if (isVariable(member)) this.tighten(variableOf(member), lower, upper, site);
  }

  private tighten(variable: number, lower: number, upper: number, site: number): void {
    const { lowers, uppers } = this;
    const [least, most] = [lowers.value(variable), uppers.value(variable)];
    if (lower > most || upper < least) {
      const other = (lower > most ? uppers : lowers).site(variable);
      this.reporter.warning(
        "crossed-bounds",
        crossedBounds(Math.max(lower, least), Math.min(upper, most)),
        setOf(site),
        {
          ...CROSSED,
          related: { span: setOf(other), label: `the other bound of ${quote(this.names.text(variable))}` },
        },
      );
      return;
    }
    if (lower > least) lowers.set(variable, lower, site);
    if (upper < most) uppers.set(variable, upper, site);
  }
}
