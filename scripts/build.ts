// Bundles the library and the command into dist/. src/cli/launch.cts says why the command is there twice.

import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { notices } from "./notices.js";

const common: BuildOptions = { bundle: true, target: "es2023", legalComments: "none", logLevel: "warning" };

/** commander loads this for sub-commands that are programs of their own. There are none, and it takes 10 ms. */
const withoutChildProcesses: Plugin = {
  name: "without-child-processes",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: "unused" }));
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};

rmSync("dist", { recursive: true, force: true });
await build({
  ...common,
  entryPoints: {
    index: "src/index.ts",
    node: "src/node/index.ts",
    grammars: "src/grammars.ts",
    main: "src/cli/main.ts",
    worker: "src/cli/worker.ts",
  },
  outdir: "dist",
  splitting: true,
  format: "esm",
  platform: "neutral",
  mainFields: ["module", "main"],
  external: ["node:*", "commander"],
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
});
const { metafile } = await build({
  ...common,
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/command.script",
  format: "iife",
  globalName: "command",
  platform: "node",
  mainFields: ["module", "main"],
  banner: { js: '(function (require) { "use strict";' },
  footer: { js: "return command; })" },
  supported: { "dynamic-import": false },
  // Only workers and plug-ins need these, and they start from the modules.
  logOverride: { "empty-import-meta": "silent" },
  // PLAIN=1 keeps the names, for a profile.
  minify: !process.env.PLAIN,
  metafile: true,
  plugins: [withoutChildProcesses],
});
await build({
  ...common,
  entryPoints: ["src/cli/launch.cts"],
  outfile: "dist/cli.cjs",
  platform: "node",
  external: ["./main.js"],
});
chmodSync("dist/cli.cjs", 0o755);
// A script of one-byte characters loads faster, and esbuild leaves those in patterns as they are.
const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync("dist/command.script", readFileSync("dist/command.script", "utf8").replace(/[\u0080-\uffff]/g, escaped));
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices(Object.keys(metafile.inputs)));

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
