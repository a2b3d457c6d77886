import type { Reporter, Span } from "../../diagnostics/reporter.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import type { Memo } from "../../model/memo.js";
import type { Problem } from "../../model/problem.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { isExponential } from "../../model/variable-cones.js";
import { Declarations } from "../../syntax/declarations.js";
import { CROSSED, crossedBounds } from "../../syntax/visitor.js";
import { quote } from "../../text/phrases.js";
import { spell } from "./names.js";

const tagSpan = (start: number): Span => ({ start, end: start + "[b]".length });

/** One side of all bounds. A later bound replaces an earlier one, and `*` costs the same for any number of variables. */
class Side {
  private readonly values: FloatColumn = new FloatColumn();
  /** For each variable, the round in which its own bound was given. Each `*` starts a round. */
  private readonly rounds: IntColumn = new IntColumn();
  private round = 1;
  /** A variable that has a finite bound of its own in this round, or -1. */
  private bounded = -1;

  constructor(private general: number) {}

  /** Gives one variable, or all for -1, this bound. Returns a variable that loses a finite one of its own, or -1. */
  set(variable: number, value: number): number {
    if (Number.isNaN(value)) return -1;
    const former = variable < 0 ? this.bounded : variable;
    const hasOwn = former >= 0 && this.rounds.get(former) === this.round && Number.isFinite(this.get(former));
    const loser = hasOwn && this.get(former) !== value ? former : -1;
    if (variable < 0) [this.general, this.bounded, this.round] = [value, -1, this.round + 1];
    else {
      this.values.set(variable, value);
      this.rounds.set(variable, this.round);
      if (Number.isFinite(value)) this.bounded = variable;
    }
    return loser;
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
    memos: Memo[],
  ) {
    this.variables = new Declarations(problem.variables.names.symbols, spell);
    memos.push(this.variables.bySpelling);
    this.rows = new Declarations(problem.constraints.names.symbols, spell);
  }

  /** Bounds a variable, or all for -1. A side that is NaN stays as it is. `offset` is that of the tag. */
  bound(variable: number, lower: number, upper: number, offset: number): void {
    const loser = Math.max(this.lowers.set(variable, lower), this.uppers.set(variable, upper));
    if (loser >= 0) {
      const message = `this replaces an earlier bound of ${quote(this.variables.symbols.text(loser))}`;
      const related = { span: tagSpan(this.boundOffsets.get(loser)), label: "ignored" };
      this.reporter.warning("replaced-value", message, tagSpan(offset), { related });
    }
    if (variable < 0) this.generalOffset = offset;
    else this.boundOffsets.set(variable, offset);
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
      this.reporter.warning("crossed-bounds", message, tagSpan(start), CROSSED);
    }
    const places = this.variables.order();
    if (places) this.problem.moveVariables(places);
    return places;
  }
}
