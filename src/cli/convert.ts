import { resolve } from "node:path";
import { catalogOf } from "../api/catalog.js";
import type { Progress } from "../api/options.js";
import { convertOne, STOP_SIGNALS, shownNotes } from "./convert-one.js";
import { UsageError } from "./failures.js";
import { type Invocation, jsonText } from "./invocation.js";

export async function convert(invocation: Invocation, files: readonly string[]): Promise<number> {
  const { flags, terminal, options } = invocation;
  if (flags.outDir !== undefined) return (await import("./batch.js")).convertAll(invocation, files, flags.outDir);
  if (files.length !== 2)
    throw new UsageError("convert takes an input and an output, or --to and --out-dir with any number of inputs");
  const [input, output] = files;
  const format = flags.to ?? catalogOf(options).formatOfFile(output)?.name;
  if (format === undefined) throw new UsageError(`the name ${output} shows no format; give one with --to`);
  const { map } = flags;
  if (map !== undefined && (map === "-" ? output === "-" : files.some((file) => resolve(file) === resolve(map)))) {
    throw new UsageError("--map needs a file of its own");
  }

  // Until there is a temporary file to remove, a signal may end the process at once.
  const stop = new AbortController();
  const onProgress = (progress: Progress): void => {
    const guards = progress.phase === "writing" && progress.bytes === 0 && (output !== "-" || map !== undefined);
    if (guards) for (const signal of STOP_SIGNALS) process.once(signal, () => stop.abort());
    if (output !== "-" || progress.phase !== "writing") terminal.progress(progress);
    else terminal.clear();
  };
  invocation.options = { ...options, onProgress, signal: stop.signal };
  const result = await convertOne(invocation, input, output, format);
  if (!flags.json) {
    invocation.tell(result);
    terminal.notes(shownNotes(result, flags.quiet));
  } else if (output === "-" || map === "-") terminal.say(jsonText(result, 2));
  else await invocation.printJson(result);
  return result.exitCode;
}
