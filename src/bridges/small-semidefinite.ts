// [a] ⪰ 0  ⟺  a ≥ 0, and [a b; b c] ⪰ 0  ⟺  2·a·(c/2) ≥ b² with a, c ≥ 0

import type { Bridge } from "./bridge.js";

export const smallSemidefinite: Bridge<"PositiveSemidefiniteConeTriangle"> = {
  name: "small-semidefinite",
  summary: "semidefinite cones of side 1 or 2 as rows and rotated cones",
  takes: ["PositiveSemidefiniteConeTriangle"],
  leaves: ["RotatedSecondOrderCone", "GreaterThan"],
  cost: 5,
  applies: ({ side }) => side <= 2,
  rewrite(rewrite) {
    const [a, b, c] = rewrite.members;
    if (rewrite.set.side === 1) rewrite.row(a, 0, Infinity, { member: 0 });
    else {
      const links = [{ member: 0 }, { member: 2, factor: 0.5 }, { member: 1, dual: 2 }];
      rewrite.require({ type: "RotatedSecondOrderCone", dimension: 3 }, [a, rewrite.sum([[0.5, c]]), b], links);
    }
  },
};
