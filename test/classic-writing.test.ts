// The text that is written for LP, MPS and SDPA, rule by rule.

import { describe, expect, test } from "vitest";
import { type ConstraintSet, ConversionError, type Model, ModelBuilder, write } from "../src/index.js";
import { cbf, modelOf } from "./support/models.js";

type Bounds = { lower?: number; upper?: number; integer?: boolean };

const POSITIVE = { lower: 0 };
const BINARY = { lower: 0, upper: 1, integer: true };
const atMost = (upper: number): ConstraintSet => ({ type: "LessThan", upper });
const between = (lower: number, upper: number): ConstraintSet => ({ type: "Interval", lower, upper });
const when = (activateOn: "one" | "zero", set: ConstraintSet): ConstraintSet => ({
  type: "Indicator",
  activateOn,
  set,
});
const products = (...terms: [string, string, number][]) =>
  terms.map(([first, second, coefficient]) => ({ first, second, coefficient }));
const XY = { terms: { x: 1, y: 1 } };

/** By default, the variables are x, y ≥ 0. Their sum is minimized. */
function problem(
  add: (builder: ModelBuilder) => unknown,
  variables: Record<string, Bounds> = { x: POSITIVE, y: POSITIVE },
) {
  const builder = new ModelBuilder();
  for (const [name, bounds] of Object.entries(variables)) builder.addVariable(name, bounds);
  builder.minimize({ terms: Object.fromEntries(Object.keys(variables).map((name) => [name, 1])) });
  add(builder);
  return builder.build();
}

const bounded = (variables: Record<string, Bounds>) => problem(() => {}, variables);
const named = (...names: string[]) => bounded(Object.fromEntries(names.map((name) => [name, POSITIVE])));

/** The lines with single blanks, parted by `|`. */
const flat = (model: Model, format: string) =>
  write(model, format).text.trim().replace(/ +/g, " ").replace(/\n ?/g, "|");
const lp = (model: Model) => flat(model, "lp");
const mps = (model: Model) => flat(model, "mps");
const sdpa = (model: Model) => flat(model, "sdpa");
const codes = (model: Model, format: string) => write(model, format).notes.map(({ code }) => code);
const namesIn = (model: Model, format: string) =>
  write(model, format, { map: true }).map?.variables.map(({ to }) => to.name);

function obstacles(model: Model, format: string) {
  try {
    write(model, format);
  } catch (error) {
    if (error instanceof ConversionError) return error.obstacles;
    throw error;
  }
  return [];
}

const WHOLE = problem(
  (builder) => {
    builder.setName("plan");
    builder.maximize(
      { terms: { x: 3, y: -1 }, quadraticTerms: products(["x", "x", -1], ["x", "y", 2]), constant: 5 },
      "gain",
    );
    builder.addConstraint({ terms: { x: 1 }, quadraticTerms: products(["y", "y", 1], ["x", "y", 3]) }, atMost(4), "q");
    builder.addConstraint(["b", XY], when("one", { type: "GreaterThan", lower: 1 }), "on");
    builder.addConstraint({ terms: { n: 1, s: 2 } }, between(1, 7), "r");
    builder.addConstraint("s", { type: "Semicontinuous", lower: 2, upper: 3 });
    builder.addConstraint(["x", "y"], { type: "SOS1", weights: [1, 2] }, "one");
  },
  { x: { upper: 4 }, y: {}, b: BINARY, n: { lower: 0, integer: true }, s: {} },
);

