import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { OPERATORS } from "../grammars/mof/functions.js";
import {
  type ConstraintSet,
  ConversionError,
  convert,
  diff,
  evaluate,
  ModelBuilder,
  toConicForm,
  write,
} from "../src/index.js";
import { ELEMENTARY, operandRange } from "../src/model/operators.js";
import { STANDARD_SETS } from "../src/model/sets.js";
import { affine, cbf, dump, lines, modelOf, mof, variable, variables } from "./support/models.js";

const WORKSHOP = readFileSync("examples/workshop.ptf", "utf8");

describe("ModelBuilder", () => {
  test("changes a copy, bounds that MOF states as constraints included", () => {
    const model = modelOf(
      mof(
        ["x"],
        [
          { function: variable("x"), set: { type: "ZeroOne" } },
          { name: "c", function: affine({ x: 2 }), set: { type: "LessThan", upper: 1 } },
        ],
      ),
    );
    const before = dump(model);
    const changed = ModelBuilder.from(model)
      .setInteger("x", false)
      .setBounds("x", { upper: 7 })
      .removeConstraint("c")
      .build();
    expect([changed.variable("x"), changed.constraintCount]).toEqual([
      { index: 0, name: "x", lower: 0, upper: 7, integer: false },
      0,
    ]);
    expect(dump(model)).toEqual(before);
  });

  test("sets what is not part of the problem, and takes the status off solutions that a change outdates", () => {
    const builder = ModelBuilder.from(modelOf(readFileSync("fixtures/whole/every-section.ptf")))
      .setAuthor("A")
      .setDescription("D");
    expect(builder.build()).toMatchObject({
      author: "A",
      description: "D",
      solutions: [{ status: ["feasible", "unknown"] }],
    });
    const { objective, solutions } = builder.removeObjective().build();
    expect([objective.sense, solutions[0].status, solutions[0].variables[1]?.level]).toEqual([
      "feasibility",
      undefined,
      -1,
    ]);
    expect(["x", "X"].map((name) => builder.hasVariable(name))).toEqual([true, false]);
  });

  test("takes a model's own functions back", () => {
    const model = modelOf(readFileSync("fixtures/whole/every-function.mof.json"));
    const builder = ModelBuilder.from(model);
    for (const { index, functions, set } of model.constraints())
      builder.removeConstraint(index).addConstraint(functions, set);
    expect(diff(model, builder.build())).toEqual([]);
  });

  test.each<[string, (builder: ModelBuilder) => unknown]>([
    ["there is no variable `y`", (builder) => builder.minimize({ terms: { x: 1, y: 1 } })],
    ["already a variable `x`", (builder) => builder.addVariable("x")],
    ["must be a finite number", (builder) => builder.minimize({ terms: { x: Number.NaN } })],
    ["needs 3 members, but has 1", (builder) => builder.addConstraint(["x"], { type: "ExponentialCone" })],
    ["coefficients go under `terms`", (builder) => builder.minimize({ x: 1 } as object)],
    ["are not a lower and an upper bound", (builder) => builder.setBounds("x", { lower: Infinity })],
  ])("says %s, and changes nothing", (message, change) => {
    const builder = new ModelBuilder();
    builder.addVariable("x");
    expect(() => change(builder)).toThrow(message);
    expect(write(builder.minimize({ constant: 1 }).build(), "ptf").text).toBe(
      lines("Task ''", "Objective", "    Minimize + 1", "Variables", "    x"),
    );
  });
});

test("writing leaves a model as it was", () => {
  const model = modelOf(readFileSync("fixtures/whole/every-section.ptf"));
  const before = dump(model);
  const texts = ["cbf", "mof", "ptf", "cbf"].map((format) => write(model, format).text);
  expect([dump(model), texts[3]]).toEqual([before, texts[0]]);
});

test("a model cannot be changed through what it shows", () => {
  const { set } = modelOf("Task\nConstraints\n  [PPOW(3;1,2)] 1;2;3").constraint(0) ?? {};
  expect(() => (set as { weights: number[] }).weights.fill(9)).toThrow(TypeError);
});

test("a division that comes out even is exact", () => {
  const root = { type: "/", args: [{ type: "*", args: [49, "x"] }, 49] };
  const text = mof(
    ["x"],
    [{ function: { type: "ScalarNonlinearFunction", root, node_list: [] }, set: { type: "EqualTo", value: 1 } }],
  );
  expect(convert(text, { to: "ptf" }).text).toContain("[1] + x\n");
});

