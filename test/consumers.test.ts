// Output that is legal, but that a program which reads the format refuses or misreads.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { convert, ModelBuilder, verify, write } from "../src/index.js";
import { solve } from "./support/highs.js";
import { affine, cbf, cbfBody, lines, modelOf, mof, variable } from "./support/models.js";

const fixture = (file: string) => readFileSync(`fixtures/conversions/${file}`, "utf8");
const to = (format: string, text: string) => convert(text, { to: format }).text;
const toCbf = (text: string) => cbfBody(to("cbf", text));
const constraintsOf = (text: string) => JSON.parse(to("mof", text)).constraints;
const row = (body: string, rest = "") => `[constraints] [con c] ${body} [/con] [/constraints] ${rest}`;

describe("MOF's numbers have an exponent from 2⁵³ up", () => {
  test("in bounds", () => {
    expect(to("mof", fixture("big-bound.opf"))).toMatch(
      /"lower": 0, "upper": 1e\+19.*"lower": -1e\+20, "upper": 1e\+20/s,
    );
    expect(to("mof", row("9007199254740991 x <= 9007199254740992"))).toMatch(
      /9007199254740991,.*9\.007199254740992e\+15/,
    );
  });

  test("and everywhere else", () => {
    const big = 12345678901234567000;
    const graph = { type: "ScalarNonlinearFunction", root: { type: "*", args: [big, "x"] }, node_list: [] };
    const constraints = [
      { function: affine({ x: -big }, big), set: { type: "EqualTo", value: big }, primal_start: big, dual_start: big },
      { function: variable("x"), set: { type: "Semicontinuous", lower: -big, upper: big } },
      { function: graph, set: { type: "LessThan", upper: 1 } },
    ];
    const text = to("mof", mof([], constraints, { variables: [{ name: "x", primal_start: big }] }));
    expect(text.match(/1\.2345678901234567e\+19/g)).toHaveLength(9);
  });
});

describe("a constant in a scalar row of MOF", () => {
  test("moves into the set, with a note", () => {
    const { text, notes } = convert(fixture("mof-row-constant.opf"), { to: "mof", strict: true });
    expect(JSON.parse(text).constraints).toEqual([
      { name: "floor", function: affine({ x: 2 }), set: { type: "GreaterThan", lower: 6 } },
    ]);
    expect(notes).toMatchObject([{ kind: "reformulation", code: "row-constants", count: 1 }]);
  });

  test.each([
    ["1 <= x - 2 <= 4", { type: "Interval", lower: 3, upper: 6 }],
    ["x ^ 2 + 1 = 4", { type: "EqualTo", value: 3 }],
    ["x + 0.1 <= 0.3", { type: "LessThan", upper: 0.3 - 0.1 }],
  ])("moves in %s", (body, set) => {
    expect(constraintsOf(row(body))).toMatchObject([{ function: { constant: 0 }, set }]);
  });

  test("takes the start and the map with it", () => {
    const solution = `[solutions] [solution interior status=OPTIMAL] [var x] lvl=3 [/var]
      [con floor] lvl=7 sl=0.5 su=0 [/con] [/solution] [/solutions]`;
    const { text, map } = convert(fixture("mof-row-constant.opf") + solution, { to: "mof", map: true });
    expect(JSON.parse(text).constraints).toMatchObject([{ primal_start: 6, dual_start: 0.5 }]);
    expect(verify(modelOf(text))[0].verdict).toBe("feasible");
    expect(map?.constraints[0].to[0].members).toEqual([{ member: 0, factor: 1, shift: -1, dual: 1 }]);
  });

  test("stays from MOF to MOF", () => {
    const constraint = { function: affine({ x: 2 }, 1), set: { type: "GreaterThan", lower: 7 } };
    expect(constraintsOf(mof(["x"], [constraint]))).toEqual([constraint]);
  });
});

