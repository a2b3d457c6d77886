import type { CommonOptions } from "../api/options.js";
import type { ConversionMap } from "../conversion/map.js";
import { Notes } from "../conversion/notes.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Note } from "../diagnostics/errors.js";
import { Model } from "../model/model.js";
import { Problem } from "../model/problem.js";
import type { Solution } from "../model/views.js";
import { finish } from "./finish.js";
import { type Answer, fromArrays } from "./from-arrays.js";
import { fromHighs, type HighsResult } from "./from-highs.js";
import { fromModel } from "./from-model.js";
import type { Reported } from "./reported.js";
import { Solved } from "./solved.js";

export interface SolutionOptions extends Pick<CommonOptions, "plugins" | "limits"> {
  /** If the answer is to a converted problem: the `map` of that conversion, or of the conic form. */
  readonly map?: ConversionMap;
}

/** An answer in the terms of the original model. */
export interface SolutionResult {
  /** It has no values if the solver found no point. Its `problemStatus` then says why. */
  readonly solution: Solution;
  /** The model with this solution in place of those that it stored, for `verify` and `write`. */
  readonly model: Model;
  /** What could not be led back, or rests on an assumption. */
  readonly notes: readonly Note[];
  /** The warnings from reading. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The command needs no view of the solution, but shows what the solver has said. */
export interface Restored extends Omit<SolutionResult, "solution"> {
  readonly said: Pick<Reported, "status" | "words" | "digits">;
}

export function restored(
  solved: Solved,
  reports: readonly Reported[],
  diagnostics: readonly Diagnostic[] = [],
): Restored {
  const notes = new Notes();
  const unconfirmed = (): string =>
    "this map is from 0.1.0, so only names and sizes show that it belongs to the problem";
  notes.add("warning", "old-map", Number(solved.isPartlyKnown), unconfirmed);
  const solutions = reports.map((reported) => finish(solved, reported, notes));
  // A model's problem never changes, so the two can share all else.
  const problem = Object.assign(new Problem(), solved.problem, { solutions });
  return { model: new Model(problem, solved.model.format), notes: notes.list(), diagnostics, said: reports[0] };
}

export function withView({ model, notes, diagnostics }: Restored): SolutionResult {
  return { solution: model.solutions[0], model, notes, diagnostics };
}

function reportsOf(solved: Solved, answer: Answer | HighsResult | Model): Reported[] {
  if (typeof answer !== "object" || answer === null || "length" in answer)
    throw new TypeError("the answer must be an object, such as `{ variables: [1, 2] }`");
  if ("problem" in answer) return fromModel(solved, answer.problem);
  return ["Columns" in answer ? fromHighs(solved, answer) : fromArrays(solved, answer)];
}

/**
 * Gives a solver's answer in the terms of the model. The answer is arrays or names with numbers, the result of the
 * `highs` package, or a model that stores solutions.
 * @throws RangeError if the answer has an unknown name or a wrong length, or the map is that of another problem.
 */
export function restoreSolution(
  model: Model,
  answer: Answer | HighsResult | Model,
  options: SolutionOptions = {},
): SolutionResult {
  const solved = new Solved(model, options.map, options);
  return withView(restored(solved, reportsOf(solved, answer)));
}
