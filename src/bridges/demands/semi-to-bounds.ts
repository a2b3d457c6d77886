// Where l ≤ 0 ≤ u, x ∈ {0} ∪ [l, u]  ⟺  l ≤ x ≤ u. A semi-integer x is also an integer.

import type { SetOf } from "../../model/set-types.js";
import type { Detour } from "../detours.js";

export const spansZero = ({ lower, upper }: SetOf<"Semicontinuous" | "Semiinteger">): boolean =>
  lower <= 0 && upper >= 0;

export const semiToBounds: Detour = {
  name: "semi-to-bounds",
  summary: "semicontinuous and semi-integer sets whose bounds include 0 as those bounds",
  avoids: (_problem, set) => (set.type === "Semicontinuous" || set.type === "Semiinteger") && spansZero(set),
  rewrite(rewrite) {
    const { set, members } = rewrite;
    if (set.type !== "Semicontinuous" && set.type !== "Semiinteger") return;
    rewrite.row(members[0], set.lower, set.upper, { member: 0 });
    if (set.type === "Semiinteger") rewrite.require({ type: "Integer" }, members);
  },
};
