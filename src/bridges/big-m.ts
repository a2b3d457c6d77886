// Where the variables' own bounds give f ≤ U, w = 0 ⟹ f ≤ u for a binary w  ⟺  f - (U - u)·w ≤ u. Likewise from below.
// With no such bound the conversion is refused: a guessed one could cut off the optimum.

import type { Expression } from "../model/expressions.js";
import { isInterval, lowerEnd, upperEnd } from "../model/set-types.js";
import type { Bridge } from "./bridge.js";

export const bigM: Bridge<"Indicator"> = {
  name: "big-m",
  summary: "indicator constraints as rows with a big-M from the variables' bounds",
  takes: ["Indicator"],
  functions: ["variable", "matrix"],
  leaves: ["LessThan", ["ZeroOne", "variable"]],
  cost: 3,
  applies: ({ set }) => isInterval(set),
  rewrite(rewrite) {
    const { set, activateOn } = rewrite.set;
    const [flag, member] = rewrite.members;
    const extent = rewrite.range(member);
    rewrite.require({ type: "ZeroOne" }, [flag]);
    if (!isInterval(set)) return;
    let complement: Expression | undefined;
    const switchedOff = (limit: number, slack: number): Expression => {
      if (activateOn === "zero") return flag;
      const opposite = rewrite.sum([[-1, flag]], 1);
      // Adding M to the limit and taking it off again must not round it.
      if (limit + slack - slack === limit && rewrite.problem.expressions.constant(member) === 0) return opposite;
      if (complement === undefined) {
        complement = rewrite.variable({ lower: 0, upper: 1, value: (at) => 1 - at(flag) });
        rewrite.row(
          rewrite.sum([
            [1, complement],
            [1, flag],
          ]),
          1,
          1,
        );
      }
      return complement;
    };
    const side = (limit: number, reach: number, blame: string | undefined, lower: number, upper: number): void => {
      if (!Number.isFinite(reach))
        rewrite.refuse("unbounded-variable", "logical constraint", `whose big-M needs ${blame}`);
      rewrite.row(
        rewrite.sum([
          [1, member],
          [limit - reach, switchedOff(limit, reach - limit)],
        ]),
        lower,
        upper,
      );
    };
    const [lower, upper] = [lowerEnd(set), upperEnd(set)];
    if (extent.lower < lower) side(lower, extent.lower, extent.noLower, lower, Infinity);
    if (extent.upper > upper) side(upper, extent.upper, extent.noUpper, -Infinity, upper);
  },
};
