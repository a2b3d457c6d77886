import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { check, convert, evaluate, read, summarize, write } from "../src/index.js";
import { readFile } from "../src/node/index.js";
import { cbf, lines, mof } from "./support/models.js";

const codes = (text: string, limits = {}) => check(text, { limits }).map(({ code }) => code);
const nonlinear = (root: string, list: object[] = []) =>
  mof(["x"], [], {
    objective: { sense: "min", function: { type: "ScalarNonlinearFunction", root: "ROOT", node_list: list } },
  }).replace('"ROOT"', root);
const node = (index: number) => ({ type: "node", index });

describe("refused", () => {
  test.each([
    ["two billion variables", cbf("VAR|2000000000 1|F 2000000000")],
    ["two billion rows", cbf("CON|2000000000 1|L= 2000000000")],
    ["a side of two billion", cbf("PSDCON|1|2000000000")],
    ["a mean of two billion", lines("Task", "Constraints", "  [PGEOMEAN(2000000000)] 1")],
    ["many means of ten million", lines("Task", "Constraints", "  [PGEOMEAN(9999999)] 1", "  [PGEOMEAN(9999998)] 1")],
    ["200,000 parentheses", `[objective min] ${"(".repeat(200_000)}x${")".repeat(200_000)} [/objective]`],
    ["a graph nested 100,000 deep", nonlinear(`${'{"type":"sin","args":['.repeat(100_000)}"x"${"]}".repeat(100_000)}`)],
    ["a million brackets", `{"a": ${"[".repeat(1e6)}`],
    ["blocks nested 3000 deep", lines("Task", ...Array.from({ length: 3000 }, (_, k) => `${" ".repeat(k + 1)}a`))],
  ])("%s", (_, text) => {
    expect(codes(text).at(-1)).toBe("limit-exceeded");
  });

  test.each([
    ["ptf", `Task\nVariables\n${"  ?\n".repeat(1e6)}`],
    ["opf", `[bounds]\n${"[b] [/b]\n".repeat(1e6)}`],
    ["cbf", cbf(`VAR|1 1|F 1|INT|1000000|${"7|".repeat(1e6)}`)],
    ["mof", mof([], Array(1e6).fill({}))],
  ])("a million errors in %s", (_, text) => {
    const found = codes(text);
    expect([found.length, found.at(-1)]).toEqual([51, "too-many-errors"]);
  });

  test.each(["PSDVAR|1|900000", "PSDCON|1|900000|DCOORD|1|0 0 0 1"])(
    "a matrix of side 900,000 in %s, where it would be dense",
    (body) => {
      const limits = { growth: 1e6 };
      const { model } = read(cbf(body));
      expect(write(model, "cbf").text).toContain("900000");
      if (body.startsWith("PSDVAR")) expect(() => write(model, "mof", { limits })).toThrow(/raise the limit `growth`/);
      else
        expect(read(write(model, "mof", { limits }).text).model.constraint(0)?.set).toEqual({
          type: "PositiveSemidefiniteConeTriangle",
          side: 1,
        });
    },
  );

  test.each(["ptf", "opf", "mof"])("thousands of empty matrices that %s would have to list", (to) => {
    expect(() => convert(cbf(`PSDCON|3000|${"2000|".repeat(3000)}`), { to })).toThrow(/raise the limit `growth`/);
  });

  test("an archive that unpacks to far more than its size", async () => {
    const packed = gzipSync(Buffer.concat([Buffer.from("Task\n"), Buffer.alloc(80e6, "#\n")]));
    await expect(readFile(Readable.from([packed]))).rejects.toThrow(/unpackRatio/);
  });
});

test("limits can be changed", () => {
  const text = cbf("VAR|500 1|F 500");
  expect([codes(text), codes(text, { declaredSize: 100 })]).toEqual([[], ["limit-exceeded"]]);
  expect(codes(`Task\nVariables\n${"  ?\n".repeat(100)}`, { errors: 200 })).toHaveLength(100);
  expect(() => codes(text, { size: 1 })).toThrow(/no limit called size/);
});

