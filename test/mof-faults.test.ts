import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, convert } from "../src/index.js";
import { affine, mof, variable, variables } from "./support/models.js";

/** Each diagnostic on a line, which must not depend on the size of the pieces. */
function said(text: string, file?: string) {
  const found = check(text, { file });
  expect(check(text, { file, pieceSize: 7 })).toEqual(found);
  return found.map(({ severity, code, message }) => `${severity} ${code}: ${message}`);
}

const onX = (set: object, rest: object = {}) => ({ function: variable("x"), set, ...rest });
const atLeast = (lower: unknown) => ({ type: "GreaterThan", lower });
const atMost = (upper: unknown) => ({ type: "LessThan", upper });
const minimizing = (fn: object, rest: object = {}) =>
  mof(["x"], [], { objective: { sense: "min", function: fn, ...rest } });
const graph = (root: unknown, list: unknown[] = []) => ({ type: "ScalarNonlinearFunction", root, node_list: list });

describe("a key that is kept", () => {
  const declaring = (keys: object) => mof([], [], { variables: [{ name: "x", ...keys }] });
  const warning = (key: string) => [`warning skipped-section: the key \`${key}\` is not part of the problem`];

  test.each(
    "lower ub LB lower_bound upperBound lowBound bounds min fixed integer is_integer binary vtype domain".split(" "),
  )("gets a warning on a variable if it is `%s`", (key) => expect(said(declaring({ [key]: 1 }))).toEqual(warning(key)));

  test.each([
    ["type", declaring({ type: "Integer" })],
    ["upper", mof(["x"], [onX({ ...atLeast(0), upper: 5 })])],
    ["rhs", mof(["x"], [onX(atLeast(0), { rhs: 5 })])],
    ["constant", minimizing(variable("x"), { constant: 5 })],
    ["coefficient", minimizing({ ...variable("x"), coefficient: 2 })],
    ["bounds", mof(["x"], [], { bounds: { x: [0, 1] } })],
    ["quadratic_constraints", mof(["x"], [], { quadratic_constraints: [{}] })],
  ])("gets a warning if `%s` seems to state part of the problem", (key, text) =>
    expect(said(text)).toEqual(warning(key)),
  );

  test("gets none otherwise, and is written again as it was", () => {
    const row = {
      function: { head: "SingleVariable", variable: "x" },
      set: { head: "Integer" },
      note: { head: "SingleVariable" },
    };
    const text = mof([], [row], { variables: [{ name: "x", unit: "kg", type: "flow" }], has_scalar_nonlinear: false });
    expect(said(text)).toEqual([]);
    expect(JSON.parse(convert(text, { to: "mof" }).text).constraints[0].note).toEqual(row.note);
  });

  test.each(["12345678901234567891", "[1e999]"])("gets a warning if %s would come out changed", (value) => {
    expect(said(declaring({ id: "ID" }).replace('"ID"', value))).toEqual([
      "warning skipped-section: a number under `id` may not be kept exactly",
    ]);
  });
});

describe("what cannot be kept", () => {
  const term = (keys: object) => ({ coefficient: 1, variable: "x", ...keys });
  const terms = (...list: object[]) => minimizing({ ...affine({}), terms: list });
  const inner = (set: object) => mof(["x"], [{ function: variables("x", "x"), set: { type: "Reified", set } }]);
  const square = { coefficient: 1, variable_1: "x", variable_2: "x" };

  test.each([
    ["variable_2", terms(term({}), term({ variable_2: "x" }))],
    ["power", terms(term({ power: 2 }))],
    ["quadratic_terms", minimizing({ ...affine({}), quadratic_terms: [square, square] })],
    ["terms", minimizing({ ...variable("x"), terms: [term({}), term({})] })],
    ["args", minimizing(graph({ type: "variable", name: "x", args: [1] }))],
    ["upper", inner({ ...atLeast(0), upper: 1 })],
  ])("is an error if `%s` could be part of the problem", (key, text) => {
    expect(said(text)).toEqual([`error invalid-value: the key \`${key}\` is not read in this object`]);
  });

  test("is an error after a harmless key too", () => {
    expect(said(terms(term({ unit: 1 }), term({ exponent: 2 }))).at(-1)).toMatch(/^error.*`exponent`/);
  });

  test.each([
    ["the key `unit` is skipped", terms(term({ unit: 1 }), term({ unit: 2 }))],
    ["the keys `a` and `b` are skipped", minimizing(graph({ type: "sin", args: ["x"], a: 1, b: 1 }))],
    ["the key `note` is skipped", inner({ ...atLeast(0), note: "" })],
    ["the key `patch` is skipped", mof([], [], { version: { major: 1, minor: 2, patch: 3 } })],
    ["node 2 is skipped: the function does not use it", minimizing(graph({ type: "node", index: 1 }, ["x", 2]))],
  ])("is otherwise named: %s", (message, text) => expect(said(text)).toEqual([`warning skipped-section: ${message}`]));
});

