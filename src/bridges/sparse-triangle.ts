import type { Expression } from "../model/expressions.js";
import { trianglePlace } from "../model/triangle.js";
import type { Link, Rewrite } from "./bridge.js";

export type Entry = readonly [row: number, column: number, value: Expression, link?: Link];

/** States that the symmetric matrix with these entries, and zeros elsewhere, is semidefinite. */
export function requireSemidefinite(rewrite: Rewrite, side: number, entries: readonly Entry[]): void {
  const placed = entries
    .map(([row, column, value, link]) => ({ place: trianglePlace(row, column), value, link }))
    .sort((a, b) => a.place - b.place);
  const places = placed.map(({ place }) => place);
  rewrite.require(
    { type: "MatrixInequality", side, places },
    placed.map(({ value }) => value),
    placed.map(({ link }) => link),
  );
}
