import { catalogOf } from "../api/catalog.js";
import type { Progress } from "../api/options.js";
import { refuseUnwrittenPacking } from "../node/output.js";
import {
  collide,
  identityOf,
  overwrites,
  overwritesUnasked,
  type Place,
  STANDARD_INPUT,
  STANDARD_OUTPUT,
} from "../node/places.js";
import { answerFiles, checkAnswerFlags } from "./answer.js";
import { convertOne, STOP_SIGNALS, shownNotes } from "./convert-one.js";
import { UsageError } from "./failures.js";
import { type Flags, type Invocation, jsonText } from "./invocation.js";
import { expandPatterns, onlyMatch } from "./patterns.js";

const inputPlace = (file: string): Place => (file === "-" ? STANDARD_INPUT : file);
const outputPlace = (file: string): Place => (file === "-" ? STANDARD_OUTPUT : file);

function isStandardOutput(file: string | undefined): boolean {
  return file !== undefined && identityOf(outputPlace(file)) === identityOf(STANDARD_OUTPUT);
}

/** Refuses an output or a map that would take the place of a file that is read, or of each other. */
function refuseOverwriting(input: string, output: string, flags: Flags): void {
  const { map, plugin: plugins = [] } = flags;
  const alsoRead = [...plugins, ...answerFiles(flags).map(inputPlace)];
  const [source, target] = [inputPlace(input), outputPlace(output)];
  if (overwritesUnasked(target, source) || alsoRead.some((read) => overwrites(target, read))) {
    throw new UsageError(`${output === "-" ? "standard output" : output} is an input, and would be overwritten`);
  }
  if (map === undefined) return;
  const takesOutput = (map === "-" && output === "-") || collide(outputPlace(map), target);
  if (takesOutput || [source, ...alsoRead].some((read) => overwrites(outputPlace(map), read))) {
    throw new UsageError("--map needs a file of its own");
  }
}

export async function convert(invocation: Invocation, files: readonly string[]): Promise<number> {
  const { flags, terminal, options } = invocation;
  if (flags.outDir !== undefined)
    return (await import("./batch.js")).convertAll(invocation, expandPatterns(files), flags.outDir);
  if (files.length !== 2)
    throw new UsageError("convert takes an input and an output, or --to and --out-dir with any number of inputs");
  const [input, output] = [onlyMatch(files[0]), files[1]];
  const { map } = flags;
  for (const file of [output, map ?? "-"]) refuseUnwrittenPacking(file);
  const format = flags.to ?? catalogOf(options).formatOfFile(output)?.name;
  if (format === undefined) throw new UsageError(`the name ${output} shows no format; give one with --to`);
  checkAnswerFlags(input, flags);
  refuseOverwriting(input, output, flags);
  const printsFile = isStandardOutput(output) || isStandardOutput(map);

  // Until there is a temporary file to remove, a signal may end the process at once.
  const stop = new AbortController();
  const onProgress = (progress: Progress): void => {
    const guards = progress.phase === "writing" && progress.bytes === 0 && (output !== "-" || map !== undefined);
    if (guards) for (const signal of STOP_SIGNALS) process.once(signal, () => stop.abort());
    if (!printsFile || progress.phase !== "writing") terminal.progress(progress);
    else terminal.clear();
  };
  invocation.options = { ...options, onProgress, signal: stop.signal };
  const result = await convertOne(invocation, input, output, format);
  if (!flags.json) {
    invocation.tell(result);
    terminal.notes(shownNotes(result, flags.quiet));
  } else if (printsFile) terminal.say(jsonText(result, 2));
  else await invocation.printJson(result);
  return result.exitCode;
}
