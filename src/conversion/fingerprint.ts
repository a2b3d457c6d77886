// A hash of what a problem means, by which a map knows its own. Maps keep it, so the recipe must never change. Names,
// solutions and the order of a function's terms do not count.

import { type Expression, isVariable } from "../model/expressions.js";
import { foldGraph, type GraphNode } from "../model/graph.js";
import type { Problem } from "../model/problem.js";
import type { Terms } from "../model/terms.js";

const NUMBER: DataView = new DataView(new ArrayBuffer(8));

function mixWord(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca77) + 1) | 0;
}

function mix(hash: number, value: number): number {
  // Adding 0 turns -0 into 0.
  NUMBER.setFloat64(0, value + 0);
  return mixWord(mixWord(hash, NUMBER.getInt32(0)), NUMBER.getInt32(4));
}

/** Takes in plain data, such as a set, whatever the order of its keys. */
function mixData(hash: number, data: unknown): number {
  if (typeof data === "number") return mix(hash, data);
  if (Array.isArray(data)) return data.reduce<number>(mixData, mix(hash, data.length));
  if (typeof data !== "object" || data === null)
    return [...String(data)].reduce((mixed, letter) => mixWord(mixed, letter.charCodeAt(0)), hash);
  const fields = Object.entries(data).filter(([, value]) => value !== undefined);
  return mixData(
    hash,
    fields.sort(([a], [b]) => (a < b ? -1 : 1)),
  );
}

/** Adds up the hashes of a row's terms. */
function sumOver(terms: Terms, row: number, hashOf: (at: number) => number): number {
  let sum = 0;
  for (let at = terms.start(row); at < terms.end(row); at++) sum = (sum + hashOf(at)) | 0;
  return sum;
}

function nodeHash(node: GraphNode, operands: number[]): number {
  return mixData(0, node.type === "operator" ? [node.operator, operands] : node);
}

function functionHash({ expressions, matrices }: Problem, member: Expression, nodes: Map<number, number>): number {
  const { quadratic, products } = expressions;
  let sum = mix(0, expressions.constant(member));
  expressions.eachLinear(member, (variable, coefficient) => {
    if (coefficient !== 0) sum = (sum + mix(mixWord(1, variable), coefficient)) | 0;
  });
  if (isVariable(member)) return sum;
  sum += sumOver(quadratic, member, (at) => {
    const [i, j] = [quadratic.first.data[at], quadratic.second.data[at]];
    return mix(mixWord(mixWord(2, Math.min(i, j)), Math.max(i, j)), quadratic.coefficients.data[at]);
  });
  sum += sumOver(products, member, (at) => {
    const { entries } = matrices;
    const [matrix, weight] = [mixWord(3, products.first.data[at]), products.coefficients.data[at]];
    return sumOver(entries, products.second.data[at], (k) =>
      mix(
        mixWord(mixWord(matrix, entries.first.data[k]), entries.second.data[k]),
        weight * entries.coefficients.data[k],
      ),
    );
  });
  const root = expressions.root(member);
  return (sum + (root < 0 ? 0 : foldGraph(expressions.nodes, root, nodeHash, nodes))) | 0;
}

export function fingerprintOf(problem: Problem): string {
  const { objective, variables, matrixVariables, constraints } = problem;
  const nodes = new Map<number, number>();
  const withMember = (hash: number, member: Expression): number => mixWord(hash, functionHash(problem, member, nodes));
  let hash = objective.members.reduce(withMember, mixData(0, [objective.sense, [...matrixVariables.sides.view()]]));
  for (let j = 0; j < variables.count; j++)
    hash = mixWord(mix(mix(hash, variables.lower(j)), variables.upper(j)), Number(variables.isInteger(j)));
  for (let k = 0; k < constraints.count; k++) {
    if (constraints.isInterval(k)) hash = mix(mix(hash, constraints.lower(k)), constraints.upper(k));
    else hash = mixData(hash, constraints.set(k));
    hash = constraints.membersOf(k).reduce(withMember, hash);
  }
  return (hash >>> 0).toString(16).padStart(8, "0");
}
