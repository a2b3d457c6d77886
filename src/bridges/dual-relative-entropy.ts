// wᵢ ≥ u·(log(u/vᵢ) - 1)  ⟺  (-u, wᵢ, vᵢ) is in the dual exponential cone

import { type Bridge, sharing } from "./bridge.js";

export const dualRelativeEntropy: Bridge<"DualRelativeEntropyCone"> = {
  name: "dual-relative-entropy",
  summary: "dual relative entropy cones as dual exponential cones",
  takes: ["DualRelativeEntropyCone"],
  leaves: ["DualExponentialCone"],
  rewrite(rewrite) {
    const [u, ...rest] = rewrite.members;
    const n = rest.length / 2;
    const negated = rewrite.sum([[-1, u]]);
    for (let k = 0; k < n; k++) {
      const links = [sharing([0, -1]), { member: 1 + n + k }, { member: 1 + k }];
      rewrite.require({ type: "DualExponentialCone" }, [negated, rest[n + k], rest[k]], links);
    }
  },
};
