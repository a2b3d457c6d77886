// A solution as a program gives it. All of it is checked before it is stored.

import { counted } from "../text/phrases.js";
import { type Fields, isRecord, oneOf, truth, withoutBlanks, wrong } from "./arguments.js";
import { at, eachItem, mapItems, optional, required, withFields } from "./paths.js";
import type { Problem } from "./problem.js";
import { type Directory, type List, NOUNS } from "./references.js";
import {
  emptySolution,
  type ProblemStatus,
  type SolutionHeader,
  type SolutionKind,
  type SolutionStatus,
  type SolutionValue,
  type StoredSolution,
  type ValueStatus,
  type Values,
} from "./solutions.js";
import { triangleLength } from "./triangle.js";

/** A number stands for a level. `undefined` and NaN say that a value is not known. */
type ValueInput = SolutionValue | number | undefined;

/** A list with an entry for every item, an object by names, or a `Map` by names or indices. */
type ForItems<T> = ArrayLike<T> | Readonly<Record<string, T>> | ReadonlyMap<string | number, T>;

/** A solution or a start. It need not mention every item. A `Solution` of the same model will do. */
export interface SolutionInput extends Omit<SolutionHeader, "objective"> {
  /** The primal value, and perhaps the dual one. */
  readonly objective?: readonly [number | undefined, (number | undefined)?];
  readonly variables?: ForItems<ValueInput>;
  /** For each constraint, a value for each member. One that has a single member needs no list. */
  readonly constraints?: ForItems<ValueInput | ArrayLike<ValueInput>>;
  /** For each matrix variable, its lower triangle by rows. */
  readonly matrixVariables?: ForItems<ArrayLike<ValueInput> | undefined>;
}

/** Gives a number, or nothing for one that is not known, or throws. */
export type NumberReader = (value: unknown) => number | undefined;

/** The type checker sees to it that no word is missing. */
function wordsOf<Word extends string>(words: Readonly<Record<Word, true>>): Word[] {
  // `Object.keys` forgets the type of the keys.
  return Object.keys(words) as Word[];
}

const KINDS: readonly SolutionKind[] = wordsOf<SolutionKind>({
  interior: true,
  basic: true,
  integer: true,
  start: true,
});
const PROBLEM_STATUSES: readonly ProblemStatus[] = wordsOf<ProblemStatus>({
  unknown: true,
  feasible: true,
  infeasible: true,
  "ill-posed": true,
  "infeasible-or-unbounded": true,
});
const SOLUTION_STATUSES: readonly SolutionStatus[] = wordsOf<SolutionStatus>({
  unknown: true,
  feasible: true,
  optimal: true,
  "infeasibility-certificate": true,
  "ill-posed-certificate": true,
});
const VALUE_STATUSES: readonly ValueStatus[] = wordsOf<ValueStatus>({
  unknown: true,
  basic: true,
  "super-basic": true,
  "at-lower": true,
  "at-upper": true,
  fixed: true,
  infinite: true,
});

export const HEADER_FIELDS: readonly (keyof SolutionHeader)[] = [
  "kind",
  "problemStatus",
  "status",
  "near",
  "objective",
];
const VALUE_FIELDS: readonly (keyof SolutionValue)[] = ["status", "level", "lowerDual", "upperDual", "dual"];

export const isAbsent = (value: unknown): value is undefined | null => value === undefined || value === null;

function pair(value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw wrong("this", "a list: the primal one, and perhaps the dual one", value);
  if (value.length > 2) throw new RangeError(`there is a primal and a dual one, but this list has ${value.length}`);
  return value;
}

function statuses<Word extends string>(value: unknown, words: readonly Word[]): [Word, Word?] {
  const [primal, dual] = pair(value);
  const first = at(0, () => oneOf(primal, "a status", words));
  return isAbsent(dual) ? [first] : [first, at(1, () => oneOf(dual, "a status", words))];
}

