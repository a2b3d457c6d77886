// A problem from plain data that may come from anywhere. Each part is read after those that it refers to.

import { counted, formatCount, quote } from "../../text/phrases.js";
import {
  checkBounds,
  type Fields,
  indexBelow,
  oneOf,
  record,
  shown,
  truth,
  withoutBlanks,
  wrong,
} from "../arguments.js";
import { at, eachItem, mapItems, optional, required, withFields } from "../paths.js";
import { type Parameter, Problem, type Sense, type UnknownKeys } from "../problem.js";
import { copyOfSet, isStandard } from "../set-input.js";
import { type ConstraintSet, isInterval, lowerEnd, upperEnd } from "../set-types.js";
import type { SetTable } from "../sets.js";
import { checkedHeader, checkedValue, HEADER_FIELDS, isAbsent, type NumberReader } from "../solution-input.js";
import { emptySolution, type StoredSolution, type Values } from "../solutions.js";
import { triangleLength } from "../triangle.js";
import {
  addMatrix,
  addMatrixVariable,
  functionFrom,
  giveUniqueName,
  type KnownOperators,
  nodeFrom,
} from "./functions-from-data.js";
import { DATA_VERSION, numberFrom, textFrom, treeFrom } from "./values.js";

export interface DataLimits {
  readonly declaredSize: number;
  readonly nesting: number;
}

const PARTS: readonly string[] = [
  ...["optformat", "format", "name", "author", "description", "variables", "matrixVariables", "matrices", "nodes"],
  ...["objective", "constraints", "solutions", "parameters", "extras"],
];
const SENSES: readonly Sense[] = ["minimize", "maximize", "feasibility"];
const MOST_VARIABLES: number = 2 ** 31 - 1;

const numberOrNone: NumberReader = (data) => (isAbsent(data) ? undefined : numberFrom(data));

function checkVersion(version: unknown): void {
  if (version === undefined)
    throw new RangeError("this is not a model's plain data, as it has no field `optformat`; `read` takes a MOF file");
  if (version !== DATA_VERSION)
    throw new RangeError(`at optformat: this release reads version ${DATA_VERSION} of the form, not ${shown(version)}`);
}

/** Reads a list that has at most `count` entries, and `null` for an item without one. */
function eachEntry(data: unknown, count: number, read: (entry: unknown, index: number) => void): void {
  if (Array.isArray(data) && data.length > count)
    throw new RangeError(`this list has ${counted(data.length, "entry", "entries")} for ${counted(count, "item")}`);
  eachItem(data, (entry, index) => isAbsent(entry) || read(entry, index));
}

function extrasFrom(data: unknown, parts: readonly (keyof UnknownKeys)[]): UnknownKeys {
  const fields = withFields(data, "this", parts);
  return withoutBlanks(Object.fromEntries(parts.map((part) => [part, optional(fields, part, textFrom)])));
}

function readVariables({ variables, variableKeys }: Problem, data: unknown): void {
  const fields = withFields(data, "this", ["count", "names", "lower", "upper", "integers", "extras"]);
  const count = required(fields, "count", (given) => {
    if (typeof given === "number" && Number.isInteger(given) && given >= 0 && given <= MOST_VARIABLES) return given;
    throw wrong("this", `a whole number from 0 to ${MOST_VARIABLES}`, given);
  });
  variables.count = count;
  const column = (key: string, read: (entry: unknown, variable: number) => void): unknown =>
    optional(fields, key, (entries) => eachEntry(entries, count, read));
  const setBounds = (variable: number, lower: number, upper: number): void => {
    checkBounds(lower, upper);
    variables.setBounds(variable, lower, upper);
  };
  column("names", (name, j) => giveUniqueName(variables.names, j, name));
  column("lower", (lower, j) => setBounds(j, numberFrom(lower), Infinity));
  column("upper", (upper, j) => setBounds(j, variables.lower(j), numberFrom(upper)));
  column("extras", (extras, j) => variableKeys.set(j, extrasFrom(extras, ["own"])));
  optional(fields, "integers", (all) =>
    eachItem(all, (j) => variables.setInteger(indexBelow(j, count, "a variable"), true)),
  );
}

/** The number of values in the data, down to some depth. */
function sizeOf(data: unknown, depth: number): number {
  if (typeof data !== "object" || data === null || depth === 0) return 1;
  return (Array.isArray(data) ? data : Object.values(data)).reduce(
    (sum: number, part) => sum + sizeOf(part, depth - 1),
    1,
  );
}

/** The terms of a constraint's functions lie this deep. */
const DEPTH_OF_TERMS = 6;

function checkDeclaredSize(fields: Fields, limit: number): void {
  const { count } = record(fields.variables, "this");
  if (typeof count !== "number" || count <= limit || count <= limit + sizeOf(fields, DEPTH_OF_TERMS)) return;
  throw new RangeError(
    `${formatCount(count)} variables are too many for so little data; if that is intended, raise the limit \`declaredSize\``,
  );
}

function readObjective(problem: Problem, data: unknown): void {
  const fields = withFields(data, "the objective", ["sense", "name", "functions", "vector", "extras"]);
  const sense = required(fields, "sense", (word) => oneOf(word, "this", SENSES));
  const members = optional(fields, "functions", (all) => mapItems(all, (each) => functionFrom(problem, each))) ?? [];
  const vector = optional(fields, "vector", (flag) => truth(flag, "this"));
  if (sense === "feasibility" && members.length > 0) throw new RangeError("a feasibility problem has no function");
  if (sense !== "feasibility" && !vector && members.length !== 1)
    throw new RangeError(`without \`vector\` an objective needs 1 function, but this has ${members.length}`);
  problem.objective = withoutBlanks({ sense, name: optional(fields, "name", textFrom), members, vector });
  optional(fields, "extras", (extras) => problem.unknownKeys.set("objective", extrasFrom(extras, ["own", "function"])));
}