test("a refusal lists every obstacle, and the formats that can hold the problem", () => {
  const indicator = { type: "Indicator", activate_on: "one", set: { type: "LessThan", upper: 0 } };
  const different = { function: variables("x", "z"), set: { type: "AllDifferent", dimension: 2 } };
  const model = modelOf(
    mof(
      ["x", "z"],
      [different, { name: "on", function: variables("z", "x"), set: indicator }, { ...different, name: "again" }],
    ),
  );
  expect(() => write(model, "cbf")).toThrow(ConversionError);
  expect(() => write(model, "cbf")).toThrow(
    expect.objectContaining({
      alternatives: ["mof"],
      obstacles: [
        {
          code: "unsupported-set",
          count: 2,
          message: "2 all-different constraints",
          items: ["constraint #0", "constraint `again`"],
        },
        {
          code: "unbounded-variable",
          count: 1,
          message: "1 logical constraint whose big-M needs an upper bound on variable `x`",
          items: ["constraint `on`"],
        },
      ],
    }),
  );
});

test("a number that a reformulation makes too large is refused", () => {
  expect(() => convert("[constraints] [con] x + 1e308 >= -1e308 [/con] [/constraints]", { to: "cbf" })).toThrow(
    /too large for a double/,
  );
});

describe("evaluate", () => {
  const SETS: [ConstraintSet, inside: number[], outside: number[]][] = [
    [{ type: "Integer" }, [2], [2.5]],
    [{ type: "ZeroOne" }, [1], [2]],
    [{ type: "Reified", set: { type: "LessThan", upper: 1 } }, [0, 2], [0, 1]],
    [{ type: "Complements", dimension: 2 }, [0, 5], [1, 5]],
    [{ type: "AllDifferent", dimension: 3 }, [1, 3, 2], [1, 3, 1]],
    [{ type: "BinPacking", capacity: 3, weights: [2, 2, 1] }, [1, 2, 1], [1, 1, 2]],
    [{ type: "Circuit", dimension: 3 }, [2, 3, 1], [2, 1, 3]],
    [{ type: "CountAtLeast", n: 1, partitions: [2, 1], values: [3] }, [0, 3, 3], [3, 3, 0]],
    [{ type: "CountBelongs", dimension: 3, values: [4, 5] }, [1, 4, 6], [1, 4, 5]],
    [{ type: "CountDistinct", dimension: 3 }, [1, 7, 7], [1, 7, 8]],
    [{ type: "CountGreaterThan", dimension: 4 }, [2, 5, 5, 6], [2, 5, 5, 5]],
    [{ type: "Cumulative", dimension: 7 }, [0, 2, 2, 2, 3, 3, 3], [0, 1, 2, 2, 3, 3, 3]],
    [{ type: "Path", from: [1, 2], to: [2, 3] }, [1, 3, 1, 1, 1, 1, 1], [1, 3, 1, 1, 1, 1, 0]],
    [{ type: "LogDetConeSquare", side: 2 }, [Math.log(2.9), 1, 2, 1, 1, 2], [Math.log(3.1), 1, 2, 1, 1, 2]],
    [{ type: "RootDetConeTriangle", side: 2 }, [1.73, 2, 1, 2], [1.74, 2, 1, 2]],
    [{ type: "NormSpectralCone", rows: 2, columns: 2 }, [4, 3, 0, 0, -4], [3.9, 3, 0, 0, -4]],
    [{ type: "NormNuclearCone", rows: 2, columns: 2 }, [7.01, 3, 0, 0, -4], [6.9, 3, 0, 0, -4]],
    [{ type: "HermitianPositiveSemidefiniteConeTriangle", side: 2 }, [1, 0.6, 1, 0.79], [1, 0.6, 1, 0.81]],
    [{ type: "RelativeEntropyCone", dimension: 3 }, [1.39, 1, 2], [1.38, 1, 2]],
    [{ type: "DualRelativeEntropyCone", dimension: 3 }, [1, 1, -0.99], [1, 1, -1.01]],
    [{ type: "DualPowerCone", exponent: 0.5 }, [1, 1, 1.99], [1, 1, 2.01]],
    [{ type: "DualGeometricMeanCone", dimension: 3 }, [-3.99, 1, 4], [0.01, 1, 4]],
    [{ type: "NormCone", dimension: 3, p: 3 }, [1.26, 1, -1], [1.25, 1, -1]],
  ];

  test.each(SETS)("tells inside from outside for %j", (set, inside, outside) => {
    const builder = new ModelBuilder();
    builder.addConstraint(
      inside.map(() => builder.addVariable()),
      set,
    );
    if (set.type === "Complements") builder.setBounds(1, { lower: 0 });
    expect(evaluate(builder.build(), inside).maxViolation).toBe(0);
    expect(evaluate(builder.build(), outside).maxViolation).toBeGreaterThan(1e-3);
    expect(STANDARD_SETS.dimension(set)).toBe(inside.length);
  });

  const evaluated = (operator: string, ...values: number[]) => {
    const nonlinear = [
      ...values.map((value) => ({ type: "number", value }) as const),
      { type: "operator", operator, operands: values.map((_, k) => k) } as const,
    ];
    return evaluate(new ModelBuilder().minimize({ nonlinear }).build(), []);
  };

  test.each<[string, number[], number]>([
    ["-", [5], -5],
    ["atan", [1, -1], 0.75 * Math.PI],
    ["acscd", [2], 30],
    ["coth", [Math.log(2)], 5 / 3],
    ["ifelse", [0, 1, 2], 2],
    ["gamma", [5], 24],
    ["erf", [1], 0.842700792949715],
    ["trigamma", [1], Math.PI ** 2 / 6],
    ["besselj0", [2.404825557695773], 0],
  ])("knows %s of %j", (operator, values, expected) => {
    expect(evaluated(operator, ...values).objective).toBeCloseTo(expected, 12);
  });

  test("knows the operators of MOF, with their numbers of operands", () => {
    for (const [name, { fewest, most }] of OPERATORS) expect(operandRange(name), name).toEqual([fewest, most]);
    expect([...ELEMENTARY.keys()].filter((name) => !OPERATORS.has(name))).toEqual([]);
  });

  test("says which operators it lacks", () => {
    const lacking = [...OPERATORS].flatMap(
      ([name, { fewest }]) => evaluated(name, ...Array(fewest).fill(0.5)).unavailable,
    );
    expect(lacking).toEqual(["erfi", "dawson", "invdigamma", "airyai", "airybi", "airyaiprime", "airybiprime"]);
    expect(evaluated("dawson", 1).objective).toBeNaN();
  });

  test("takes names, and matrix variables", () => {
    const model = modelOf(
      lines(
        "Task",
        "Objective",
        "  Minimize x + <M;X>",
        "Variables",
        "  x [0;1]",
        "  X [PSD(2)]",
        "SymmetricMatrixes",
        "  M SYMMAT(2) (1,0,3)",
      ),
    );
    expect(evaluate(model, { x: 1.5 }, { matrixVariables: { X: [1, 2, 1] } })).toMatchObject({
      objective: 13.5,
      variables: [0.5],
      matrixVariables: [expect.closeTo(1)],
    });
  });
});

