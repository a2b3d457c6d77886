// x is a row of the table  ⟺  x - r₁ = 0, or x - r₂ = 0, or …

import type { Bridge } from "./bridge.js";
import { allZero, requireOneOf } from "./choices.js";

export const tableToDisjunction: Bridge<"Table"> = {
  name: "table-to-disjunction",
  summary: "table constraints as disjunctions",
  takes: ["Table"],
  leaves: ["Disjunction"],
  rewrite(rewrite) {
    const { set, members } = rewrite;
    requireOneOf(
      rewrite,
      set.table.map((row) => allZero(members.map((member, k) => rewrite.sum([[1, member]], 0 - row[k])))),
    );
  },
};
