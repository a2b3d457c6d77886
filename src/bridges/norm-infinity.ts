// t ≥ max |xᵢ|  ⟺  t ≥ xᵢ and t ≥ -xᵢ

import { type Bridge, sharing } from "./bridge.js";

export const normInfinity: Bridge<"NormInfinityCone"> = {
  name: "norm-infinity",
  summary: "infinity-norm cones as linear rows",
  takes: ["NormInfinityCone"],
  leaves: ["GreaterThan"],
  rewrite(rewrite) {
    const [t, ...x] = rewrite.members;
    for (const [k, member] of x.entries())
      for (const sign of [-1, 1])
        rewrite.row(
          rewrite.sum([
            [1, t],
            [sign, member],
          ]),
          0,
          Infinity,
          sharing([0, 1], [k + 1, sign]),
        );
  },
};
