// F ⪰ 0  ⟺  X ⪰ 0 and Fᵢⱼ - Xᵢⱼ = 0. An entry of a matrix off the diagonal counts twice, so ½ picks out Xᵢⱼ.

import { triangleEntry } from "../model/triangle.js";
import type { Bridge } from "./bridge.js";

export const matrixVariable: Bridge<"PositiveSemidefiniteConeTriangle"> = {
  name: "matrix-variable",
  summary: "matrix inequalities as matrix variables, tied by equalities",
  takes: ["PositiveSemidefiniteConeTriangle"],
  functions: ["variable", "matrix"],
  leaves: [["EqualTo", "matrix"]],
  rewrite(rewrite) {
    const { expressions, matrices } = rewrite.problem;
    const { side } = rewrite.set;
    rewrite.reserve(5 * rewrite.members.length);
    const variable = rewrite.matrixVariable(side);
    rewrite.members.forEach((entry, member) => {
      const [row, column] = triangleEntry(member);
      matrices.pushEntry(row, column, row === column ? 1 : 0.5);
      expressions.products.pushPair(variable, matrices.add(side), -1);
      rewrite.row(rewrite.sum([[1, entry]]), 0, 0, { member, factor: 0, dual: row === column ? 1 : 2, isRepeat: true });
    });
  },
};
