import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const CHECKING: boolean = process.argv.includes("--check");

function drifted(path: string): void {
  console.error(`${path} is out of date: run \`npm run generate\``);
  process.exitCode = 1;
}

/** Writes each file or, under `--check`, fails if one would change. */
export function produce(files: ReadonlyMap<string, string>): void {
  for (const [path, text] of files) {
    if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
    if (CHECKING) drifted(path);
    else {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
  }
}

/** Removes what `folder` holds besides `files` or, under `--check`, fails. */
export function removeOthers(folder: string, files: ReadonlyMap<string, string>): void {
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name).replaceAll("\\", "/");
    if (entry.isDirectory() || files.has(path)) continue;
    if (CHECKING) drifted(path);
    else rmSync(path);
  }
}
