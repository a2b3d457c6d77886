import { type Expression, isVariable } from "../../model/expressions.js";
import type { Problem } from "../../model/problem.js";
import type { RowLayout } from "../row-layout.js";
import type { QuadraticScale } from "../row-numbers.js";

/** The objective has `[ … ]/2`, and a row has `[ … ]`. Both list a product once. */
export const QUADRATIC_SCALES: Readonly<Record<"objective" | "row", QuadraticScale>> = {
  objective: { square: 1, product: 2 },
  row: { square: 0.5, product: 1 },
};

/**
 * Readers number variables by first mention. This is how many of the first variables the objective must list in their
 * order, so that the others come in theirs.
 */
export function leadingVariables({ objective, expressions, variables }: Problem, layout: RowLayout): number {
  const { quadratic } = expressions;
  const mentioned = new Uint8Array(variables.count);
  let [leading, highest, missing] = [0, -1, variables.count];
  const mention = (variable: number): void => {
    if (mentioned[variable]) return;
    mentioned[variable] = 1;
    missing--;
    if (variable < highest) leading = Math.max(leading, variable + 1);
    else highest = variable;
  };
  const mentionAll = (member: Expression): void => {
    expressions.eachLinear(member, mention);
    if (isVariable(member)) return;
    for (let at = quadratic.start(member); at < quadratic.end(member); at++) {
      mention(quadratic.first.data[at]);
      mention(quadratic.second.data[at]);
    }
  };
  for (const member of objective.members) mentionAll(member);
  // An objective needs a term.
  if (highest < 0 && variables.count > 0) leading = 1;
  for (let row = 0; row < layout.rowCount && missing > 0; row++) {
    const condition = layout.conditionOf(row);
    if (condition) mention(condition.variable);
    mentionAll(layout.functions.data[row]);
  }
  return Math.max(leading, mentioned.lastIndexOf(0) + 1);
}
