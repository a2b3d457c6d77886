// The options `--solution` and `--solution-map`.

import { verify } from "../analysis/verify.js";
import type { FileOptions } from "../answers/diagnosed.js";
import { readingMap } from "../answers/read-map.js";
import { readingAnswer } from "../answers/read-solution.js";
import type { Restored } from "../answers/restore.js";
import { Solved } from "../answers/solved.js";
import { catalogOf } from "../api/catalog.js";
import { Notes } from "../conversion/notes.js";
import { ConversionError, type Note } from "../diagnostics/errors.js";
import type { Model } from "../model/model.js";
import { driveInput } from "../node/input.js";
import type { Reading } from "../syntax/source.js";
import { counted, listed } from "../text/phrases.js";
import { UsageError, withFile } from "./failures.js";
import type { Flags, Invocation } from "./invocation.js";

/** Wider than that of `verify`, so that a solver's rounding gets no warning. */
const STORING_TOLERANCE = 1e-4;

export function answerFiles({ solution, solutionMap }: Flags): string[] {
  return [solution, solutionMap].filter((file) => file !== undefined);
}

export function checkAnswerFlags(input: string, flags: Flags): void {
  if (flags.solutionMap !== undefined && flags.solution === undefined)
    throw new UsageError("--solution-map needs --solution; to write a map, use --map");
  if ([input, ...answerFiles(flags)].filter((file) => file === "-").length > 1)
    throw new UsageError("only one of the problem, the solution and its map can come from standard input");
}

/** The model with the solution that `--solution` names, if that is given. */
export async function readAnswer({ flags, options }: Invocation, model: Model): Promise<Restored | undefined> {
  const read = <T>(file: string, reading: (named: FileOptions) => Reading<T>): Promise<T> => {
    const [input, name] = file === "-" ? [process.stdin, "<stdin>"] : [file, file];
    return withFile("read", file, driveInput(reading({ ...options, file: name }), input, options));
  };
  const { solution, solutionMap } = flags;
  if (solution === undefined) return undefined;
  const solved =
    solutionMap === undefined
      ? new Solved(model, undefined, options)
      : await read(solutionMap, (named) => readingMap(model, named));
  return read(solution, (named) => readingAnswer(solved, named));
}

function noteViolations({ model }: Restored, notes: Notes): void {
  const violations = verify(model, { tolerance: STORING_TOLERANCE }).flatMap((each) => each.violations);
  const message = (): string => `the solution does not fit ${violations[0].item}; \`verify\` tells more`;
  notes.add("warning", "violated-solution", violations.length, message);
}

/**
 * What is lost or amiss when a model is written with an answer.
 * @throws ConversionError under `--strict`, if anything is.
 */
export function storingNotes({ options }: Invocation, model: Model, answer: Restored, format: string): Note[] {
  const catalog = catalogOf(options);
  const target = catalog.format(format);
  const notes = new Notes();
  const replaced = (count: number): string =>
    `the solution takes the place of ${counted(count, "stored solution or start", "stored solutions or starts")}`;
  notes.add("loss", "replaced-solutions", model.problem.solutions.length, replaced);
  const able = catalog.formats.filter(({ holds }) => holds.solutions).map(({ name }) => name);
  const unstored = (): string =>
    `${target.name.toUpperCase()} has no place for the solution; ${listed(
      able.map((name) => name.toUpperCase()),
      "and",
    )} have`;
  notes.add("warning", "unstored-solution", Number(!target.holds.solutions), unstored);
  noteViolations(answer, notes);
  const all = [...answer.notes, ...notes.list()];
  if (!options.strict || all.length === 0) return all;
  const obstacles = all.map(({ code, count, message }) => ({
    code,
    count,
    message: `not allowed under strict: ${message}`,
    items: [],
  }));
  throw new ConversionError(target.name, obstacles, []);
}