describe("ordinary", () => {
  const side = 20_000;
  const band = Array.from({ length: side }, (_, k) => [`${k} ${k} 4`, `${k} ${Math.max(0, k - 7)} 1`])
    .flat()
    .filter((_, k) => k !== 1);

  test.each(["ptf", "cbf"])("a sparse matrix term of side 20,000 goes to %s", (to) => {
    const { text } = convert(
      cbf(`PSDVAR|1|${side}|OBJFCOORD|${band.length}|${band.map((entry) => `0 ${entry}`).join("|")}`),
      { to },
    );
    expect(summarize(read(text).model).terms.matrixEntries).toBe(band.length);
  });

  test.each(["ptf", "opf", "cbf", "mof"])("a sparse matrix inequality of side 20,000 goes to %s", (to) => {
    const { text } = convert(
      cbf(`PSDCON|1|${side}|DCOORD|${band.length}|${band.map((entry) => `0 ${entry}`).join("|")}`),
      { to },
    );
    expect(text.length).toBeLessThan(30e6);
    expect(check(text)).toEqual([]);
  });

  test.each([
    ["ptf", `Task\nObjective\n  Minimize ${"+ 2.5 x ".repeat(2_250_000)}\nVariables\n  x\n`],
    ["ptf", `Task\nObjective\n  Minimize ${"+2.5'\\x78'".repeat(2_250_000)}\nVariables\n  x\n`],
    ["opf", `[objective min] ${"+2.5'x\\''".repeat(2_250_000)} [/objective]`],
    ["opf", `[objective min] ${"+ 2.5(x)".repeat(2_250_000)} [/objective]`],
    ["opf", `[objective min] 2.5 (${"+ 1 * x ".repeat(2_250_000)}) [/objective]`],
  ])("a line of 18 MB in %s", (_, text) => {
    expect(convert(text, { to: "cbf" }).text).toContain("OBJACOORD\n1\n0 5625000\n");
  });

  test("a slip at the end of a long line is found, with the token before it", () => {
    const text = `Task\nObjective\n  Minimize ${"+ 2 x ".repeat(500_000)}+ 1,5 x\nVariables\n  x\n`;
    const found = check(text).map(({ labels, fixes }) => [labels[0].start.offset, fixes?.[0].title]);
    expect(found).toEqual([[text.indexOf(","), expect.stringContaining("`1.5`")]]);
  });

  test.each([
    [
      "rows",
      (names: string[]) => `Constraints\n  k [QUAD(9000)] ${names.join(" + 1; ")}\nVariables\n  ${names.join("\n  ")}`,
    ],
    ["members", (names: string[]) => `Variables\n  k [QUAD(9000)] ${names.join("; ")}`],
  ])("a cone's %s on one line are read in slices", (_, body) => {
    const names = Array.from({ length: 9000 }, (_, k) => `x${k}`);
    const { model } = read(`Task\n${body(names)}\n`, { limits: { statementTokens: 100 } });
    const used = model.constraint("k")?.functions.map(({ terms }) => model.variable(terms[0].variable)?.name);
    expect(used).toEqual(names);
  });

  test("a graph of 200 nodes that each use the last twice", () => {
    const list = Array.from({ length: 200 }, (_, k) => ({
      type: "+",
      args: k === 0 ? ["x", "x"] : [node(k), node(k)],
    }));
    const { model } = read(nonlinear(JSON.stringify(node(200)), list));
    expect(write(model, "mof").text.length).toBeLessThan(30_000);
    expect(write(model, "ptf").text).toContain(`+ ${2 ** 200} x`);
  });

  test("a name of 18 MB, and a description of one long word", () => {
    const text = `Task\n  ${"a".repeat(1e6)} b c\nVariables\n  '${"a ".repeat(9e6)}'\n`;
    expect(convert(text, { to: "ptf" }).text.length).toBe(text.length + 7);
  });

  test("operators nested up to the limit", () => {
    const { model } = read(nonlinear(`${'{"type":"-","args":['.repeat(498)}"x"${"]}".repeat(498)}`));
    expect(evaluate(model, [2]).objective).toBe(2);
  });

  test("20,000 rows that each build on the last", () => {
    const list = Array.from({ length: 20_000 }, (_, k) => ({ type: "+", args: [k === 0 ? "x" : node(k), 1] }));
    const rows = { type: "VectorNonlinearFunction", rows: list.map((_, k) => node(list.length - k)), node_list: list };
    const { model } = read(mof(["x"], [{ function: rows, set: { type: "Nonnegatives", dimension: list.length } }]));
    expect(write(model, "cbf").text).toContain("BCOORD\n20000\n0 20000\n");
    expect(evaluate(read(write(model, "mof").text).model, [-3]).maxViolation).toBe(2);
  });

  test("a chain of 100,000 nodes in a list", () => {
    const list = Array.from({ length: 100_000 }, (_, k) => ({ type: "+", args: [k === 0 ? "x" : node(k), "x"] }));
    const { model } = read(write(read(nonlinear(JSON.stringify(node(100_000)), list)).model, "mof").text);
    expect(evaluate(model, [2]).objective).toBe(200_002);
    expect(write(model, "opf").text).toContain("100001 x");
  });
});