describe("diff", () => {
  const messages = (a: string, b: string) => diff(modelOf(a), modelOf(b)).map(({ message }) => message);

  test.each(["ptf", "opf", "cbf", "mof"])("finds and names one changed coefficient in %s", (to) => {
    const other = convert(WORKSHOP.replace("15 tables", "15.000000000000002 tables"), { to }).text;
    expect(messages(WORKSHOP, other)).toEqual([
      `constraint \`hours\`: the coefficient of ${to === "cbf" ? "#1" : "`tables`"} is 15 in the first, 15.000000000000002 in the second`,
    ]);
  });

  test("ignores order and spelling", () => {
    const other =
      "[objective max] 80 tables + 40 chairs + 5 chairs [/objective] [integer] tables chairs [/integer] [bounds] [b] 0 <= * [/b] [/bounds]";
    expect(
      messages(
        WORKSHOP,
        `${other} [constraints] [con] 455 >= 15 tables + 10 chairs [/con] [con] 5 chairs + 20 tables - 400 <= 0 [/con] [/constraints]`,
      ),
    ).toEqual([]);
  });

  test.each([
    ["Maximize", "Minimize", "the objective: maximize in the first, minimize in the second"],
    ["    chairs tables\n", "    chairs\n", "variable `tables`: it is an integer only in the first"],
    ["tables [0;+inf]", "tables [0;9]", "variable `tables`: the upper bound is Infinity in the first, 9 in the second"],
    ["[-inf;400]", "[0;400]", "constraint `wood` (lower limit) is only in the second"],
    ["Integers", "    stools\nIntegers", "variable `stools` is only in the second"],
  ])("tells %j from %j", (from, to, message) => {
    expect(messages(WORKSHOP, WORKSHOP.replace(from, to))).toEqual([message]);
  });

  const inSet = (set: object) => mof(["x", "y"], [{ function: variables("x", "y"), set }]);
  const minimizing = (objective: object) => mof(["x"], [], { objective: { sense: "min", function: objective } });
  const powers = (...picks: number[]) => {
    const list = [3, 5].map((exponent) => ({ type: "^", args: ["x", exponent] }));
    const args = picks.map((index) => (index > 0 ? { type: "node", index } : list[0]));
    return minimizing({ type: "ScalarNonlinearFunction", root: { type: "+", args }, node_list: list });
  };
  const rows = (...texts: string[]) =>
    lines("Task", "Constraints", ...texts.map((text) => `  ${text}`), "Variables", "  x", "  y");
  const zeros = (count: number) =>
    minimizing({ type: "VectorAffineFunction", terms: [], constants: [1, ...Array(count).fill(0)] });

  test.each([
    [
      inSet({ type: "Table", table: [[1, 2]] }),
      inSet({
        type: "Table",
        table: [
          [1, 2],
          [0, 0],
        ],
      }),
    ],
    [
      inSet({ type: "CountBelongs", dimension: 2, set: [1] }),
      inSet({ type: "CountBelongs", dimension: 2, set: [1, 0] }),
    ],
    [rows("[OR]", "  [0] x"), rows("[OR]", "  [0] x", "  [AND]")],
    [rows("[PPOW(3;1,1e-20)] x;y;1"), rows("[PPOW(3;1,1e-30)] x;y;1")],
    [powers(1, 2, 1), powers(1, 2, 2)],
    [zeros(1), zeros(2)],
  ])("sees differences in zeros, empty lists and shared nodes: %#", (first, second) => {
    expect(messages(first, second)).not.toEqual([]);
  });

  test("sees none in sharing, in terms that cancel, or in order within the tolerance", () => {
    expect([messages(powers(1, 1), powers(0, 0)), messages(rows("[1;2] x + y - y"), rows("[1;2] x"))]).toEqual([
      [],
      [],
    ]);
    const [first, second] = [
      rows("[1;2] x + y", "[3;4] x + y"),
      rows("[3;4.0000001] x + y", "[1;2.0000001] x + y"),
    ].map(modelOf);
    expect(diff(first, second, { tolerance: 1e-6 })).toEqual([]);
  });

  test("tells cones, their parameters and their orders apart", () => {
    const cone = (text: string) => lines("Task", "Constraints", `  k ${text}`, "Variables", "  x", "  y", "  z");
    expect(messages(cone("[PPOW(3;1,3)] x;y;z"), cone("[PPOW(3,0.25)] x;y;z"))).toEqual([]);
    for (const other of ["[PPOW(3;3,1)] x;y;z", "[DPOW(3;1,3)] x;y;z", "[PPOW(3;1,3)] y;x;z"])
      expect(messages(cone("[PPOW(3;1,3)] x;y;z"), cone(other))).not.toEqual([]);
  });
});

