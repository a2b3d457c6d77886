import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licences of the packages that bundled files come from. Packages with the same text share one copy. */
export function notices(inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const users = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
    const text =
      files.map((file) => readFileSync(join(folder, file), "utf8").trim()).join("\n\n") || `Licence: ${license}`;
    users.set(text, [...(users.get(text) ?? []), `${name} ${version}`]);
  }
  const parts = [...users].map(([text, packages]) => `${packages.join("\n")}\n\n${text}`);
  return `${["optformat bundles code from these packages.", ...parts].join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}
