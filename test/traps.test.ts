// The ways in which conversions between these formats go wrong without a word.

import { describe, expect, test } from "vitest";
import { convert, evaluate, ModelBuilder, read, write } from "../src/index.js";
import { affine, cbf, cbfBody, lines, modelOf, mof, variable, variables } from "./support/models.js";

const to = (format: string, text: string) => convert(text, { to: format }).text;
const toCbf = (text: string) => cbfBody(to("cbf", text));
const constraintsOf = (text: string) => JSON.parse(to("mof", text)).constraints;
const isInside = (text: string, point: number[]) => evaluate(modelOf(text), point).maxViolation < 1e-12;
const TEN = [..."abcdefghij"];

describe("exponential cones", () => {
  test.each([
    ["EXP", "ExponentialCone", "PEXP", "pexp"],
    ["EXP*", "DualExponentialCone", "DEXP", "dexp"],
  ])("%s is reversed in MOF alone", (word, type, ptf, opf) => {
    const text = cbf(`VAR|3 1|${word} 3`);
    expect(constraintsOf(text)).toEqual([{ function: variables("x2", "x1", "x0"), set: { type } }]);
    expect(to("ptf", text)).toContain(lines(`    @K0 [${ptf}]`, "        @x0", "        @x1", "        @x2"));
    expect(to("opf", text)).toContain(`[cone ${opf}] x0, x1, x2 [/cone]`);
    expect(toCbf(to("mof", text))).toBe(`VAR|3 1|${word} 3`);
  });

  test("have CBF's meaning", () => {
    expect([2.72, 2.71].map((t) => isInside(cbf("VAR|3 1|EXP 3"), [t, 1, 1]))).toEqual([true, false]);
    expect([0.136, 0.135].map((t) => isInside(cbf("VAR|3 1|EXP* 3"), [t, 1, -1]))).toEqual([true, false]);
  });
});

test("the rotated cone has its factor 2 in OPF too", () => {
  expect([2, 2.01].map((z) => isInside("[bounds] [cone rquad] x, y, z [/cone] [/bounds]", [1, 2, z]))).toEqual([
    true,
    false,
  ]);
});

test("power cone weights are kept as read, and divided by their sum for an exponent", () => {
  const text = cbf("POWCONES|1 2|2|2|6|VAR|3 1|@0:POW 3");
  expect(to("ptf", text)).toContain("[PPOW(3;2,6)]");
  expect(to("opf", text)).toContain("[cone ppow '0.25']");
  expect(constraintsOf(text)[0].set).toEqual({ type: "PowerCone", exponent: 0.25 });
});

test("MOF's geometric mean takes any negative t, and CBF's does not", () => {
  const text = mof(
    ["t", "x", "y"],
    [{ function: variables("t", "x", "y"), set: { type: "GeometricMeanCone", dimension: 3 } }],
  );
  expect(isInside(to("cbf", text), [-50, 1, 1, 0])).toBe(true);
  expect([-1, -50].map((t) => isInside(cbf("VAR|3 1|GMEANABS 3", 4), [1, 1, t]))).toEqual([true, false]);
  expect(toCbf(cbf("VAR|3 1|GMEANABS 3", 4))).toBe("POWCONES|1 2|2|1|1|VAR|3 1|@0:POW 3");
});

test("PTF's triangles go by columns and MOF's by rows", () => {
  const text = lines(
    "Task",
    "Constraints",
    `    [PSD(4)] ${TEN.join(" ; ")}`,
    "Variables",
    ...TEN.map((name) => `    ${name}`),
  );
  const { terms } = constraintsOf(text)[0].function;
  expect(terms.map((term: { scalar_term: { variable: string } }) => term.scalar_term.variable).join("")).toBe(
    "abecfhdgij",
  );
});

describe("entries off the diagonal", () => {
  test("count twice in an inner product", () => {
    const { objective } = JSON.parse(to("mof", cbf("PSDVAR|1|2|OBJFCOORD|2|0 0 1 3|0 1 1 5")));
    expect(objective.function).toEqual(affine({ x1: 6, x2: 5 }));
  });

  test("have no factor in a matrix inequality", () => {
    expect(constraintsOf(cbf("PSDCON|1|2|DCOORD|1|0 0 1 3"))[0].function.constants).toEqual([0, 3, 0]);
  });

  test("have √2 in a scaled cone", () => {
    const text = mof(
      ["a", "b", "c"],
      [
        {
          function: variables("a", "b", "c"),
          set: { type: "ScaledPositiveSemidefiniteConeTriangle", side_dimension: 2 },
        },
      ],
    );
    expect(toCbf(text)).toContain(`HCOORD|3|0 0 0 0 1|0 1 1 0 ${Math.SQRT1_2}|0 2 1 1 1`);
  });
});

