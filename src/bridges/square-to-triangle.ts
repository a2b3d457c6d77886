// A square matrix is in the cone  ⟺  its triangle is, and Xᵢⱼ = Xⱼᵢ wherever the two are different functions.

import { range } from "../model/columns.js";
import { isZero } from "../model/merging.js";
import { triangle } from "../model/triangle.js";
import { type Bridge, difference, type Link, type Share, sharing } from "./bridge.js";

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
    const pairs = [
      ...range(lead).map((k) => [k, k]),
      ...triangle(side, (i, j) => [lead + i * side + j, lead + j * side + i]),
    ];
    const differences = pairs.map(([kept, mirror]) => {
      const gap = members[kept] === members[mirror] ? undefined : difference(rewrite, members[kept], members[mirror]);
      return gap === undefined || isZero(rewrite.problem, gap) ? undefined : gap;
    });
    const isSymmetric = differences.every((gap) => gap === undefined);
    const links = pairs.map(([kept, mirror], k): Link => {
      if (differences[k] !== undefined) return sharing([kept, 2]);
      const ofMirror: Share[] = kept === mirror ? [] : [[mirror, 1]];
      return isSymmetric ? { member: kept, shares: ofMirror } : sharing([kept, 1], ...ofMirror);
    });
    rewrite.require(
      { type: TRIANGLES[set.type], side },
      pairs.map(([kept]) => members[kept]),
      links,
    );
    for (const [k, gap] of differences.entries())
      if (gap !== undefined) rewrite.row(gap, 0, 0, sharing([pairs[k][0], 1], [pairs[k][1], -1]));
  },
};