describe("LP", () => {
  test("has every section", () => {
    expect(write(WHOLE, "lp").text).toBe(`Maximize
 gain: 3 x - y + [ - 2 x ^2 + 4 x * y ]/2 + 5
Subject To
 q: x + [ y ^2 + 3 x * y ] <= 4
 on: b = 1 -> x + y >= 1
 r: n + 2 s >= 1
 r_2: n + 2 s <= 7
Bounds
 -inf <= x <= 4
 y free
 2 <= s <= 3
Generals
 n
Binaries
 b
Semi-Continuous
 s
SOS
 one: S1:: x:1 y:2
End
`);
    expect(codes(WHOLE, "lp")).toEqual(["problem-name", "range-to-rows", "objective-constant"]);
  });

  test("has both sides of a bound", () => {
    const model = bounded({ a: { lower: 0, upper: -2 }, b: { lower: 1 }, c: { lower: 2, upper: 2 }, d: POSITIVE });
    expect(lp(model)).toContain("Bounds|0 <= a <= -2|1 <= b <= +inf|c = 2|End");
  });

  test("has an empty row, a free row, and a row where there is none", () => {
    expect(lp(problem((b) => b.addConstraint({ constant: 1 }, atMost(3))))).toContain("|c0: 0 x <= 2|");
    expect(lp(problem((b) => b.addConstraint(XY, between(-Infinity, Infinity))))).toContain("|c0: x + y >= -1e+30|");
    expect(lp(named("x"))).toBe("Minimize|obj: x|Subject To|c0: 0 x >= -1e+30|End");
    expect(lp(problem((b) => b.addConstraint({}, atMost(-1)), {}))).toBe(
      "Minimize|obj: 0 x0|Subject To|c0: 0 x0 <= -1|End",
    );
  });

  test.each([
    [{ a: 1 }, { b: 1, c: 1, d: 1 }, "a"],
    [{ b: 2 }, { a: 1, c: 1, d: 1 }, "0 a + 2 b"],
    [{ a: 1 }, { c: 1, b: 1, d: 1 }, "a + 0 b"],
    [{ c: 3, a: 2 }, { b: 1, d: 1 }, "2 a + 0 b + 3 c"],
    [{ a: 1 }, { b: 1, c: 1 }, "a + 0 b + 0 c + 0 d"],
    [{}, { a: 1, b: 1, c: 1, d: 1 }, "0 a"],
  ])("keeps the order of variables for the costs %j and the row %j", (costs, row, objective) => {
    const variables = { a: POSITIVE, b: POSITIVE, c: POSITIVE, d: POSITIVE };
    const model = problem((b) => b.minimize({ terms: costs }).addConstraint({ terms: row }, atMost(1)), variables);
    expect(lp(model)).toContain(`|obj: ${objective}|Subject To`);
  });

  test("keeps lines below 510 characters with the longest names", () => {
    const [x, y, z] = ["x", "y", "z"].map((letter) => letter.repeat(255));
    const terms = { [x]: -1 / 3e200, [y]: 1 / 3 };
    const model = problem(
      (builder) => {
        builder.minimize({ terms }, "o".repeat(255));
        builder.addConstraint({ terms, quadraticTerms: products([x, y, 1 / 3]) }, atMost(1 / 3), "q".repeat(255));
        builder.addConstraint([z, { terms }], when("zero", atMost(1)), "i".repeat(255));
        builder.addConstraint([x, y], { type: "SOS2", weights: [1, 2] }, "s".repeat(255));
      },
      { [x]: { integer: true }, [y]: { integer: true }, [z]: BINARY },
    );
    const { text, notes } = write(model, "lp");
    expect(notes).toEqual([]);
    expect(Math.max(...text.split("\n").map((line) => line.length))).toBeLessThan(510);
  });

  test("renames what readers would misread", () => {
    const given = [
      "st",
      "Bounds",
      "free",
      "inf",
      "inflow",
      "e1",
      "x[1,a]",
      "a/b",
      "2x",
      ".a",
      "é",
      "a_b",
      "eggs",
      "s.1",
    ];
    expect(namesIn(named(...given), "lp")).toEqual([
      ...["_st", "_Bounds", "_free", "_inf", "_inflow", "_e1", "x(1,a)", "a_b_2", "_2x", "_.a", "_"],
      ...["a_b", "eggs", "s.1"],
    ]);
    expect(write(named(...given), "lp").notes).toContainEqual(
      expect.objectContaining({ code: "illegal-names", count: 11 }),
    );
  });
});

