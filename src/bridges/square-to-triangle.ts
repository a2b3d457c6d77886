// A square matrix is in the cone  ⟺  its triangle is, and Xᵢⱼ = Xⱼᵢ wherever the two are different functions.

import { range } from "../model/columns.js";
import { isZero } from "../model/merging.js";
import { triangle } from "../model/triangle.js";
import type { Bridge, Link } from "./bridge.js";

const TRIANGLES = {
  PositiveSemidefiniteConeSquare: "PositiveSemidefiniteConeTriangle",
  RootDetConeSquare: "RootDetConeTriangle",
  LogDetConeSquare: "LogDetConeTriangle",
} as const;

export const squareToTriangle: Bridge<keyof typeof TRIANGLES> = {
  name: "square-to-triangle",
  summary: "cones of square matrices as cones of triangles, with equalities for symmetry",
  takes: ["PositiveSemidefiniteConeSquare", "RootDetConeSquare", "LogDetConeSquare"],
  leaves: ["PositiveSemidefiniteConeTriangle", "EqualTo"],
  rewrite(rewrite) {
    const { set, members } = rewrite;
    const { side } = set;
    const lead = members.length - side * side;
    const differences = triangle(side, (i, j) => [members[lead + i * side + j], members[lead + j * side + i]])
      .filter(([upper, lower]) => upper !== lower)
      .map(([upper, lower]) =>
        rewrite.sum([
          [1, upper],
          [-1, lower],
        ]),
      )
      .filter((difference) => !isZero(rewrite.problem, difference));
    const kept = [...range(lead), ...triangle(side, (i, j) => lead + i * side + j)];
    const mirrors = [...range(lead), ...triangle(side, (i, j) => lead + j * side + i)];
    const links = kept.map((member, k): Link => ({ member, shares: mirrors[k] === member ? [] : [[mirrors[k], 1]] }));
    rewrite.require(
      { type: TRIANGLES[set.type], side },
      kept.map((k) => members[k]),
      differences.length === 0 ? links : [],
    );
    for (const difference of differences) rewrite.row(difference, 0, 0);
  },
};
