import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { catalogOf } from "../api/catalog.js";
import type { CommonOptions } from "../api/options.js";
import type { Plugin } from "../api/plugin.js";
import type { ReadResult } from "../api/read.js";
import { type Limits, limitsFrom } from "../diagnostics/limits.js";
import { readFile } from "../node/index.js";
import { stage } from "../node/output.js";
import { printable } from "../text/characters.js";
import { type Failure, UsageError, withFile } from "./failures.js";
import { Terminal } from "./terminal.js";

/** The command's options, as they were given. */
export interface Flags {
  readonly from?: string;
  readonly to?: string;
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly quiet?: boolean;
  readonly plugin?: readonly string[];
  readonly limit?: Partial<Limits>;
  readonly map?: string;
  readonly solution?: string;
  readonly solutionMap?: string;
  readonly duals?: boolean;
  readonly stdio?: boolean;
  readonly outDir?: string;
  readonly tolerance?: number;
}

/** A module's default export is a plug-in, a list of them, or a function that makes either from `optformat/grammars`. */
async function loadPlugins(file: string): Promise<Plugin[]> {
  try {
    const { default: exported } = await import(pathToFileURL(resolve(file)).href);
    const plugins: Plugin[] = [
      typeof exported === "function" ? await exported(await import("../grammars.js")) : exported,
    ].flat();
    catalogOf({ plugins });
    return plugins;
  } catch (error) {
    throw new UsageError(
      `cannot load the plug-in ${file}: ${error instanceof Error ? error.message.split("\n")[0] : error}`,
    );
  }
}

/** JSON has no infinity and no NaN, so they are printed as strings. Characters that steer a terminal are escaped. */
export function jsonText(value: unknown, indent?: number): string {
  const text = JSON.stringify(
    value,
    (_, each) => (typeof each === "number" && !Number.isFinite(each) ? String(each) : each),
    indent,
  );
  return text.replace(/[\u007f-\uffff]/g, (character) =>
    /\p{Cs}/u.test(character) || printable(character) === character
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** What every command works with. */
export class Invocation {
  readonly terminal: Terminal = new Terminal();
  options: CommonOptions = {};

  constructor(readonly flags: Flags) {}

  async load(): Promise<this> {
    const { flags, terminal } = this;
    const plugins = (await Promise.all((flags.plugin ?? []).map(loadPlugins))).flat();
    this.options = {
      plugins,
      strict: flags.strict,
      limits: limitsFrom(flags.limit),
      onProgress: (progress) => terminal.progress(progress),
    };
    for (const name of [flags.from, flags.to]) if (name !== undefined) catalogOf(this.options).format(name);
    return this;
  }

  read(file: string): Promise<ReadResult> {
    const options = { ...this.options, format: this.flags.from, file: file === "-" ? "<stdin>" : file };
    return withFile("read", file, readFile(file === "-" ? process.stdin : file, options));
  }

  /** Reads a file, and shows its warnings unless they go into the JSON. */
  async readAloud(file: string): Promise<ReadResult> {
    const result = await this.read(file);
    if (!this.flags.json) this.terminal.diagnostics(result.diagnostics);
    return result;
  }

  /** Prints a result to standard output. */
  async print(text: string): Promise<void> {
    this.terminal.clear();
    await withFile("write", "-", stage(process.stdout, { chunks: [Buffer.from(`${text}\n`)] }));
  }

  printJson(value: unknown): Promise<void> {
    return this.print(jsonText(value, 2));
  }

  /** Shows a failure to a person. */
  tell({ diagnostics = [], error }: Failure, file?: string): void {
    this.terminal.diagnostics(diagnostics);
    if (error) this.terminal.error(error, file);
  }
}
