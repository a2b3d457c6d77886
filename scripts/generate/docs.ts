// The parts of the docs that come from tables in the source, or from examples/. Each stands between two marks in its page.

import { readFileSync } from "node:fs";
import { demonstrate } from "../../src/cli/explain.js";
import { CODES } from "../../src/diagnostics/codes.js";
import { setRows } from "./set-table.js";
import { supportHead, supportRows } from "./support-table.js";

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

async function codeEntries(): Promise<string> {
  const entries: string[] = [];
  for (const [code, entry] of Object.entries(CODES)) {
    const { text, message } = await demonstrate(code, entry);
    entries.push(
      `### ${code}\n\n${entry.title}. ${entry.explanation}\n\n\`\`\`text\n${text}\n\`\`\`\n\n\`\`\`text\n${message}\n\`\`\``,
    );
  }
  return entries.join("\n\n");
}

/** A test runs every `ts` block of the docs without arguments, so an example that needs some is marked otherwise. */
function example(path: string): string {
  const code = readFileSync(path, "utf8");
  return `\`\`\`${code.includes("process.argv") ? "typescript" : "ts"}\n${code}\`\`\``;
}

/** A mark names one of the `parts`, or a file in examples/. */
function filled(path: string, parts: Readonly<Record<string, string>>): [string, string] {
  const marked = /(<!-- generated: (\S+) -->\n)[\s\S]*?(<!-- end -->)/g;
  const part = (name: string): string => {
    if (name.startsWith("examples/")) return example(name);
    if (!Object.hasOwn(parts, name)) throw new Error(`${path} asks for the unknown part ${name}`);
    return parts[name];
  };
  return [
    path,
    readFileSync(path, "utf8").replace(marked, (_, start, name, end) => `${start}\n${part(name)}\n\n${end}`),
  ];
}

export async function docsWithTables(): Promise<Map<string, string>> {
  return new Map([
    filled("docs/conversions.md", { sets: table(supportHead(), supportRows()) }),
    filled("docs/errors.md", { codes: await codeEntries() }),
    filled("docs/library.md", { sets: table(["Set", "Fields", "Members, in order", "Holds when"], setRows()) }),
  ]);
}
