import { Names } from "../model/names.js";
import type { Problem } from "../model/problem.js";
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

/** For each extra, what it is called, and how to take it off and count it. */
const EXTRAS: Readonly<Record<Extra, readonly [noun: string, remove: (problem: Problem) => number]>> = {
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
  "unknown-keys": [
    "set of unknown JSON keys",
    (problem) => {
      const maps = [problem.unknownKeys, problem.variableKeys, problem.constraintKeys];
      const count = maps.reduce((sum, map) => sum + map.size, 0);
      for (const map of maps) map.clear();
      return count;
    },
  ],
};

/** Takes off the `chosen` extras that the target does not keep, with a note for each kind. */
export function dropExtras(
  problem: Problem,
  { keeps = [] }: Capabilities,
  notes: Notes,
  chosen: (extra: string) => boolean,
): void {
  const kept = new Set<string>(keeps);
  for (const [extra, [noun, remove]] of Object.entries(EXTRAS)) {
    if (chosen(extra) && !kept.has(extra))
      notes.drop(extra, remove(problem), noun, noun.replace(/^set|(?<!keys)$/, "$&s"));
  }
}

/** Solver parameters stay with their own format. */
export function dropParameters(problem: Problem, format: string, notes: Notes): void {
  const parameters = problem.parameters.filter((parameter) => parameter.format === format);
  notes.drop("parameters", problem.parameters.length - parameters.length, "solver parameter");
  problem.parameters = parameters;
}