function setFrom({ constraints, sets }: Problem, fields: Fields, nesting: number): ConstraintSet {
  const earlier = (index: unknown): ConstraintSet =>
    constraints.set(indexBelow(index, constraints.count, "an earlier constraint"));
  const sharedField = (key: string, index: unknown): unknown => {
    const other: Fields = earlier(index);
    if (!Object.hasOwn(other, key)) throw new RangeError(`the set of that constraint has no field ${quote(key)}`);
    return other[key];
  };
  const shared = optional(fields, "shares", (shares) =>
    Object.fromEntries(
      Object.entries(record(shares, "this")).map(([key, index]) => [key, at(key, () => sharedField(key, index))]),
    ),
  );
  return required(fields, "set", (data) => {
    if (typeof data === "number" && !shared) return earlier(data);
    const given = { ...record(treeFrom(data, nesting), "a set"), ...shared };
    if (typeof given.type === "string" && !sets.has(given.type))
      throw new RangeError(
        `there is no set of type ${quote(given.type)}; if a plug-in defines it, give that in \`plugins\``,
      );
    // Only its plug-in knows this set's fields, and the caller asks it.
    if (typeof given.type === "string" && !isStandard(given.type)) return given as ConstraintSet;
    const set = copyOfSet(given, sets);
    if (isInterval(set)) checkBounds(lowerEnd(set), upperEnd(set));
    return set;
  });
}

function addConstraint(problem: Problem, data: unknown, nesting: number): void {
  const { constraints, labels, constraintKeys } = problem;
  const fields = withFields(data, "a constraint", ["name", "functions", "set", "shares", "labels", "extras"]);
  required(fields, "functions", (all) =>
    eachItem(all, (each) => constraints.members.push(functionFrom(problem, each))),
  );
  const index = constraints.add(setFrom(problem, fields, nesting));
  constraints.names.set(index, optional(fields, "name", textFrom));
  optional(fields, "labels", (all) =>
    eachEntry(all, constraints.size(index), (label, k) => labels.set(constraints.start(index) + k, textFrom(label))),
  );
  optional(fields, "extras", (extras) => constraintKeys.set(index, extrasFrom(extras, ["own", "function", "set"])));
}

function valuesFrom(data: unknown, count: number): Values {
  const values: Values = [];
  eachEntry(data, count, (entry, index) => {
    values[index] = checkedValue(entry, numberOrNone);
  });
  return values;
}

function solutionFrom({ variables, constraints, matrixVariables }: Problem, data: unknown): StoredSolution {
  const fields = withFields(data, "a solution", [...HEADER_FIELDS, "variables", "members", "matrixVariables"]);
  const solution = emptySolution(checkedHeader(fields, numberOrNone));
  solution.variables = optional(fields, "variables", (all) => valuesFrom(all, variables.count)) ?? [];
  solution.members = optional(fields, "members", (all) => valuesFrom(all, constraints.members.length)) ?? [];
  optional(fields, "matrixVariables", (all) =>
    eachEntry(all, matrixVariables.count, (entries, matrix) => {
      const length = triangleLength(matrixVariables.side(matrix));
      const values = mapItems(entries, (entry) => checkedValue(entry, numberOrNone));
      if (values.length !== length)
        throw new RangeError(`this triangle needs ${counted(length, "entry", "entries")}, but has ${values.length}`);
      solution.matrices[matrix] = values;
    }),
  );
  return solution;
}

function parameterFrom(data: unknown): Parameter {
  const fields = withFields(data, "a parameter", ["format", "name", "value"]);
  return withoutBlanks({
    format: required(fields, "format", textFrom),
    name: optional(fields, "name", textFrom),
    value: required(fields, "value", textFrom),
  });
}

/** Checks all that does not depend on a format. The caller judges faulty sets, extras and parameters. */
export function problemFrom(
  data: unknown,
  sets: SetTable,
  operators: KnownOperators,
  limits: DataLimits,
): { problem: Problem; format?: string } {
  checkVersion(record(data, "a model's data").optformat);
  const fields = withFields(data, "a model's data", PARTS);
  const problem = new Problem(sets);
  const each = (key: string, read: (item: unknown, index: number) => unknown): unknown =>
    optional(fields, key, (items) => eachItem(items, read));
  for (const key of ["name", "author", "description"] as const) problem[key] = optional(fields, key, textFrom);
  at("variables", () => checkDeclaredSize(fields, limits.declaredSize));
  required(fields, "variables", (variables) => readVariables(problem, variables));
  each("matrixVariables", (item) => addMatrixVariable(problem, item));
  each("matrices", (item) => addMatrix(problem, item));
  each("nodes", (item, place) => problem.expressions.addNode(nodeFrom(problem, item, place, operators)));
  required(fields, "objective", (objective) => readObjective(problem, objective));
  each("constraints", (item) => addConstraint(problem, item, limits.nesting));
  each("solutions", (item) => problem.solutions.push(solutionFrom(problem, item)));
  each("parameters", (item) => problem.parameters.push(parameterFrom(item)));
  optional(fields, "extras", (extras) => problem.unknownKeys.set("root", extrasFrom(extras, ["own"])));
  return { problem, format: optional(fields, "format", textFrom) };
}
