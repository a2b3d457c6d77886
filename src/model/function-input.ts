import { quote } from "../text/phrases.js";
import type { Expression } from "./expressions.js";
import type { GraphNode } from "./graph.js";
import { operandRange } from "./operators.js";
import type { Problem } from "./problem.js";
import type { LinearTerm, MatrixTerm, QuadraticTerm } from "./views.js";

/** An item by its name, by its index, or as the model shows it. */
export type Reference = string | number | { readonly index: number };

/** A function by its parts, which are added up. A `ScalarFunction` of the same model will do. */
export interface FunctionParts {
  readonly constant?: number;
  /** As a list, or as coefficients by name, such as `{ x: 2, y: -1 }`. */
  readonly terms?: readonly LinearTerm<Reference>[] | Readonly<Record<string, number | undefined>>;
  readonly quadraticTerms?: readonly QuadraticTerm<Reference>[];
  readonly matrixTerms?: readonly MatrixTerm<Reference>[];
  /** A graph with MathOptFormat's operators. Operands come before their users, and the root last. */
  readonly nonlinear?: readonly GraphNode[];
}

/** A variable by its name or as an object, a constant, or a function by its parts. */
export type FunctionInput = string | { readonly index: number } | number | FunctionParts;

/** Turns references into indices, or throws. */
export interface Resolver {
  variable(reference: Reference): number;
  matrixVariable(reference: Reference): number;
}

const PARTS: readonly string[] = ["constant", "terms", "quadraticTerms", "matrixTerms", "nonlinear"];

export function finite(value: number | undefined, what: string): number {
  if (value === undefined || !Number.isFinite(value))
    throw new RangeError(`${what} must be a finite number, not ${String(value)}`);
  return value;
}

function isList(terms: NonNullable<FunctionParts["terms"]>): terms is readonly LinearTerm<Reference>[] {
  return Array.isArray(terms);
}

function addGraph({ expressions }: Problem, graph: readonly GraphNode[], resolver: Resolver): number {
  const first = expressions.nodes.length;
  for (const [k, node] of graph.entries()) {
    if (node.type === "variable") expressions.addNode({ type: "variable", variable: resolver.variable(node.variable) });
    else if (node.type === "number") expressions.addNode({ type: "number", value: finite(node.value, "a number") });
    else if (node.type === "complex") {
      expressions.addNode({
        type: "complex",
        real: finite(node.real, "a number"),
        imaginary: finite(node.imaginary, "a number"),
      });
    } else {
      const { operator, operands } = node;
      const [fewest, most] = operandRange(operator) ?? [Infinity, 0];
      if (operands.length < fewest || operands.length > most) {
        throw new RangeError(`there is no operator ${quote(String(operator))} with ${operands.length} operands`);
      }
      if (!operands.every((each) => Number.isInteger(each) && each >= 0 && each < k)) {
        throw new RangeError(`the operands of node ${k} must be earlier nodes`);
      }
      expressions.operate(
        operator,
        operands.map((each) => first + each),
      );
    }
  }
  return graph.length > 0 ? expressions.nodes.length - 1 : -1;
}

/** Adds a function to the problem's expressions. If this throws, the caller must truncate them. */
export function addFunction(problem: Problem, input: FunctionInput, resolver: Resolver): Expression {
  const { expressions, matrices, matrixVariables } = problem;
  if (typeof input === "number") return expressions.finish(finite(input, "a constant"));
  if (typeof input === "string" || "index" in input) return ~resolver.variable(input);
  const stray = Object.keys(input).find((key) => !PARTS.includes(key));
  if (stray !== undefined)
    throw new RangeError(`a function has no part ${quote(stray)}; coefficients go under \`terms\``);
  const { constant = 0, terms = [], quadraticTerms = [], matrixTerms = [], nonlinear = [] } = input;
  const list = isList(terms)
    ? terms
    : Object.entries(terms).map(([variable, coefficient]) => ({ variable, coefficient }));
  for (const { variable, coefficient } of list)
    expressions.linear.push(resolver.variable(variable), finite(coefficient, "a coefficient"));
  for (const { first, second, coefficient } of quadraticTerms) {
    expressions.pushMonomial(resolver.variable(first), resolver.variable(second), finite(coefficient, "a coefficient"));
  }
  for (const { matrixVariable, entries } of matrixTerms) {
    const index = resolver.matrixVariable(matrixVariable);
    const side = matrixVariables.side(index);
    for (const { row, column, value } of entries) {
      finite(value, "a matrix entry");
      if (![row, column].every((each) => Number.isInteger(each) && each >= 0 && each < side)) {
        throw new RangeError(`the entry (${row}, ${column}) lies outside a matrix of side ${side}`);
      }
    }
    for (const { row, column, value } of entries) matrices.pushEntry(row, column, value);
    expressions.products.pushPair(index, matrices.add(side), 1);
  }
  return expressions.finish(finite(constant, "a constant"), addGraph(problem, nonlinear, resolver));
}
