import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { ConversionError, type Obstacle, ReadError } from "../diagnostics/errors.js";
import { withFlags } from "../diagnostics/flag-words.js";
import { EXIT } from "./terminal.js";

/** The command was used wrongly, or a file cannot be read or written. An empty message is not shown. */
export class UsageError extends Error {}

/** Why some work failed, as plain data that `--json` prints and a worker can send. */
export interface Failure {
  readonly exitCode: number;
  readonly error?: string;
  readonly diagnostics?: readonly Diagnostic[];
  readonly obstacles?: readonly Obstacle[];
  readonly alternatives?: readonly string[];
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  ELOOP: "its links run in a circle",
  EBADF: "it is not open for that",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
};

/** Words the system's errors in `work` for the file that the user named. */
export async function withFile<T>(verb: "read" | "write", file: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error && "code" in error)) throw error;
    // Whoever closed the pipe has seen enough.
    if (error.code === "EPIPE") throw new UsageError("");
    const name = file !== "-" ? file : verb === "read" ? "standard input" : "standard output";
    throw new UsageError(`cannot ${verb} ${name}: ${REASONS[String(error.code)] ?? error.code}`);
  }
}

/** Where a plug-in's own code threw, if it did. */
function placeInPlugin({ stack = "" }: Error): string {
  const place = /file:\S+?:\d+:\d+/.exec(stack)?.[0];
  return place && !/\/dist\/[^/]+$/.test(place) ? ` (in the plug-in, ${place})` : "";
}

export function failureOf(error: unknown): Failure {
  if (error instanceof ReadError) {
    const diagnostics = error.diagnostics.map((each) => (each.help ? { ...each, help: withFlags(each.help) } : each));
    return { exitCode: EXIT.faulty, diagnostics };
  }
  if (error instanceof ConversionError) {
    const obstacles = error.obstacles.map((each) => ({ ...each, message: withFlags(each.message) }));
    return { exitCode: EXIT.refused, error: withFlags(error.message), obstacles, alternatives: error.alternatives };
  }
  if (error instanceof UsageError) return { exitCode: EXIT.usage, error: error.message };
  if (error instanceof Error && error.name === "AbortError") return { exitCode: EXIT.interrupted };
  const message = error instanceof Error ? error.message + placeInPlugin(error) : String(error);
  return {
    exitCode: EXIT.usage,
    error: /allocation failed|Invalid (?:typed )?array length/.test(message) ? "out of memory" : message,
  };
}

export function highestExitCode(results: readonly Failure[]): number {
  return results.reduce((highest, { exitCode }) => Math.max(highest, exitCode), 0);
}
