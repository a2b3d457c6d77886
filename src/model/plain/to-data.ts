// A problem as plain data. docs/library.md describes the form.

import { type Fields, withoutBlanks } from "../arguments.js";
import { range } from "../columns.js";
import { type Expression, type Expressions, isVariable, variableOf } from "../expressions.js";
import { pruned } from "../graph.js";
import type { Names } from "../names.js";
import type { Problem, UnknownKeys } from "../problem.js";
import { isStandard } from "../set-input.js";
import type { SolutionValue, StoredSolution, Values } from "../solutions.js";
import type { Terms } from "../terms.js";
import { DATA_VERSION, numberData, treeData } from "./values.js";

/** A model as plain data, for JSON or a worker. `modelFromJSON` turns it back. */
export interface ModelData {
  /** The version of the form. */
  readonly optformat: number;
  readonly [part: string]: unknown;
}

const unlessEmpty = <T>(items: T[]): T[] | undefined => (items.length > 0 ? items : undefined);

/** A list with `null` for each item that has no entry, up to the last that has one. */
function column(count: number, entry: (index: number) => unknown): unknown[] | undefined {
  let length = count;
  while (length > 0 && entry(length - 1) === undefined) length--;
  return unlessEmpty(Array.from({ length }, (_, index) => entry(index) ?? null));
}

/** The terms of one owner in a row: each is one or two indices and a coefficient. */
function flatTerms(terms: Terms, owner: number, indices: 1 | 2): (number | string)[] | undefined {
  if (!terms.has(owner)) return undefined;
  const flat: (number | string)[] = [];
  for (let at = terms.start(owner), end = terms.end(owner); at < end; at++) {
    flat.push(terms.first.data[at]);
    if (indices === 2) flat.push(terms.second.data[at]);
    flat.push(numberData(terms.coefficients.data[at]));
  }
  return flat;
}

function functionData(expressions: Expressions, member: Expression, nodeNumbers: Int32Array): number | Fields {
  if (isVariable(member)) return variableOf(member);
  const [constant, root] = [expressions.constant(member), expressions.root(member)];
  return withoutBlanks({
    constant: Object.is(constant, 0) ? undefined : numberData(constant),
    linear: flatTerms(expressions.linear, member, 1),
    quadratic: flatTerms(expressions.quadratic, member, 2),
    products: flatTerms(expressions.products, member, 2),
    root: root < 0 ? undefined : nodeNumbers[root],
  });
}

const keysData = (keys: UnknownKeys | undefined): UnknownKeys | undefined => keys && withoutBlanks(keys);

function variablesData({ variables, variableKeys }: Problem): Fields {
  const { count, names } = variables;
  const bound = (value: number, none: number): unknown => (value === none ? undefined : numberData(value));
  return withoutBlanks({
    count,
    names: column(Math.min(count, names.extent), (j) => names.get(j)),
    lower: column(count, (j) => bound(variables.lower(j), -Infinity)),
    upper: column(count, (j) => bound(variables.upper(j), Infinity)),
    integers: unlessEmpty(Array.from(variables.integers())),
    extras: column(variableKeys.size > 0 ? count : 0, (j) => keysData(variableKeys.get(j))),
  });
}

/** Writes each set once. What sets share stays shared, as a writer may make one entry of a table for it. */
class SetWriter {
  private readonly firstWithSet: Map<unknown, number> = new Map();
  private readonly firstWithField: Map<unknown, readonly [constraint: number, key: string]> = new Map();

  constructor(private readonly problem: Problem) {}