describe("MOF's semidefinite variables", () => {
  const cone = (...names: string[]) => ({
    function: variables(...names),
    set: { type: "PositiveSemidefiniteConeTriangle", side_dimension: 2 },
  });
  const objective = { objective: { sense: "min", function: affine({ b: 3, d: 1 }) } };

  test("become a matrix variable where that is exact", () => {
    expect(toCbf(mof([..."abcd"], [cone("c", "b", "a")], objective))).toBe(
      "PSDVAR|1|2|VAR|1 1|F 1|OBJFCOORD|1|0 1 0 1.5|OBJACOORD|1|0 1",
    );
  });

  test.each([
    ["repeat", [cone("a", "b", "a")]],
    ["are integers", [cone("a", "b", "c"), { function: variable("c"), set: { type: "Integer" } }]],
    ["have bounds", [cone("a", "b", "c"), { function: variable("a"), set: { type: "GreaterThan", lower: 0 } }]],
    ["are in another cone", [cone("a", "b", "c"), cone("c", "d", "a")]],
  ])("stay scalar if they %s", (_, constraints) => {
    const text = toCbf(mof([..."abcd"], constraints, objective));
    expect(text).toMatch(/^VAR\|4 .*PSDCON/);
  });

  test("are free for a cone that qualifies, whatever another did", () => {
    expect(toCbf(mof([..."abcde"], [cone("d", "e", "d"), cone("a", "b", "c")]))).toMatch(
      /^PSDVAR\|1\|2\|VAR\|2 1\|F 2\|PSDCON\|1\|2/,
    );
  });
});

test("the square semidefinite cone also demands symmetry", () => {
  const text = mof(
    [..."abcd"],
    [{ function: variables(..."abcd"), set: { type: "PositiveSemidefiniteConeSquare", side_dimension: 2 } }],
  );
  expect(toCbf(text)).toContain("CON|1 1|L= 1|ACOORD|2|0 2 1|0 1 -1");
});

test("MOF halves a square's coefficient and OPF does not", () => {
  const terms = [
    ["x", "x", 6],
    ["x", "y", 2],
    ["y", "x", 3],
  ].map(([variable_1, variable_2, coefficient]) => ({ coefficient, variable_1, variable_2 }));
  const text = mof(["x", "y"], [], {
    objective: {
      sense: "min",
      function: { type: "ScalarQuadraticFunction", affine_terms: [], quadratic_terms: terms, constant: 0 },
    },
  });
  expect(to("opf", text)).toContain("\n  3 x ^ 2 + 2 x * y + 3 y * x\n");
  expect(JSON.parse(to("mof", to("opf", text))).objective.function.quadratic_terms).toEqual(terms);
  expect(evaluate(modelOf(text), [2, 10]).objective).toBe(112);
});

test("repeated terms and matrix entries are merged for CBF", () => {
  const text = lines(
    "Task",
    "Objective",
    "    Minimize x + 2 x + <A;X> + <3 B;X>",
    "Variables",
    "    x",
    "    X [PSD(2)]",
    "SymmetricMatrixes",
    "    A SYMMAT(2) (1,0,1) (0,1,1)",
    "    B SYMMAT(2) (1,0,1)",
  );
  expect(toCbf(text)).toContain("OBJFCOORD|1|0 1 0 5|OBJACOORD|1|0 3");
});

test("a right-hand side changes sign in CBF, and a range becomes two rows", () => {
  expect(toCbf("[constraints] [con] 1 <= 2 x + 10 <= 30 [/con] [/constraints]")).toBe(
    "VAR|1 1|F 1|CON|2 2|L+ 1|L- 1|ACOORD|2|0 0 2|1 0 2|BCOORD|2|0 9|1 -20",
  );
});

describe("bounds", () => {
  const bound = (set: object) => ({ function: variable("x"), set });

  test("other than signs become rows in CBF, and a binary is an integer in [0, 1]", () => {
    expect(toCbf(mof(["x"], [bound({ type: "ZeroOne" })]))).toBe(
      "VAR|1 1|L+ 1|INT|1|0|CON|1 1|L- 1|ACOORD|1|0 0 1|BCOORD|1|0 -1",
    );
  });

  test("intersect in MOF", () => {
    const text = mof(["x"], [bound({ type: "LessThan", upper: 3 }), bound({ type: "Interval", lower: 1, upper: 5 })]);
    expect(to("ptf", text)).toContain("x [1;3]");
  });

  test("replace each other in OPF", () => {
    const text =
      "[bounds] [b] x <= 3 [/b] [b] 1 <= * [/b] [b] y free [/b] [b] x <= 5 [/b] [/bounds] [integer] z [/integer]";
    expect(to("ptf", text)).toContain(lines("    x [1;5]", "    y", "    z [1;+inf]"));
  });
});