describe("crossed bounds", () => {
  const vector = (set: object) => ({ function: variables("y", "x"), set });

  test.each([
    [3, 1, [onX(atMost(1)), onX(atLeast(0)), onX(atLeast(3))]],
    [2, 1, [onX({ type: "EqualTo", value: 1 }), onX({ type: "EqualTo", value: 2 })]],
    [2, 1, [onX({ type: "Interval", lower: 2, upper: 3 }), onX({ type: "ZeroOne" })]],
    [5, 4, [onX({ type: "Parameter", value: 5 }), onX(atMost(4))]],
    [0, -1, [vector({ type: "Nonnegatives", dimension: 2 }), onX(atMost(-1))]],
    [2, 1, [vector({ type: "HyperRectangle", lower: [0, 2], upper: [1, 1] })]],
    [2, 1, [{ function: affine({ x: 2 }), set: { type: "Interval", lower: 2, upper: 1 } }]],
  ])("%d and %d are one warning, in case %#", (lower, upper, rows) => {
    expect(said(mof(["x", "y"], rows))).toEqual([
      `warning crossed-bounds: the lower bound ${lower} is above the upper bound ${upper}`,
    ]);
  });

  test("are not bounds that touch, or that belong to different functions", () => {
    const rows = [
      onX(atLeast(1)),
      onX(atMost(1)),
      { function: variable("y"), set: atMost(0) },
      { function: affine({ x: -1 }), set: atMost(0) },
    ];
    expect(said(mof(["x", "y"], rows))).toEqual([]);
  });
});

test.each([atMost(null), atLeast("-Infinity"), atMost("inf"), { type: "HyperRectangle", lower: [null], upper: [1] }])(
  "the bound of %j gets the help that Infinity gets",
  (set) => {
    const [{ help }] = check(mof(["x"], [onX(atMost("BOUND"))]).replace('"BOUND"', "Infinity"));
    expect(help).toContain("finite");
    expect(check(mof(["x"], [onX(set)])).map((each) => each.help)).toEqual([help]);
  },
);

describe("JSON of another kind", () => {
  const stochastic = readFileSync("fixtures/faulty/stochastic.sof.json", "utf8");

  test.each([
    ["StochOptFormat", stochastic],
    ["StochOptFormat", stochastic.replace('"major": 1, "minor": 0', '"major": 0, "minor": 2')],
    ["a MOSEK task", readFileSync("fixtures/faulty/mosek-task.jtask", "utf8")],
    ["MOSEK's JSON", '{"Task/name": "t"}'],
    ["JSON, but not MathOptFormat", '{"name": "app", "version": "1.0.0", "scripts": {}}'],
  ])("gets one message, with `%s`, under any name", (kind, text) => {
    for (const file of [undefined, "<stdin>", "a.json", "a.mof.json", "a.dat", "a.ptf"]) {
      expect(said(text, file)).toEqual([expect.stringMatching(new RegExp(`^error wrong-format: .*${kind}`))]);
    }
  });

  test("is not a document that is misspelt, incomplete or too new", () => {
    const text = mof(["x"], []);
    expect(said(text.replace(/"(?:va|o|c)/g, (start) => start.toUpperCase()))[0]).toContain("has no `variables`");
    expect(said('{"version": {"major": 1, "minor": 0}}')[0]).toContain("missing-item");
    expect(said(text.replace('"major":1', '"major":2'))).toEqual([expect.stringContaining("unsupported-version")]);
  });
});