test("the map leads from names to CBF's rows and matrix entries", () => {
  const cone = {
    name: "S",
    function: variables("a", "b", "c"),
    set: { type: "PositiveSemidefiniteConeTriangle", side_dimension: 2 },
  };
  const range = { name: "r", function: affine({ t: 2 }), set: { type: "Interval", lower: 1, upper: 4 } };
  const exponential = { name: "e", function: variables("t", "u", "t"), set: { type: "ExponentialCone" } };
  const { map } = convert(mof([..."abctu"], [cone, range, exponential]), { to: "cbf", map: true });
  expect(map?.variables.slice(1, 4).map(({ to }) => to)).toEqual([
    { kind: "matrix-entry", index: 0, row: 1, column: 0 },
    { kind: "matrix-entry", index: 0, row: 1, column: 1 },
    { kind: "variable", index: 0 },
  ]);
  expect(map?.constraints).toMatchObject([
    { name: "S", to: [{ kind: "matrix-variable", index: 0 }] },
    {
      name: "r",
      to: [
        { kind: "rows", index: 0, members: [{ shift: -1 }] },
        { kind: "rows", index: 1, members: [{ shift: -4 }] },
      ],
    },
    { name: "e", to: [{ kind: "rows", index: 2, members: [{ member: 2 }, { member: 1 }, { member: 0 }] }] },
  ]);
});

test("the conic form has b - Ax in its cones, in the solvers' order", () => {
  const text = cbf(
    "VAR|2 2|F 1|L- 1|INT|1|0|PSDCON|1|3|CON|3 2|Q 2|L= 1|OBJACOORD|1|1 5|OBJBCOORD|7|ACOORD|3|0 0 2|1 1 3|2 0 4|BCOORD|1|2 -8|DCOORD|2|0 2 0 1|0 1 1 9",
  );
  const { A, b, c, offset, cones, integers } = toConicForm(modelOf(text));
  expect(cones).toEqual([
    { type: "zero", size: 1 },
    { type: "nonnegative", size: 1 },
    { type: "second-order", size: 2 },
    { type: "semidefinite", size: 6, side: 3 },
  ]);
  expect([[...A.columnStarts], [...A.rowIndices], [...A.values]]).toEqual([
    [0, 2, 4],
    [0, 2, 1, 3],
    [-4, -2, 1, -3],
  ]);
  expect([[...b], [...c], offset, [...integers]]).toEqual([[-8, 0, 0, 0, 0, 0, Math.SQRT2, 9, 0, 0], [0, 5], 7, [0]]);
});
