// What `console.log` shows of a model or a builder.

import { withoutBlanks } from "./arguments.js";
import type { Problem } from "./problem.js";
import type { Removed } from "./references.js";

/** Node calls the method of this name, and passes its own `inspect`, so nothing of Node is imported. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export type Inspect = (value: unknown, options: object) => string;

/** The counts that most problems do not have are left out when they are 0. */
export function outline(problem: Problem, format?: string, removed?: Removed): object {
  return withoutBlanks({
    name: problem.name || undefined,
    format,
    sense: problem.objective.sense,
    variables: problem.variables.count - (removed?.variables.size ?? 0),
    matrixVariables: problem.matrixVariables.count - (removed?.matrixVariables.size ?? 0) || undefined,
    constraints: problem.constraints.count - (removed?.constraints.size ?? 0),
    solutions: problem.solutions.length || undefined,
  });
}
