// For an integer x, l ≤ x ≤ u  ⟺  ⌈l⌉ ≤ x ≤ ⌊u⌋

import type { Adjustment } from "./adjustment.js";

export const integerBounds: Adjustment = {
  name: "integer-bounds",
  summary: "the bounds of integer variables rounded inwards",
  apply({ problem: { variables } }) {
    let count = 0;
    for (const variable of variables.integers()) {
      const [lower, upper] = [Math.ceil(variables.lower(variable)), Math.floor(variables.upper(variable))];
      if (lower === variables.lower(variable) && upper === variables.upper(variable)) continue;
      // Adding 0 turns the -0 of ⌈-0.5⌉ into 0.
      variables.setBounds(variable, lower + 0, upper);
      count++;
    }
    return count;
  },
};
