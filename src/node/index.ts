/**
 * Reads and writes files and streams in bounded memory, packed or not. A file that cannot be opened, read or written
 * gives Node's own error.
 * @module
 */

import { type ReadSolutionOptions, readingSolution } from "../answers/read-solution.js";
import { type SolutionResult, withView } from "../answers/restore.js";
import { catalogOf } from "../api/catalog.js";
import type { ConvertOptions, FormatName, ReadOptions, WriteOptions } from "../api/options.js";
import { type ReadResult, reading, resultOf } from "../api/read.js";
import { prepare, type WriteReport } from "../api/write.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Model } from "../model/model.js";
import { quote } from "../text/phrases.js";
import { driveInput, driveScanned, type Input } from "./input.js";
import { commit, type Destination, refuseUnwrittenPacking, stage } from "./output.js";
import { overwritesUnasked, type Place } from "./places.js";

export type { Destination, Input };

export interface WriteFileOptions extends WriteOptions {
  /** By default it is found from the file's name. */
  readonly format?: FormatName;
}

export interface ConvertFileOptions extends Omit<ConvertOptions, "to"> {
  /** By default it is found from the output's name. */
  readonly to?: FormatName;
}

export interface ConvertFileResult extends WriteReport {
  /** The warnings from reading. */
  readonly diagnostics: readonly Diagnostic[];
}

function targetOf(destination: Destination, format: FormatName | undefined, options: WriteOptions): string {
  refuseUnwrittenPacking(destination);
  const catalog = catalogOf(options);
  if (format !== undefined) return catalog.format(format).name;
  const found = typeof destination === "string" ? catalog.formatOfFile(destination) : undefined;
  if (found) return found.name;
  throw new RangeError(
    `name the format: ${typeof destination === "string" ? quote(destination) : "a stream"} does not show one`,
  );
}

/**
 * Reads a problem from a file or a stream, packed with gzip, with zstd or not at all.
 * @throws ReadError with every diagnostic, if the input is faulty.
 */
export async function readFile(input: Input, options: ReadOptions = {}): Promise<ReadResult> {
  const file = options.file ?? (typeof input === "string" ? input : undefined);
  return resultOf(await driveScanned((start) => reading({ ...options, file }, start), input, options));
}

/**
 * Reads a solver's solution file for a model, from a file or a stream, packed or not.
 * @throws ReadError with every diagnostic, if the input is faulty or names an unknown item.
 * @throws RangeError if the map is none, or that of another problem.
 */
export async function readSolutionFile(
  model: Model,
  input: Input,
  options: ReadSolutionOptions = {},
): Promise<SolutionResult> {
  const file = options.file ?? (typeof input === "string" ? input : undefined);
  return withView(await driveInput(readingSolution(model, { ...options, file }), input, options));
}

/**
 * Writes a model to a file or a stream. A name that ends in .gz is packed. A file takes its name only when it is complete.
 * @throws ConversionError with every obstacle, before anything is written.
 * @throws RangeError if the name ends in .zst.
 */
export async function writeFile(
  destination: Destination,
  model: Model,
  options: WriteFileOptions = {},
): Promise<WriteReport> {
  const prepared = prepare(model, targetOf(destination, options.format, options), options);
  await commit(await stage(destination, prepared));
  return prepared.report;
}

/** The file behind a path, or behind a stream that tells. */
function placeOf(end: Input | Destination): Place | undefined {
  if (typeof end === "string") return end;
  if ("fd" in end && typeof end.fd === "number") return end.fd;
  return "path" in end && typeof end.path === "string" ? end.path : undefined;
}

/**
 * `readFile`, then `writeFile`. One path given twice converts the file in place.
 * @throws RangeError if the destination is the input under another name, such as a link.
 */
export async function convertFile(
  input: Input,
  destination: Destination,
  options: ConvertFileOptions = {},
): Promise<ConvertFileResult> {
  const format = targetOf(destination, options.to, options);
  const [source, target] = [placeOf(input), placeOf(destination)];
  if (source !== undefined && target !== undefined && overwritesUnasked(target, source)) {
    throw new RangeError("the destination is the input under another name, and would be overwritten");
  }
  const { model, diagnostics } = await readFile(input, { ...options, format: options.from });
  return { ...(await writeFile(destination, model, { ...options, format })), diagnostics };
}
