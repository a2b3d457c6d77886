// A linear cone, a hyperrectangle and a parameter are an interval for each member.

import { memberRange } from "../model/bounds.js";
import type { Bridge } from "./bridge.js";

export const boxToRows: Bridge = {
  name: "box-to-rows",
  summary: "linear cones, hyperrectangles and parameters as rows and bounds",
  takes: ["Reals", "Zeros", "Nonnegatives", "Nonpositives", "HyperRectangle", "Parameter"],
  functions: ["variable", "nonlinear"],
  leaves: ["GreaterThan"],
  rewrite(rewrite) {
    rewrite.members.forEach((expression, member) => {
      const range = memberRange(rewrite.set, member);
      if (range) rewrite.row(expression, ...range, { member });
    });
  },
};
