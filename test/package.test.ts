import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { run, scratchFolders } from "./support/command.js";

const fresh = scratchFolders();
const tool = (name: string) => resolve(`node_modules/.bin/${name}`);
const SOURCES = [
  "package.json",
  "package-lock.json",
  "README.md",
  "tsconfig.json",
  "tsconfig.build.json",
  ".gitignore",
  "src",
  "grammars",
  "generated",
  "scripts",
  "fixtures",
];
const copy = fresh();
let packed: { filename: string; files: { path: string }[] };

function succeed(program: string, words: string[], cwd: string) {
  const { status, stdout, stderr } = run(program, words, { cwd });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

// Packing builds anew, so it works on a copy and leaves dist/ to the other tests.
beforeAll(() => {
  for (const source of SOURCES) cpSync(source, join(copy, source), { recursive: true });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const words of [
    ["init", "-q"],
    ["add", "."],
    [...identity, "commit", "-q", "-m", "Copy"],
  ])
    succeed("git", words, copy);
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"));
  const listing = succeed("npm", ["pack", "--json", "--silent"], copy);
  [packed] = Object.values(JSON.parse(listing.slice(listing.search(/^[[{]/m))));
});

test.each(["a tarball", "a git URL"])(
  "installed from %s, it converts, and its types compile strictly",
  { timeout: 600_000 },
  (source) => {
    const cwd = fresh();
    writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module" }));
    const wanted = source === "a tarball" ? join(copy, packed.filename) : `git+${pathToFileURL(copy)}`;
    succeed("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", wanted], cwd);
    cpSync("examples", cwd, { recursive: true });
    succeed(join(cwd, "node_modules/.bin/optformat"), ["convert", "workshop.ptf", "workshop.opf"], cwd);
    expect(readFileSync(join(cwd, "workshop.opf"), "utf8")).toContain("[con wood] 5 chairs + 20 tables <= 400 [/con]");

    mkdirSync(join(cwd, "node_modules/@types"), { recursive: true });
    for (const name of ["@types/node", "highs"])
      symlinkSync(resolve(`node_modules/${name}`), join(cwd, `node_modules/${name}`));
    const compilerOptions = {
      strict: true,
      module: "nodenext",
      target: "es2022",
      outDir: "built",
      noImplicitOverride: true,
    };
    writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    succeed(tool("tsc"), [], cwd);
    expect(succeed("node", ["built/solve-with-highs.js", "workshop.opf"], cwd)).toContain("Optimal 2210");
  },
);

test("it holds only what users need, with notices for what it bundles", () => {
  expect(packed.files.map(({ path }) => path).filter((path) => !path.startsWith("dist/"))).toEqual([
    "README.md",
    "package.json",
  ]);
  expect(readFileSync(join(copy, "dist/THIRD-PARTY-NOTICES.txt"), "utf8")).toMatch(/^chevrotain 11\.2\.0$/m);
});

test("publint and attw pass", () => {
  succeed(tool("publint"), ["--strict", packed.filename], copy);
  succeed(tool("attw"), ["--profile", "esm-only", packed.filename], copy);
});

test("the main entry bundles for a browser, and runs without Node's globals", () => {
  const contents =
    'import { convert } from "optformat"; result(convert("[objective min] 2 x [/objective]", { to: "ptf" }).text);';
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    platform: "browser",
    write: false,
  }).outputFiles;
  const results: string[] = [];
  runInNewContext(bundle.text, { TextEncoder, TextDecoder, result: (text: string) => results.push(text) });
  expect(results).toEqual(["Task ''\nObjective\n    Minimize + 2 x\nVariables\n    x\n"]);
});
