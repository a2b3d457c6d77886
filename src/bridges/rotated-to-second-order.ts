// 2tu ≥ ‖x‖² and t, u ≥ 0  ⟺  t + u/2 ≥ ‖(t - u/2, x)‖

import { type Bridge, sameMembers, sharing } from "./bridge.js";

export const rotatedToSecondOrder: Bridge<"RotatedSecondOrderCone"> = {
  name: "rotated-to-second-order",
  summary: "rotated cones as second-order cones",
  takes: ["RotatedSecondOrderCone"],
  leaves: ["SecondOrderCone"],
  cost: 3,
  rewrite(rewrite) {
    const [t, u, ...x] = rewrite.members;
    const mixed = [0.5, -0.5].map((factor) =>
      rewrite.sum([
        [1, t],
        [factor, u],
      ]),
    );
    const links = [sharing([0, 1], [1, 0.5]), sharing([0, 1], [1, -0.5]), ...sameMembers(rewrite.members).slice(2)];
    rewrite.require({ type: "SecondOrderCone", dimension: rewrite.set.dimension }, [...mixed, ...x], links);
  },
};
