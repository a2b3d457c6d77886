// By the Schur complement, t ≥ ‖x‖  ⟺  [t xᵀ; x t·I] ⪰ 0, and 2tu ≥ ‖x‖² with t, u ≥ 0  ⟺  [t xᵀ; x 2u·I] ⪰ 0.
// Without x, only the signs are left.

import { isVariable } from "../model/expressions.js";
import { trianglePlace } from "../model/triangle.js";
import { type Bridge, type Link, sharing } from "./bridge.js";

export const coneToArrow: Bridge<"SecondOrderCone" | "RotatedSecondOrderCone"> = {
  name: "cone-to-arrow",
  summary: "second-order and rotated cones as arrow matrices",
  takes: ["SecondOrderCone", "RotatedSecondOrderCone"],
  functions: ["variable", "matrix"],
  leaves: ["MatrixInequality"],
  cost: 4,
  rewrite(rewrite) {
    const { members } = rewrite;
    const heads = rewrite.set.type === "SecondOrderCone" ? 1 : 2;
    if (members.length === heads) {
      for (const [member, head] of members.entries()) rewrite.row(head, 0, Infinity, { member });
      return;
    }
    const isRotated = heads === 2;
    const diagonal = isRotated ? rewrite.sum([[2, members[1]]]) : members[0];
    const [places, entries] = [[0], [members[0]]];
    // A member that stands on the diagonal many times has the sum of those entries' duals.
    const ofDiagonal = sharing(isRotated ? [1, 2] : [0, 1]);
    const links: Link[] = [isRotated ? { member: 0 } : ofDiagonal];
    for (let member = heads, row = 1; member < members.length; member++, row++) {
      places.push(trianglePlace(row, 0), trianglePlace(row, row));
      entries.push(members[member], diagonal);
      links.push({ member, dual: 0.5 }, ofDiagonal);
    }
    // Each copy of the diagonal is written out.
    const { linear } = rewrite.problem.expressions;
    const side = members.length - heads + 1;
    rewrite.reserve(side * (isVariable(diagonal) ? 1 : linear.end(diagonal) - linear.start(diagonal)));
    rewrite.require({ type: "MatrixInequality", side, places }, entries, links);
  },
};
