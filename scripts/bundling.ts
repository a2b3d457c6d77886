// What the build does to the bundles beyond esbuild's own work, for a fast start, fast loops and a small size.

import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Plugin } from "esbuild";

/**
 * Leaves out of the command's script what it never runs. commander loads `child_process` for sub-commands that are
 * programs of their own, which takes 10 ms. Plug-ins, batches and `lsp` start from the modules instead, and esbuild would make
 * everything lazy that their dynamic imports reach.
 */
export const withoutUnused: Plugin = {
  name: "without-unused",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: "unused" }));
    bundler.onResolve({ filter: /\/(?:grammars|batch|lsp\/server)\.js$/ }, ({ path, kind }) =>
      kind === "dynamic-import" ? { path, namespace: "unused" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};

/** Each special function is set up at its first call. Together they have some hundred modules, and are seldom used. */
export const lazyFunctions: Plugin = {
  name: "lazy-functions",
  setup(bundler) {
    bundler.onResolve({ filter: /^@stdlib\/math-base-special-/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "lazy" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `export default (x) => require(${JSON.stringify(path)})(x);`,
      resolveDir: ".",
    }));
  },
};

/** ml-matrix exports one CommonJS file, of which nothing can be left out. The modules that it is made from come with it. */
export const matrixModules: Plugin = {
  name: "matrix-modules",
  setup(bundler) {
    const folder = dirname(createRequire(import.meta.url).resolve("ml-matrix"));
    bundler.onResolve({ filter: /^ml-matrix$/ }, () => ({ path: join(folder, "src/index.js"), sideEffects: false }));
  },
};

/**
 * esbuild declares the constants and classes of all modules with `var`, and V8 then reads them anew at each use. With
 * `let` it sees that they never change, and compiles them in. `indent` is that of the bundle's top level.
 */
export function withFixedBindings(bundle: string, indent: string): string {
  return bundle.replace(new RegExp(String.raw`^${indent}var (?=[\w$]+ = )`, "gm"), `${indent}let `);
}

/** No shared file does anything by being loaded, as package.json tells bundlers, and those warn of such an import. */
export function withoutBareImports(module: string): string {
  return module.replace(/^import "\.\/chunk-\w+\.js";\n/gm, "");
}