describe("MPS", () => {
  test("has every section", () => {
    expect(write(WHOLE, "mps").text).toBe(`NAME          plan FREE
OBJSENSE
    MAX
ROWS
 N  gain
 L  q
 G  on
 G  r
COLUMNS
    x         gain      3
    x         q         1
    x         on        1
    y         gain      -1
    y         on        1
    MARKER    'MARKER'                 'INTORG'
    b         gain      0
    n         r         1
    MARKER    'MARKER'                 'INTEND'
    s         r         2
RHS
    RHS       gain      -5
    RHS       q         4
    RHS       on        1
    RHS       r         1
RANGES
    RNG       r         6
BOUNDS
 MI BND       x
 UP BND       x         4
 FR BND       y
 BV BND       b
 LO BND       n         0
 PL BND       n
 LO BND       s         2
 SC BND       s         3
SOS
 S1 one
    x         1
    y         2
QUADOBJ
    x         x         -2
    x         y         2
QCMATRIX      q
    x         y         1.5
    y         x         1.5
    y         y         1
INDICATORS
 IF on        b         1
ENDATA
`);
    expect(codes(WHOLE, "mps")).toEqual(["objective-sense", "objective-constant"]);
  });

  test("has a name before FREE, and RHS even if it is empty", () => {
    expect(mps(named("x"))).toBe("NAME unnamed FREE|ROWS|N obj|COLUMNS|x obj 1|RHS|ENDATA");
  });

  test.each([
    [{ lower: 0, upper: -2 }, "LO BND x 0|UP BND x -2"],
    [{ upper: -2 }, "MI BND x|UP BND x -2"],
    [{ lower: 0, upper: 2 }, "UP BND x 2"],
    [{ lower: 2, upper: 2 }, "FX BND x 2"],
    [{ integer: true }, "FR BND x"],
    [{ lower: 0, upper: 5, integer: true }, "LO BND x 0|UP BND x 5"],
  ])("states the bounds %j", (x, text) => {
    expect(mps(bounded({ x }))).toContain(`|BOUNDS|${text}|ENDATA`);
  });

  test("has a semi-integer outside the markers", () => {
    const model = problem((b) => b.addConstraint("x", { type: "Semiinteger", lower: 2, upper: Infinity }), { x: {} });
    expect(mps(model)).toContain("COLUMNS|x obj 1|RHS|BOUNDS|LO BND x 2|SI BND x 1e+30|");
  });

  test.each([
    [1, 3, "G r|", "RHS r 1|RANGES|RNG r 2|"],
    [-1e17, 1, "L r|", "RHS r 1|RANGES|RNG r 100000000000000000|"],
    [-0.1, 0.2, "G r|L r_2|", "RHS r -0.1|RHS r_2 0.2|"],
    [3, 1, "G r|L r_2|", "RHS r 3|RHS r_2 1|"],
    [-9e19, 9e19, "G r|L r_2|", "RHS r -90000000000000000000|RHS r_2 90000000000000000000|"],
    [-Infinity, Infinity, "N r|", ""],
  ])("has a range from %d to %d only if it recomputes", (lower, upper, rows, sides) => {
    const text = mps(problem((builder) => builder.addConstraint(XY, between(lower, upper), "r")));
    expect(text).toContain(`N obj|${rows}COLUMNS`);
    expect(text).toContain(`|RHS|${sides}ENDATA`);
  });

  test.each([
    ["two words", "two words"],
    ["FREE", "FREE"],
    [" a\t$b  *c", "a_$b _c"],
  ])("keeps the problem's name %j as %j", (given, kept) => {
    expect(
      modelOf(
        write(
          problem((builder) => builder.setName(given)),
          "mps",
        ).text,
      ).name,
    ).toBe(kept);
  });

  test("names its sets unlike any row or column", () => {
    const model = problem((b) => b.addConstraint({ terms: { BND: 1 } }, atMost(1), "RHS"), { BND: {} });
    expect(mps(model)).toContain("|RHS|RHS_2 RHS 1|BOUNDS|FR BND_2 BND|");
  });

  test("renames what readers would misread", () => {
    expect(namesIn(named("NAME", "objsense", "a b", "$a", "*a", "'MARKER'", "x[1]", "é", "S1"), "mps")).toEqual([
      ...["_NAME", "_objsense", "a_b", "_$a", "_*a", "_'MARKER'"],
      ...["x[1]", "é", "S1"],
    ]);
  });

  test("renames what a solution file could not name", () => {
    expect(namesIn(named("#", "=obj=", "=infeas=", "#1"), "mps")).toEqual(["_#", "_=obj=", "_=infeas=", "#1"]);
    expect(namesIn(named("#", "##", "#1"), "lp")).toEqual(["_#", "_##", "#1"]);
  });

  test("has exponential and power cones under CSECTION, each variable in one, with a warning", () => {
    const model = problem(
      (builder) => {
        builder.addConstraint(["x", "y", "z"], { type: "ExponentialCone" }, "k");
        builder.addConstraint(["u", "v", "z"], { type: "DualPowerCone", exponent: 0.25 });
      },
      { x: {}, y: {}, z: {}, u: {}, v: {} },
    );
    expect(mps(model)).toContain("|CSECTION k 0 PEXP|z|y|x|CSECTION c2 0.25 DPOW|u|v|x5|ENDATA");
    expect(write(model, "mps").notes).toContainEqual(expect.objectContaining({ kind: "warning", count: 2 }));
    expect(obstacles(model, "lp").map(({ code }) => code)).toEqual(["unsupported-set", "unsupported-set"]);
  });
});

