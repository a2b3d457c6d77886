// A + iB ⪰ 0  ⟺  [A -B; B A] ⪰ 0

import { realEmbedding, triangle } from "../model/triangle.js";
import { type Bridge, sharing } from "./bridge.js";
import { type Entry, requireSemidefinite } from "./sparse-triangle.js";

export const hermitian: Bridge<"HermitianPositiveSemidefiniteConeTriangle"> = {
  name: "hermitian",
  summary: "Hermitian cones as real matrix inequalities of twice the side",
  takes: ["HermitianPositiveSemidefiniteConeTriangle"],
  leaves: ["MatrixInequality"],
  rewrite(rewrite) {
    const { set, members } = rewrite;
    const entries = triangle(2 * set.side, (i, j): Entry[] => {
      const [sign, place] = realEmbedding(set.side, i, j);
      if (sign === 0) return [];
      return [[i, j, sign > 0 ? members[place] : rewrite.sum([[-1, members[place]]]), sharing([place, sign])]];
    });
    requireSemidefinite(rewrite, 2 * set.side, entries.flat());
  },
};
