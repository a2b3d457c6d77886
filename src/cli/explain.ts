import { CODES, type CodeEntry } from "../diagnostics/codes.js";
import { ReadError } from "../diagnostics/errors.js";
import { withFlags } from "../diagnostics/flag-words.js";
import { formatDiagnostic } from "../diagnostics/render.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { readFile } from "../node/index.js";
import { printable } from "../text/characters.js";
import { quote } from "../text/phrases.js";
import { UsageError } from "./failures.js";
import type { Invocation } from "./invocation.js";
import { EXIT } from "./terminal.js";

const ENTRIES: ReadonlyMap<string, CodeEntry> = new Map(Object.entries(CODES));
const SHOWN_LINES = 12;

/** An entry's example for showing, and the message that reading it gives. */
export async function demonstrate(code: string, { example }: CodeEntry): Promise<{ text: string; message: string }> {
  const bytes = Buffer.from(example.text, example.latin1 ? "latin1" : "utf8");
  const { Readable } = await import("node:stream");
  const { diagnostics } = await readFile(Readable.from([bytes]), { file: example.file }).catch((error) =>
    error instanceof ReadError ? error : Promise.reject(error),
  );
  const lines = example.text
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t").map(printable).join("\t"));
  return {
    text: (lines.length > SHOWN_LINES ? [...lines.slice(0, 4), "    …"] : lines).join("\n"),
    message: diagnostics
      .filter((each) => each.code === code)
      .map((each) => formatDiagnostic({ ...each, help: each.help && withFlags(each.help) }))
      .join("\n"),
  };
}

export async function explain(invocation: Invocation, [given]: readonly (string | undefined)[]): Promise<number> {
  const { json } = invocation.flags;
  if (given === undefined) {
    const all = [...ENTRIES].map(([code, { severity, title }]) => ({ code, severity, title }));
    await (json
      ? invocation.printJson(all)
      : invocation.print(all.map(({ code, title }) => `${code.padEnd(26)}${title}`).join("\n")));
    return EXIT.done;
  }
  const code = given.toLowerCase();
  const entry = ENTRIES.get(code);
  if (!entry)
    throw new UsageError(
      `there is no code ${quote(given)}; ${didYouMean(code, ENTRIES.keys()) ?? "`optformat explain` lists them"}`,
    );
  const { text, message } = await demonstrate(code, entry);
  const { severity, title, explanation, example } = entry;
  const indented = (lines: string): string => lines.replace(/^/gm, "    ");
  if (json) await invocation.printJson({ code, severity, title, explanation, example: text, message });
  else
    await invocation.print(
      `${severity}[${code}]: ${title}\n\n${explanation}\n\nThis ${example.file}:\n\n${indented(text)}\n\ngives:\n\n${indented(message)}`,
    );
  return EXIT.done;
}
