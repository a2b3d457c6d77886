// With the exponent 1, the power cone and its dual are x ≥ |z| and y ≥ 0. With 0, x and y change places.

import type { Bridge } from "./bridge.js";

export const flatPower: Bridge<"PowerCone" | "DualPowerCone"> = {
  name: "flat-power",
  summary: "power cones with the exponent 0 or 1 as second-order cones",
  takes: ["PowerCone", "DualPowerCone"],
  leaves: ["SecondOrderCone", "GreaterThan"],
  applies: ({ exponent }) => exponent === 0 || exponent === 1,
  rewrite(rewrite) {
    const { members, set } = rewrite;
    const [bound, other] = set.exponent === 1 ? [0, 1] : [1, 0];
    rewrite.require(
      { type: "SecondOrderCone", dimension: 2 },
      [members[bound], members[2]],
      [{ member: bound }, { member: 2 }],
    );
    rewrite.row(members[other], 0, Infinity, { member: other });
  },
};
