// t ≥ the largest singular value of X  ⟺  [tI X; Xᵀ tI] ⪰ 0

import { range } from "../model/columns.js";
import { type Bridge, sharing } from "./bridge.js";
import { type Entry, requireSemidefinite } from "./sparse-triangle.js";

export const spectralNorm: Bridge<"NormSpectralCone"> = {
  name: "spectral-norm",
  summary: "spectral norm cones as matrix inequalities",
  takes: ["NormSpectralCone"],
  leaves: ["MatrixInequality"],
  rewrite(rewrite) {
    const { rows, columns } = rewrite.set;
    const [t, ...x] = rewrite.members;
    requireSemidefinite(rewrite, rows + columns, [
      ...range(rows + columns).map((k): Entry => [k, k, t, sharing([0, 1])]),
      ...x.map((member, k): Entry => [rows + Math.floor(k / rows), k % rows, member, sharing([k + 1, 2])]),
    ]);
  },
};
