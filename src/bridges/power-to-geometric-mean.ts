// With n equal weights, Π pᵢ^(1/n) ≥ ‖x‖  ⟺  r ≥ ‖x‖ and r ≤ gm(p). The dual cone has n·p for p.

import { type Bridge, sharing } from "./bridge.js";
import { normAbove } from "./power-chain.js";
import type { Weighted } from "./weighted-to-power.js";

export const powerToGeometricMean: Bridge<Weighted> = {
  name: "power-to-geometric-mean",
  summary: "power cones with equal weights as geometric mean cones",
  takes: ["WeightedPowerCone", "DualWeightedPowerCone"],
  leaves: ["GeometricMeanCone", "SecondOrderCone"],
  cost: 3,
  applies: ({ weights, dimension }) =>
    weights.length > 2 && dimension > weights.length && weights.every((weight) => weight === weights[0]),
  rewrite(rewrite) {
    const { set, members } = rewrite;
    const n = set.weights.length;
    const p = members
      .slice(0, n)
      .map((member) => (set.type === "WeightedPowerCone" ? member : rewrite.sum([[n, member]])));
    const links = [undefined, ...p.map((_, k) => sharing([k, set.type === "WeightedPowerCone" ? 1 : n]))];
    rewrite.require({ type: "GeometricMeanCone", dimension: n + 1 }, [normAbove(rewrite, n), ...p], links);
  },
};
