// x ∈ {0} ∪ [l, u]  ⟺  x = 0, or l ≤ x ≤ u. A semi-integer x is also an integer.

import { isVariable } from "../model/expressions.js";
import type { Bridge } from "./bridge.js";
import { allZero, requireOneOf } from "./choices.js";
import { coneRows } from "./interval-to-cones.js";

export const semiToDisjunction: Bridge<"Semicontinuous" | "Semiinteger"> = {
  name: "semi-to-disjunction",
  summary: "semicontinuous and semi-integer sets as disjunctions",
  takes: ["Semicontinuous", "Semiinteger"],
  leaves: ["Disjunction"],
  rewrite(rewrite) {
    const { set, members } = rewrite;
    const rows = coneRows(rewrite, members[0], set.lower, set.upper).filter((row) => row.set.type !== "Reals");
    requireOneOf(rewrite, [allZero([members[0]]), rows.map((row) => ({ set: row.set, members: [row.member] }))]);
    // A big-M may rely on these bounds, so they are stated.
    if (isVariable(members[0])) rewrite.row(members[0], Math.min(0, set.lower), Math.max(0, set.upper));
    if (set.type === "Semiinteger") rewrite.require({ type: "Integer" }, members);
  },
};
