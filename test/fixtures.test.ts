import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CODES } from "../src/diagnostics/codes.js";
import { ConversionError, diff, formatDiagnostic, type Model, ReadError, read, write } from "../src/index.js";
import { readFile } from "../src/node/index.js";
import { isLinear, solve } from "./support/highs.js";
import { dump, FORMATS, fixtures } from "./support/models.js";

function written(model: Model, format: string) {
  try {
    return write(model, format, { map: true });
  } catch (error) {
    if (error instanceof ConversionError) return { refusal: error.message };
    throw error;
  }
}

const diagnosticsOf = (path: string, file: string) =>
  readFile(path, { file }).then(
    ({ diagnostics }) => diagnostics,
    (error) => (error instanceof ReadError ? error.diagnostics : Promise.reject(error)),
  );

describe("faulty fixtures", () => {
  test.each(fixtures("faulty"))("$file has its message beside it", async ({ path, file }) => {
    const diagnostics = await diagnosticsOf(path, file);
    const shown = diagnostics.length > 10 ? diagnostics.slice(-2) : diagnostics;
    await expect(`${shown.map((each) => formatDiagnostic(each)).join("\n\n")}\n`).toMatchFileSnapshot(`../${path}.txt`);
  });

  test.each(Object.entries(CODES))("%s has a fixture, which is its example", async (code, { example, severity }) => {
    const path = `fixtures/faulty/${code}${example.file.slice("model".length)}`;
    expect(readFileSync(path, "latin1" in example ? "latin1" : "utf8")).toBe(example.text);
    expect((await diagnosticsOf(path, example.file)).at(-1)).toMatchObject({ code, severity });
  });
});

describe.each(fixtures("whole"))("$file", ({ bytes, path, file }) => {
  const { model, format } = read(bytes, { file });

  test("has its conversions beside it", async () => {
    const parts = FORMATS.map((target) => {
      const result = written(model, target);
      const notes = "notes" in result ? result.notes.map(({ kind, message }) => `${kind}: ${message}\n`).join("") : "";
      return `======== ${target}\n${"text" in result ? (target === format ? result.text : "") : `${result.refusal}\n`}${notes}`;
    });
    await expect(parts.join("")).toMatchFileSnapshot(`../${path}.txt`);
  });

  test("survives its own format whole", () => {
    expect(dump(read(write(model, format).text).model)).toEqual(dump(model));
  });
});

test.each([...fixtures("valid"), ...fixtures("whole")])(
  "$file equals its conversions that add nothing",
  ({ bytes, file }) => {
    const { model, format: own } = read(bytes, { file });
    const freedom = (each: Model) =>
      [...each.matrixVariables()].reduce((sum, { side }) => sum + (side * (side + 1)) / 2, each.variableCount);
    for (const format of FORMATS) {
      const result = written(model, format);
      if (!("text" in result)) continue;
      const back = read(result.text).model;
      if (format === own) expect(write(back, format).text).toBe(result.text);
      if (freedom(back) === freedom(model)) expect(diff(model, back), format).toEqual([]);
    }
  },
);

test("HiGHS finds the known optimum of each linear and integer conversion", () => {
  const solved: string[] = [];
  for (const [file, optimum] of readFileSync("fixtures/valid/optima.tsv", "utf8")
    .trim()
    .split("\n")
    .map((row) => row.split("\t"))) {
    const { model } = read(readFileSync(`fixtures/valid/${file}`), { file });
    for (const format of FORMATS) {
      const result = written(model, format);
      const back = "text" in result ? read(result.text).model : undefined;
      if (!back || !isLinear(back) || back.matrixVariableCount > 0) continue;
      const factor = ("map" in result && result.map?.objectiveFactor) || 1;
      expect(factor * solve(back), `${file} as ${format}`).toBeCloseTo(Number(optimum), 6);
      solved.push(`${file} ${format}`);
    }
  }
  expect(solved).toEqual(
    expect.arrayContaining([
      "later-wins.opf cbf",
      "sos2-order-by-weight.mof.json opf",
      "disjunction-bounded.ptf cbf",
      "norm-one.mof.json ptf",
      "maximise.lp sdpa",
      "semi-integer.mps cbf",
      "range-on-equality.mps lp",
      "ranged-row.lp mps",
    ]),
  );
  expect(solved.length).toBeGreaterThan(50);
});
