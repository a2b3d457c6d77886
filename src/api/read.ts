import type { CstNode } from "chevrotain";
import type { Diagnostic, Position } from "../diagnostics/diagnostic.js";
import { ReadError } from "../diagnostics/errors.js";
import { limitsFrom } from "../diagnostics/limits.js";
import { Reporter, StopReading } from "../diagnostics/reporter.js";
import type { Format } from "../formats/format.js";
import { Model } from "../model/model.js";
import { Problem } from "../model/problem.js";
import { locate, spansOf } from "../syntax/locate.js";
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

function* untilStopped(reading: Reading<void>, reporter: Reporter, source: Source): Reading<void> {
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

function* diagnosticsOf(
  { findings }: Reporter,
  source: Source,
  format: Format | undefined,
  options: ReadOptions,
): Reading<Diagnostic[]> {
  if (findings.length === 0) return [];
  const placed =
    format && "resolve" in format ? yield* format.resolve(spansOf(findings), yield* source.rewound()) : undefined;
  const diagnostics = yield* locate(findings, yield* source.rewound(), options.file, placed);
  return options.strict ? diagnostics.map((diagnostic) => ({ ...diagnostic, severity: "error" })) : diagnostics;
}

/** Reads an input that the caller supplies in chunks. */
export function* reading(options: ReadOptions): Reading<Outcome> {
  const catalog = catalogOf(options);
  const reporter = new Reporter(limitsFrom(options.limits));
  const source = new Source(reporter, options.pieceSize);
  const problem = new Problem(catalog.sets);
  const found: { format?: Format } = {};
  function* lower(): Reading<void> {
    const format = yield* detect(source, reporter, catalog, options);
    found.format = format;
    if ("read" in format) return yield* format.read(source, problem, reporter);
    const language = catalog.language(format, options.reference);
    const visitor = new format.visitor(new VisitorContext(problem, reporter, language));
    yield* readStatements(language, source, reporter, visitor.consumer());
    visitor.finish(source.offset);
  }
  yield* untilStopped(lower(), reporter, source);
  const { format } = found;
  const diagnostics = yield* diagnosticsOf(reporter, source, format, options);
  if (!format || diagnostics.some(({ severity }) => severity === "error")) return { format: format?.name, diagnostics };
  return { model: new Model(problem, format.name), format: format.name, diagnostics };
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
  return diagnostics.map((diagnostic) => ({
    ...diagnostic,
    labels: diagnostic.labels.map((label) => ({ ...label, start: shifted(label.start), end: shifted(label.end) })),
  }));
}

function outcomeOf(input: string | Uint8Array, options: ReadOptions): Outcome {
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
  const reporter = new Reporter(limitsFrom(options.limits));
  const source = new Source(reporter, options.pieceSize);
  const tree = new TreeBuilder();
  function* parsing(): Reading<Diagnostic[]> {
    yield* untilStopped(readStatements(language, source, reporter, tree), reporter, source);
    return yield* diagnosticsOf(reporter, source, chosen, options);
  }
  return { cst: tree.root, diagnostics: withinString(readAtHand(parsing(), text, options), text) };
}
