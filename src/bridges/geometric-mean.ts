// t ≤ gm(x)  ⟺  t ≤ r and |r| ≤ gm(x). Without r, a very negative t would be cut off.

import type { Bridge } from "./bridge.js";

export const geometricMean: Bridge<"GeometricMeanCone"> = {
  name: "geometric-mean",
  summary: "geometric mean cones as power cones with equal weights",
  takes: ["GeometricMeanCone"],
  leaves: ["WeightedPowerCone", "GreaterThan"],
  rewrite(rewrite) {
    const [t, ...x] = rewrite.members;
    const r = rewrite.variable({ value: (at) => Math.max(at(t), 0) });
    const set = { type: "WeightedPowerCone", dimension: x.length + 1, weights: x.map(() => 1) } as const;
    rewrite.require(
      set,
      [...x, r],
      x.map((_, k) => ({ member: k + 1 })),
    );
    rewrite.row(
      rewrite.sum([
        [1, r],
        [-1, t],
      ]),
      0,
      Infinity,
      { member: 0, factor: 0, dual: -1 },
    );
  },
};
