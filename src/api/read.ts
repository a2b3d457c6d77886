import type { CstNode } from "chevrotain";
import type { FixedColumns } from "../../grammars/shared/syntax.js";
import { asErrors, type Diagnostic, type Edit, isError, type Label, type Position } from "../diagnostics/diagnostic.js";
import { ReadError } from "../diagnostics/errors.js";
import { limitsFrom } from "../diagnostics/limits.js";
import { type Finding, Reporter, StopReading } from "../diagnostics/reporter.js";
import type { Format } from "../formats/format.js";
import { mend } from "../mending/mend.js";
import type { Reader } from "../mending/trials.js";
import { Model } from "../model/model.js";
import { Problem } from "../model/problem.js";
import type { StartScanning } from "../syntax/ahead/scan-ahead.js";
import { locate, spansOf, withOffsets } from "../syntax/locate.js";
import { readStatements, TreeBuilder } from "../syntax/read-statements.js";
import { drive, type Reading, Source } from "../syntax/source.js";
import { VisitorContext } from "../syntax/visitor.js";
import { catalogOf } from "./catalog.js";
import { detect } from "./detect.js";
import { type CommonOptions, type FormatName, type ReadOptions, report } from "./options.js";

export interface ReadResult {
  readonly model: Model;
  readonly format: FormatName;
  /** The warnings. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface ParseResult {
  /** The concrete syntax tree, by the rules in the format's grammar.ebnf. Faulty statements are left out. */
  readonly cst: CstNode;
  /** The syntax errors. Faults of meaning are not sought. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A result, or the diagnostics of a faulty input. */
export type Outcome =
  | ReadResult
  | { readonly model?: undefined; readonly format?: FormatName; readonly diagnostics: readonly Diagnostic[] };

function* untilStopped(reading: Reading<void>, { reporter, source }: Attempt<unknown>): Reading<void> {
  try {
    yield* reading;
  } catch (error) {
    if (error instanceof StopReading) return;
    // A pattern can use up the stack on one token of many megabytes.
    if (!(error instanceof RangeError && /call stack/i.test(error.message))) throw error;
    const span = { start: Math.max(0, source.offset - 1), end: source.offset };
    reporter.findings.push({
      code: "limit-exceeded",
      severity: "error",
      message: "a token before this place is too long to be read",
      span,
    });
  }
}

/** The findings of an attempt, with offsets for those that are known by their paths. */
function* findingsOf({ reporter: { findings }, source, format }: Attempt<unknown>): Reading<Finding[]> {
  if (findings.length === 0 || !format || !("resolve" in format)) return findings;
  return withOffsets(findings, yield* format.resolve(spansOf(findings), yield* source.rewound()));
}

function* diagnosticsOf(
  attempt: Attempt<unknown>,
  options: ReadOptions,
  reread?: Reader["reread"],
): Reading<Diagnostic[]> {
  const { reporter, source, format, columns } = attempt;
  const found = yield* findingsOf(attempt);
  if (found.length === 0) return [];
  const language = format && "syntax" in format ? catalogOf(options).language(format, options.reference) : undefined;
  const findings = yield* mend(found, source, { limits: reporter.limits, language, columns, reread });
  const diagnostics = yield* locate(findings, yield* source.rewound(), options.file);
  return options.strict ? asErrors(diagnostics) : diagnostics;
}

/** One reading of the input, and what came of it. */
interface Attempt<Result> {
  readonly reporter: Reporter;
  readonly source: Source;
  readonly columns?: FixedColumns;
  format?: Format;
  result?: Result;
}

/** Sets the attempt's format as soon as it is known, and its result. */
type Task<Result> = (attempt: Attempt<Result>) => Reading<void>;

/** Where a format has fixed columns, a faulty file is read again by those. The reading that gets further counts. */
function* bestAttempt<Result>(task: Task<Result>, options: ReadOptions): Reading<Attempt<Result>> {
  const reporter = new Reporter(limitsFrom(options.limits));
  const first: Attempt<Result> = { reporter, source: new Source(reporter, options.pieceSize) };
  yield* untilStopped(task(first), first);
  const layout = first.format && "syntax" in first.format ? first.format.syntax.layout : undefined;
  if (reporter.errorCount === 0 || layout?.kind !== "lines" || !layout.columns) return first;
  const again = new Reporter(reporter.limits);
  const second: Attempt<Result> = {
    reporter: again,
    source: yield* first.source.rewound(again),
    columns: layout.columns,
  };
  yield* untilStopped(task(second), second);
  return again.firstErrorAt > reporter.firstErrorAt ? second : first;
}

function readProblem(options: ReadOptions, startScanning?: StartScanning): Reading<Attempt<Problem>> {
  const catalog = catalogOf(options);
  return bestAttempt<Problem>(function* (attempt) {
    const { source, reporter, columns } = attempt;
    const format = yield* detect(source, reporter, catalog, options);
    const problem = new Problem(catalog.sets);
    attempt.format = format;
    if ("read" in format) yield* format.read(source, problem, reporter);
    else {
      const language = catalog.language(format, options.reference);
      const visitor = new format.visitor(new VisitorContext(problem, reporter, language));
      yield* readStatements(language, source, reporter, visitor.consumer(), columns, startScanning);
      visitor.finish(source.offset);
    }
    if (reporter.errorCount === 0) attempt.result = problem;
  }, options);
}

/** @internal Reads an input that the caller supplies in chunks. */
export function* reading(options: ReadOptions, startScanning?: StartScanning): Reading<Outcome> {
  const attempt = yield* readProblem(options, startScanning);
  const { format, result } = attempt;
  function* again(): Reading<Finding[]> {
    return yield* findingsOf(yield* readProblem({ ...options, format: format?.name }));
  }
  const diagnostics = yield* diagnosticsOf(attempt, options, (text) => drive(again(), text));
  const isFaulty = diagnostics.some(isError);
  if (!format || !result || isFaulty) return { format: format?.name, diagnostics };
  return { model: new Model(result, format.name), format: format.name, diagnostics };
}

export function resultOf(outcome: Outcome): ReadResult {
  if (!outcome.model) throw new ReadError(outcome.diagnostics, outcome.format);
  return outcome;
}

function readAtHand<T>(task: Reading<T>, input: string | Uint8Array, options: CommonOptions): T {
  if (typeof input !== "string" && !ArrayBuffer.isView(input))
    throw new TypeError("the input must be a string or a Uint8Array");
  return drive(task, input, (bytes) => report(options, { phase: "reading", bytes, totalBytes: input.length }));
}

/** Reading passes over a byte-order mark, but offsets into the caller's own string must count it. */
function withinString(diagnostics: readonly Diagnostic[], input: string | Uint8Array): readonly Diagnostic[] {
  if (typeof input !== "string" || !input.startsWith("\ufeff")) return diagnostics;
  const shifted = (position: Position): Position => ({ ...position, offset: position.offset + 1 });
  const moved = <Part extends Label | Edit>(part: Part): Part => ({
    ...part,
    start: shifted(part.start),
    end: shifted(part.end),
  });
  return diagnostics.map((diagnostic) => ({
    ...diagnostic,
    labels: diagnostic.labels.map(moved),
    ...(diagnostic.fixes && { fixes: diagnostic.fixes.map((fix) => ({ ...fix, edits: fix.edits.map(moved) })) }),
  }));
}

/** @internal */
export function outcomeOf(input: string | Uint8Array, options: ReadOptions): Outcome {
  const outcome = readAtHand(reading(options), input, options);
  return { ...outcome, diagnostics: withinString(outcome.diagnostics, input) };
}

/**
 * Reads a problem from its text or its bytes.
 * @throws ReadError with every diagnostic, if the input is faulty.
 */
export function read(input: string | Uint8Array, options: ReadOptions = {}): ReadResult {
  return resultOf(outcomeOf(input, options));
}

/** Reads a problem completely, as `read` does, and returns its errors and warnings. Bad input never makes it throw. */
export function check(input: string | Uint8Array, options: ReadOptions = {}): Diagnostic[] {
  return [...outcomeOf(input, options).diagnostics];
}

/** Gives the whole syntax tree of a format with a grammar. MOF has none: it is JSON. */
export function parse(text: string, format: FormatName, options: Omit<ReadOptions, "format"> = {}): ParseResult {
  const catalog = catalogOf(options);
  const chosen = catalog.format(format);
  if (!("syntax" in chosen)) throw new RangeError(`${chosen.name.toUpperCase()} has no grammar; use JSON.parse`);
  const language = catalog.language(chosen, options.reference);
  function* parsing(): Reading<ParseResult> {
    const attempt = yield* bestAttempt<CstNode>(function* (attempt) {
      const tree = new TreeBuilder();
      [attempt.format, attempt.result] = [chosen, tree.root];
      yield* readStatements(language, attempt.source, attempt.reporter, tree, attempt.columns);
    }, options);
    const diagnostics = withinString(yield* diagnosticsOf(attempt, options), text);
    return { cst: attempt.result ?? new TreeBuilder().root, diagnostics };
  }
  return readAtHand(parsing(), text, options);
}
