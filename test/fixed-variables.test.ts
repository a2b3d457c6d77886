// A parameter, and a variable whose bounds are equal, is a constant.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { convert, evaluate, ModelBuilder, toConicForm, write } from "../src/index.js";
import { solve } from "./support/highs.js";
import { lines, modelOf, mof, variable } from "./support/models.js";

const PRODUCT = readFileSync("fixtures/conversions/parameter-product.mof.json", "utf8");
const to = (format: string, text: string) => convert(text, { to: format }).text;
const opf = (objective: string, row: string, p = "p = 2") =>
  `[objective min] ${objective} [/objective] [constraints] [con c] ${row} [/con] [/constraints]
   [bounds] [b] ${p} [/b] [/bounds]`;

test.each(["cbf", "ptf"])("a product with a parameter is linear in %s", (format) => {
  const { text, notes } = convert(PRODUCT, { to: format });
  expect(solve(modelOf(text))).toBe(3);
  expect(notes.map(({ code }) => code)).toContain("fixed-values");
  expect(notes.map(({ code }) => code)).not.toContain("quadratic-to-rotated");
});

test("and in conic form", () => {
  expect(toConicForm(modelOf(PRODUCT)).cones.map(({ type }) => type)).toEqual(["zero", "nonnegative"]);
});

test.each([
  ["x", "p * x >= 6", 3],
  ["x", "p * x = 6", 3],
  ["x", "6 <= x * p + p ^ 2 <= 20", 1],
  ["- x", "p * x + p ^ 2 <= 6", -1],
  ["- x", "x - p ^ 2 <= 1", -5],
  ["p * x", "x >= 4", 8],
])("minimizing %s with %s and a fixed p gives %d", (objective, row, optimum) => {
  expect(solve(modelOf(to("cbf", opf(objective, row))))).toBe(optimum);
});

test("a variable that is only nearly fixed is no constant", () => {
  expect(() => to("cbf", opf("x", "p * x >= 6", "2 <= p <= 2.000000000000001"))).toThrow("nonconvex");
});

test("what is left of the function must be convex, and is named", () => {
  expect(to("ptf", opf("x", "2 x ^ 2 + 3 p * x <= 6"))).toContain(
    lines("    c [RQUAD(3)]", "        - 6 x + 6", "        + 1", "        + 2 x"),
  );
  expect(() => to("ptf", opf("x", "p * x + x * y <= 6"))).toThrow("direction in variables `x` and `y`");
});

test("a function that is convex as it is keeps its fixed variables", () => {
  expect(to("ptf", opf("x", "0.5 x ^ 2 - x * p + 0.5 p ^ 2 <= 6"))).toContain("+ x - p\n");
});

test("products with a constant may stand in a cone", () => {
  const builder = new ModelBuilder();
  for (const name of "tx") builder.addVariable(name);
  builder.addVariable("p", { lower: 2, upper: 2 });
  const product = { quadraticTerms: [{ first: "p", second: "x", coefficient: 1 }] };
  builder.addConstraint(["t", product], { type: "SecondOrderCone", dimension: 2 });
  const written = modelOf(write(builder.build(), "cbf").text);
  expect([6, 5.9].map((t) => evaluate(written, [t, 3, 2]).maxViolation === 0)).toEqual([true, false]);
});

test("a nonlinear function is expanded with its parameters' values", () => {
  const operator = (type: string, ...args: unknown[]) => ({ type, args });
  const root = operator("+", operator("/", "x", "p"), operator("*", "p", operator("^", "x", "p")));
  const text = mof(
    ["x", "p"],
    [
      { function: variable("p"), set: { type: "Parameter", value: 2 } },
      { function: { type: "ScalarNonlinearFunction", root, node_list: [] }, set: { type: "LessThan", upper: 1 } },
    ],
  );
  expect(to("opf", text)).toContain("[con] 0.5 x + 2 x ^ 2 <= 1 [/con]");
});

test("the row keeps its dual and its place in the map, and the fixed variable's dual takes up the lost slope", () => {
  // At x = 3, the row's dual is 1/2, and p's is -3/2 while the row has the slope 3 in it.
  const solution = `[solutions] [solution interior status=OPTIMAL] [var x] lvl=3 [/var]
    [var p] lvl=2 sl=0 su=1.5 [/var] [con c] lvl=6 sl=0.5 su=0 [/con] [/solution] [/solutions]`;
  const { text, map } = convert(`${opf("x", "p * x >= 6")} ${solution}`, { to: "ptf", map: true });
  const [{ variables, constraints }] = modelOf(text).solutions;
  expect(constraints[0][0]).toMatchObject({ level: 6, lowerDual: 0.5 });
  expect(variables[1]).toMatchObject({ lowerDual: 1.5, upperDual: 1.5 });
  expect(map?.constraints[0].to[0].members).toEqual([{ member: 0, factor: 1, shift: 0, dual: 1 }]);
});
