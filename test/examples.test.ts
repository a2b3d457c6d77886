// The examples and the docs' own code and commands, run against the built package.

import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../src/diagnostics/limits.js";
import { COMMAND, run, scratchFolders } from "./support/command.js";
import { lines } from "./support/models.js";

const fresh = scratchFolders();
const compiled = (source: string) => transformSync(source, { loader: "ts", target: "es2022" }).code;

/** A project that has the package installed, and the examples as JavaScript. */
function project() {
  const cwd = fresh();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/optformat"));
  symlinkSync(resolve("node_modules/highs"), join(cwd, "node_modules/highs"));
  for (const folder of ["examples", "fixtures"]) cpSync(folder, join(cwd, folder), { recursive: true });
  for (const file of readdirSync("examples").filter((name) => name.endsWith(".ts"))) {
    writeFileSync(join(cwd, file.replace(".ts", ".mjs")), compiled(readFileSync(`examples/${file}`, "utf8")));
  }
  return { cwd, node: (words: string, input?: string) => run("node", words.split(" "), { cwd, input }) };
}

describe("examples", () => {
  const { cwd, node } = project();

  test("build-by-names", () => {
    expect(node("build-by-names.mjs").stdout).toContain(
      lines(
        "    c [QUAD(3)]",
        "        + radius",
        "        + x - 1",
        "        + y - 3",
        "Variables",
        "    radius [0;+inf]",
      ),
    );
  });

  test("edit-a-file", () => {
    node("edit-a-file.mjs examples/workshop.ptf edited.ptf");
    const ending = lines(
      "    seats [0;+inf] + chairs - 4 tables",
      "Variables",
      "    chairs [0;12]",
      "    tables [0;+inf]",
    );
    expect(readFileSync(join(cwd, "edited.ptf"), "utf8").slice(-ending.length)).toBe(ending);
  });

  test("solve-with-highs", () => {
    expect(node("solve-with-highs.mjs examples/workshop.ptf").stdout).toBe(
      lines("Optimal 2210", "chairs 26", "tables 13", "the point is feasible"),
    );
    expect(node("solve-with-highs.mjs examples/bakery.ptf").stdout).toBe(
      lines(
        ...["Optimal 31", "rye bread 5", "rolls 3", "cake 0", "oven hours has the dual 2", "flour has the dual 0"],
        ...["the point is feasible", "the duals are feasible and the gap is closed"],
      ),
    );
  });

  test("show-diagnostics", () => {
    expect(node("show-diagnostics.mjs").stdout).toContain(
      lines('3:22 error undeclared-variable: variable `x22` is not declared at "x22"', "  did you mean `x2`?"),
    );
  });

  test("norm-one-dialect", () => {
    const text = lines(
      "Task ''",
      "Constraints",
      "    k [NORM1(2)]",
      "        + t",
      "        + x - 1",
      "Variables",
      "    t",
      "    x",
    );
    const convert = (to: string) =>
      node(`${COMMAND} convert --plugin norm-one-dialect.mjs --to ${to} - -`, text).stdout;
    expect(convert("ptf")).toBe(text);
    expect(JSON.parse(convert("mof")).constraints[0].set).toEqual({ type: "NormOneCone", dimension: 2 });
  });

  test("simplex-dialect", () => {
    const convert = (to: string) =>
      node(
        `${COMMAND} convert --plugin simplex-dialect.mjs --to ${to} - -`,
        "[bounds] [simplex] x, 'y 1' [/simplex] [/bounds]",
      ).stdout;
    expect(convert("opf")).toContain("\n  [simplex] x, 'y 1' [/simplex]\n");
    expect(convert("ptf")).toContain(lines("    [1] + x + 'y 1'", "Variables", "    x [0;+inf]", "    'y 1' [0;+inf]"));
  });
});

describe.each(["README.md", ...readdirSync("docs").flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : []))])(
  "%s",
  (page) => {
    const text = readFileSync(page, "utf8");
    const blocks = (language: string) =>
      [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, "gm"))].map(([, body]) => body);

    test("has code that runs, commands that print what it shows, and links that lead somewhere", () => {
      const { cwd, node } = project();
      for (const code of blocks("ts")) {
        writeFileSync(join(cwd, "block.mjs"), compiled(code));
        expect(node("block.mjs"), code).toMatchObject({ status: 0, stderr: "" });
      }
      for (const step of blocks("console").flatMap((block) => block.split(/^\$ optformat /m).slice(1))) {
        const [words, ...printed] = step.split("\n");
        const { stdout, stderr } = node(`${COMMAND} ${words}`);
        expect(stderr + stdout, words).toBe(printed.join("\n"));
      }
      const links = [...text.matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, link]) => join(dirname(page), link));
      expect(links.filter((link) => !existsSync(link))).toEqual([]);
    });
  },
);

test("the guide shows its example as it is", () => {
  expect(readFileSync("docs/extending.md", "utf8")).toContain(readFileSync("examples/norm-one-dialect.ts", "utf8"));
});

test("the docs state each limit", () => {
  const stated = [...readFileSync("docs/errors.md", "utf8").matchAll(/^\| `(\w+)` +\| ([\d,]+) +\|/gm)];
  expect(Object.fromEntries(stated.map(([, name, value]) => [name, Number(value.replaceAll(",", ""))]))).toEqual(
    DEFAULT_LIMITS,
  );
});
