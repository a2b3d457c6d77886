import { FloatColumn, IntColumn } from "./columns.js";
import type { GraphNode } from "./graph.js";
import { Terms } from "./terms.js";

/**
 * A handle on a scalar function of the variables. Do no arithmetic on it: a row of the problem's table is numbered
 * from 0, and plain variable `j` is `~j`.
 */
export type Expression = number;

/** What a function is made of. `matrix` is affine with inner products of matrix variables. */
export type FunctionKind = "variable" | "affine" | "matrix" | "quadratic" | "nonlinear";

/** From the simplest to the most general. */
export const FUNCTION_KINDS: readonly FunctionKind[] = ["variable", "affine", "matrix", "quadratic", "nonlinear"];

/**
 * All scalar functions of a problem. Each is the sum of a constant, linear terms, quadratic terms, inner products and
 * a graph. Terms may repeat, and then add up. Rows never change once finished.
 */
export class Expressions {
  constants: FloatColumn = new FloatColumn();
  /** (variable, coefficient). */
  linear: Terms = new Terms();
  /** (i, j, q) is an entry of Q in ½·xᵀQx: it stands for q·xᵢ·xⱼ, and for ½·q·xᵢ² where i = j. */
  quadratic: Terms = new Terms();
  /** (matrix variable, matrix, weight) stands for weight·⟨matrix, variable⟩. */
  products: Terms = new Terms();
  nodes: GraphNode[] = [];
  private roots: IntColumn = new IntColumn();

  get count(): number {
    return this.constants.length;
  }

  /** Ends the row whose terms were pushed. */
  finish(constant: number, root = -1): Expression {
    const row = this.count;
    this.constants.push(constant);
    this.linear.close(row);
    this.quadratic.close(row);
    this.products.close(row);
    if (root >= 0) this.roots.set(row, root + 1);
    return row;
  }

  /** Ends an affine row that has some of the pushed terms. The rows after it must take the rest. */
  finishRange(constant: number, start: number, end: number): Expression {
    this.linear.assign(this.count, start, end);
    this.constants.push(constant);
    return this.count - 1;
  }

  /** Forgets the rows from `count` on, and the terms that no row has yet. */
  truncate(count: number = this.count): void {
    this.constants.length = count;
    this.linear.truncate(count);
    this.quadratic.truncate(count);
    this.products.truncate(count);
    this.roots.truncate(count);
  }

  /** Pushes coefficient·xᵢ·xⱼ. */
  pushMonomial(i: number, j: number, coefficient: number): void {
    if (i === j && Number.isFinite(2 * coefficient)) this.quadratic.pushPair(i, j, 2 * coefficient);
    else for (let k = i === j ? 2 : 1; k > 0; k--) this.quadratic.pushPair(i, j, coefficient);
  }

  /** The coefficient of xᵢ·xⱼ in the quadratic term at `at`. */
  monomial(at: number): number {
    const { first, second, coefficients } = this.quadratic;
    return first.data[at] === second.data[at] ? coefficients.data[at] / 2 : coefficients.data[at];
  }

  constant(expression: Expression): number {
    return expression < 0 ? 0 : this.constants.data[expression];
  }

  /** The root of the expression's graph, or -1. */
  root(expression: Expression): number {
    return expression < 0 ? -1 : this.roots.get(expression) - 1;
  }

  /** The place of the expression's kind in FUNCTION_KINDS. */
  rank(expression: Expression): number {
    if (expression < 0) return 0;
    if (this.roots.get(expression) !== 0) return 4;
    return this.quadratic.has(expression) ? 3 : this.products.has(expression) ? 2 : 1;
  }

  highestRank(members: ArrayLike<Expression>, start = 0, end: number = members.length): number {
    let rank = end > start ? 0 : 1;
    for (let at = start; at < end; at++) rank = Math.max(rank, this.rank(members[at]));
    return rank;
  }

