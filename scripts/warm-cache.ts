// Runs the bundled command on each format, and saves the bytecode that V8 has compiled on the way.

import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Script } from "node:vm";
import { PLAIN_FORMATS } from "../src/api/built-in.js";

const filename = "dist/command.script";
const script: Script = new Script(readFileSync(filename, "latin1"), { filename });
const { main } = script.runInThisContext()(createRequire(import.meta.url));
const folder: string = mkdtempSync(join(tmpdir(), "optformat-"));
for (const file of readdirSync("fixtures/whole").filter((name) => !name.endsWith(".txt"))) {
  for (const { name } of PLAIN_FORMATS)
    await main(["convert", "--to", name, `fixtures/whole/${file}`, join(folder, name)]);
  await main(["check", `fixtures/whole/${file}`]);
}
rmSync(folder, { recursive: true });
writeFileSync(`${filename}.cache`, script.createCachedData());
// Some of those conversions are refused.
process.exitCode = 0;
