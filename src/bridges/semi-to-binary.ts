// x ∈ {0} ∪ [l, u]  ⟺  l·z ≤ x ≤ u·z for a binary z. A semi-integer x is also an integer.

import { outside } from "../model/violations/discrete.js";
import type { Bridge } from "./bridge.js";
import { binary } from "./choices.js";

export const semiToBinary: Bridge<"Semicontinuous" | "Semiinteger"> = {
  name: "semi-to-binary",
  summary: "semicontinuous and semi-integer sets as binaries and rows",
  takes: ["Semicontinuous", "Semiinteger"],
  leaves: ["GreaterThan", ["ZeroOne", "variable"]],
  cost: 3,
  applies: ({ lower, upper }) => Number.isFinite(lower) && Number.isFinite(upper),
  rewrite(rewrite) {
    const { type, lower, upper } = rewrite.set;
    const [x] = rewrite.members;
    const z = binary(rewrite, (at) =>
      Number.isNaN(at(x)) ? Number.NaN : Number(outside(at(x), lower, upper) < Math.abs(at(x))),
    );
    rewrite.row(
      rewrite.sum([
        [1, x],
        [0 - lower, z],
      ]),
      0,
      Infinity,
    );
    rewrite.row(
      rewrite.sum([
        [1, x],
        [0 - upper, z],
      ]),
      -Infinity,
      0,
    );
    if (type === "Semiinteger") rewrite.require({ type: "Integer" }, [x]);
  },
};
