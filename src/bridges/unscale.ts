// A scaled set holds √2·Xᵢⱼ off the diagonal, and so does its dual.

import type { ConstraintSet } from "../model/set-types.js";
import { countsTwice } from "../model/violations/matrices.js";
import type { Bridge } from "./bridge.js";

export const unscale: Bridge<"Scaled" | "ScaledPositiveSemidefiniteConeTriangle"> = {
  name: "unscale",
  summary: "scaled cones with their off-diagonal entries divided by √2",
  takes: ["Scaled", "ScaledPositiveSemidefiniteConeTriangle"],
  leaves: ["PositiveSemidefiniteConeTriangle"],
  rewrite(rewrite) {
    const { set, members } = rewrite;
    const plain: ConstraintSet =
      set.type === "Scaled" ? set.set : { type: "PositiveSemidefiniteConeTriangle", side: set.side };
    const factors = members.map((_, k) => (countsTwice(plain, k) ? Math.SQRT1_2 : 1));
    rewrite.require(
      plain,
      members.map((member, k) => (factors[k] === 1 ? member : rewrite.sum([[factors[k], member]]))),
      factors.map((factor, member) => ({ member, factor, dual: factor })),
    );
  },
};
