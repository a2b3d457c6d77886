import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync, transformSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { PARSERS } from "../generated/parsers.js";
import { packedStates } from "../scripts/packed-scanners.js";
import { check, convert, formatDiagnostic } from "../src/index.js";
import { run, scratchFolders } from "./support/command.js";
import { FORMATS } from "./support/models.js";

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
  "docs",
  "examples",
  "test/support",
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
  const unwanted = /^(?:scripts|grammars|src\/formats|fixtures\/(?:valid|faulty))\/|\.test\.ts$|^generated\/.*\.[jt]s$/;
  expect(packed.files.map(({ path }) => path).filter((path) => unwanted.test(path))).toEqual([]);
  expect(readFileSync(join(copy, "dist/THIRD-PARTY-NOTICES.txt"), "utf8")).toMatch(/^chevrotain 11\.2\.0$/m);
});

test("it has all that its README and its manual link to", () => {
  const paths = packed.files.map(({ path }) => path);
  const links = paths
    .filter((path) => /^(?:README|docs\/.*)\.md$/.test(path))
    .flatMap((page) =>
      [...readFileSync(join(copy, page), "utf8").matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, link]) =>
        posix.join(posix.dirname(page), link).replace(/\/$/, ""),
      ),
    );
  expect(links).toEqual(expect.arrayContaining(["docs/extending.md", "examples/simplex-dialect.ts"]));
  expect(links.filter((link) => !paths.some((path) => path === link || path.startsWith(`${link}/`)))).toEqual([]);
});

describe("a user's bundle holds what it uses", () => {
  const cwd = fresh();
  beforeAll(() => {
    for (const { path } of packed.files) cpSync(join(copy, path), join(cwd, "node_modules/optformat", path));
  });

  function bundled(names: string) {
    const stdin = { contents: `export { ${names} } from "optformat";`, resolveDir: cwd };
    const { outputFiles, warnings } = buildSync({ stdin, bundle: true, minify: true, globalName: "api", write: false });
    expect(warnings).toEqual([]);
    const [{ text, contents }] = outputFiles;
    return { size: contents.length, api: runInNewContext(`${text}; api`, { TextEncoder, TextDecoder }) };
  }

  test("formatDiagnostic alone is at most 20 KB", () => {
    const { size, api } = bundled("formatDiagnostic");
    expect(size).toBeLessThanOrEqual(20_000);
    const [diagnostic] = check('{"variables": [,]}');
    expect(api.formatDiagnostic(diagnostic)).toBe(formatDiagnostic(diagnostic));
  });

  test("read with write is at most 900 KB, with every format", () => {
    const { size, api } = bundled("read, write");
    expect(size).toBeLessThanOrEqual(900_000);
    for (const format of FORMATS) {
      const { text } = convert(readFileSync("examples/workshop.ptf"), { to: format });
      expect(api.write(api.read(text, { format }).model, "mof").text).toBe(
        convert(text, { from: format, to: "mof" }).text,
      );
    }
  });
});

test.each(Object.keys(PARSERS))("the scanner of %s is the same once it is packed", (format) => {
  const { states } = PARSERS[format]().automaton;
  expect(JSON.stringify(runInNewContext(packedStates(states)))).toBe(JSON.stringify(states));
});

test("the simplex example passes through MOF, where no code may be made from strings", () => {
  const source = readFileSync("examples/simplex-dialect.ts", "utf8");
  writeFileSync(join(copy, "simplex.js"), transformSync(source, { loader: "ts" }).code);
  writeFileSync(join(copy, "a.opf"), "[bounds] [simplex] x, y [/simplex] [/bounds]");
  const command = ["--disallow-code-generation-from-strings", "dist/cli.cjs", "convert", "--plugin", "simplex.js"];
  succeed("node", [...command, "a.opf", "a.mof.json"], copy);
  succeed("node", [...command, "a.mof.json", "b.opf"], copy);
  const { constraints } = JSON.parse(readFileSync(join(copy, "a.mof.json"), "utf8"));
  expect(constraints.map(({ set }) => set)).toEqual([{ type: "Simplex", dimension: 2 }]);
  expect(readFileSync(join(copy, "b.opf"), "utf8")).toContain("[simplex] x, y [/simplex]");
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
