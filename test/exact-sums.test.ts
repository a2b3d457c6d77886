// A rounded sum must not decide what is written.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { type ConstraintSet, convert, type FunctionInput, ModelBuilder, read, write } from "../src/index.js";
import { ExactSum } from "../src/model/exact-sum.js";
import { solve } from "./support/highs.js";
import { affine, cbfBody, lines, modelOf, mof, random, variable } from "./support/models.js";

const fixture = (file: string) => readFileSync(`fixtures/conversions/${file}`, "utf8");
const to = (format: string, text: string) => convert(text, { to: format }).text;
const row = (body: string, rest = "") => `[constraints] [con c] ${body} [/con] [/constraints] ${rest}`;

test("an exact sum of products lies between its bounds, which are neighbours", () => {
  const next = random(1);
  const whole = () =>
    Math.round((next() - 0.5) * 2 ** 32) * 2 ** Math.floor(90 * next()) * (1 + Math.floor(next() * 9));
  for (let round = 0; round < 500; round++) {
    const pairs = Array.from({ length: 1 + (round % 7) }, () => [whole(), whole()]);
    const terms = [...pairs, ...pairs.slice(2).map(([a, b]) => [-a, b])];
    const sum = terms.reduce((all, [a, b]) => all.addProduct(a, b), new ExactSum());
    const exact = terms.reduce((all, [a, b]) => all + BigInt(a) * BigInt(b), 0n);
    const [lower, upper] = [sum.bound(-1), sum.bound(1)];
    expect(BigInt(lower) <= exact && exact <= BigInt(upper)).toBe(true);
    expect(upper - lower).toBeLessThanOrEqual(Number.EPSILON * Math.abs(upper));
    expect([lower, upper]).toContain(sum.value);
  }
});

