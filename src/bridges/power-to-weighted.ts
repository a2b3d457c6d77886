// The exponent a is the weights (a, 1 - a).

import { hasInnerExponent } from "../model/set-types.js";
import { type Bridge, sameMembers } from "./bridge.js";

export const powerToWeighted: Bridge<"PowerCone" | "DualPowerCone"> = {
  name: "power-to-weighted",
  summary: "power cones with weights in place of an exponent",
  takes: ["PowerCone", "DualPowerCone"],
  leaves: ["WeightedPowerCone"],
  applies: hasInnerExponent,
  rewrite(rewrite) {
    const { set, members } = rewrite;
    const type = set.type === "PowerCone" ? "WeightedPowerCone" : "DualWeightedPowerCone";
    rewrite.require({ type, dimension: 3, weights: [set.exponent, 1 - set.exponent] }, members, sameMembers(members));
  },
};
