// t ≥ ‖x‖ₚ  ⟺  rᵢ^(1/p)·t^(1-1/p) ≥ |xᵢ| and t ≥ Σ rᵢ. For p = 1, 2 and ∞ there are cones of their own.

import { type Bridge, sameMembers, sharing, total } from "./bridge.js";

const OWN_CONES: ReadonlyMap<number, "NormOneCone" | "SecondOrderCone" | "NormInfinityCone"> = new Map([
  [1, "NormOneCone"],
  [2, "SecondOrderCone"],
  [Infinity, "NormInfinityCone"],
] as const);

export const normP: Bridge<"NormCone"> = {
  name: "norm-p",
  summary: "p-norm cones as power cones",
  takes: ["NormCone"],
  leaves: ["PowerCone", "GreaterThan"],
  rewrite(rewrite) {
    const { members } = rewrite;
    const { p, dimension } = rewrite.set;
    const [t, ...x] = members;
    const type = OWN_CONES.get(p);
    if (type && x.length > 0) {
      rewrite.require({ type, dimension }, members, sameMembers(members));
      return;
    }
    const r = x.map((member) =>
      rewrite.variable({ value: (at) => (at(t) <= 0 ? 0 : at(t) * (Math.abs(at(member)) / at(t)) ** p) }),
    );
    rewrite.row(rewrite.sum([[1, t], ...total(r, -1)]), 0, Infinity, sharing([0, 1]));
    for (const [k, member] of x.entries())
      rewrite.require(
        { type: "PowerCone", exponent: 1 / p },
        [r[k], t, member],
        [undefined, sharing([0, 1]), sharing([k + 1, 1])],
      );
  },
};
