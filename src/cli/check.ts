import { isError } from "../diagnostics/diagnostic.js";
import { printable } from "../text/characters.js";
import { counted } from "../text/phrases.js";
import { type Failure, failureOf, highestExitCode, UsageError } from "./failures.js";
import type { Invocation } from "./invocation.js";
import { expandPatterns } from "./patterns.js";
import { EXIT } from "./terminal.js";

function verdict({ diagnostics = [] }: Failure): string {
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  return `${errors > 0 ? counted(errors, "error") : "ok"}${warnings > 0 ? `, ${counted(warnings, "warning")}` : ""}`;
}

export async function check(invocation: Invocation, files: readonly string[]): Promise<number> {
  if (files.filter((file) => file === "-").length > 1) throw new UsageError("standard input can be read only once");
  const results: (Failure & { file: string; format?: string })[] = [];
  for (const file of expandPatterns(files)) {
    const result = await invocation.read(file).then(
      ({ format, diagnostics }) => ({ file, format, exitCode: EXIT.done, diagnostics }),
      (error) => ({ file, diagnostics: [], ...failureOf(error) }),
    );
    results.push(result);
    if (invocation.flags.json) continue;
    invocation.tell(result);
    if (result.exitCode !== EXIT.usage && !invocation.flags.quiet)
      await invocation.print(`${printable(file)}: ${verdict(result)}`);
  }
  if (invocation.flags.json) await invocation.printJson(results);
  return highestExitCode(results);
}
