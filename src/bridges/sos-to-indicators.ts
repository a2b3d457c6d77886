// One binary for each window of neighbours, of which one is 1. A member is 0 when none of its windows is chosen.

import { type Bridge, total } from "./bridge.js";
import { chooseOne, requireWhen } from "./choices.js";
import { windows } from "./sos-to-disjunction.js";

export const sosToIndicators: Bridge<"SOS1" | "SOS2"> = {
  name: "sos-to-indicators",
  summary: "special ordered sets as binaries and indicator constraints",
  takes: ["SOS1", "SOS2"],
  leaves: ["Indicator", ["ZeroOne", "variable"], "EqualTo"],
  cost: 2,
  rewrite(rewrite) {
    const { ordered, width, count } = windows(rewrite);
    if (count <= 1) return;
    const flags = chooseOne(rewrite, count, (at, start) =>
      ordered.slice(start, start + width).reduce((sum, member) => sum - Math.abs(at(member)), 0),
    );
    ordered.forEach((member, k) => {
      const own = flags.slice(Math.max(0, k - width + 1), k + 1);
      requireWhen(rewrite, own.length === 1 ? own[0] : rewrite.sum(total(own)), "zero", { type: "EqualTo", value: 0 }, [
        member,
      ]);
    });
  },
};
