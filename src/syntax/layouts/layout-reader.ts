import type { Statements } from "../statements.js";

/** Finds where statements begin and end. It knows no keyword. */
export interface LayoutReader {
  readonly statements: Pick<Statements<unknown>, "closeTo" | "store">;
  /**
   * Reads one statement, and says whether there was one. Looking ahead may throw `STARVED`, and the step is then taken
   * again, so it does nothing that cannot be done twice until it has seen all that it needs.
   */
  step(): boolean;
}