describe("a big-M", () => {
  function indicator(bounds: Record<string, [number, number]>, body: FunctionInput, set: ConstraintSet) {
    const builder = new ModelBuilder();
    builder.addVariable("z");
    for (const [name, [lower, upper]] of Object.entries(bounds)) builder.addVariable(name, { lower, upper });
    builder.addConstraint(["z", body], { type: "Indicator", activateOn: "zero", set });
    return builder.build();
  }
  const rowsOf = (...given: Parameters<typeof indicator>) =>
    write(indicator(...given), "opf").text.match(/(?<=\[con\] ).*(?= \[\/con)/g);

  test.each(["opf", "cbf"])("keeps a row whose large terms cancel, in %s", (format) => {
    expect(solve(modelOf(to(format, fixture("bigm-round.mof.json"))))).toBe(1);
  });

  test("sees a small range beside large ones", () => {
    const bounds: Record<string, [number, number]> = { x: [0, 1e17], y: [0, 5], w: [1e17, 2e17] };
    expect(rowsOf(bounds, { terms: { x: 1, y: 1, w: -1 } }, { type: "LessThan", upper: 1 })).toEqual([
      "x + y - w - 4 z <= 1",
    ]);
  });

  test("is rounded outwards", () => {
    const bounds: Record<string, [number, number]> = { x: [-1e16, 1e16], y: [-0.5, 0.5] };
    expect(rowsOf(bounds, { terms: { x: 1, y: 1 } }, { type: "EqualTo", value: 0 })).toEqual([
      "x + y + 10000000000000002 z >= 0",
      "x + y - 10000000000000002 z <= 0",
    ]);
  });

  test("is written where a product only rounds to the limit", () => {
    // The double nearest to 0.1 is above it.
    expect(rowsOf({ x: [0, 10] }, { terms: { x: 0.1 } }, { type: "LessThan", upper: 1 })).toHaveLength(1);
    expect(rowsOf({ x: [0, 8] }, { terms: { x: 0.125 } }, { type: "LessThan", upper: 1 })).toBeNull();
  });

  test("says that it overflows, in a sum, a product or beside its limit", () => {
    const message = "whose big-M, from the variables' bounds, overflows a double";
    expect(() => to("cbf", fixture("bigm-undefined.mof.json"))).toThrow(message);
    expect(() => rowsOf({ x: [0, 1e300] }, { terms: { x: 1e10 } }, { type: "LessThan", upper: 1 })).toThrow(message);
    expect(() => rowsOf({ x: [0, 1e308] }, "x", { type: "LessThan", upper: -1e308 })).toThrow(message);
  });
});

describe("repeated terms are added up exactly", () => {
  test("in a row", () => {
    expect(cbfBody(to("cbf", row("1e17 x + x - 1e17 x >= 0")))).toContain("ACOORD|1|0 0 1");
  });

  test("in a quadratic form", () => {
    expect(to("ptf", row("1e17 x ^ 2 + 2 x ^ 2 - 1e17 x ^ 2 <= 1"))).toContain(lines("[RQUAD(3)]", "        + 1"));
    expect(() => to("ptf", row("1e17 x * y + x * y - 1e17 x * y <= 1"))).toThrow("nonconvex");
    expect(() => to("ptf", row("1e308 x * y + 1e308 x * y <= 1"))).toThrow("overflow");
  });

  test("in matrices", () => {
    const text = lines(
      ...["Task", "Objective", "    Minimize <1e17 A;X> + <A;X> - <1e17 A;X>", "Variables", "    X [PSD(2)]"],
      ...["SymmetricMatrixes", "    A SYMMAT(2) (0,0,3)"],
    );
    expect(cbfBody(to("cbf", text))).toContain("OBJFCOORD|1|0 0 0 3");
    expect(JSON.parse(to("mof", text)).objective.function.terms).toEqual([{ coefficient: 3, variable: "X[0,0]" }]);
  });

  test("in a nonlinear function", () => {
    const times = (factor: number) => ({ type: "*", args: [factor, "x"] });
    const root = { type: "+", args: [1e17, times(1e17), 2, "x", times(-1e17), { type: "+", args: [-1e17, 0] }] };
    const constraint = {
      function: { type: "ScalarNonlinearFunction", root, node_list: [] },
      set: { type: "GreaterThan", lower: 0 },
    };
    expect(to("opf", mof(["x"], [constraint]))).toContain("[con] x + 2 >= 0 [/con]");
  });

  test("where they tell whether a square matrix is symmetric", () => {
    const builder = new ModelBuilder();
    builder.addVariable("x");
    const terms = [1e17, 1, -1e17].map((coefficient) => ({ variable: 0, coefficient }));
    builder.addConstraint([{ constant: 1 }, { terms }, {}, { constant: 1 }], {
      type: "PositiveSemidefiniteConeSquare",
      side: 2,
    });
    expect(cbfBody(write(builder.build(), "cbf").text)).toContain("CON|1 1|L= 1");
  });
});

describe("a constant that would swallow a limit", () => {
  const text = row("x + y + 1e17 <= 5");

  test("leaves it to a fixed variable in CBF", () => {
    expect(cbfBody(to("cbf", text))).toBe(
      "VAR|3 1|F 3|CON|2 2|L- 1|L= 1|ACOORD|4|0 0 1|0 1 1|0 2 1|1 2 1|BCOORD|2|0 100000000000000000|1 5",
    );
  });

  test("becomes a fixed variable in MOF", () => {
    expect(JSON.parse(to("mof", text)).constraints).toEqual([
      { name: "c", function: affine({ x: 1, y: 1, x2: 1 }), set: { type: "LessThan", upper: 5 } },
      { function: variable("x2"), set: { type: "EqualTo", value: 1e17 } },
    ]);
  });

  test("stays in its row under a condition", () => {
    const disjunction = ["    [OR]", "        [-inf;5] x + 1e17", "        [0] x"];
    const { constraints } = JSON.parse(to("mof", lines("Task", "Constraints", ...disjunction, "Variables", "    x")));
    expect(constraints[1]).toMatchObject({ function: { constants: [0, 1e17] }, set: { set: { upper: 5 } } });
  });

  test("is no concern of ordinary numbers", () => {
    expect(read(to("cbf", row("x + 1e6 <= 0.001"))).model.variableCount).toBe(1);
  });
});
