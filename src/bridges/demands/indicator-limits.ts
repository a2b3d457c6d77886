// z ⟹ l ≤ f + c ≤ u  ⟺  z ⟹ f ≥ l - c, and z ⟹ f ≤ u - c, which is also z ⟹ -f ≥ c - u

import type { Expression } from "../../model/expressions.js";
import { interval, isInterval, lowerEnd, upperEnd } from "../../model/set-types.js";
import type { Link } from "../bridge.js";
import { type Detour, withoutConstant } from "../detours.js";
import { isRange } from "./range-to-rows.js";

/** Leaves each indicator constraint on a row one limit and no constant. `lower` allows no `≤` and no `=`. */
export function indicatorLimits(allowed: "any" | "lower"): Detour {
  const isAllowed = (lower: number, upper: number): boolean =>
    allowed === "any"
      ? !isRange(lower, upper) && (lower > -Infinity || upper < Infinity)
      : lower > -Infinity && upper === Infinity;
  return {
    name: "indicator-limits",
    summary: "indicator constraints with one limit each and no constant",
    avoids: ({ expressions }, set, _first, last) =>
      set.type === "Indicator" &&
      isInterval(set.set) &&
      (expressions.constant(last) !== 0 || !isAllowed(lowerEnd(set.set), upperEnd(set.set))),
    rewrite(rewrite) {
      const { set, members } = rewrite;
      if (set.type !== "Indicator" || !isInterval(set.set)) return;
      const { terms, lower, upper, shift } = withoutConstant(rewrite, members[1], set.set);
      const state = (row: Expression, least: number, most: number, link: Omit<Link, "member">): void =>
        rewrite.require(
          { ...set, set: interval(least, most) },
          [members[0], row],
          [{ member: 0 }, { ...link, member: 1 }],
        );
      if (isAllowed(lower, upper)) return state(terms, lower, upper, { shift });
      if (lower === -Infinity && upper === Infinity) return rewrite.require({ type: "ZeroOne" }, [members[0]]);
      if (lower > -Infinity) state(terms, lower, Infinity, { shift, side: "lower" });
      if (upper === Infinity) return;
      if (allowed === "any") state(terms, -Infinity, upper, { shift, side: "upper" });
      else state(rewrite.sum([[-1, terms]]), 0 - upper, Infinity, { factor: -1, shift: 0 - shift, side: "upper" });
    },
  };
}
