import { FloatColumn, IntColumn } from "./columns.js";
import type { GraphNode } from "./graph.js";
import { Terms } from "./terms.js";

/**
 * A handle on a scalar function of the variables: a row of the problem's table, or a plain variable, which needs no
 * row. Do no arithmetic on it.
 */
export type Expression = number;

/** Plain variable j as an expression. Rows are numbered from 0, so variables take the negative numbers. */
export const asVariable = (j: number): Expression => ~j;

export const isVariable = (member: Expression): boolean => member < 0;

/** The index of the variable that `member` is. Ask `isVariable` first. */
export const variableOf = (member: Expression): number => ~member;

/** What a function is made of. `matrix` is affine with inner products of matrix variables. */
export type FunctionKind = "variable" | "affine" | "matrix" | "quadratic" | "nonlinear";

/** From the simplest to the most general. */
export const FUNCTION_KINDS: readonly FunctionKind[] = ["variable", "affine", "matrix", "quadratic", "nonlinear"];

/** A rank is the place of a kind in FUNCTION_KINDS: a function of one rank is also one of every higher rank. */
export const VARIABLE_RANK = 0;
export const AFFINE_RANK = 1;
export const MATRIX_RANK = 2;
export const QUADRATIC_RANK = 3;
export const NONLINEAR_RANK = 4;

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
    return isVariable(expression) ? 0 : this.constants.data[expression];
  }

  /** The root of the expression's graph, or -1. */
  root(expression: Expression): number {
    return isVariable(expression) ? -1 : this.roots.get(expression) - 1;
  }

  /** The place of the expression's kind in FUNCTION_KINDS. */
  rank(expression: Expression): number {
    if (isVariable(expression)) return VARIABLE_RANK;
    if (this.roots.get(expression) !== 0) return NONLINEAR_RANK;
    if (this.quadratic.has(expression)) return QUADRATIC_RANK;
    return this.products.has(expression) ? MATRIX_RANK : AFFINE_RANK;
  }

  highestRank(members: ArrayLike<Expression>, start = 0, end: number = members.length): number {
    let rank: number = end > start ? VARIABLE_RANK : AFFINE_RANK;
    for (let at = start; at < end; at++) rank = Math.max(rank, this.rank(members[at]));
    return rank;
  }

  /** The variable that the expression equals, or -1. */
  soleVariable(expression: Expression): number {
    if (isVariable(expression)) return variableOf(expression);
    const at = this.linear.start(expression);
    const single = this.linear.end(expression) === at + 1 && this.linear.coefficients.data[at] === 1;
    const nothingElse = single && this.constant(expression) === 0 && this.rank(expression) === AFFINE_RANK;
    return nothingElse ? this.linear.first.data[at] : -1;
  }

  eachLinear(expression: Expression, visit: (variable: number, coefficient: number) => void): void {
    if (isVariable(expression)) {
      visit(variableOf(expression), 1);
      return;
    }
    const { linear } = this;
    for (let at = linear.start(expression); at < linear.end(expression); at++) {
      visit(linear.first.data[at], linear.coefficients.data[at]);
    }
  }

  /** The expression with another constant. It shares the terms. */
  withConstant(expression: Expression, constant: number): Expression {
    if (isVariable(expression)) {
      this.linear.push(variableOf(expression), 1);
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
    if (isVariable(expression)) linear.push(variableOf(expression), factor);
    else {
      for (let at = linear.start(expression), end = linear.end(expression); at < end; at++) {
        linear.push(linear.first.data[at], factor * linear.coefficients.data[at]);
      }
    }
  }

  /** Pushes the quadratic terms or the products of `expression`, times `factor`. */
  pushPairs(terms: Terms, expression: Expression, factor: number): void {
    if (isVariable(expression)) return;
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
