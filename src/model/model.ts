import { effectiveVariables } from "./bounds.js";
import { range } from "./columns.js";
import { type Expression, isVariable } from "./expressions.js";
import { type GraphNode, reachable } from "./graph.js";
import { INSPECT, type Inspect, outline } from "./inspection.js";
import type { Names } from "./names.js";
import { dataOf, type ModelData } from "./plain/to-data.js";
import type { Parameter, Problem } from "./problem.js";
import type { Variables } from "./variables.js";
import type * as view from "./views.js";

/** The model shows some of its own objects, so those are made safe from change. */
function frozen<T>(value: T): T {
  if (typeof value === "object" && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** An optimization problem. It never changes: `read` or a `ModelBuilder` makes one. */
export class Model {
  private readonly finders: Map<Names, (name: string) => number> = new Map();
  private effective: Variables | undefined;

  /** @internal */
  constructor(
    /** @internal */ readonly problem: Problem,
    /** @internal The format that it was read from. */ readonly format?: string,
  ) {}

  get name(): string | undefined {
    return this.problem.name;
  }

  get author(): string | undefined {
    return this.problem.author;
  }

  get description(): string | undefined {
    return this.problem.description;
  }

  get variableCount(): number {
    return this.problem.variables.count;
  }

  get matrixVariableCount(): number {
    return this.problem.matrixVariables.count;
  }

  get constraintCount(): number {
    return this.problem.constraints.count;
  }

  get objective(): view.Objective {
    const { sense, name, members } = this.problem.objective;
    return {
      sense,
      ...(name === undefined ? {} : { name }),
      functions: members.map((member) => this.functionOf(member)),
    };
  }

  /** Solver settings, each in the syntax of the format that it came from. */
  get parameters(): readonly Parameter[] {
    return this.problem.parameters.map((parameter) => ({ ...parameter }));
  }

  /** The stored solutions and starts. */
  get solutions(): readonly view.Solution[] {
    const { constraints, variables, matrixVariables, solutions } = this.problem;
    return solutions.map((solution) => ({
      ...frozen(solution.header),
      variables: range(variables.count).map((index) => frozen(solution.variables[index])),
      constraints: range(constraints.count).map((k) =>
        range(constraints.size(k), constraints.start(k)).map((at) => frozen(solution.members[at])),
      ),
      matrixVariables: range(matrixVariables.count).map((index) => Array.from(solution.matrices[index] ?? [], frozen)),
    }));
  }

  /** The variable with this index or name. */
  variable(key: number | string): view.Variable | undefined {
    const index = this.find(this.problem.variables, key);
    return index < 0 ? undefined : this.variableAt(index);
  }

  /** The first constraint with this index or name. */
  constraint(key: number | string): view.Constraint | undefined {
    const index = this.find(this.problem.constraints, key);
    return index < 0 ? undefined : this.constraintAt(index);
  }

  *variables(): IterableIterator<view.Variable> {
    for (let index = 0; index < this.variableCount; index++) yield this.variableAt(index);
  }

  *matrixVariables(): IterableIterator<view.MatrixVariable> {
    const list = this.problem.matrixVariables;
    for (let index = 0; index < list.count; index++) yield { ...list.names.item(index), side: list.side(index) };
  }

  *constraints(): IterableIterator<view.Constraint> {
    for (let index = 0; index < this.constraintCount; index++) yield this.constraintAt(index);
  }

  /** All of the model as plain data, which `JSON.stringify` writes and `modelFromJSON` turns back. */
  toJSON(): ModelData {
    return dataOf(this.problem, this.format);
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect: Inspect): string {
    return `Model ${inspect(outline(this.problem, this.format), options)}`;
  }

  private find({ names, count }: { names: Names; count: number }, key: number | string): number {
    if (typeof key === "number") return Number.isInteger(key) && key < count ? key : -1;
    const finder = this.finders.get(names) ?? names.finder();
    this.finders.set(names, finder);
    return finder(key);
  }

  private variableAt(index: number): view.Variable {
    this.effective ??= effectiveVariables(this.problem, false);
    const all = this.effective;
    return {
      ...all.names.item(index),
      lower: all.lower(index),
      upper: all.upper(index),
      integer: all.isInteger(index),
    };
  }

  private constraintAt(index: number): view.Constraint {
    const { constraints } = this.problem;
    const functions = constraints.membersOf(index).map((member) => this.functionOf(member));
    return { ...constraints.names.item(index), functions, set: frozen(constraints.set(index)) };
  }

  private functionOf(expression: Expression): view.ScalarFunction {
    const { expressions, matrices } = this.problem;
    const { quadratic, products, nodes } = expressions;
    const terms: view.LinearTerm[] = [];
    expressions.eachLinear(expression, (variable, coefficient) => terms.push({ variable, coefficient }));
    const places = (list: typeof products): number[] =>
      isVariable(expression) ? [] : range(list.end(expression) - list.start(expression), list.start(expression));
    const parts = {
      constant: expressions.constant(expression),
      terms,
      quadraticTerms: places(quadratic).map((at) => ({
        first: quadratic.first.data[at],
        second: quadratic.second.data[at],
        coefficient: expressions.monomial(at),
      })),
      matrixTerms: places(products).map((at) => {
        const entries: view.MatrixEntry[] = [];
        const weight = products.coefficients.data[at];
        matrices.eachEntry(products.second.data[at], (row, column, value) =>
          entries.push({ row, column, value: weight * value }),
        );
        return { matrixVariable: products.first.data[at], entries };
      }),
    };
    if (expressions.root(expression) < 0) return parts;
    const used = reachable(nodes, [expressions.root(expression)]);
    const numbers = new Map(used.map((node, k) => [node, k]));
    const nonlinear = used.map((index): GraphNode => {
      const node = nodes[index];
      return node.type === "operator"
        ? { ...node, operands: node.operands.map((each) => numbers.get(each) ?? 0) }
        : { ...node };
    });
    return { ...parts, nonlinear };
  }
}

/** @internal The problem of a caller's model. Types do not reach a program in JavaScript. */
export function problemOf(model: Model): Problem {
  if (!model?.problem) throw new TypeError("expected a Model, such as the `model` that `read` returns");
  return model.problem;
}