describe.each(["lp", "mps"])("%s", (format) => {
  test("refuses finite bounds and limits from 1e20 by name", () => {
    const model = problem((b) => b.addConstraint(XY, atMost(-1e25), "far"), {
      x: { upper: 1e20 },
      y: { upper: 9.9e19 },
    });
    expect(obstacles(model, format)).toMatchObject([
      { code: "out-of-range", items: ["variable `x`"] },
      { code: "out-of-range", items: ["constraint `far`"] },
    ]);
  });

  test("refuses a coefficient that cannot be halved", () => {
    const text = `{"version": {"major": 1, "minor": 0}, "variables": [{"name": "x"}], "objective": {"sense": "feasibility"},
      "constraints": [{"set": {"type": "LessThan", "upper": 1}, "function": {"type": "ScalarQuadraticFunction", "constant": 0,
      "affine_terms": [], "quadratic_terms": [{"coefficient": 5e-324, "variable_1": "x", "variable_2": "x"}]}}]}`;
    expect(obstacles(modelOf(text), format)).toMatchObject([{ code: "out-of-range", items: ["constraint #0"] }]);
  });

  test("keeps names apart and short", () => {
    const long = "x".repeat(300);
    expect(namesIn(named(long, `${long}y`), format)).toEqual(["x".repeat(240), `${"x".repeat(240)}_2`]);
    const model = problem((builder) => {
      for (const name of [undefined, "c0", "obj"]) builder.addConstraint(XY, atMost(1), name);
    });
    const { text, map } = write(model, format, { map: true });
    expect(map?.constraints.map(({ to }) => to[0].name)).toEqual(["c0_2", "c0", "obj"]);
    expect(text).toMatch(/^ (obj_2:|N {2}obj_2$)/m);
  });

  test("maps each constraint to its place in the file as it is read back", () => {
    const { text, map } = write(WHOLE, format, { map: true });
    const back = [...modelOf(text).constraints()];
    expect(map?.constraints.map(({ to }) => [back[to[0].index].name, back[to[0].index].set.type])).toEqual([
      ["q", "LessThan"],
      ["on", "Indicator"],
      ["r", format === "lp" ? "GreaterThan" : "Interval"],
      [undefined, "Semicontinuous"],
      ["one", "SOS1"],
    ]);
    expect(write(modelOf(text), format).text).toBe(text);
  });

  test("gives a cone back to a conic format", () => {
    const model = modelOf(cbf("VAR|6 2|Q 3|QR 3"));
    const back = modelOf(write(modelOf(write(model, format).text), "ptf").text);
    expect([...back.constraints()].map(({ set }) => set)).toEqual([...model.constraints()].map(({ set }) => set));
  });

  test("lets no text begin a section", () => {
    const evil = "a\nEnd\r\nENDATA\u2028End\n";
    const model = problem(
      (b) =>
        b
          .setName(evil)
          .setDescription(evil)
          .minimize(evil, evil)
          .addConstraint({ terms: { [evil]: 2 } }, atMost(1), evil),
      { [evil]: {} },
    );
    expect(write(model, format).text.match(/^\s*End(ata)?\b/gim)).toHaveLength(1);
  });
});