export function checkedHeader(fields: Fields, number: NumberReader): SolutionHeader {
  return withoutBlanks({
    kind: required(fields, "kind", (kind) => oneOf(kind, "a solution's kind", KINDS)),
    problemStatus: optional(fields, "problemStatus", (value) => statuses(value, PROBLEM_STATUSES)),
    status: optional(fields, "status", (value) => statuses(value, SOLUTION_STATUSES)),
    near: optional(fields, "near", (near) => truth(near, "this")),
    objective: optional(fields, "objective", (value) => {
      const [primal, dual] = mapItems(pair(value), number);
      return [primal, dual] as const;
    }),
  });
}

export function checkedValue(value: unknown, number: NumberReader): SolutionValue | undefined {
  if (!isRecord(value)) {
    const level = number(value);
    return level === undefined ? undefined : { level };
  }
  withFields(value, "a value", VALUE_FIELDS);
  return withoutBlanks({
    status: optional(value, "status", (status) => oneOf(status, "a status", VALUE_STATUSES)),
    level: optional(value, "level", number),
    lowerDual: optional(value, "lowerDual", number),
    upperDual: optional(value, "upperDual", number),
    dual: optional(value, "dual", number),
  });
}

function knownNumber(value: unknown): number | undefined {
  if (isAbsent(value) || Number.isNaN(value)) return undefined;
  if (typeof value !== "number") throw wrong("a value", "a number", value);
  return value;
}

/** The entries of a list, a typed array or the like. */
function entriesOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  // Every view but a DataView is array-like, and that one gives an empty list.
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : undefined;
}

/** The values of a constraint's members or of a matrix's entries. An empty list says nothing, as in a `Solution`. */
function memberValues(given: unknown, size: number, needs: () => string): Values {
  const entries = entriesOf(given);
  if (isAbsent(given) || entries?.length === 0) return [];
  const count = entries?.length ?? 1;
  if (count !== size) throw new RangeError(`${needs()}, but has ${count}`);
  return entries ? mapItems(entries, (each) => checkedValue(each, knownNumber)) : [checkedValue(given, knownNumber)];
}

export function checkedSolution(input: unknown, problem: Problem, directory: Directory): StoredSolution {
  const fields = withFields(input, "a solution", [...HEADER_FIELDS, "variables", "constraints", "matrixVariables"]);
  const solution = emptySolution(checkedHeader(fields, knownNumber));
  const { constraints, matrixVariables } = problem;

  const eachOf = (list: List, store: (given: unknown, index: number) => void): unknown =>
    optional(fields, list, (items) => {
      const [entries, { count }] = [entriesOf(items), problem[list]];
      if (entries?.length === count) eachItem(entries, store);
      else if (entries) {
        const hint = directory.removed[list].size > 0 ? "; removed ones count until `build`" : "";
        throw new RangeError(
          `this list has ${counted(entries.length, "entry", "entries")} for ${counted(count, NOUNS[list])}${hint}`,
        );
      } else if (items instanceof Map || isRecord(items)) {
        const seen = new Set<number>();
        for (const [key, given] of items instanceof Map ? items : Object.entries(items)) {
          const index = directory.resolve(list, key);
          if (seen.has(index)) throw new RangeError(`${NOUNS[list]} #${index} is given twice`);
          seen.add(index);
          at(typeof key === "string" ? key : index, () => store(given, index));
        }
      } else throw wrong("this", "a list, a plain object or a Map", items);
    });

  eachOf("variables", (given, variable) => {
    const value = checkedValue(given, knownNumber);
    if (value) solution.variables[variable] = value;
  });
  eachOf("constraints", (given, constraint) => {
    const size = constraints.size(constraint);
    const needs = (): string => `${problem.describeConstraint(constraint)} needs ${counted(size, "value")}`;
    memberValues(given, size, needs).forEach((value, k) => {
      if (value) solution.members[constraints.start(constraint) + k] = value;
    });
  });
  eachOf("matrixVariables", (given, matrix) => {
    const size = triangleLength(matrixVariables.side(matrix));
    const needs = (): string =>
      `${problem.describeMatrixVariable(matrix)} needs ${counted(size, "value")}, its lower triangle by rows`;
    const values = memberValues(given, size, needs);
    if (values.some(Boolean)) solution.matrices[matrix] = values;
  });
  return solution;
}
