import type { Links } from "./links.js";

/** Where a constraint stands in a written file. Indices count from 0. */
export interface Place {
  /**
   * A `constraint` is counted in the order in which the file is read back. The others are CBF's: `rows` of CON,
   * `variables` of VAR, and a `matrix-inequality` of PSDCON. SDPA has the `rows` of its diagonal block, and its
   * other blocks are a `matrix-inequality` each.
   */
  readonly kind: "constraint" | "rows" | "variables" | "matrix-inequality";
  readonly index: number;
  /** Whether the file lists the members in the reverse of the model's order. */
  readonly reversed?: boolean;
  /** @internal For members that are listed in another order or scaled, their links to the model's. */
  readonly links?: Links;
}
