// A function as a program gives it. All of it is checked before any of it is added, so a refusal leaves no trace.

import { quote } from "../text/phrases.js";
import { type Fields, finite, isRecord, list, record, shown, strayKey, wrong } from "./arguments.js";
import { asVariable, type Expression } from "./expressions.js";
import type { GraphNode } from "./graph.js";
import { operandRange } from "./operators.js";
import type { Problem } from "./problem.js";
import type { Directory, MatrixVariableReference, VariableObject, VariableReference } from "./references.js";
import type { LinearTerm, MatrixEntry, MatrixTerm, QuadraticTerm, ScalarFunction } from "./views.js";

/** A function by its parts, which are added up. A `ScalarFunction` of the same model will do. */
export interface FunctionParts {
  readonly constant?: number;
  /** As a list, or as coefficients by name, such as `{ x: 2, y: -1 }`. */
  readonly terms?: readonly LinearTerm<VariableReference>[] | Readonly<Record<string, number | undefined>>;
  readonly quadraticTerms?: readonly QuadraticTerm<VariableReference>[];
  readonly matrixTerms?: readonly MatrixTerm<MatrixVariableReference>[];
  /** A graph with MathOptFormat's operators. Operands come before their users, and the root last. */
  readonly nonlinear?: readonly GraphNode[];
}

/** A variable by its name or as an object, a constant, or a function by its parts. */
export type FunctionInput = string | VariableObject | number | FunctionParts;

/** A plain variable, or parts that refer to variables by index. */
export type CheckedFunction = { readonly variable: number } | ScalarFunction;

const PARTS: readonly string[] = ["constant", "terms", "quadraticTerms", "matrixTerms", "nonlinear"];

const isBelow =
  (end: number) =>
  (value: unknown): value is number =>
    typeof value === "number" && Number.isInteger(value) && value >= 0 && value < end;

/** All their fields are required, so a misspelt one is noticed, and a program's own are let be. */
function records(value: unknown, part: string): Fields[] {
  return list(value, `\`${part}\``).map((each) => record(each, `an item of \`${part}\``));
}

function linearTerms(terms: unknown, directory: Directory): LinearTerm[] {
  const term = (variable: unknown, coefficient: unknown): LinearTerm => ({
    variable: directory.resolve("variables", variable),
    coefficient: finite(coefficient, "a coefficient"),
  });
  if (isRecord(terms)) return Object.entries(terms).map(([name, coefficient]) => term(name, coefficient));
  if (!Array.isArray(terms)) throw wrong("`terms`", "a list or a plain object", terms);
  return records(terms, "terms").map((each) => term(each.variable, each.coefficient));
}

function quadraticTerms(terms: unknown, directory: Directory): QuadraticTerm[] {
  return records(terms, "quadraticTerms").map(({ first, second, coefficient }) => ({
    first: directory.resolve("variables", first),
    second: directory.resolve("variables", second),
    coefficient: finite(coefficient, "a coefficient"),
  }));
}

function matrixEntries(entries: unknown, side: number): MatrixEntry[] {
  const isInside = isBelow(side);
  return records(entries, "entries").map(({ row, column, value }) => {
    if (!isInside(row) || !isInside(column))
      throw new RangeError(`the entry (${shown(row)}, ${shown(column)}) lies outside a matrix of side ${side}`);
    return { row, column, value: finite(value, "a matrix entry") };
  });
}

function matrixTerms(terms: unknown, problem: Problem, directory: Directory): MatrixTerm[] {
  return records(terms, "matrixTerms").map((term) => {
    const matrixVariable = directory.resolve("matrixVariables", term.matrixVariable);
    return { matrixVariable, entries: matrixEntries(term.entries, problem.matrixVariables.side(matrixVariable)) };
  });
}

export function operatorNode(
  { operator, operands: given }: Fields,
  place: number,
  rangeOf: typeof operandRange = operandRange,
): GraphNode {
  if (typeof operator !== "string") throw wrong("an operator", "a string", operator);
  const operands = list(given, "`operands`");
  const [fewest, most] = rangeOf(operator) ?? [Infinity, 0];
  if (operands.length < fewest || operands.length > most)
    throw new RangeError(`there is no operator ${quote(operator)} with ${operands.length} operands`);
  if (!operands.every(isBelow(place))) throw new RangeError(`the operands of node ${place} must be earlier nodes`);
  return { type: "operator", operator, operands };
}

function graphNode(node: Fields, place: number, directory: Directory): GraphNode {
  switch (node.type) {
    case "variable":
      return { type: "variable", variable: directory.resolve("variables", node.variable) };
    case "number":
      return { type: "number", value: finite(node.value, "a number") };
    case "complex":
      return { type: "complex", real: finite(node.real, "a number"), imaginary: finite(node.imaginary, "a number") };
    case "operator":
      return operatorNode(node, place);
    default:
      throw wrong("a node's type", "`number`, `complex`, `variable` or `operator`", node.type);
  }
}

function graph(nodes: unknown, directory: Directory): GraphNode[] {
  return records(nodes, "nonlinear").map((node, place) => graphNode(node, place, directory));
}

export function checkedFunction(input: unknown, problem: Problem, directory: Directory): CheckedFunction {
  if (typeof input === "number") return checkedFunction({ constant: input }, problem, directory);
  if (typeof input === "string") return { variable: directory.resolve("variables", input) };
  if (!isRecord(input)) throw wrong("a function", "a variable, a number or an object with its parts", input);
  const isItem = "index" in input && !("coefficient" in input) && !PARTS.some((part) => part in input);
  if (isItem) return { variable: directory.resolve("variables", input) };
  const stray = strayKey(input, PARTS);
  if (stray !== undefined)
    throw new RangeError(`a function has no part ${quote(stray)}; coefficients go under \`terms\``);
  const { constant = 0, terms = [], quadraticTerms: squares = [], matrixTerms: products = [], nonlinear = [] } = input;
  return {
    constant: finite(constant, "a constant"),
    terms: linearTerms(terms, directory),
    quadraticTerms: quadraticTerms(squares, directory),
    matrixTerms: matrixTerms(products, problem, directory),
    nonlinear: graph(nonlinear, directory),
  };
}

/** Returns the root, or -1 for no graph. */
function addGraph({ expressions }: Problem, nodes: readonly GraphNode[]): number {
  const first = expressions.nodes.length;
  for (const node of nodes)
    expressions.addNode(node.type === "operator" ? { ...node, operands: node.operands.map((k) => first + k) } : node);
  return nodes.length > 0 ? expressions.nodes.length - 1 : -1;
}

export function addFunction(problem: Problem, checked: CheckedFunction): Expression {
  if ("variable" in checked) return asVariable(checked.variable);
  const { expressions, matrices, matrixVariables } = problem;
  for (const { variable, coefficient } of checked.terms) expressions.linear.push(variable, coefficient);
  for (const { first, second, coefficient } of checked.quadraticTerms)
    expressions.pushMonomial(first, second, coefficient);
  for (const { matrixVariable, entries } of checked.matrixTerms) {
    for (const { row, column, value } of entries) matrices.pushEntry(row, column, value);
    expressions.products.pushPair(matrixVariable, matrices.add(matrixVariables.side(matrixVariable)), 1);
  }
  return expressions.finish(checked.constant, addGraph(problem, checked.nonlinear ?? []));
}
