// Which limit a dual belongs to. When minimizing, a positive one belongs to a lower limit and a negative one to an upper
// limit. When maximizing it is the other way round.

import { memberRange, type Range } from "../../model/bounds.js";
import type { Problem } from "../../model/problem.js";
import type { ConstraintSet } from "../../model/set-types.js";

/** The factor that turns the problem's duals into those of a minimization. */
export const senseSign = ({ objective }: Problem): number => (objective.sense === "maximize" ? -1 : 1);

export const isUnlimited = ([lower, upper]: Range): boolean => lower === -Infinity && upper === Infinity;

/** The limits of a member once integrality is relaxed, for a set that is nothing but limits then. */
export function relaxedRange(set: ConstraintSet, member: number): Range | undefined {
  if (set.type === "Integer") return [-Infinity, Infinity];
  return set.type === "ZeroOne" ? [0, 1] : memberRange(set, member);
}

/** Of several ranges of one variable, the tightest on the side of a minimization's dual. -1 if none has that side. */
export function bindingRange(ranges: readonly Range[], dual: number): number {
  let [binding, tightest] = [-1, -Infinity];
  for (const [index, [lower, upper]] of ranges.entries()) {
    const tightness = dual > 0 ? lower : -upper;
    if (tightness > tightest) [binding, tightest] = [index, tightness];
  }
  return binding;
}
