// Where the variables' own bounds give f ≤ U, w = 0 ⟹ f ≤ u for a binary w  ⟺  f - (U - u)·w ≤ u. Likewise from below.
// With no such bound the conversion is refused: a guessed one could cut off the optimum. Any M past U - u is as exact,
// so M is rounded outwards.

import { ExactSum } from "../model/exact-sum.js";
import type { Expression } from "../model/expressions.js";
import { isInterval, lowerEnd, upperEnd } from "../model/set-types.js";
import type { Bridge, Rewrite } from "./bridge.js";

/** The function without its fixed variables, if there are several and they cancel: a solver might not add them exactly. */
function withoutCancelling({ problem: { expressions }, fixed }: Rewrite, member: Expression): Expression {
  const sum = new ExactSum();
  let count = 0;
  expressions.eachLinear(member, (variable, coefficient) => {
    const value = fixed.valueAt(variable) ?? 0;
    sum.addProduct(coefficient, value);
    if (value !== 0) count++;
  });
  if (count < 2 || sum.value !== 0) return member;
  expressions.eachLinear(member, (variable, coefficient) => {
    if (fixed.valueAt(variable) === undefined) expressions.linear.push(variable, coefficient);
  });
  return expressions.finish(expressions.constant(member));
}

/** A new variable that equals 1 - `flag`. */
function complementOf(rewrite: Rewrite, flag: Expression): Expression {
  const complement = rewrite.variable({ lower: 0, upper: 1, value: (at) => 1 - at(flag) });
  const both = rewrite.sum([
    [1, complement],
    [1, flag],
  ]);
  rewrite.row(both, 1, 1);
  return complement;
}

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
    const switchedOff = (limit: number, m: number): Expression => {
      if (activateOn === "zero") return flag;
      // Adding M to the limit and taking it off again must not round it.
      const keepsLimit = limit + m - m === limit && rewrite.problem.expressions.constant(member) === 0;
      if (keepsLimit) return rewrite.sum([[-1, flag]], 1);
      complement ??= complementOf(rewrite, flag);
      return complement;
    };
    const relaxed = (limit: number, reach: number, direction: 1 | -1, missing: string | undefined): Expression => {
      if (missing) rewrite.refuse("unbounded-variable", "logical constraint", `whose big-M needs ${missing}`);
      const m = new ExactSum().add(reach).add(-limit).bound(direction);
      if (!Number.isFinite(m))
        rewrite.refuse(
          "out-of-range",
          "logical constraint",
          "whose big-M, from the variables' bounds, overflows a double",
        );
      return rewrite.sum([
        [1, withoutCancelling(rewrite, member)],
        [-m, switchedOff(limit, m)],
      ]);
    };
    const [lower, upper] = [lowerEnd(set), upperEnd(set)];
    if (extent.lower < lower) rewrite.row(relaxed(lower, extent.lower, -1, extent.noLower), lower, Infinity);
    if (extent.upper > upper) rewrite.row(relaxed(upper, extent.upper, 1, extent.noUpper), -Infinity, upper);
  },
};
