import type { Place } from "../conversion/places.js";
import type { Spellings } from "../text/spellings.js";
import { RowLayout } from "./row-layout.js";
import { spellBare } from "./spelling.js";
import { Writer } from "./writer.js";

/** The base of the writers of LP and MPS. Each line is begun, not ended, with `out.newline(indent)`. */
export abstract class RowWriter extends Writer {
  /** @internal */
  protected readonly rowLayout: RowLayout = new RowLayout(this.problem);
  /** @internal */
  protected readonly variableSpellings: Spellings = spellBare(
    this.problem.variables.names,
    this.problem.variables.count,
  );
  /** @internal */
  protected readonly constraintSpellings: Spellings = spellBare(
    this.problem.constraints.names,
    this.problem.constraints.count,
  );

  /** @internal */
  override places(): Place[] {
    return this.rowLayout.places();
  }

  /** Begins a section. */
  protected section(header: string): void {
    this.out.newline().text(header);
  }

  /** The name that a variable has in the file. */
  protected variableName(variable: number): string {
    return this.problem.variables.names.get(variable) ?? "";
  }

  /** The name that a constraint has in the file. */
  protected constraintName(constraint: number): string {
    return this.problem.constraints.names.get(constraint) ?? "";
  }
}
