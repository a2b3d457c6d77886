import { type ConversionMap, conversionMap } from "../conversion/map.js";
import { Notes } from "../conversion/notes.js";
import { reformulate } from "../conversion/reformulate.js";
import { Trace } from "../conversion/trace.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { ConversionError, type Note, type Obstacle } from "../diagnostics/errors.js";
import { limitsFrom } from "../diagnostics/limits.js";
import type { Format } from "../formats/format.js";
import { WriterContext } from "../formats/writer.js";
import { type Model, problemOf } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import { Output } from "../text/output.js";
import { catalogOf } from "./catalog.js";
import { type CommonOptions, type ConvertOptions, type FormatName, report, type WriteOptions } from "./options.js";
import { read } from "./read.js";

/** What writing did besides producing text. */
export interface WriteReport {
  /** Each kind of reformulation, rename and loss, with its count. */
  readonly notes: readonly Note[];
  /** With the option `map`, where each variable and constraint went. */
  readonly map?: ConversionMap;
}

export interface WriteResult extends WriteReport {
  readonly text: string;
}

export interface ConvertResult extends WriteResult {
  /** The warnings from reading. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A problem in a format's terms. It is of no use if there are obstacles. */
export interface Fitted {
  readonly problem: Problem;
  readonly notes: readonly Note[];
  readonly obstacles: readonly Obstacle[];
}

/** @internal */
export function fitted(model: Model, format: Format, options: CommonOptions, trace?: Trace): Fitted {
  const original = problemOf(model);
  const notes = new Notes();
  const target = {
    name: format.name,
    planner: catalogOf(options).planner(format),
    growth: limitsFrom(options.limits).growth,
    source: model.format,
  };
  const problem = reformulate(original, target, notes, trace);
  if (!notes.refused) format.legalise?.(problem, notes, "syntax" in format ? format.syntax.tokens : []);
  const forbidden = options.strict ? notes.list().filter(({ kind }) => kind !== "reformulation") : [];
  const losses = forbidden.map(({ code, count, message }) => ({
    code,
    count,
    message: `not allowed under strict: ${message}`,
    items: [],
  }));
  return { problem, notes: notes.list(), obstacles: [...notes.obstacles(), ...losses] };
}

/** A refusal must be quick, so a format that would grow by more than this is not offered instead. */
const TRIAL_GROWTH = 2_000_000;

/** A conversion that has been accepted, and is ready to be printed. */
export interface Prepared {
  readonly report: WriteReport;
  /** The file's bytes. A chunk that has been stored can be given back to `recycle`. */
  readonly chunks: Iterable<Uint8Array>;
  recycle(chunk: Uint8Array): void;
}

export function prepare(model: Model, name: FormatName, options: WriteOptions): Prepared {
  const catalog = catalogOf(options);
  const format = catalog.format(name);
  const trace = options.map ? new Trace() : undefined;
  report(options, { phase: "converting", bytes: 0 });
  const { problem, notes, obstacles } = fitted(model, format, options, trace);
  if (obstacles.length > 0) {
    const limits = { ...options.limits, growth: Math.min(limitsFrom(options.limits).growth, TRIAL_GROWTH) };
    const others = catalog.formats.filter(
      (other) => other !== format && fitted(model, other, { ...options, limits }).obstacles.length === 0,
    );
    throw new ConversionError(
      format.name,
      obstacles,
      others.map((other) => other.name),
    );
  }
  const out = new Output();
  const writer = new format.writer(new WriterContext(problem, out));
  const map = trace && conversionMap(model.problem, problem, format.name, trace, writer.places());
  function* chunks(): Generator<Uint8Array> {
    let bytes = 0;
    const printing = writer.file();
    for (let done = false; !done; ) {
      done = printing.next().done === true;
      for (const chunk of out.take(done)) {
        bytes += chunk.length;
        report(options, { phase: "writing", bytes });
        yield chunk;
      }
    }
  }
  report(options, { phase: "writing", bytes: 0 });
  return { report: map ? { notes, map } : { notes }, chunks: chunks(), recycle: (chunk) => out.recycle(chunk) };
}

/**
 * Writes a model as text, after reformulating what the format does not hold.
 * @throws ConversionError with every obstacle, if the format has no exact form of the problem.
 */
export function write(model: Model, format: FormatName, options: WriteOptions = {}): WriteResult {
  const prepared = prepare(model, format, options);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  for (const chunk of prepared.chunks) {
    text += decoder.decode(chunk);
    prepared.recycle(chunk);
  }
  return { text, ...prepared.report };
}

/**
 * Reads a problem and writes it in another format.
 * @throws ReadError if the input is faulty, and ConversionError if the target cannot hold the problem.
 */
export function convert(input: string | Uint8Array, options: ConvertOptions): ConvertResult {
  catalogOf(options).format(options.to);
  const { model, diagnostics } = read(input, { ...options, format: options.from });
  return { ...write(model, options.to, options), diagnostics };
}
