// Two weights (a, b) over three members are the exponent a / (a + b).

import type { ConstraintSet } from "../model/set-types.js";
import { type Bridge, type Rewrite, sameMembers } from "./bridge.js";

export type Weighted = "WeightedPowerCone" | "DualWeightedPowerCone";

/** The three-member cone with these weights, dual if the rewritten one is. */
export function threeMemberCone(
  rewrite: Rewrite<Weighted>,
  first: number,
  second: number,
): ConstraintSet & { exponent: number } {
  const exponent = first / (first + second);
  if (exponent === 0 || exponent === 1)
    rewrite.refuse("out-of-range", "power cone", "whose exponent is too near 0 or 1 for a double");
  return { type: rewrite.set.type === "WeightedPowerCone" ? "PowerCone" : "DualPowerCone", exponent };
}

export const weightedToPower: Bridge<Weighted> = {
  name: "weighted-to-power",
  summary: "power cones with an exponent in place of two weights",
  takes: ["WeightedPowerCone", "DualWeightedPowerCone"],
  leaves: ["PowerCone"],
  applies: ({ weights, dimension }) => weights.length === 2 && dimension === 3,
  rewrite(rewrite) {
    const { set, members } = rewrite;
    rewrite.require(threeMemberCone(rewrite, set.weights[0], set.weights[1]), members, sameMembers(members));
  },
};
