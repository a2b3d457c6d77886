// t ≥ max |xᵢ|  ⟺  t ≥ xᵢ and t ≥ -xᵢ

import type { Bridge } from "./bridge.js";

export const normInfinity: Bridge<"NormInfinityCone"> = {
  name: "norm-infinity",
  summary: "infinity-norm cones as linear rows",
  takes: ["NormInfinityCone"],
  leaves: ["GreaterThan"],
  rewrite(rewrite) {
    const [t, ...x] = rewrite.members;
    for (const member of x)
      for (const sign of [-1, 1])
        rewrite.row(
          rewrite.sum([
            [1, t],
            [sign, member],
          ]),
          0,
          Infinity,
        );
  },
};