describe("what LP and MPS have no syntax for", () => {
  test("repeated terms", () => {
    const terms = ["x", "y", "x"].map((variable) => ({ variable, coefficient: 1 }));
    const quadraticTerms = products(["x", "y", 1], ["y", "x", 2]);
    expect(lp(problem((b) => b.addConstraint({ terms, quadraticTerms }, atMost(1))))).toContain(
      "2 x + y + [ 3 x * y ] <= 1",
    );
  });

  test("an integer's fractional bounds", () => {
    expect(lp(bounded({ x: { lower: -0.5, upper: 2.5, integer: true } }))).toContain("Bounds|0 <= x <= 2|Generals|x|");
  });

  test("cones", () => {
    const cone: ConstraintSet = { type: "RotatedSecondOrderCone", dimension: 3 };
    const model = problem((b) => b.addConstraint(["x", { constant: 3 }, XY], cone, "k"), { x: {}, y: {} });
    expect(lp(model)).toContain("|k: + [ x3 ^2 - 2 x * x2 ] <= 0|k_2: x + y - x3 = 0|Bounds|y free|x2 = 3|x3 free|End");
  });

  test("indicator constraints with a range, a constant, and a switch that is no binary", () => {
    const set = when("zero", between(2, 5));
    expect(lp(problem((b) => b.addConstraint(["x", { terms: { y: 1 }, constant: 1 }], set, "i")))).toContain(
      "|i: x = 0 -> y >= 1|i_2: x = 0 -> y <= 4|Binaries|x|End",
    );
    expect(lp(problem((b) => b.addConstraint([XY, "y"], when("one", atMost(1)))))).toContain(
      "|c0: x2 = 1 -> y <= 1|c1: x2 - x - y = 0|Binaries|x2|End",
    );
  });

  test("a semicontinuous variable with further bounds, or in two such sets", () => {
    const semi = (lower: number): ConstraintSet => ({ type: "Semicontinuous", lower, upper: 5 });
    const once = (x: Bounds) => lp(problem((b) => b.addConstraint("x", semi(2)), { x }));
    expect(once(POSITIVE)).toContain("|Bounds|2 <= x <= 5|Semi-Continuous|x|End");
    expect(once({ lower: 1 })).toContain("x - x1 = 0|Bounds|1 <= x <= +inf|2 <= x1 <= 5|Semi-Continuous|x1|End");
    expect(lp(problem((b) => [2, 3].map((lower) => b.addConstraint("x", semi(lower))), { x: {} }))).toContain(
      "x - x1 = 0|Bounds|2 <= x <= 5|3 <= x1 <= 5|Semi-Continuous|x x1|End",
    );
  });

  test("a semi-integer set that has 0 within its bounds", () => {
    const model = problem((b) => b.addConstraint("x", { type: "Semiinteger", lower: -2, upper: 3 }), { x: {} });
    expect(lp(model)).toContain("|Bounds|-2 <= x <= 3|Generals|x|End");
  });

  test("equal weights and repeated members, but not sets that overlap", () => {
    const model = problem((builder) => {
      builder.addConstraint(["x", "y"], { type: "SOS1", weights: [5, 7] }, "a");
      builder.addConstraint(["x", "y", "x"], { type: "SOS2", weights: [4, 4, 0] });
    });
    expect(lp(model)).toContain("|c1: x - x2 = 0|Bounds|x2 free|SOS|a: S1:: x:5 y:7|c2: S2:: x:2 y:3 x2:1|End");
  });
});

