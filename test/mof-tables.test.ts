import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import type * as Generator from "../scripts/generate/mof.js";
import * as original from "../src/index.js";
import { scratchFolders } from "./support/command.js";
import { affine, mof, variable } from "./support/models.js";

const fresh = scratchFolders();

/** Loads a module of the project as it would be if these files had these texts. */
async function loadWith<T>(entry: string, files: ReadonlyMap<string, string>): Promise<T> {
  const outfile = join(fresh(), "bundle.cjs");
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
    plugins: [
      {
        name: "edits",
        setup: (bundler) =>
          bundler.onLoad({ filter: /mof/ }, ({ path }) => {
            const contents = files.get(relative(".", path).replaceAll("\\", "/"));
            return contents === undefined ? undefined : { contents, loader: "ts" };
          }),
      },
    ],
  });
  return createRequire(import.meta.url)(outfile);
}

function edited(path: string, ...changes: [string, string][]): [string, string] {
  return [path, changes.reduce((text, [from, to]) => text.replace(from, to), readFileSync(path, "utf8"))];
}

let changed: typeof original;
let generatedReader: string | undefined;

beforeAll(async () => {
  const tables = new Map([
    edited("grammars/mof/sets.ts", [
      "LessThan: set(0, { upper: number })",
      "LessThan: set(0, { upper: integerFrom(0) })",
    ]),
    edited(
      "grammars/mof/functions.ts",
      ["{ coefficient: number, variable:", "{ coefficient: integerFrom(1), variable:"],
      ['"abs sqrt', '"abs sinc sqrt'],
    ),
    edited("grammars/mof/schema.ts", ["{ primal_start: number }", '{ primal_start: number, unit: oneOf("kg") }']),
  ]);
  const generated = (await loadWith<typeof Generator>("scripts/generate/mof.ts", tables)).mofFiles("");
  generatedReader = generated.get("generated/mof/read.ts");
  changed = await loadWith("src/index.ts", new Map([...tables, ...generated]));
});

test("the generated reader learns the new keys and words", () => {
  for (const text of ['"unit"', '"kg"', '"sinc"']) expect(generatedReader).toContain(text);
});

describe.each([1, 20_000])("an edit of the tables takes effect after %i plain elements", (count) => {
  const row = (fn: object, upper = 1) => ({ function: fn, set: { type: "LessThan", upper } });
  const endingIn = (plain: object, last: object) => [...Array(count).fill(plain), last];
  const rows = (last: object) => mof(["x"], endingIn(row(affine({ x: 1 })), last));
  const verdicts = (text: string) => [original, changed].map(({ check }) => check(text).map(({ path }) => path));

  test("in a set", () => {
    expect(verdicts(rows(row(variable("x"), 0.5)))).toEqual([[], [`$.constraints[${count}].set.upper`]]);
  });

  test("in a term of a row, and of one long objective", () => {
    expect(verdicts(rows(row(affine({ x: -1 }))))).toEqual([
      [],
      [`$.constraints[${count}].function.terms[0].coefficient`],
    ]);
    const terms = endingIn({ coefficient: 1, variable: "x" }, { coefficient: -1, variable: "x" });
    const text = mof(["x"], [], { objective: { sense: "min", function: { ...affine({}), terms } } });
    expect(verdicts(text)).toEqual([[], [`$.objective.function.terms[${count}].coefficient`]]);
  });

  test("in a variable", () => {
    const variables = [...Array.from({ length: count }, (_, k) => ({ name: `x${k}` })), { name: "y", unit: "lb" }];
    expect(verdicts(mof([], [], { variables }))).toEqual([[], [`$.variables[${count}].unit`]]);
  });

  test("for a new operator", () => {
    const fn = { type: "ScalarNonlinearFunction", root: { type: "sinc", args: ["x"] }, node_list: [] };
    expect(verdicts(rows(row(fn)))).toEqual([[`$.constraints[${count}].function.root.type`], []]);
  });
});
