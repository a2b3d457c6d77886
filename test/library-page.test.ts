// The examples in docs/library.md, run against the built package.

import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { run, scratchFolders } from "./support/command.js";

const page = readFileSync("docs/library.md", "utf8");
const INCLUDED =
  /<!-- generated: (examples\/\S+) -->\n\n```\w+\n([^`]*?)```\n\n<!-- end -->\n\nIt prints:\n\n```text\n([^`]*)```/g;
const examples = [...page.matchAll(INCLUDED)].map(([, path, code, printed]) => ({ path, code, printed }));

const cwd = scratchFolders()();
mkdirSync(join(cwd, "node_modules"));
symlinkSync(resolve("."), join(cwd, "node_modules/optformat"));
cpSync("examples", join(cwd, "examples"), { recursive: true });

test("every output on the page belongs to an example", () => {
  expect(examples.length).toBe(page.split("It prints:").length - 1);
  expect(examples.length).toBeGreaterThan(0);
});

test.each(examples)("$path is shown as it is, and prints what the page says", ({ path, code, printed }) => {
  expect(code).toBe(readFileSync(path, "utf8"));
  writeFileSync(join(cwd, "example.mjs"), transformSync(code, { loader: "ts", target: "es2022" }).code);
  const { stdout, stderr } = run("node", ["example.mjs"], { cwd });
  expect([stderr, stdout.trimEnd()]).toEqual(["", printed.trimEnd()]);
});
