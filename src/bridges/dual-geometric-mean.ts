// 0 ≥ u ≥ -n·gm(v)  ⟺  u ≤ 0 and |u| ≤ n·gm(v)

import { type Bridge, sharing } from "./bridge.js";

export const dualGeometricMean: Bridge<"DualGeometricMeanCone"> = {
  name: "dual-geometric-mean",
  summary: "dual geometric mean cones as dual power cones with equal weights",
  takes: ["DualGeometricMeanCone"],
  leaves: ["DualWeightedPowerCone", "LessThan"],
  rewrite(rewrite) {
    const [u, ...v] = rewrite.members;
    const set = { type: "DualWeightedPowerCone", dimension: v.length + 1, weights: v.map(() => 1) } as const;
    rewrite.require(set, [...v, u], [...v.map((_, k) => sharing([k + 1, 1])), sharing([0, 1])]);
    rewrite.row(u, -Infinity, 0, sharing([0, 1]));
  },
};
