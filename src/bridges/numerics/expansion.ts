// Expands a graph of degree at most two. Weights flow from the root to the leaves, so a shared node is visited once.

import { ExactSum, exactSum, Totals } from "../../model/exact-sum.js";
import type { Expression, Expressions } from "../../model/expressions.js";
import { type GraphNode, reachable } from "../../model/graph.js";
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
  readonly constant: number;
  /** What `constant` lacks of the exact sum. */
  readonly remainder?: number;
  readonly linear: ReadonlyMap<number, number>;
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
  const sum = (parts: [number, number][]): Shape => ({
    degree: parts.reduce((most, [, part]) => Math.max(most, shape(part).degree), 0),
    parts,
  });
  if (operator === "+" || operator === "-") {
    const signs = operands.map((_, k) => (operator === "-" && (k > 0 || operands.length === 1) ? -1 : 1));
    if (varying.length === 0) return constantShape(exactSum(values.map((value, k) => signs[k] * value)));
    return sum(operands.map((operand, k) => [signs[k], operand]));
  }
  if (varying.length === 0) return constantShape(ELEMENTARY.get(operator)?.(values) ?? Number.NaN);
  const product = (factor: number, factors: readonly number[]): Shape | undefined => {
    if (factors.length === 1) return sum([[factor, factors[0]]]);
    const quadratic = factors.length === 2 && factors.every((each) => shape(each).degree === 1);
    return quadratic ? { degree: 2, product: [factor, factors[0], factors[1]] } : undefined;
  };
  const [first] = operands;
  switch (operator) {
    case "*":
      return product(
        values.filter((value) => !Number.isNaN(value)).reduce((all, value) => all * value, 1),
        varying,
      );
    case "/":
      return values[1] ? { ...sum([[1, first]]), divisor: values[1] } : undefined;
    case "^":
      if (values[1] === 0) return constantShape(1);
      if (values[1] === 1) return product(1, [first]);
      return values[1] === 2 ? product(1, [first, first]) : undefined;
    case "abs2":
      return product(1, [first, first]);
    default:
      return undefined;
  }
}

/** A weight with its division put off, so that (49·x)/49 is exactly x. */
type Weight = readonly [numerator: number, denominator: number];

/** The sum of the weights that reach a node on all its paths. */
function totalOf(weights: readonly Weight[]): Weight {
  if (weights.length === 1) return weights[0];
  const [[, denominator]] = weights;
  if (weights.every(([, each]) => each === denominator)) return [exactSum(weights.map(([each]) => each)), denominator];
  return [exactSum(weights.map(([numerator, each]) => numerator / each)), 1];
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
    /** The value of a variable that is to count as a constant. */
    private readonly valueAt: (variable: number) => number | undefined = () => undefined,
  ) {}

  /** The expression with its graph as terms, or nothing if that is no polynomial of degree at most two. */
  expand(expression: Expression): Expression | undefined {
    const { expressions, shapes } = this;
    const root = expressions.root(expression);
    for (const node of reachable(expressions.nodes, [root], shapes)) {
      const found = shapeOf(this.nodeAt(node), this.shape);
      if (!found) return undefined;
      shapes.set(node, found);
    }
    const whole = this.collect(root);
    const linear = new Totals<number>();
    for (const [variable, coefficient] of whole.linear) linear.add(variable, coefficient);
    const constant = new ExactSum().add(whole.constant).add(whole.remainder ?? 0);
    for (const [weight, leftNode, rightNode] of whole.products) {
      const [left, right] = [this.collect(leftNode), this.collect(rightNode)];
      constant.addProduct(weight * left.constant, right.constant);
      for (const [own, other] of [
        [left, right],
        [right, left],
      ]) {
        if (other.constant !== 0) for (const [i, a] of own.linear) linear.addProduct(i, weight * a, other.constant);
      }
      this.multiply(weight, left, right);
    }
    for (const [variable, coefficient] of linear.sums) expressions.linear.push(variable, coefficient);
    expressions.pushLinear(expression, 1);
    expressions.pushPairs(expressions.quadratic, expression, 1);
    expressions.pushPairs(expressions.products, expression, 1);
    return expressions.finish(constant.add(expressions.constant(expression)).value);
  }

  private readonly shape = (node: number): Shape => this.shapes.get(node) ?? { degree: 0 };

  private nodeAt(index: number): GraphNode {
    const node = this.expressions.nodes[index];
    const value = node.type === "variable" ? this.valueAt(node.variable) : undefined;
    return value === undefined ? node : { type: "number", value };
  }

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
    const arriving = new Map<number, Weight[]>(ordered.map((node) => [node, node === top ? [[1, 1]] : []]));
    const weights = new Map<number, Weight>();
    for (const node of ordered.toReversed()) {
      const weight = totalOf(arriving.get(node) ?? []);
      weights.set(node, weight);
      const divisor = weight[1] * (shape(node).divisor ?? 1);
      for (const [factor, part] of partsOf(node)) arriving.get(part)?.push([factor * weight[0], divisor]);
    }
    const constant = new ExactSum();
    const linear = new Totals<number>();
    const products: Polynomial["products"] = [];
    for (const node of ordered) {
      const [numerator, denominator] = weights.get(node) ?? [0, 1];
      const times = (value: number): number => (numerator * value) / denominator;
      const leaf = collected.get(node) ?? leafOf(shape(node));
      constant.add(times(leaf.constant)).add(times(leaf.remainder ?? 0));
      for (const [variable, coefficient] of leaf.linear) linear.add(variable, times(coefficient));
      for (const [factor, left, right] of leaf.products) products.push([times(factor), left, right]);
      this.work += 1 + leaf.linear.size + leaf.products.length;
    }
    this.reserve(this.work);
    const result = { constant: constant.value, remainder: constant.remainder, linear: linear.sums, products };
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
