// A sparse matrix inequality is a semidefinite triangle with zeros at its other places.

import { triangleLength } from "../model/triangle.js";
import type { Bridge, Link } from "./bridge.js";

export const denseTriangle: Bridge<"MatrixInequality"> = {
  name: "dense-triangle",
  summary: "sparse matrix inequalities with all their entries",
  takes: ["MatrixInequality"],
  leaves: ["PositiveSemidefiniteConeTriangle"],
  cost: 2,
  rewrite(rewrite) {
    const { side, places } = rewrite.set;
    rewrite.reserve(triangleLength(side));
    const members: number[] = new Array(triangleLength(side)).fill(rewrite.sum([]));
    const links: Link[] = [];
    places.forEach((place, member) => {
      members[place] = rewrite.members[member];
      links[place] = { member };
    });
    rewrite.require({ type: "PositiveSemidefiniteConeTriangle", side }, members, links);
  },
};