describe("SDPA", () => {
  const FREE = { x: {}, y: {} };

  test("has the upper triangle, minus the constant, and one diagonal block", () => {
    const model = problem((builder) => {
      builder.addConstraint(XY, atMost(3));
      builder.addConstraint(["x", { constant: 2 }, "y"], { type: "PositiveSemidefiniteConeTriangle", side: 2 });
      builder.addConstraint({ terms: { y: 4 } }, { type: "GreaterThan", lower: 1 });
    }, FREE);
    expect(sdpa(model)).toBe(
      "2|2|2 -2|1 1|0 1 1 2 -2|0 2 1 1 -3|0 2 2 2 1|1 1 1 1 1|1 2 1 1 -1|2 1 2 2 1|2 2 1 1 -1|2 2 2 2 4",
    );
    expect(write(model, "sdpa", { map: true }).map?.constraints.map(({ to }) => to)).toMatchObject([
      [{ kind: "rows", index: 0, members: [{ factor: -1, shift: 3, dual: -1 }] }],
      [{ kind: "matrix-inequality", index: 0 }],
      [{ kind: "rows", index: 1, members: [{ factor: 1, shift: -1, dual: 1 }] }],
    ]);
  });

  test("has a fixed variable as two rows", () => {
    expect(sdpa(bounded({ x: { lower: 2, upper: 2 } }))).toBe("1|1|-2|1|0 1 1 1 2|0 1 2 2 -2|1 1 1 1 1|1 1 2 2 -1");
  });

  test("negates a maximum, with a warning, and carries its constant by a variable", () => {
    const model = problem((b) => b.maximize({ terms: { x: -2 }, constant: 7 }), { x: POSITIVE });
    expect(sdpa(model)).toBe("2|1|-3|2 -7|0 1 2 2 1|0 1 3 3 -1|1 1 1 1 1|2 1 2 2 1|2 1 3 3 -1");
    const { notes, map } = write(model, "sdpa", { map: true });
    expect(notes).toContainEqual(expect.objectContaining({ kind: "warning", code: "negated-objective" }));
    expect(map).toMatchObject({
      objectiveFactor: -1,
      variables: [{ bounds: [{ members: [{ factor: 1, dual: -1 }] }] }],
    });
  });

  test("has a second-order cone as an arrow matrix", () => {
    const cone: ConstraintSet = { type: "SecondOrderCone", dimension: 3 };
    expect(sdpa(problem((b) => b.addConstraint(["x", "y", { constant: 5 }], cone), FREE))).toBe(
      "2|1|3|1 1|0 1 1 3 -5|1 1 1 1 1|1 1 2 2 1|1 1 3 3 1|2 1 1 2 1",
    );
  });

  test("gives every variable entries, and every file a variable", () => {
    expect(sdpa(bounded({ x: {} }))).toBe("2|1|-2|1 0|1 1 1 1 1|1 1 2 2 -1|2 1 1 1 1|2 1 2 2 1");
    expect(sdpa(bounded({}))).toBe("1|1|-1|0|1 1 1 1 1");
  });

  test("has SCIP-SDP's integers and rank-one blocks", () => {
    const model = modelOf(cbf("VAR|1 1|F 1|INT|1|0|PSDCON|2|1|2|PSDCONRANK1|1|1|HCOORD|2|0 0 0 0 1|1 0 1 0 3"));
    expect(sdpa(model)).toBe("1|2|1 2|0|1 1 1 1 1|1 2 1 2 3|*INTEGER|*1|*RANK1|*2");
    expect(codes(model, "sdpa")).toEqual(["sdpa-integers", "sdpa-rank-one"]);
    expect(sdpa(modelOf(cbf("PSDVAR|1|1|PSDVARRANK1|1|0")))).toBe("1|2|1 1|0|1 1 1 1 1|1 2 1 1 1|*RANK1|*1");
  });

  test("has SCIP-SDP's indicators, which hold at 1 and have a lower limit", () => {
    const model = (on: "one" | "zero") => problem((b) => b.addConstraint(["x", "y"], when(on, atMost(3))), FREE);
    expect(sdpa(model("one"))).toBe("2|1|-1|1 1|0 1 1 1 -3|2 1 1 1 -1|-1 1 1 1 1");
    expect(sdpa(model("zero"))).toBe(
      "3|1|-5|1 1 0|0 1 1 1 1|0 1 2 2 -1|0 1 4 4 -1|0 1 5 5 -3|1 1 1 1 1|1 1 2 2 -1|2 1 5 5 -1|" +
        "3 1 1 1 1|3 1 2 2 -1|3 1 3 3 1|3 1 4 4 -1|-3 1 5 5 1|*INTEGER|*3",
    );
  });
});

describe.each(["ptf", "cbf", "sdpa"])("a quadratic row for %s", (format) => {
  const row = (t: Bounds, quadraticTerms: ReturnType<typeof products>, upper = 0, terms = {}) =>
    problem((b) => b.addConstraint({ terms, quadraticTerms }, atMost(upper)), { t, u: POSITIVE, x: {} });
  const second = products(["x", "x", 1], ["t", "t", -1]);
  const rotated = products(["x", "x", 1], ["t", "u", -1]);

  test("is a cone with the sign bounds", () => {
    for (const form of [second, rotated]) expect(codes(row(POSITIVE, form), format)).toContain("quadratic-to-cone");
  });

  test("is convex as it is if the head is fixed", () => {
    expect(codes(row({ lower: 2, upper: 2 }, second), format)).toContain("fixed-values");
  });

  test.each([
    ["no sign", row({ lower: -1 }, second)],
    ["one sign of two", row({}, rotated)],
    ["opposite signs", row({ upper: 0 }, rotated)],
    ["a positive limit", row(POSITIVE, second, 1)],
    ["a linear term", row(POSITIVE, second, 0, { x: 1 })],
    ["two negative squares", row(POSITIVE, [...second, ...products(["u", "u", -1])])],
    ["a head in the norm", row(POSITIVE, [...rotated, ...products(["t", "t", 1])])],
  ])("is refused with %s", (_, model) => {
    expect(obstacles(model, format)).toMatchObject([{ code: "nonconvex" }]);
  });
});
