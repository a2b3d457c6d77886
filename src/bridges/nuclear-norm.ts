// t ≥ the sum of the singular values of X  ⟺  [U X; Xᵀ V] ⪰ 0 and 2t ≥ tr U + tr V

import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { triangle, triangleLength } from "../model/triangle.js";
import { type Bridge, perPoint, sharing, total } from "./bridge.js";
import { type Entry, requireSemidefinite } from "./sparse-triangle.js";

export const nuclearNorm: Bridge<"NormNuclearCone"> = {
  name: "nuclear-norm",
  summary: "nuclear norm cones as matrix inequalities",
  takes: ["NormNuclearCone"],
  leaves: ["MatrixInequality", "GreaterThan"],
  rewrite(rewrite) {
    const { rows, columns } = rewrite.set;
    const [t, ...x] = rewrite.members;
    rewrite.reserve(2 * (triangleLength(rows) + triangleLength(columns)));
    // With X = P·S·Qᵀ, the best U is P·S·Pᵀ and the best V is Q·S·Qᵀ.
    const best = perPoint((at): Matrix[] => {
      const values = x.map(at);
      if (!values.every(Number.isFinite)) return [];
      const svd = new SingularValueDecomposition(Matrix.from1DArray(columns, rows, values).transpose(), {
        autoTranspose: true,
      });
      const scale = Matrix.diag(svd.diagonal);
      return [svd.leftSingularVectors, svd.rightSingularVectors].map((basis) =>
        basis.mmul(scale).mmul(basis.transpose()),
      );
    });
    const block = (k: number, start: number, side: number): Entry[] =>
      triangle(side, (i, j) => [
        start + i,
        start + j,
        rewrite.variable({ value: (at) => best(at)[k]?.get(i, j) ?? Number.NaN }),
      ]);
    const blocks = [...block(0, 0, rows), ...block(1, rows, columns)];
    const diagonal = blocks.filter(([i, j]) => i === j).map(([, , value]) => value);
    const corner = x.map((member, k): Entry => [rows + Math.floor(k / rows), k % rows, member, sharing([k + 1, 2])]);
    requireSemidefinite(rewrite, rows + columns, [...blocks, ...corner]);
    rewrite.row(rewrite.sum([[2, t], ...total(diagonal, -1)]), 0, Infinity, sharing([0, 2]));
  },
};
