import { type Expression, type Expressions, isVariable, variableOf } from "./expressions.js";

/** The root of a graph for the whole of an expression that has no matrix terms. */
export function graphOf(expressions: Expressions, expression: Expression): number {
  const variable = (index: number): number => expressions.addNode({ type: "variable", variable: index });
  const number = (value: number): number => expressions.addNode({ type: "number", value });
  if (isVariable(expression)) return variable(variableOf(expression));
  const { quadratic } = expressions;
  const parts = expressions.root(expression) >= 0 ? [expressions.root(expression)] : [];
  expressions.eachLinear(expression, (index, coefficient) => {
    parts.push(coefficient === 1 ? variable(index) : expressions.operate("*", [number(coefficient), variable(index)]));
  });
  for (let at = quadratic.start(expression); at < quadratic.end(expression); at++) {
    const factors = [variable(quadratic.first.data[at]), variable(quadratic.second.data[at])];
    parts.push(expressions.operate("*", [number(expressions.monomial(at)), ...factors]));
  }
  const constant = expressions.constant(expression);
  if (constant !== 0 || parts.length === 0) parts.push(number(constant));
  return parts.length === 1 ? parts[0] : expressions.operate("+", parts);
}
