import type { Reporter, Span } from "../../diagnostics/reporter.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import type { Problem } from "../../model/problem.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { isExponential } from "../../model/variable-cones.js";
import { Declarations } from "../../syntax/declarations.js";
import { CROSSED, crossedBounds } from "../../syntax/visitor.js";
import { quote } from "../../text/phrases.js";

const TAG_LENGTH = "[b]".length;

/** One side of all bounds. A later bound replaces an earlier one, and `*` costs the same for any number of variables. */
class Side {
  private readonly values: FloatColumn = new FloatColumn();
  /** For each variable, the round in which its own bound was given. Each `*` starts a round. */
  private readonly rounds: IntColumn = new IntColumn();
  private round = 1;

  constructor(private general: number) {}

  set(variable: number, value: number): void {
    this.values.set(variable, value);
    this.rounds.set(variable, this.round);
  }

  setAll(value: number): void {
    this.general = value;
    this.round++;
  }

  get(variable: number): number {
    return this.rounds.get(variable) === this.round ? this.values.data[variable] : this.general;
  }
}

/** The names and bounds of an OPF file. Until `close`, a variable's index is the number of its name. */
export class OpfScope {
  readonly variables: Declarations;
  readonly rows: Declarations;
  /** The constraint that bears each row name. */
  readonly rowIndices: IntColumn = new IntColumn();
  private readonly lowers: Side = new Side(-Infinity);
  private readonly uppers: Side = new Side(Infinity);
  private readonly boundOffsets: FloatColumn = new FloatColumn();
  private generalOffset = 0;

  constructor(
    readonly problem: Problem,
    private readonly reporter: Reporter,
  ) {
    this.variables = new Declarations(problem.variables.names.symbols);
    this.rows = new Declarations(problem.constraints.names.symbols);
  }

  /** Bounds a variable, or all for -1. A side that is NaN stays as it is. `offset` is that of the tag. */
  bound(variable: number, lower: number, upper: number, offset: number): void {
    if (variable < 0) {
      if (!Number.isNaN(lower)) this.lowers.setAll(lower);
      if (!Number.isNaN(upper)) this.uppers.setAll(upper);
      this.generalOffset = offset;
    } else {
      if (!Number.isNaN(lower)) this.lowers.set(variable, lower);
      if (!Number.isNaN(upper)) this.uppers.set(variable, upper);
      this.boundOffsets.set(variable, offset);
    }
  }

  nameLastRow(symbol: number, span: Span): void {
    const { constraints } = this.problem;
    this.rows.declare(symbol, span);
    this.rowIndices.set(symbol, constraints.count - 1);
    constraints.names.setSymbol(constraints.count - 1, symbol);
  }

  /** Ends the cone whose members were pushed in the file's order. */
  addCone(set: ConstraintSet, symbol: number): void {
    const { constraints } = this.problem;
    const cone = constraints.add(set);
    if (isExponential(set)) constraints.swapEnds(cone);
    constraints.names.setSymbol(cone, symbol);
  }

  /** Gives each variable its name and bounds, and its place: those of `[variables]` first. */
  close(): Int32Array | undefined {
    const { variables } = this.problem;
    variables.count = this.variables.symbols.count;
    for (let variable = 0; variable < variables.count; variable++) {
      const lower = this.lowers.get(variable);
      const upper = this.uppers.get(variable);
      variables.names.setSymbol(variable, variable);
      variables.setBounds(variable, lower, upper);
      if (lower <= upper) continue;
      const start = Math.max(this.generalOffset, this.boundOffsets.get(variable));
      const message = `for ${quote(this.variables.symbols.text(variable))}, ${crossedBounds(lower, upper)}`;
      this.reporter.warning("crossed-bounds", message, { start, end: start + TAG_LENGTH }, CROSSED);
    }
    const places = this.variables.order();
    if (places) this.problem.moveVariables(places);
    return places;
  }
}
