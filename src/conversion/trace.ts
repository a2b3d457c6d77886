import type { Links } from "./links.js";

/** Something that stands in place of an original constraint, or of a variable's bounds. */
export interface Successor {
  readonly kind: "constraint" | "bounds" | "matrix-variable";
  /** Of the new constraint, the variable or the matrix variable. */
  readonly index: number;
  /** Nothing if the constraint was kept as it is. */
  readonly links?: Links;
}

/** A sum that lacks a summand would be a wrong dual, so none of the others is kept. */
export function forgetShares(successors: Successor[]): void {
  for (const [k, successor] of successors.entries())
    successors[k] = { ...successor, links: successor.links?.map((link) => link && { ...link, shares: [] }) };
}

/** Where a problem's items go in a conversion. */
export class Trace {
  readonly constraints: Successor[][] = [];
  readonly bounds: Map<number, Successor[]> = new Map();
  /** The new index of each variable, if any has moved; -1 for one that is now in a matrix variable. */
  variablePlaces: Int32Array | undefined;
  readonly matrixEntries: Map<number, { readonly matrix: number; readonly place: number }> = new Map();
  /** For each matrix variable that has become scalar variables, the first of those. */
  readonly matrixStarts: number[] = [];
}
