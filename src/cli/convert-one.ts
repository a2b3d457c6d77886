import { prepare } from "../api/write.js";
import type { ConversionMap } from "../conversion/map.js";
import type { Note } from "../diagnostics/errors.js";
import { commit, type Staged, stage } from "../node/output.js";
import { readAnswer, storingNotes } from "./answer.js";
import { type Failure, failureOf, withFile } from "./failures.js";
import { type Invocation, jsonText } from "./invocation.js";
import { EXIT } from "./terminal.js";

/** How the conversion of one file went. */
export interface Converted extends Failure {
  readonly input: string;
  readonly output: string;
  readonly notes?: readonly Note[];
}

export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The map with one item a line, in pieces. */
function* mapChunks({ format, fingerprint, objectiveFactor, ...lists }: ConversionMap): Generator<Uint8Array> {
  let text = `{\n  "format": ${JSON.stringify(format)},\n  "fingerprint": "${fingerprint}"`;
  if (objectiveFactor !== undefined) text += `,\n  "objectiveFactor": ${objectiveFactor}`;
  for (const [key, items] of Object.entries(lists)) {
    text += `,\n  "${key}": [`;
    for (const [k, item] of items.entries()) {
      text += `${k > 0 ? "," : ""}\n    ${jsonText(item)}`;
      if (text.length < 1 << 18) continue;
      yield Buffer.from(text);
      text = "";
    }
    text += items.length > 0 ? "\n  ]" : "]";
  }
  yield Buffer.from(`${text}\n}\n`);
}

/** Converts one file. The output and the map take their names only when both are complete. */
export async function convertOne(
  invocation: Invocation,
  input: string,
  output: string,
  format: string,
): Promise<Converted> {
  const { map: mapFile } = invocation.flags;
  const staged: [string, Staged][] = [];
  const destination = (file: string): string | typeof process.stdout => (file === "-" ? process.stdout : file);
  let diagnostics: Converted["diagnostics"] = [];
  try {
    const result = await invocation.read(input);
    diagnostics = result.diagnostics;
    const answer = await readAnswer(invocation, result.model);
    diagnostics = [...diagnostics, ...(answer?.diagnostics ?? [])];
    const ofAnswer = answer ? storingNotes(invocation, result.model, answer, format) : [];
    const { model } = answer ?? result;
    const prepared = prepare(model, format, { ...invocation.options, map: mapFile !== undefined });
    const { map } = prepared.report;
    const notes = [...ofAnswer, ...prepared.report.notes];
    if (mapFile !== undefined && map)
      staged.push([mapFile, await withFile("write", mapFile, stage(destination(mapFile), { chunks: mapChunks(map) }))]);
    staged.push([output, await withFile("write", output, stage(destination(output), prepared))]);
    for (const [file, each] of staged.toReversed()) await withFile("write", file, commit(each));
    return { input, output, exitCode: EXIT.done, diagnostics, notes };
  } catch (error) {
    for (const [, each] of staged) await each.discard();
    return { input, output, diagnostics, ...failureOf(error) };
  }
}

export function shownNotes({ notes = [] }: Converted, quiet: boolean | undefined): Note[] {
  return notes.filter(({ kind }) => !quiet || kind === "warning");
}