  parts(constraint: number): Fields {
    const { constraints } = this.problem;
    const set = constraints.set(constraint);
    const first = this.firstWithSet.get(set);
    if (first !== undefined) return { set: first };
    if (!constraints.isInterval(constraint)) this.firstWithSet.set(set, constraint);
    if (isStandard(set.type)) return { set: treeData(set) };
    const own: [string, unknown][] = [];
    const shares: [string, number][] = [];
    for (const [key, field] of Object.entries(set)) {
      const earlier = this.firstWithField.get(field);
      if (earlier?.[1] === key) shares.push([key, earlier[0]]);
      else own.push([key, field]);
      if (!earlier && typeof field === "object" && field) this.firstWithField.set(field, [constraint, key]);
    }
    return {
      set: treeData(Object.fromEntries(own)),
      shares: shares.length > 0 ? Object.fromEntries(shares) : undefined,
    };
  }
}

function valueData(value: SolutionValue | undefined): unknown {
  const isOnlyLevel = value?.level !== undefined && Object.keys(withoutBlanks(value)).length === 1;
  return value && treeData(isOnlyLevel ? value.level : value);
}

const valuesData = (values: Values): unknown[] | undefined => column(values.length, (k) => valueData(values[k]));
const triangleData = (values: Values | undefined): unknown =>
  values && Array.from(values, (each) => valueData(each) ?? null);
const pairData = (both: readonly unknown[] | undefined): unknown => both?.map((each) => treeData(each ?? null));

function solutionData({ header, variables, members, matrices }: StoredSolution): Fields {
  return withoutBlanks({
    kind: header.kind,
    problemStatus: pairData(header.problemStatus),
    status: pairData(header.status),
    near: header.near,
    objective: pairData(header.objective),
    variables: valuesData(variables),
    members: valuesData(members),
    matrixVariables: column(matrices.length, (matrix) => triangleData(matrices[matrix])),
  });
}

function labelsOf(labels: Names, start: number, end: number): unknown[] | undefined {
  return start < labels.extent ? column(end - start, (k) => labels.get(start + k)) : undefined;
}

export function dataOf(problem: Problem, format: string | undefined): ModelData {
  const { constraints, expressions, matrices, matrixVariables, objective } = problem;
  const inUse = expressions.nodes.length > 0 ? [...objective.members, ...constraints.members.view()] : [];
  const roots = inUse.map((member) => expressions.root(member)).filter((root) => root >= 0);
  const [nodes, nodeNumbers] = pruned(expressions.nodes, roots);
  const functions = (members: readonly Expression[]): unknown[] =>
    members.map((member) => functionData(expressions, member, nodeNumbers));
  const sets = new SetWriter(problem);
  const constraintData = (constraint: number): Fields =>
    withoutBlanks({
      name: constraints.names.get(constraint),
      functions: functions(constraints.membersOf(constraint)),
      ...sets.parts(constraint),
      labels: labelsOf(problem.labels, constraints.start(constraint), constraints.end(constraint)),
      extras: keysData(problem.constraintKeys.get(constraint)),
    });
  const matrixVariableData = (index: number): Fields =>
    withoutBlanks({ name: matrixVariables.names.get(index), side: matrixVariables.side(index) });
  const matrixData = (index: number): Fields =>
    withoutBlanks({
      name: matrices.names.get(index),
      side: matrices.side(index),
      entries: flatTerms(matrices.entries, index, 2),
    });
  return withoutBlanks({
    optformat: DATA_VERSION,
    format,
    name: problem.name,
    author: problem.author,
    description: problem.description,
    variables: variablesData(problem),
    matrixVariables: unlessEmpty(range(matrixVariables.count).map(matrixVariableData)),
    matrices: unlessEmpty(range(matrices.count).map(matrixData)),
    nodes: unlessEmpty(nodes.map(treeData)),
    objective: withoutBlanks({
      sense: objective.sense,
      name: objective.name,
      functions: unlessEmpty(functions(objective.members)),
      vector: objective.vector || undefined,
      extras: keysData(problem.unknownKeys.get("objective")),
    }),
    constraints: unlessEmpty(range(constraints.count).map(constraintData)),
    solutions: unlessEmpty(problem.solutions.map(solutionData)),
    parameters: unlessEmpty(problem.parameters.map(withoutBlanks)),
    extras: keysData(problem.unknownKeys.get("root")),
  });
}
