import type { Expression } from "../model/expressions.js";
import { trianglePlace } from "../model/triangle.js";
import type { Rewrite } from "./bridge.js";

export type Entry = readonly [row: number, column: number, value: Expression];

/** States that the symmetric matrix with these entries, and zeros elsewhere, is semidefinite. */
export function requireSemidefinite(rewrite: Rewrite, side: number, entries: readonly Entry[]): void {
  const placed = entries.map(([row, column, value]) => [trianglePlace(row, column), value]).sort(([a], [b]) => a - b);
  const places = placed.map(([place]) => place);
  rewrite.require(
    { type: "MatrixInequality", side, places },
    placed.map(([, value]) => value),
  );
}
