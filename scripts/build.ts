// Bundles the library and the command into dist/. src/cli/launch.cts says why the command is there twice.

import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { type BuildOptions, build, transform } from "esbuild";
import { lazyFunctions, matrixModules, withFixedBindings, withoutBareImports, withoutUnused } from "./bundling.js";
import { notices } from "./notices.js";
import { packedScanners } from "./packed-scanners.js";

const common: BuildOptions = { bundle: true, target: "es2023", legalComments: "none", logLevel: "warning" };

/**
 * A user's bundler leaves out whole files, so index.js must only pass on what other files hold. esbuild puts the code of
 * each module that it exports from into such files if the module is an entry too. Those entries are not written.
 */
const PARTS: readonly string[] = [
  ...readFileSync("src/index.ts", "utf8").matchAll(/^export \{[^}]*\} from "(.*)";/gm),
].map(([, path]) => `./src/${path}`);
const PART_PREFIX = "part-";

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
const modules = await build({
  ...common,
  entryPoints: {
    index: "src/index.ts",
    node: "src/node/index.ts",
    grammars: "src/grammars.ts",
    language: "src/language/index.ts",
    main: "src/cli/main.ts",
    worker: "src/cli/worker.ts",
    ...Object.fromEntries(PARTS.map((path, k) => [`${PART_PREFIX}${k}`, path])),
  },
  outdir: "dist",
  splitting: true,
  format: "esm",
  platform: "neutral",
  mainFields: ["module", "main"],
  external: ["node:*", "commander", "vscode-languageserver*"],
  minifySyntax: true,
  write: false,
  plugins: [lazyFunctions, matrixModules, packedScanners],
});
for (const { path, text } of modules.outputFiles) {
  if (basename(path).startsWith(PART_PREFIX)) continue;
  const { code } = await transform(withFixedBindings(withoutBareImports(text), ""), {
    minifyWhitespace: true,
    lineLimit: 200,
  });
  writeFileSync(path, code);
}

const script = await build({
  ...common,
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/command.script",
  format: "iife",
  globalName: "command",
  platform: "node",
  mainFields: ["module", "main"],
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "ownUrl" },
  minifySyntax: true,
  write: false,
  metafile: true,
  plugins: [withoutUnused, lazyFunctions, matrixModules],
});
const body: string = withFixedBindings(script.outputFiles[0].text, "  ");
// PLAIN=1 keeps the names, for a profile.
const { code } = await transform(body, { minifyWhitespace: true, minifyIdentifiers: !process.env.PLAIN });
// A script of one-byte characters loads faster, and esbuild leaves those in patterns as they are.
const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
const ascii: string = code.replace(/[\u0080-\uffff]/g, escaped);
writeFileSync("dist/command.script", `(function (require, ownUrl) { "use strict";\n${ascii}\nreturn command; })`);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices(Object.keys(script.metafile.inputs)));

await build({
  ...common,
  entryPoints: ["src/cli/launch.cts"],
  outfile: "dist/cli.cjs",
  platform: "node",
  external: ["./main.js"],
});
chmodSync("dist/cli.cjs", 0o755);

const scanWorker = await build({
  ...common,
  entryPoints: ["src/node/scan-worker.ts"],
  platform: "node",
  minifySyntax: true,
  write: false,
});
writeFileSync("dist/scan-worker.cjs", withFixedBindings(scanWorker.outputFiles[0].text, ""));

await build({
  ...common,
  entryPoints: ["scripts/warm-cache.ts"],
  outfile: "dist/warm-cache.mjs",
  platform: "node",
  format: "esm",
  mainFields: ["module", "main"],
});
// The cache holds only for the flags that it was made under, so a plain process makes it.
execFileSync(process.execPath, ["dist/warm-cache.mjs"], { stdio: ["ignore", "ignore", "pipe"] });
rmSync("dist/warm-cache.mjs");

if (!process.argv.includes("--no-types")) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" });
}
