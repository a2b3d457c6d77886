// What QICS's cones mean, for an editor to show. One symbol stands for a whole vector or matrix.

import type { SetDescription } from "../../grammars.js";

const DESCRIPTIONS: Readonly<Record<string, SetDescription>> = {
  CE: { members: ["t", "u", "x"], inequality: "t ≥ Σ xᵢ·log(xᵢ/u)" },
  CRE: { members: ["t", "x", "y"], inequality: "t ≥ Σ xᵢ·log(xᵢ/yᵢ)" },
  PSD: { members: ["X"], inequality: "X ⪰ 0" },
  QE: { members: ["t", "u", "X"], inequality: "t ≥ tr(X·log(X/u))" },
  QRE: { members: ["t", "X", "Y"], inequality: "t ≥ tr(X·(log X − log Y))" },
  ORE: { members: ["T", "X", "Y"], inequality: "T ⪰ the operator relative entropy of X and Y" },
  TRE: { members: ["t", "X", "Y"], inequality: "t ≥ the trace of the operator relative entropy of X and Y" },
  QCE: { members: ["t", "X"], inequality: "t ≥ minus the conditional entropy of X, with the subsystems in QCECONES" },
  QKD: { members: ["t", "X"], inequality: "t ≥ the key distribution function of X, with the maps in QKDCONES" },
  MGM: { members: ["T", "X", "Y"], inequality: "T bounds the geometric mean of X and Y, with the power in MGMCONES" },
  TGM: {
    members: ["t", "X", "Y"],
    inequality: "t bounds the trace of the geometric mean of X and Y, with the power in MGMCONES",
  },
};

export function describeCone({ cone }: { readonly cone: string }): SetDescription {
  const [, field, family = cone] = /^([SH])VEC(.+)$/.exec(cone) ?? [];
  const { members, inequality } = DESCRIPTIONS[family] ?? { members: ["x"], inequality: `x ∈ ${cone}` };
  if (field === undefined) return { members, inequality };
  const kind = field === "S" ? "symmetric" : "Hermitian";
  return { members, inequality: `${inequality}; each matrix is ${kind}, with √2 times its entries off the diagonal` };
}