  /** The variable that the expression equals, or -1. */
  soleVariable(expression: Expression): number {
    if (expression < 0) return ~expression;
    const at = this.linear.start(expression);
    const single = this.linear.end(expression) === at + 1 && this.linear.coefficients.data[at] === 1;
    return single && this.constant(expression) === 0 && this.rank(expression) === 1 ? this.linear.first.data[at] : -1;
  }

  eachLinear(expression: Expression, visit: (variable: number, coefficient: number) => void): void {
    if (expression < 0) {
      visit(~expression, 1);
      return;
    }
    const { linear } = this;
    for (let at = linear.start(expression); at < linear.end(expression); at++) {
      visit(linear.first.data[at], linear.coefficients.data[at]);
    }
  }

  /** The expression with another constant. It shares the terms. */
  withConstant(expression: Expression, constant: number): Expression {
    if (expression < 0) {
      this.linear.push(~expression, 1);
      return this.finish(constant);
    }
    const row = this.finish(constant, this.root(expression));
    this.linear.assign(row, this.linear.start(expression), this.linear.end(expression));
    this.quadratic.assign(row, this.quadratic.start(expression), this.quadratic.end(expression));
    this.products.assign(row, this.products.start(expression), this.products.end(expression));
    return row;
  }

  /** Pushes the linear terms of `expression`, times `factor`. */
  pushLinear(expression: Expression, factor: number): void {
    const { linear } = this;
    if (expression < 0) linear.push(~expression, factor);
    else {
      for (let at = linear.start(expression), end = linear.end(expression); at < end; at++) {
        linear.push(linear.first.data[at], factor * linear.coefficients.data[at]);
      }
    }
  }

  /** Pushes the quadratic terms or the products of `expression`, times `factor`. */
  pushPairs(terms: Terms, expression: Expression, factor: number): void {
    if (expression < 0) return;
    for (let at = terms.start(expression), end = terms.end(expression); at < end; at++) {
      terms.pushPair(terms.first.data[at], terms.second.data[at], factor * terms.coefficients.data[at]);
    }
  }

  /** constant + Σ factor·expression. */
  sum(parts: readonly (readonly [factor: number, expression: Expression])[], constant = 0): Expression {
    let roots: number[] | undefined;
    for (const [factor, expression] of parts) {
      this.pushLinear(expression, factor);
      this.pushPairs(this.quadratic, expression, factor);
      this.pushPairs(this.products, expression, factor);
      constant += factor * this.constant(expression);
      if (this.root(expression) < 0) continue;
      roots ??= [];
      roots.push(this.operate("*", [this.addNode({ type: "number", value: factor }), this.root(expression)]));
    }
    return this.finish(constant, roots ? this.operate("+", roots) : -1);
  }

  addNode(node: GraphNode): number {
    return this.nodes.push(node) - 1;
  }

  operate(operator: string, operands: readonly number[]): number {
    return this.addNode({ type: "operator", operator, operands });
  }

  /** Gives every variable its place. It replaces columns, so forks are not touched. */
  renumber(places: Int32Array): void {
    const moved = (column: IntColumn): IntColumn => {
      const data = new Int32Array(column.data.length);
      for (let at = 0; at < column.length; at++) data[at] = places[column.data[at]];
      return IntColumn.of(data, column.length);
    };
    this.linear.first = moved(this.linear.first);
    this.quadratic.first = moved(this.quadratic.first);
    this.quadratic.second = moved(this.quadratic.second);
    this.nodes = this.nodes.map((node) =>
      node.type === "variable" ? { type: "variable", variable: places[node.variable] } : node,
    );
  }

  fork(): Expressions {
    const fork = new Expressions();
    fork.constants = this.constants.fork();
    fork.linear = this.linear.fork();
    fork.quadratic = this.quadratic.fork();
    fork.products = this.products.fork();
    fork.nodes = this.nodes.slice();
    fork.roots = this.roots.fork();
    return fork;
  }
}
