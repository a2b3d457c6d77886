// For a lower triangular Z, [X Z; Zᵀ diag Z] ⪰ 0 gives det X ≥ Π Zᵢᵢ, with equality for some Z.
// So t ≤ det(X)^(1/n)  ⟺  that, and t ≤ gm(diag Z).

import { CholeskyDecomposition, Matrix } from "ml-matrix";
import type { Expression } from "../model/expressions.js";
import { triangle, trianglePlace } from "../model/triangle.js";
import { type Bridge, perPoint, type Rewrite, sharing } from "./bridge.js";
import { type Entry, requireSemidefinite } from "./sparse-triangle.js";

/** New variables whose product is at most the determinant of `x`, the last members, and can reach it. */
export function determinantFactors(rewrite: Rewrite, side: number, x: readonly Expression[]): Expression[] {
  // With X = L·Lᵀ, the best Z is L·diag L.
  const cholesky = perPoint((at) => {
    const matrix = new Matrix(side, side).apply(function (this: Matrix, i, j) {
      this.set(i, j, at(x[trianglePlace(i, j)]));
    });
    return matrix.isSymmetric() ? new CholeskyDecomposition(matrix).lowerTriangularMatrix : matrix.fill(Number.NaN);
  });
  const z = triangle(side, (i, j): Entry => {
    const value = rewrite.variable({ value: (at) => cholesky(at).get(i, j) * cholesky(at).get(j, j) });
    return [i, side + j, value];
  });
  const diagonal = z.filter(([i, j]) => i + side === j);
  const lead = rewrite.members.length - x.length;
  requireSemidefinite(rewrite, 2 * side, [
    ...triangle(side, (i, j): Entry => [i, j, x[trianglePlace(i, j)], sharing([lead + trianglePlace(i, j), 1])]),
    ...z,
    ...diagonal.map(([, j, value]): Entry => [j, j, value]),
  ]);
  return diagonal.map(([, , value]) => value);
}

export const rootDeterminant: Bridge<"RootDetConeTriangle"> = {
  name: "root-determinant",
  summary: "root determinant cones as matrix inequalities and geometric means",
  takes: ["RootDetConeTriangle"],
  leaves: ["MatrixInequality", "GeometricMeanCone"],
  rewrite(rewrite) {
    const [t, ...x] = rewrite.members;
    const { side } = rewrite.set;
    const members = [t, ...determinantFactors(rewrite, side, x)];
    rewrite.require({ type: "GeometricMeanCone", dimension: 1 + side }, members, [sharing([0, 1])]);
  },
};
