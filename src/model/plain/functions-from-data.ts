// Matrices, nodes and functions from plain data. The variables that they refer to must be known.

import { quote } from "../../text/phrases.js";
import { type Fields, indexBelow, oneOf, record, wrong } from "../arguments.js";
import { asVariable, type Expression } from "../expressions.js";
import { operatorNode } from "../function-input.js";
import type { GraphNode } from "../graph.js";
import type { MatrixList } from "../matrices.js";
import type { Names } from "../names.js";
import { operandRange } from "../operators.js";
import { eachItem, optional, required, withFields } from "../paths.js";
import type { Problem } from "../problem.js";
import { LARGEST_SIDE } from "../triangle.js";
import { finiteFrom, textFrom } from "./values.js";

type IndexReader = (data: unknown, first: number) => number;

/** Reads a flat list of terms, each of which is one or two indices and a coefficient. */
function eachTerm(
  data: unknown,
  indices: readonly IndexReader[],
  push: (first: number, second: number, coefficient: number) => void,
): void {
  const width = indices.length + 1;
  const term = [0, 0];
  const length = eachItem(data, (item, at) => {
    const k = at % width;
    if (k < indices.length) term[k] = indices[k](item, term[0]);
    else push(term[0], term[1], finiteFrom(item));
  });
  if (length % width !== 0) throw new RangeError(`each term takes ${width} numbers, but this list has ${length}`);
}

/** Names an item of a list in which no two share a name. The list's symbols must be its own. */
export function giveUniqueName(names: Names, index: number, data: unknown): void {
  const name = textFrom(data);
  if (names.symbols.find(name) >= 0) throw new RangeError(`the name ${quote(name)} is given twice`);
  names.set(index, name);
}

/** Names the next matrix of a list, and returns its side. */
function beginMatrix(list: MatrixList, fields: Fields): number {
  optional(fields, "name", (name) => giveUniqueName(list.names, list.count, name));
  return required(fields, "side", (side) => {
    if (typeof side === "number" && Number.isInteger(side) && side >= 1 && side <= LARGEST_SIDE) return side;
    throw wrong("a side", `a whole number from 1 to ${LARGEST_SIDE}`, side);
  });
}

export function addMatrixVariable({ matrixVariables }: Problem, data: unknown): void {
  matrixVariables.add(beginMatrix(matrixVariables, withFields(data, "a matrix variable", ["name", "side"])));
}

export function addMatrix({ matrices }: Problem, data: unknown): void {
  const fields = withFields(data, "a matrix", ["name", "side", "entries"]);
  const side = beginMatrix(matrices, fields);
  const indices: IndexReader[] = [
    (row) => indexBelow(row, side, "a row"),
    (column, row) => indexBelow(column, row + 1, "a column of the lower triangle"),
  ];
  optional(fields, "entries", (entries) =>
    eachTerm(entries, indices, (i, j, value) => matrices.pushEntry(i, j, value)),
  );
  matrices.add(side);
}

const NODE_FIELDS: Readonly<Record<GraphNode["type"], readonly string[]>> = {
  number: ["type", "value"],
  complex: ["type", "real", "imaginary"],
  variable: ["type", "variable"],
  operator: ["type", "operator", "operands"],
};

/** For each operator, the plug-ins' included, how many operands it takes. */
export type KnownOperators = ReadonlyMap<string, { readonly fewest: number; readonly most?: number }>;

function knownOperatorNode(fields: Fields, place: number, operators: KnownOperators): GraphNode {
  return operatorNode(fields, place, (operator) => {
    const added = operators.get(operator);
    const range = operandRange(operator) ?? (added && [added.fewest, added.most ?? Infinity]);
    if (range) return range;
    throw new RangeError(`there is no operator ${quote(operator)}; if a plug-in defines it, give that in \`plugins\``);
  });
}

export function nodeFrom({ variables }: Problem, data: unknown, place: number, operators: KnownOperators): GraphNode {
  const type = oneOf(record(data, "a node").type, "a node's type", ["number", "complex", "variable", "operator"]);
  const fields = withFields(data, "this node", NODE_FIELDS[type]);
  const number = (key: string): number => required(fields, key, finiteFrom);
  if (type === "number") return { type, value: number("value") };
  if (type === "complex") return { type, real: number("real"), imaginary: number("imaginary") };
  if (type === "operator") return knownOperatorNode(fields, place, operators);
  return { type, variable: required(fields, "variable", (index) => indexBelow(index, variables.count, "a variable")) };
}

export function functionFrom(problem: Problem, data: unknown): Expression {
  const { variables, matrixVariables, matrices, expressions } = problem;
  const variable = (index: unknown): number => indexBelow(index, variables.count, "a variable");
  if (typeof data === "number") return asVariable(variable(data));
  const matrixVariable = (index: unknown): number => indexBelow(index, matrixVariables.count, "a matrix variable");
  const matrix: IndexReader = (given, of) => {
    const index = indexBelow(given, matrices.count, "a matrix");
    if (matrices.side(index) === matrixVariables.side(of)) return index;
    const sides = `${matrices.side(index)}, but ${problem.describeMatrixVariable(of)} has side ${matrixVariables.side(of)}`;
    throw new RangeError(`this matrix has side ${sides}`);
  };
  const fields = withFields(data, "a function", ["constant", "linear", "quadratic", "products", "root"]);
  const { linear, quadratic, products, nodes } = expressions;
  optional(fields, "linear", (terms) => eachTerm(terms, [variable], (j, _, value) => linear.push(j, value)));
  optional(fields, "quadratic", (terms) =>
    eachTerm(terms, [variable, variable], (i, j, q) => quadratic.pushPair(i, j, q)),
  );
  optional(fields, "products", (terms) =>
    eachTerm(terms, [matrixVariable, matrix], (x, m, weight) => products.pushPair(x, m, weight)),
  );
  const root = optional(fields, "root", (index) => indexBelow(index, nodes.length, "a node"));
  return expressions.finish(optional(fields, "constant", finiteFrom) ?? 0, root);
}
