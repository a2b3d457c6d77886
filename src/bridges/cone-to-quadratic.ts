// t ≥ ‖x‖  ⟺  Σ xᵢ² - t² ≤ 0 and t ≥ 0. In a rotated cone, Σ xᵢ² - 2tu ≤ 0 and t, u ≥ 0.
// Solvers know these rows for cones only over distinct plain variables, so any other member gets a new one.

import { asVariable, type Expression, isVariable, variableOf } from "../model/expressions.js";
import { type Bridge, difference, type Rewrite } from "./bridge.js";

function plainVariable(rewrite: Rewrite, member: Expression): Expression {
  const sole = rewrite.problem.expressions.soleVariable(member);
  if (sole >= 0 && rewrite.claim(asVariable(sole))) return asVariable(sole);
  return rewrite.variable({ value: (at) => at(member) });
}

/** States that a new variable equals the member that it stands for. */
function tie(rewrite: Rewrite, variable: Expression, member: number): void {
  const { expressions } = rewrite.problem;
  const expression = rewrite.members[member];
  const hasTerms = isVariable(expression) || expressions.linear.has(expression) || expressions.products.has(expression);
  if (hasTerms) rewrite.row(difference(rewrite, expression, variable), 0, 0, { member, factor: 0, dual: 1 });
  else rewrite.row(variable, expressions.constant(expression), expressions.constant(expression));
}

export const coneToQuadratic: Bridge<"SecondOrderCone" | "RotatedSecondOrderCone"> = {
  name: "cone-to-quadratic",
  summary: "second-order and rotated cones as quadratic rows over plain variables, with sign bounds",
  takes: ["SecondOrderCone", "RotatedSecondOrderCone"],
  functions: ["variable", "matrix"],
  leaves: [["LessThan", "quadratic"], ["GreaterThan", "variable"], "EqualTo"],
  cost: 5,
  rewrite(rewrite) {
    const { members } = rewrite;
    const { expressions, variables } = rewrite.problem;
    const heads = rewrite.set.type === "SecondOrderCone" ? 1 : 2;
    if (members.length === heads) {
      for (const [member, head] of members.entries()) rewrite.row(head, 0, Infinity, { member });
      return;
    }
    const firstNew = variables.count;
    const plain = members.map((member) => plainVariable(rewrite, member));
    const indices = plain.map(variableOf);
    for (const x of indices.slice(heads)) expressions.pushMonomial(x, x, 1);
    expressions.pushMonomial(indices[0], indices[heads - 1], heads === 1 ? -1 : -2);
    rewrite.row(expressions.finish(0), -Infinity, 0);
    for (const head of plain.slice(0, heads)) rewrite.row(head, 0, Infinity);
    for (const [member, variable] of plain.entries()) if (indices[member] >= firstNew) tie(rewrite, variable, member);
  },
};
