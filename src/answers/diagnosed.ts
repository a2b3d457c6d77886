import type { CommonOptions } from "../api/options.js";
import { asErrors, type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import { ReadError } from "../diagnostics/errors.js";
import { limitsFrom } from "../diagnostics/limits.js";
import { FILE_START, Reporter, StopReading } from "../diagnostics/reporter.js";
import { locate } from "../syntax/locate.js";
import { type Reading, Source } from "../syntax/source.js";
import { Misfit } from "./reported.js";

export interface FileOptions extends CommonOptions {
  /** The input's name, for diagnostics. */
  readonly file?: string;
}

/**
 * Runs a reading, and gives its result with the warnings. A misfit is a fault of the whole file.
 * @throws ReadError if there is an error.
 */
export function* diagnosed<Result>(
  task: (source: Source, reporter: Reporter) => Reading<Result>,
  options: FileOptions,
): Reading<[Result, Diagnostic[]]> {
  const reporter = new Reporter(limitsFrom(options.limits));
  const source = new Source(reporter);
  let result: Result | undefined;
  try {
    result = yield* task(source, reporter);
  } catch (error) {
    if (error instanceof Misfit) reporter.error("wrong-format", error.fault, FILE_START, { help: error.help });
    else if (!(error instanceof StopReading)) throw error;
  }
  const { findings } = reporter;
  const found = findings.length === 0 ? [] : yield* locate(findings, yield* source.rewound(), options.file);
  const diagnostics = options.strict ? asErrors(found) : found;
  if (result === undefined || diagnostics.some(isError)) throw new ReadError(diagnostics);
  return [result, diagnostics];
}
