// z = a ⟹ x ∈ S, for a binary z  ⟺  z = 1 - a, or z = a and x ∈ S

import { isInterval, isLinearCone, lowerEnd, upperEnd } from "../model/set-types.js";
import type { Bridge } from "./bridge.js";
import { allZero, type Clause, requireOneOf } from "./choices.js";
import { coneRows } from "./interval-to-cones.js";

export const indicatorToDisjunction: Bridge<"Indicator"> = {
  name: "indicator-to-disjunction",
  summary: "indicator constraints as disjunctions",
  takes: ["Indicator"],
  leaves: ["Disjunction"],
  applies: ({ set }) =>
    isInterval(set) || (isLinearCone(set) && set.type !== "Reals") || set.type === "SecondOrderCone",
  rewrite(rewrite) {
    const { set, activateOn } = rewrite.set;
    const [flag, ...members] = rewrite.members;
    const flagIs = (value: number): Clause => allZero([rewrite.sum([[1, flag]], 0 - value)]);
    const on = Number(activateOn === "one");
    const condition: Clause = isInterval(set)
      ? coneRows(rewrite, members[0], lowerEnd(set), upperEnd(set)).map((row) => ({
          set: row.set,
          members: [row.member],
        }))
      : [{ set, members }];
    requireOneOf(rewrite, [flagIs(1 - on), [...flagIs(on), ...condition.filter((part) => part.set.type !== "Reals")]]);
  },
};
