import { mkdir } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { Worker } from "node:worker_threads";
import { catalogOf } from "../api/catalog.js";
import { identityOf } from "../node/places.js";
import { counted } from "../text/phrases.js";
import { type Converted, STOP_SIGNALS, shownNotes } from "./convert-one.js";
import { highestExitCode, UsageError, withFile } from "./failures.js";
import type { Invocation } from "./invocation.js";
import { EXIT } from "./terminal.js";

export interface Job {
  readonly input: string;
  readonly output: string;
}

function planJobs({ flags, options }: Invocation, files: readonly string[], folder: string): Job[] {
  if (flags.to === undefined) throw new UsageError("--out-dir needs --to");
  if (flags.map !== undefined || files.includes("-"))
    throw new UsageError("--out-dir takes neither --map nor standard input");
  if (flags.solution !== undefined || flags.solutionMap !== undefined)
    throw new UsageError("--out-dir takes neither --solution nor --solution-map, as a solution answers one problem");
  const catalog = catalogOf(options);
  const [extension] = catalog.format(flags.to).extensions;
  const jobs = files.map((input) => {
    const [stem] = catalog.splitName(basename(input));
    return { input, output: join(folder, stem + extension) };
  });
  refuseOverwriting(jobs, [...files, ...(flags.plugin ?? [])]);
  return jobs;
}

function refuseOverwriting(jobs: readonly Job[], read: readonly string[]): void {
  const inputs = new Set(read.map(identityOf));
  const writers = new Map<string, string>();
  for (const { input, output } of jobs) {
    const identity = identityOf(output);
    // Some file systems do not tell cases apart.
    const keys = [identity, `name ${output.toLowerCase()}`];
    const other = keys.map((key) => writers.get(key)).find((writer) => writer !== undefined);
    if (other !== undefined) throw new UsageError(`${other} and ${input} would both be written to ${output}`);
    if (inputs.has(identity)) throw new UsageError(`${output} is an input, and would be overwritten`);
    for (const key of keys) writers.set(key, input);
  }
}

/** Has a worker do one job. If it dies, as it does when its memory runs out, that job has failed. */
function runOn(worker: Worker, job: Job): Promise<Converted & { died?: true }> {
  return new Promise((done) => {
    worker.removeAllListeners("message").removeAllListeners("error");
    worker.once("message", done);
    worker.once("error", (error) => done({ ...job, exitCode: EXIT.usage, error: error.message, died: true }));
    worker.postMessage(job);
  });
}

/** Converts many files, one on each core at a time. The exit code is the highest of any file's. */
export async function convertAll(invocation: Invocation, files: readonly string[], folder: string): Promise<number> {
  const { flags, terminal } = invocation;
  const jobs = planJobs(invocation, files, folder);
  await withFile("write", folder, mkdir(folder, { recursive: true }));
  const results: Converted[] = [];
  const workers = new Set<Worker>();
  let [next, finished, stopped] = [0, 0, false];
  const stop = (): void => {
    stopped = true;
    for (const worker of workers) worker.postMessage("stop");
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  const ticker = setInterval(
    () => terminal.bar(finished / jobs.length, `${finished} of ${counted(jobs.length, "file")}`),
    200,
  );
  const work = async (): Promise<void> => {
    let worker: Worker | undefined;
    while (next < jobs.length && !stopped) {
      const index = next++;
      worker ??= new Worker(new URL("./worker.js", import.meta.url), { workerData: flags });
      workers.add(worker);
      const { died, ...result } = await runOn(worker, jobs[index]);
      if (died) worker = undefined;
      results[index] = result;
      finished++;
      if (flags.json) continue;
      invocation.tell(result, result.error?.startsWith("cannot") ? undefined : result.input);
      terminal.notes(shownNotes(result, flags.quiet), result.input);
    }
    await worker?.terminate();
  };
  await Promise.all(Array.from({ length: Math.min(jobs.length, availableParallelism()) }, work));
  clearInterval(ticker);
  if (stopped) return EXIT.interrupted;

  const count = (code: number): number => results.filter(({ exitCode }) => exitCode === code).length;
  const failures = {
    faulty: count(EXIT.faulty),
    refused: count(EXIT.refused),
    "not read or written": count(EXIT.usage),
  };
  const rest = Object.entries(failures).map(([what, number]) => (number > 0 ? `, ${number} ${what}` : ""));
  if (flags.json) await invocation.printJson(results);
  else await invocation.print(`converted ${count(EXIT.done)} of ${counted(jobs.length, "file")}${rest.join("")}`);
  return highestExitCode(results);
}
