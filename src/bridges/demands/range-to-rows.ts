// l ≤ f ≤ u  ⟺  f ≥ l and f ≤ u

import { isInterval, lowerEnd, upperEnd } from "../../model/set-types.js";
import type { Detour } from "../detours.js";

/** Whether there are two limits, and they differ. */
export const isRange = (lower: number, upper: number): boolean =>
  lower > -Infinity && upper < Infinity && lower !== upper;

/** Splits each range that the target cannot state as one row. */
export function rangeToRows(canState: (lower: number, upper: number) => boolean): Detour {
  return {
    name: "range-to-rows",
    summary: "ranges as two rows",
    avoids: (_problem, set) =>
      set.type === "Interval" && isRange(set.lower, set.upper) && !canState(set.lower, set.upper),
    rewrite(rewrite) {
      const { set, members } = rewrite;
      if (!isInterval(set)) return;
      rewrite.row(members[0], lowerEnd(set), Infinity, { member: 0, side: "lower" });
      rewrite.row(members[0], -Infinity, upperEnd(set), { member: 0, side: "upper" });
    },
  };
}
