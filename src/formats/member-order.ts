import type { ConstraintSet } from "../model/set-types.js";
import { isExponential } from "../model/variable-cones.js";

const REVERSED: readonly number[] = [2, 1, 0];

/** MOSEK's formats list the members of an exponential cone in the reverse of the model's order. */
export function exponentialsReversed(set: ConstraintSet): readonly number[] | undefined {
  return isExponential(set) ? REVERSED : undefined;
}
