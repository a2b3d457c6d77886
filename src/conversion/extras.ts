import { Names } from "../model/names.js";
import type { Problem } from "../model/problem.js";
import { counted, listed, quote } from "../text/phrases.js";
import type { Capabilities, Extra } from "./capabilities.js";
import type { Notes } from "./notes.js";

function unname(list: { names: Names }): number {
  const count = list.names.countNamed();
  list.names = new Names();
  return count;
}

function clear(problem: Problem, key: "name" | "author" | "description"): number {
  const count = Number(problem[key] !== undefined);
  problem[key] = undefined;
  return count;
}

/** What an extra is called, and how to take it off and count it. */
type Removal = readonly [noun: string, remove: (problem: Problem) => number];

const EXTRAS: Readonly<Record<Exclude<Extra, "unknown-keys">, Removal>> = {
  "problem-name": ["problem name", (problem) => clear(problem, "name")],
  author: ["author", (problem) => clear(problem, "author")],
  description: ["description", (problem) => clear(problem, "description")],
  "objective-name": [
    "objective name",
    (problem) => {
      const { name, ...objective } = problem.objective;
      problem.objective = objective;
      return Number(name !== undefined);
    },
  ],
  "variable-names": ["variable name", (problem) => unname(problem.variables) + unname(problem.matrixVariables)],
  "constraint-names": ["constraint name", (problem) => unname(problem.constraints)],
  "matrix-names": ["matrix name", (problem) => unname(problem.matrices)],
  "row-labels": [
    "row label",
    (problem) => {
      const count = problem.labels.countNamed();
      problem.labels = new Names();
      return count;
    },
  ],
};

/** A note names at most this many keys. */
const NAMED_KEYS = 12;

/** The keys in the text of some JSON members. */
const keysIn = (members: string | undefined): string[] => (members ? Object.keys(JSON.parse(`{${members}}`)) : []);

function dropUnknownKeys(problem: Problem, notes: Notes): void {
  const maps = [problem.unknownKeys, problem.variableKeys, problem.constraintKeys];
  const sets = maps.flatMap((map) => [...map.values()]);
  const keys = [...new Set(sets.flatMap((each) => [each.own, each.function, each.set].flatMap(keysIn)))];
  for (const map of maps) map.clear();
  const named = keys.slice(0, NAMED_KEYS).map(quote);
  const all = listed(
    keys.length > named.length ? [...named, counted(keys.length - named.length, "other")] : named,
    "and",
  );
  const wording = (count: number): string => `dropped ${counted(count, "set")} of unknown JSON keys: ${all}`;
  notes.add("loss", "unknown-keys", sets.length, wording);
}

/** Takes off the `chosen` extras that the target does not keep, with a note for each kind. */
export function dropExtras(
  problem: Problem,
  { keeps = [] }: Capabilities,
  notes: Notes,
  chosen: (extra: string) => boolean,
): void {
  const kept = new Set<string>(keeps);
  const goes = (extra: string): boolean => chosen(extra) && !kept.has(extra);
  for (const [extra, [noun, remove]] of Object.entries(EXTRAS))
    if (goes(extra)) notes.drop(extra, remove(problem), noun);
  if (goes("unknown-keys")) dropUnknownKeys(problem, notes);
}

/** Solver parameters stay with their own format. */
export function dropParameters(problem: Problem, format: string, notes: Notes): void {
  const parameters = problem.parameters.filter((parameter) => parameter.format === format);
  notes.drop("parameters", problem.parameters.length - parameters.length, "solver parameter");
  problem.parameters = parameters;
}
