// u ≥ Σ wᵢ·log(wᵢ/vᵢ)  ⟺  wᵢ·exp(yᵢ/wᵢ) ≤ vᵢ and u + Σ yᵢ ≥ 0

import { entropy } from "../model/violations/cones.js";
import { type Bridge, total } from "./bridge.js";

export const relativeEntropy: Bridge<"RelativeEntropyCone"> = {
  name: "relative-entropy",
  summary: "relative entropy cones as exponential cones",
  takes: ["RelativeEntropyCone"],
  leaves: ["ExponentialCone", "GreaterThan"],
  rewrite(rewrite) {
    const [u, ...rest] = rewrite.members;
    const n = rest.length / 2;
    const y = rest.slice(0, n).map((v, k) => rewrite.variable({ value: (at) => 0 - entropy(at(v), at(rest[n + k])) }));
    rewrite.row(rewrite.sum([[1, u], ...total(y)]), 0, Infinity, { member: 0, factor: 0, dual: 1 });
    for (let k = 0; k < n; k++) {
      const links = [undefined, { member: 1 + n + k }, { member: 1 + k }];
      rewrite.require({ type: "ExponentialCone" }, [y[k], rest[n + k], rest[k]], links);
    }
  },
};
