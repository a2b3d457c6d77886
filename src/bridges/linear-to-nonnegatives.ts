// f ≤ 0  ⟺  -f ≥ 0, and f = 0  ⟺  f ≥ 0 and -f ≥ 0. A free f says nothing.

import type { Expression } from "../model/expressions.js";
import { SINGLE_ROWS } from "../model/set-types.js";
import type { Bridge, Link } from "./bridge.js";

export const linearToNonnegatives: Bridge<"Reals" | "Zeros" | "Nonpositives"> = {
  name: "linear-to-nonnegatives",
  summary: "equalities as two nonnegative rows, upper limits as one, and free rows as none",
  takes: ["Reals", "Zeros", "Nonpositives"],
  functions: ["variable", "matrix"],
  leaves: ["Nonnegatives"],
  // More than box-to-rows where the target has rows with limits, and less where those would come back here.
  cost: 1.5,
  rewrite(rewrite) {
    const { set, members } = rewrite;
    if (set.type === "Reals") return;
    const isEquality = set.type === "Zeros";
    const state = (rows: readonly Expression[], link: Omit<Link, "member">): void =>
      rewrite.require(
        rows.length === 1 ? SINGLE_ROWS.Nonnegatives : { type: "Nonnegatives", dimension: rows.length },
        rows,
        rows.map((_, member) => ({ ...link, member })),
      );
    if (isEquality) state(members, { side: "lower" });
    const negated = members.map((member) => rewrite.sum([[-1, member]]));
    state(negated, { factor: -1, side: isEquality ? "upper" : undefined });
  },
};
