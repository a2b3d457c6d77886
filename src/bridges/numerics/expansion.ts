// Expands a graph of degree at most two. Weights flow from the root to the leaves, so a shared node is visited once.

import type { Expression, Expressions } from "../../model/expressions.js";
import { type GraphNode, reachable } from "../../model/graph.js";
import { addTo } from "../../model/merging.js";
import { ELEMENTARY } from "../../model/operators.js";

/** A node as a constant, a weighted sum of nodes, a multiple of the product of two, or a variable. */
interface Shape {
  readonly degree: number;
  readonly value?: number;
  readonly parts?: readonly (readonly [factor: number, node: number])[];
  readonly product?: readonly [factor: number, left: number, right: number];
  readonly variable?: number;
}

interface Polynomial {
  constant: number;
  readonly linear: Map<number, number>;
  readonly products: [weight: number, left: number, right: number][];
}

const constantShape = (value: number): Shape | undefined => (Number.isFinite(value) ? { degree: 0, value } : undefined);

function shapeOf(node: GraphNode, shape: (node: number) => Shape): Shape | undefined {
  if (node.type === "variable") return { degree: 1, variable: node.variable };
  if (node.type !== "operator")
    return constantShape(node.type === "number" ? node.value : node.imaginary === 0 ? node.real : Number.NaN);
  const { operator, operands } = node;
  const values = operands.map((operand) => shape(operand).value ?? Number.NaN);
  const varying = operands.filter((operand) => shape(operand).degree > 0);
  if (varying.length === 0) return constantShape(ELEMENTARY.get(operator)?.(values) ?? Number.NaN);
  const sum = (parts: [number, number][]): Shape => ({
    degree: parts.reduce((most, [, part]) => Math.max(most, shape(part).degree), 0),
    parts,
  });
  const product = (factor: number, factors: readonly number[]): Shape | undefined => {
    if (factors.length === 1) return sum([[factor, factors[0]]]);
    const quadratic = factors.length === 2 && factors.every((each) => shape(each).degree === 1);
    return quadratic ? { degree: 2, product: [factor, factors[0], factors[1]] } : undefined;
  };
  const [first] = operands;
  switch (operator) {
    case "+":
      return sum(operands.map((operand) => [1, operand]));
    case "-":
      return sum(operands.map((operand, k) => [k > 0 || operands.length === 1 ? -1 : 1, operand]));
    case "*":
      return product(
        values.filter((value) => !Number.isNaN(value)).reduce((all, value) => all * value, 1),
        varying,
      );
    case "/":
      return values[1] ? product(1 / values[1], [first]) : undefined;
    case "^":
      return values[1] === 0
        ? constantShape(1)
        : values[1] === 1
          ? product(1, [first])
          : values[1] === 2
            ? product(1, [first, first])
            : undefined;
    case "abs2":
      return product(1, [first, first]);
    default:
      return undefined;
  }
}

/** The expression with its graph as terms, or nothing if that is no polynomial of degree at most two. */
export function expand(
  expressions: Expressions,
  expression: Expression,
  reserve: (size: number) => void,
): Expression | undefined {
  const { nodes } = expressions;
  const root = expressions.root(expression);
  const shapes = new Map<number, Shape>();
  const shape = (node: number): Shape => shapes.get(node) ?? { degree: 0 };
  for (const node of reachable(nodes, [root])) {
    const found = shapeOf(nodes[node], shape);
    if (!found) return undefined;
    shapes.set(node, found);
  }

  let work = 0;
  const collect = (top: number): Polynomial => {
    const result: Polynomial = { constant: 0, linear: new Map(), products: [] };
    const under = new Set([top]);
    for (const node of under) for (const [, part] of shape(node).parts ?? []) under.add(part);
    work += under.size;
    const weights = new Map([[top, 1]]);
    const ordered = [...under].sort((a, b) => a - b);
    for (const node of ordered.toReversed()) {
      for (const [factor, part] of shape(node).parts ?? []) addTo(weights, part, factor * (weights.get(node) ?? 0));
    }
    for (const node of ordered) {
      const [{ value, variable, product }, weight] = [shape(node), weights.get(node) ?? 0];
      if (value !== undefined) result.constant += weight * value;
      if (variable !== undefined) addTo(result.linear, variable, weight);
      if (product) result.products.push([weight * product[0], product[1], product[2]]);
    }
    return result;
  };

  const whole = collect(root);
  for (const [weight, leftNode, rightNode] of whole.products) {
    const [left, right] = [collect(leftNode), collect(rightNode)];
    reserve(work + left.linear.size * right.linear.size);
    whole.constant += weight * left.constant * right.constant;
    for (const [own, other] of [
      [left, right],
      [right, left],
    ]) {
      if (other.constant !== 0) for (const [i, a] of own.linear) addTo(whole.linear, i, weight * a * other.constant);
    }
    for (const [i, a] of left.linear) for (const [j, b] of right.linear) expressions.pushMonomial(i, j, weight * a * b);
  }
  for (const [variable, coefficient] of whole.linear) expressions.linear.push(variable, coefficient);
  expressions.pushLinear(expression, 1);
  expressions.pushPairs(expressions.quadratic, expression, 1);
  expressions.pushPairs(expressions.products, expression, 1);
  return expressions.finish(whole.constant + expressions.constant(expression));
}
