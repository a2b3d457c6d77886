// 0 ≥ u ≥ -n·gm(v)  ⟺  u ≤ 0 and |u| ≤ n·gm(v)

import type { Bridge } from "./bridge.js";

export const dualGeometricMean: Bridge<"DualGeometricMeanCone"> = {
  name: "dual-geometric-mean",
  summary: "dual geometric mean cones as dual power cones with equal weights",
  takes: ["DualGeometricMeanCone"],
  leaves: ["DualWeightedPowerCone", "LessThan"],
  rewrite(rewrite) {
    const [u, ...v] = rewrite.members;
    rewrite.require({ type: "DualWeightedPowerCone", dimension: v.length + 1, weights: v.map(() => 1) }, [...v, u]);
    rewrite.row(u, -Infinity, 0);
  },
};