test("indices follow variables that move, and a cone's members are never sorted", () => {
  const text = lines(
    "Task",
    "Objective",
    "    Minimize 2 b + 3 a",
    "Constraints",
    "    [QUAD(2)] b ; a",
    "Integers",
    "    b",
    "Variables",
    "    a",
    "    b",
  );
  expect(toCbf(text)).toBe("VAR|2 1|F 2|INT|1|1|CON|2 1|Q 2|OBJACOORD|2|1 2|0 3|ACOORD|2|0 1 1|1 0 1");
});

test("OPF's cones get plain variables of their own", () => {
  const builder = new ModelBuilder();
  for (const name of "tx") builder.addVariable(name);
  builder.addConstraint(["t", "x"], { type: "SecondOrderCone", dimension: 2 });
  builder.addConstraint([{ terms: { x: 2 }, constant: 1 }, "t"], { type: "SecondOrderCone", dimension: 2 });
  const { text } = write(builder.build(), "opf");
  expect(text).toContain(lines("  [con] 2 x - x2 = -1 [/con]", "  [con] t - x3 = 0 [/con]"));
  expect(text).toContain(lines("  [cone quad] t, x [/cone]", "  [cone quad] x2, x3 [/cone]"));
});

test("an indicator on one holds when its switch is 1", () => {
  const text = mof(
    ["z", "x"],
    [
      {
        function: variables("z", "x"),
        set: { type: "Indicator", activate_on: "one", set: { type: "LessThan", upper: 2 } },
      },
    ],
  );
  expect(
    [
      [1, 2],
      [1, 3],
      [0, 3],
    ].map((point) => isInside(to("ptf", text), point)),
  ).toEqual([true, false, true]);
});

test("MOF counts rows from 1", () => {
  const [{ function: written }] = constraintsOf(cbf("VAR|1 1|F 1|CON|2 1|Q 2|ACOORD|1|1 0 7"));
  expect(written.terms).toEqual([{ output_index: 2, scalar_term: { coefficient: 7, variable: "x0" } }]);
});

describe("the lowest version is written", () => {
  test.each([
    ["Q 3", 1],
    ["EXP 3", 2],
    ["GMEANABS 3", 3],
  ])("CBF with %s", (cone, version) => {
    expect(to("cbf", cbf(`VAR|3 1|${cone}`, 4))).toMatch(new RegExp(`^VER\n${version}\n`));
  });

  test.each([
    ["SecondOrderCone", 0],
    ["AllDifferent", 1],
    ["DualGeometricMeanCone", 8],
    ["DualRelativeEntropyCone", 9],
  ])("MOF with %s", (type, minor) => {
    const text = mof([..."abc"], [{ function: variables(..."abc"), set: { type, dimension: 3 } }]);
    expect(JSON.parse(to("mof", text)).version).toEqual({ major: 1, minor });
  });
});

describe("names", () => {
  test("that repeat are made unique, with a note", () => {
    const { text, notes } = convert(
      lines("Task", "Constraints", "    c [1] x", "    c [2] x", "    c_2 [3] x", "Variables", "    x"),
      { to: "opf" },
    );
    expect(text.match(/\[con \w+/g)).toEqual(["[con c", "[con c_3", "[con c_2"]);
    expect(notes).toEqual([{ kind: "rename", code: "repeated-names", count: 1, message: "changed 1 repeated name" }]);
  });

  test("are given to MOF constraints that would be identical", () => {
    const row = { function: affine({ x: 1 }), set: { type: "LessThan", upper: 1 } };
    expect(constraintsOf(mof(["x"], [row, row]))).toEqual([row, { name: "c1", ...row }]);
  });

  test("that look like PTF's placeholders stay real", () => {
    const model = modelOf(lines("Task", "Variables", "    @x0", "    '@x1'", "    @x7"));
    expect([...model.variables()].map(({ name }) => name)).toEqual([undefined, "@x1", "@x7"]);
  });

  test("may be __proto__", () => {
    let text = mof(
      ["__proto__", "constructor"],
      [{ function: variable("__proto__"), set: { type: "LessThan", upper: 1 } }],
    );
    for (const format of ["ptf", "opf", "mof"]) text = to(format, text);
    expect(read(text).model.variable("__proto__")).toMatchObject({ index: 0, upper: 1 });
    expect(evaluate(read(text).model, JSON.parse('{"__proto__": 3, "constructor": 0}')).maxViolation).toBe(2);
  });
});
