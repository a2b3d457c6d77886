// t ≤ u·log det(X/u)  ⟺  Π zᵢ ≤ det X as for the root determinant, u·exp(yᵢ/u) ≤ zᵢ and t ≤ Σ yᵢ

import { entropy } from "../model/violations/cones.js";
import { type Bridge, sharing, total } from "./bridge.js";
import { determinantFactors } from "./root-determinant.js";

export const logDeterminant: Bridge<"LogDetConeTriangle"> = {
  name: "log-determinant",
  summary: "log determinant cones as matrix inequalities and exponential cones",
  takes: ["LogDetConeTriangle"],
  leaves: ["MatrixInequality", "ExponentialCone", "GreaterThan"],
  rewrite(rewrite) {
    const [t, u, ...x] = rewrite.members;
    const logarithms = determinantFactors(rewrite, rewrite.set.side, x).map((z) => {
      const y = rewrite.variable({ value: (at) => 0 - entropy(at(z), at(u)) });
      rewrite.require({ type: "ExponentialCone" }, [y, u, z], [undefined, sharing([1, 1])]);
      return y;
    });
    rewrite.row(rewrite.sum([...total(logarithms), [-1, t]]), 0, Infinity, sharing([0, -1]));
  },
};
