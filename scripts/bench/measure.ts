import { spawnSync } from "node:child_process";
import { EXIT } from "../../src/cli/terminal.js";

export interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Has the process say its peak memory as it ends. On Linux `maxRSS` would count that of its parent. */
const REPORTER: string = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync, writeSync } from "node:fs";
  const status = "/proc/self/status";
  const peak = () => (existsSync(status) ? /VmHWM:\\s*(\\d+)/.exec(readFileSync(status, "utf8"))[1] : process.resourceUsage().maxRSS);
  process.on("exit", () => writeSync(3, String(peak())));
`)}`;

/** The command's target cannot hold the problem. */
export class Refusal extends Error {}

/** What stands before a command to keep it on one core. Only Linux has it. */
export const ON_ONE_CORE: readonly string[] = ["taskset", "--cpu-list", "0"];

function once(words: readonly string[], withMemory: boolean, prefix: readonly string[] = []): Measurement {
  const start = performance.now();
  const [program, ...given] = [...prefix, process.execPath, ...(withMemory ? ["--import", REPORTER] : []), ...words];
  const { status, output, error } = spawnSync(program, given, { stdio: ["ignore", "ignore", "pipe", "pipe"] });
  if (error) throw error;
  if (status === EXIT.refused) throw new Refusal();
  if (status !== 0) throw new Error(`node ${words.join(" ")} failed:\n${output[2]}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(String(output[3])) / 1024 };
}

/** The best time of a whole Node process over some runs, and its peak memory. */
export function measure(words: readonly string[], runs: number, prefix?: readonly string[]): Measurement {
  const all = Array.from({ length: runs }, () => once(words, true, prefix));
  return {
    seconds: Math.min(...all.map(({ seconds }) => seconds)),
    megabytes: Math.max(...all.map(({ megabytes }) => megabytes)),
  };
}

/** The best time of each of some short processes, which take turns. */
export function measureShort(commands: readonly (readonly string[])[], runs: number): number[] {
  const rounds = Array.from({ length: runs }, () => commands.map((words) => once(words, false).seconds));
  return commands.map((_, k) => Math.min(...rounds.map((round) => round[k])));
}

export function printRow(...cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHead(title: string, ...columns: readonly string[]): void {
  console.log(`\n## ${title}\n`);
  printRow(...columns);
  console.log(`|${"---|".repeat(columns.length)}`);
}
