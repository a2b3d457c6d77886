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
  /** What the parts are divided by. */
  readonly divisor?: number;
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
      return values[1] ? { ...sum([[1, first]]), divisor: values[1] } : undefined;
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

/** A weight with its division put off, so that (49·x)/49 is exactly x. */
type Weight = readonly [numerator: number, denominator: number];

function added(a: Weight | undefined, b: Weight): Weight {
  return !a ? b : a[1] === b[1] ? [a[0] + b[0], a[1]] : [a[0] / a[1] + b[0] / b[1], 1];
}

/** Expands functions that may share nodes. */
export class Expander {
  private readonly shapes: Map<number, Shape> = new Map();
  /** The roots that have been expanded, which stand in for all under them. */
  private readonly collected: Map<number, Polynomial> = new Map();
  private work = 0;

  constructor(
    private readonly expressions: Expressions,
    private readonly reserve: (size: number) => void,
  ) {}

  /** The expression with its graph as terms, or nothing if that is no polynomial of degree at most two. */
  expand(expression: Expression): Expression | undefined {
    const { expressions, shapes } = this;
    const root = expressions.root(expression);
    for (const node of reachable(expressions.nodes, [root], shapes)) {
      const found = shapeOf(expressions.nodes[node], this.shape);
      if (!found) return undefined;
      shapes.set(node, found);
    }
    const whole = this.collect(root);
    const linear = new Map(whole.linear);
    let { constant } = whole;
    for (const [weight, leftNode, rightNode] of whole.products) {
      const [left, right] = [this.collect(leftNode), this.collect(rightNode)];
      constant += weight * left.constant * right.constant;
      for (const [own, other] of [
        [left, right],
        [right, left],
      ]) {
        if (other.constant !== 0) for (const [i, a] of own.linear) addTo(linear, i, weight * a * other.constant);
      }
      this.multiply(weight, left, right);
    }
    for (const [variable, coefficient] of linear) expressions.linear.push(variable, coefficient);
    expressions.pushLinear(expression, 1);
    expressions.pushPairs(expressions.quadratic, expression, 1);
    expressions.pushPairs(expressions.products, expression, 1);
    return expressions.finish(constant + expressions.constant(expression));
  }

  private readonly shape = (node: number): Shape => this.shapes.get(node) ?? { degree: 0 };

  private multiply(weight: number, left: Polynomial, right: Polynomial): void {
    const isSquare = left === right;
    this.reserve((isSquare ? 1.5 : 3) * left.linear.size * right.linear.size);
    for (const [i, a] of left.linear) {
      for (const [j, b] of right.linear) {
        this.expressions.pushMonomial(i, j, (isSquare && i !== j ? 2 : 1) * weight * a * b);
        if (isSquare && i === j) break;
      }
    }
  }

  private collect(top: number): Polynomial {
    const { collected, shape } = this;
    const known = collected.get(top);
    if (known) return known;
    const partsOf = (node: number): NonNullable<Shape["parts"]> =>
      collected.has(node) ? [] : (shape(node).parts ?? []);
    const under = new Set([top]);
    for (const node of under) for (const [, part] of partsOf(node)) under.add(part);
    const ordered = [...under].sort((a, b) => a - b);
    const weights = new Map<number, Weight>([[top, [1, 1]]]);
    for (const node of ordered.toReversed()) {
      const [numerator, denominator] = weights.get(node) ?? [0, 1];
      const divisor = denominator * (shape(node).divisor ?? 1);
      for (const [factor, part] of partsOf(node))
        weights.set(part, added(weights.get(part), [factor * numerator, divisor]));
    }
    const result: Polynomial = { constant: 0, linear: new Map(), products: [] };
    for (const node of ordered) {
      const [numerator, denominator] = weights.get(node) ?? [0, 1];
      const times = (value: number): number => (numerator * value) / denominator;
      const { constant, linear, products } = collected.get(node) ?? leafOf(shape(node));
      result.constant += times(constant);
      for (const [variable, coefficient] of linear) addTo(result.linear, variable, times(coefficient));
      for (const [factor, left, right] of products) result.products.push([times(factor), left, right]);
      this.work += 1 + linear.size + products.length;
    }
    this.reserve(this.work);
    collected.set(top, result);
    return result;
  }
}

function leafOf({ value = 0, variable, product }: Shape): Polynomial {
  return {
    constant: value,
    linear: new Map(variable === undefined ? [] : [[variable, 1]]),
    products: product ? [[...product]] : [],
  };
}
