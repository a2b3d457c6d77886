import { type Proposal, replacing } from "../diagnostics/proposal.js";
import type { Span } from "../diagnostics/reporter.js";
import { type ConstraintSet, isLinearCone } from "../model/set-types.js";
import type { SetTable } from "../model/sets.js";
import { triangleSide } from "../model/triangle.js";
import { isNode, spanOf, tokensOf } from "./tree.js";
import type { Place } from "./visitor.js";

/** A cone with fewer members says no more than linear rows would. */
const USUAL_MEMBERS = 3;

/** The fix that gives a cone the size of its `members`, if the node at `place` states one. */
export function resizings(sets: SetTable, set: ConstraintSet, members: number, place: Place): Proposal[] {
  const [key, stated, size] =
    "dimension" in set
      ? ["dimension", set.dimension, members]
      : ["side", "side" in set && set.side, triangleSide(members)];
  const token = isNode(place) ? tokensOf(place).find(({ image }) => Number(image) === stated) : undefined;
  const resized = { ...set, [key]: size };
  if (!token || size === undefined || sets.fault(resized) || sets.dimension(resized) !== members) return [];
  const isUnusual = members < USUAL_MEMBERS && !isLinearCone(set);
  return [{ ...replacing(spanOf(token), token.image, String(size)), isUnusual }];
}

/** The fix for a line that ends in a `size` which its cone cannot have. */
export function recounting({ end }: Span, size: number, wanted: number): Proposal {
  const stated = String(size);
  return replacing({ start: end - stated.length, end }, stated, String(wanted));
}
