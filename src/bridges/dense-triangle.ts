// A sparse matrix inequality is a semidefinite triangle with zeros at its other places.

import type { SetType } from "../model/set-types.js";
import { triangleLength } from "../model/triangle.js";
import type { Bridge, Link } from "./bridge.js";

/** An entry that the target cannot list needs an equality, with its product and its matrix. */
export function growthOfEntry(holds: (type: SetType) => boolean): number {
  return holds("PositiveSemidefiniteConeTriangle") ? 1 : 5;
}

export const denseTriangle: Bridge<"MatrixInequality"> = {
  name: "dense-triangle",
  summary: "sparse matrix inequalities with all their entries",
  takes: ["MatrixInequality"],
  leaves: ["PositiveSemidefiniteConeTriangle"],
  cost: 2,
  growth: ({ side }, holds) => triangleLength(side) * growthOfEntry(holds),
  rewrite(rewrite) {
    const { side, places } = rewrite.set;
    rewrite.reserve(triangleLength(side) * growthOfEntry((type) => rewrite.holds(type)));
    const members: number[] = new Array(triangleLength(side)).fill(rewrite.sum([]));
    const links: Link[] = [];
    places.forEach((place, member) => {
      members[place] = rewrite.members[member];
      links[place] = { member };
    });
    rewrite.require({ type: "PositiveSemidefiniteConeTriangle", side }, members, links);
  },
};
