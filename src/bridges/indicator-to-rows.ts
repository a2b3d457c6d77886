// z ⟹ x ∈ S  ⟺  z ⟹ each row of a box S; or, where 0 ∈ S, y ∈ S and z ⟹ x - y = 0

import { isInterval } from "../model/set-types.js";
import type { Bridge } from "./bridge.js";
import { requireWhen } from "./choices.js";

export const indicatorToRows: Bridge<"Indicator"> = {
  name: "indicator-to-rows",
  summary: "indicator constraints on whole sets as ones on single rows",
  takes: ["Indicator"],
  leaves: ["Indicator"],
  applies: ({ set }) => !isInterval(set),
  rewrite(rewrite) {
    const [flag, ...members] = rewrite.members;
    rewrite.require({ type: "ZeroOne" }, [flag]);
    requireWhen(rewrite, flag, rewrite.set.activateOn, rewrite.set.set, members);
  },
};
