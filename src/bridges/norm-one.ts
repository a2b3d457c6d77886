// t ≥ Σ|xᵢ|  ⟺  yᵢ ≥ xᵢ, yᵢ ≥ -xᵢ and t ≥ Σ yᵢ

import { type Bridge, sharing, total } from "./bridge.js";

export const normOne: Bridge<"NormOneCone"> = {
  name: "norm-one",
  summary: "one-norm cones as linear rows",
  takes: ["NormOneCone"],
  leaves: ["GreaterThan"],
  rewrite(rewrite) {
    const [t, ...x] = rewrite.members;
    const y = x.map((member) => rewrite.variable({ value: (at) => Math.abs(at(member)) }));
    rewrite.row(rewrite.sum([[1, t], ...total(y, -1)]), 0, Infinity, { member: 0, factor: 0, dual: 1 });
    for (const [k, member] of x.entries()) {
      for (const sign of [-1, 1])
        rewrite.row(
          rewrite.sum([
            [1, y[k]],
            [sign, member],
          ]),
          0,
          Infinity,
          sharing([k + 1, sign]),
        );
    }
  },
};
