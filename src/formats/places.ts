import type { Place } from "../conversion/places.js";
import type { Problem } from "../model/problem.js";
import { isExponential } from "../model/variable-cones.js";

/** The places of constraints in a file that has those in `later` after all others. */
export function placesWithLast({ constraints }: Problem, later: readonly number[]): Place[] {
  const indices = new Map(later.map((constraint, k) => [constraint, constraints.count - later.length + k]));
  let next = 0;
  return Array.from({ length: constraints.count }, (_, constraint) => ({
    kind: "constraint",
    index: indices.get(constraint) ?? next++,
    reversed: isExponential(constraints.set(constraint)),
  }));
}
