import compiled from "../../generated/solution/parser.js";
import { solutionSyntax } from "../../grammars/solution/grammar.js";
import { catalogOf } from "../api/catalog.js";
import { report } from "../api/options.js";
import { reading, resultOf } from "../api/read.js";
import { FILE_START, type Reporter } from "../diagnostics/reporter.js";
import type { Format } from "../formats/format.js";
import type { Model } from "../model/model.js";
import { certainlyForeign, seeminglyForeign } from "../syntax/foreign.js";
import { Language } from "../syntax/language.js";
import { readStatements } from "../syntax/read-statements.js";
import { drive, type Reading, type Source } from "../syntax/source.js";
import { VisitorContext } from "../syntax/visitor.js";
import { diagnosed, type FileOptions } from "./diagnosed.js";
import { fromModel } from "./from-model.js";
import type { Reported } from "./reported.js";
import { type Restored, restored, type SolutionOptions, type SolutionResult, withView } from "./restore.js";
import { Solved } from "./solved.js";
import { SolutionVisitor } from "./visitor.js";

export interface ReadSolutionOptions extends SolutionOptions, FileOptions {}

const HEAD: number = 1 << 13;
const WHOSE = "the solution files of HiGHS, SCIP, CBC, CSDP and MIPLIB are read";

/** Solution files that are not read, by how they begin. */
const UNREAD: readonly (readonly [pattern: RegExp, what: string, help: string])[] = [
  [
    /^Columns\s+Index/,
    "in the pretty style of HiGHS, which keeps six digits",
    "write it with `write_solution_style = 0`",
  ],
  [/^(?:c )?Problem: /, "a report in GLPK's style", WHOSE],
  [
    /^\{\s*"format"/,
    "the map of a conversion",
    "give it with `--solution-map`, and the solver's file with `--solution`",
  ],
];

let language: Language | undefined;

function solutionLanguage(): Language {
  language ??= new Language(solutionSyntax(), compiled());
  return language;
}

/** The format of a file that holds a whole problem. A variable may be called `Task` or `min`, so its line decides. */
function problemFormat(head: string, options: FileOptions): Format | undefined {
  const text = head.replace(/^(?:\s|#[^\r\n]*)*/, "");
  const format = catalogOf(options).formats.find((each) => each.recognises(text));
  return format && !solutionLanguage().fits("entry", text.split(/[\r\n]/, 1)[0]) ? format : undefined;
}

function refuseOthers(head: string, reporter: Reporter): void {
  const unread = UNREAD.find(([pattern]) => pattern.test(head));
  const foreign = unread
    ? { message: `this file is ${unread[1]}`, help: unread[2] }
    : (certainlyForeign(head) ?? seeminglyForeign(head));
  if (!foreign) return;
  reporter.clear();
  reporter.fatal("wrong-format", foreign.message, FILE_START, { help: foreign.help });
}

function* reportsIn(solved: Solved, source: Source, reporter: Reporter, options: FileOptions): Reading<Reported[]> {
  const head = yield* source.peek(HEAD);
  refuseOthers(head, reporter);
  const format = problemFormat(head, options);
  if (format && !format.holds.solutions)
    reporter.fatal(
      "wrong-format",
      `this file is a problem in ${format.name.toUpperCase()}, not a solution`,
      FILE_START,
      { help: WHOSE },
    );
  if (format) {
    yield "rewind";
    return fromModel(solved, resultOf(yield* reading({ ...options, format: format.name })).model.problem);
  }
  const visitor = new SolutionVisitor(new VisitorContext(solved.problem, reporter, solutionLanguage()), solved);
  yield* readStatements(solutionLanguage(), source, reporter, visitor.consumer(), undefined);
  visitor.finish();
  return [visitor.reported];
}

/** Reads a solution file that the caller supplies in chunks. */
export function* readingAnswer(solved: Solved, options: FileOptions): Reading<Restored> {
  const [reports, diagnostics] = yield* diagnosed(
    (source, reporter) => reportsIn(solved, source, reporter, options),
    options,
  );
  return restored(solved, reports, diagnostics);
}

export function readingSolution(model: Model, options: ReadSolutionOptions): Reading<Restored> {
  return readingAnswer(new Solved(model, options.map, options), options);
}

/**
 * Reads a solver's solution file for a model: one of HiGHS, SCIP, CBC, CSDP or MIPLIB, or a problem that stores solutions.
 * @throws ReadError with every diagnostic, if the input is faulty or names an unknown item.
 * @throws RangeError if the map is none, or that of another problem.
 */
export function readSolution(
  model: Model,
  input: string | Uint8Array,
  options: ReadSolutionOptions = {},
): SolutionResult {
  if (typeof input !== "string" && !ArrayBuffer.isView(input))
    throw new TypeError("the input must be a string or a Uint8Array");
  const onChunk = (bytes: number): void => report(options, { phase: "reading", bytes, totalBytes: input.length });
  return withView(drive(readingSolution(model, options), input, onChunk));
}