describe("a variable of MOF has one bound on each side", () => {
  test("and a further one is a row", () => {
    expect(constraintsOf(fixture("moi-two-bounds.ptf"))).toEqual([
      { name: "k", function: affine({ a: 1 }), set: { type: "GreaterThan", lower: 0 } },
      { name: "k_2", function: variable("b"), set: { type: "GreaterThan", lower: 0 } },
      { function: variable("a"), set: { type: "Interval", lower: 0, upper: 3 } },
    ]);
  });

  test("where a semicontinuous set has both", () => {
    const builder = new ModelBuilder();
    builder.addVariable("x", { upper: 3 });
    builder.addConstraint("x", { type: "Semicontinuous", lower: 1, upper: 5 });
    expect(JSON.parse(write(builder.build(), "mof").text).constraints).toEqual([
      { function: variable("x"), set: { type: "Semicontinuous", lower: 1, upper: 5 } },
      { function: affine({ x: 1 }), set: { type: "LessThan", upper: 3 } },
    ]);
  });

  test("unless it came from MOF with more", () => {
    const bounds = [1, 2].map((lower) => ({ function: variable("x"), set: { type: "GreaterThan", lower } }));
    expect(constraintsOf(mof(["x"], bounds))).toEqual(bounds);
  });
});

describe("CBF", () => {
  test("has linear rows for cones whose norm has no members", () => {
    expect(toCbf(fixture("tiny-cones.ptf"))).toContain("CON|3 1|L+ 3|");
    expect(solve(modelOf(to("cbf", fixture("tiny-cones.ptf"))))).toBe(1);
    expect(toCbf(fixture("moi-two-bounds.ptf"))).toMatch(/^VAR\|2 1\|L\+ 2\|/);
    expect(toCbf("[bounds] [cone quad] t [/cone] [cone rquad] u, v [/cone] [/bounds]")).toBe("VAR|3 1|L+ 3");
  });

  test("has a row for a fixed variable, and no free row", () => {
    const { text, map } = convert(fixture("scip-fixed.opf"), { to: "cbf", map: true });
    expect(cbfBody(text)).toContain("VAR|2 1|F 2|CON|2 2|L+ 1|L= 1|");
    expect(solve(modelOf(text))).toBe(3);
    expect(map?.constraints.map(({ to: parts }) => parts.length)).toEqual([1, 0]);
    expect(map?.variables[0].bounds).toMatchObject([{ kind: "rows", index: 1 }]);
  });

  test("has neither from a cone", () => {
    const text = lines(
      "Task",
      "Constraints",
      "    f [FREE(1)] 2 x",
      "Variables",
      "    k [ZERO(2)]",
      "        x",
      "        y",
    );
    expect(toCbf(text)).toBe("VAR|2 1|F 2|CON|2 1|L= 2|ACOORD|2|0 0 1|1 1 1");
  });

  test("keeps all of these when it comes from CBF", () => {
    const body = "VAR|2 2|L= 1|Q 1|CON|3 2|F 1|QR 2|ACOORD|2|0 0 1|1 1 1";
    expect(toCbf(cbf(body))).toBe(body);
  });

  test.each(["qics-b0.cbf", "qics-c0.cbf"])("keeps the empty item of %s", (file) => {
    expect(to("cbf", fixture(file))).toBe(fixture(file).replaceAll("1.0", "1"));
  });

  test("has empty items for QICS's cones only", () => {
    expect(toCbf(cbf("VAR|3 1|CE 3", 4))).toBe("VAR|3 1|CE 3|CON|0 0|OBJACOORD|0|ACOORD|0|BCOORD|0");
    expect(toCbf(cbf("VAR|3 1|Q 3|OBJACOORD|0|BCOORD|0"))).toBe("VAR|3 1|Q 3");
  });
});

test("OPF quotes a problem's name that has a comment sign", () => {
  const named = (name: string) => to("opf", mof(["x"], [], { name })).split("\n")[0];
  expect(to("opf", fixture("hash-name.mof.json"))).toContain("[problemname]'run #3'[/problemname]");
  expect(named("it's #1\\")).toBe("[problemname]'it\\'s #1\\\\'[/problemname]");
  expect(named("it's [1]")).toBe("[problemname]it\\'s \\[1\\][/problemname]");
});

test("a note names the unknown keys that it drops", () => {
  const messageOf = (text: string) =>
    convert(text, { to: "ptf" }).notes.find(({ code }) => code === "unknown-keys")?.message;
  expect(messageOf(fixture("bounds-as-keys.mof.json"))).toBe(
    "dropped 1 set of unknown JSON keys: `lower`, `upper` and `integer`",
  );
  const constraint = { function: { ...variable("x"), f: 1 }, set: { type: "Integer", s: { inner: 1 } }, tag: 1 };
  expect(messageOf(mof(["x"], [constraint], { tag: 2 }))).toBe(
    "dropped 2 sets of unknown JSON keys: `tag`, `f` and `s`",
  );
});
