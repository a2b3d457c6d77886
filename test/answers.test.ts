// Answers that come back through a map. The optima and duals are worked out by hand, or found by HiGHS.

import { readFileSync } from "node:fs";
import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import {
  type Model,
  ModelBuilder,
  read,
  readSolution,
  restoreSolution,
  type SolutionResult,
  toConicForm,
  verify,
  write,
} from "../src/index.js";
import { rowDual } from "../src/model/solutions.js";
import { affine, fixtures, lines, modelOf, mof, variable, variables } from "./support/models.js";

const highs = await loadHighs();
const file = (path: string) => readFileSync(path, "utf8");
const near = (numbers: number[], digits = 9) => numbers.map((number) => expect.closeTo(number, digits));
const mapOf = (model: Model, format: string) => JSON.parse(JSON.stringify(write(model, format, { map: true }).map));

function numbers({ solution }: SolutionResult) {
  return {
    x: solution.variables.map((value) => value?.level),
    costs: solution.variables.map(rowDual),
    duals: solution.constraints.flat().map(rowDual),
  };
}

const expectOptimal = ({ model }: SolutionResult, label?: string) =>
  expect(verify(model), label).toMatchObject([
    { verdict: "feasible", duals: { verdict: "feasible", isGapClosed: true } },
  ]);

function byHighs(model: Model, format: "lp" | "mps" = "lp") {
  const { text, map } = write(model, format, { map: true });
  const solved = highs.withModel({ format, data: text }, (solver) => {
    solver.options.set("output_flag", false);
    solver.run();
    return solver.exportSolution();
  });
  return readSolution(model, solved, { map });
}

function built(names: string[], fill: (builder: ModelBuilder) => void) {
  const builder = new ModelBuilder();
  for (const name of names) builder.addVariable(name);
  fill(builder);
  return builder.build();
}

const BAKERY = modelOf(file("examples/bakery.ptf"));
const BAKED = { x: [5, 3, 0], costs: [1, 0, -1.5], duals: [2, 0] };

describe("linear problems", () => {
  test.each(["lp", "mps"] as const)(
    "HiGHS's answer to %s has the original names, one dual for a range, and a basis",
    (format) => {
      const result = byHighs(BAKERY, format);
      expect(numbers(result)).toEqual(BAKED);
      expect(result.solution).toMatchObject({
        kind: "basic",
        status: ["optimal", "optimal"],
        objective: [31, undefined],
      });
      expect(result.solution.constraints).toEqual([
        [{ status: "at-upper", level: 8, dual: 2 }],
        [{ status: "basic", level: 13, dual: 0 }],
      ]);
    },
  );

  test("the result of the highs package goes through the map as it is", () => {
    const { text, map } = write(BAKERY, "lp", { map: true });
    const result = restoreSolution(BAKERY, highs.solve(text), { map });
    expect(numbers(result)).toEqual(BAKED);
    expect(result.solution.variables.map((value) => value?.status)).toEqual(["at-upper", "basic", "at-lower"]);
    const none = file("fixtures/answers/infeasible.lp");
    expect(restoreSolution(modelOf(none), highs.solve(none)).solution).toMatchObject({
      problemStatus: ["infeasible", "unknown"],
      variables: Array(4).fill(undefined),
    });
  });

  test("in CBF, a bound that became a row gives its dual back, and those of signs follow from the rows", () => {
    const answer = { variables: Float64Array.of(5, 3, 0), duals: [0, 2, 0, 1] };
    expect(numbers(restoreSolution(BAKERY, answer, { map: mapOf(BAKERY, "cbf") }))).toEqual(BAKED);
  });

  test("in SDPA, the negated objective and the variable for its constant are undone", () => {
    const result = readSolution(BAKERY, file("fixtures/answers/bakery.csdp.sol"), { map: mapOf(BAKERY, "sdpa") });
    expect(numbers(result)).toEqual({ x: near(BAKED.x, 6), costs: near(BAKED.costs, 6), duals: near(BAKED.duals, 6) });
    const { solution } = restoreSolution(
      BAKERY,
      { variables: [5, 3, 0, 1], objective: -31 },
      { map: mapOf(BAKERY, "sdpa") },
    );
    expect(solution.objective).toEqual([31, undefined]);
  });

  test("of several constraints that became one variable's bounds, the one that binds gets the dual", () => {
    const bound = (set: object) => ({ function: variable("x"), set });
    const sets = [
      { type: "GreaterThan", lower: 1 },
      { type: "LessThan", upper: 9 },
      { type: "Interval", lower: 2, upper: 20 },
    ];
    const problem = (sense: string) =>
      modelOf(mof(["x"], sets.map(bound), { objective: { sense, function: affine({ x: 3 }) } }));
    expect(numbers(byHighs(problem("min")))).toEqual({ x: [2], costs: [0], duals: [0, 0, 3] });
    expect(numbers(byHighs(problem("max")))).toEqual({ x: [9], costs: [0], duals: [0, 3, 0] });
  });

  test.each([
    ["NormOneCone", 7, [1, -1, 1]],
    ["NormInfinityCone", 4, [1, 0, 1]],
  ] as const)("the rows of a %s give its duals back", (type, optimum, duals) => {
    const model = built(["t"], (builder) => {
      builder.minimize("t");
      builder.addConstraint(["t", 3, -4], { type, dimension: 3 });
    });
    expect(numbers(byHighs(model))).toEqual({ x: [optimum], costs: [0], duals });
  });

  test("a parameter whose value was put into a product gets its slope back", () => {
    const model = modelOf(
      "[objective min] x [/objective] [constraints] [con] p * x >= 6 [/con] [/constraints] [bounds] [b] p = 2 [/b] [/bounds]",
    );
    const answer = { variables: [3, 2], reducedCosts: [0, 0], duals: [0.5] };
    const result = restoreSolution(model, answer, { map: mapOf(model, "ptf") });
    expect(numbers(result)).toEqual({ x: [3, 2], costs: [0, -1.5], duals: [0.5] });
  });

  test("each linear fixture comes back from HiGHS at its known optimum, with duals that prove it", () => {
    const optima = new Map(
      file("fixtures/valid/optima.tsv")
        .trim()
        .split("\n")
        .map((row) => row.split("\t") as [string, string]),
    );
    let count = 0;
    for (const { file: name, bytes } of fixtures("valid").filter((each) => optima.has(each.file))) {
      const { model } = read(bytes, { file: name });
      let written: ReturnType<typeof write>;
      try {
        written = write(model, "lp", { map: true });
      } catch {
        continue;
      }
      if (/\[|->|^SOS/im.test(written.text)) continue;
      const result = restoreSolution(model, highs.solve(written.text), { map: written.map });
      const [found] = verify(result.model);
      expect(found, name).toMatchObject({
        verdict: "feasible",
        objective: expect.closeTo(Number(optima.get(name)), 6),
      });
      if (found.kind !== "integer") expectOptimal(result, name);
      count++;
    }
    expect(count).toBeGreaterThan(20);
  });

  test("4,000 ranges with names that LP cannot spell", () => {
    const indices = Array.from({ length: 4000 }, (_, i) => i);
    const [price, room] = [(i: number) => (i % 7) + 1, (i: number) => (i % 5) + 2];
    const builder = new ModelBuilder();
    for (const i of indices) {
      builder.addVariable(`sold[${i}]`, { lower: 0 });
      builder.addVariable(`kept ${i}`, { lower: 1 });
      const terms = { [`sold[${i}]`]: 2, [`kept ${i}`]: 2 };
      builder.addConstraint(
        { terms, constant: 3 },
        { type: "Interval", lower: 4, upper: 2 * room(i) + 3 },
        `stock[${i}]`,
      );
    }
    builder.maximize({ terms: Object.fromEntries(indices.map((i) => [`sold[${i}]`, price(i)])) });
    const result = byHighs(builder.build());
    expect(numbers(result)).toEqual({
      x: indices.flatMap((i) => [room(i) - 1, 1]),
      costs: indices.flatMap((i) => [0, -price(i)]),
      duals: indices.map((i) => price(i) / 2),
    });
    expectOptimal(result);
  });
});

describe("conic forms", () => {
  test("each row says where it came from, and the duals of a maximization lie in the dual cones", () => {
    const { origins, map } = toConicForm(BAKERY);
    expect(origins.map((origin) => `${origin?.kind} ${origin?.name}`)).toEqual([
      ...["constraint oven hours", "constraint oven hours", "constraint flour"],
      ...["variable rye bread", "variable rye bread", "variable rolls", "variable cake"],
    ]);
    expect(numbers(restoreSolution(BAKERY, { variables: [5, 3, 0], duals: [0, 2, 0, 0, 1, 0, 1.5] }, { map }))).toEqual(
      BAKED,
    );
  });

  test("a rotated cone's duals are put together from those of the second-order cone", () => {
    // 2·t·1 ≥ 2², as (t + ½, t - ½, 2) in a second-order cone.
    const model = built(["t"], (builder) => {
      builder.minimize("t");
      builder.addConstraint(["t", 1, 2], { type: "RotatedSecondOrderCone", dimension: 3 });
    });
    const result = restoreSolution(model, { variables: [2], duals: [2.5, -1.5, -2] }, { map: toConicForm(model).map });
    expect(numbers(result).duals).toEqual([1, 2, -2]);
    expectOptimal(result);
  });

  test("a quadratic row's dual comes back through two cones", () => {
    // x² ≤ 4 is (4, 1, √2·x) in a rotated cone, and (4.5, 3.5, √2·x) in a second-order one.
    const model = modelOf("[objective min] - x [/objective] [constraints] [con] x ^ 2 <= 4 [/con] [/constraints]");
    const answer = { variables: [2], duals: [9 / 8, -7 / 8, -Math.SQRT1_2] };
    const result = restoreSolution(model, answer, { map: toConicForm(model).map });
    expect(numbers(result).duals).toEqual([-0.25]);
    expectOptimal(result);
  });

  test("a matrix variable comes back by rows and without √2", () => {
    // The least ⟨C, X⟩ with trace 1 is C's least eigenvalue, 1.
    const model = modelOf(
      lines(
        ...[
          "Task",
          "Objective",
          "    Minimize + <C;X>",
          "Constraints",
          "    [1] + <I;X>",
          "Variables",
          "    X [PSD(3)]",
        ],
        ...[
          "SymmetricMatrixes",
          "    C SYMMAT(3) (0,0,2) (1,1,5) (2,0,1) (2,2,2)",
          "    I SYMMAT(3) (0,0,1) (1,1,1) (2,2,1)",
        ],
      ),
    );
    const { map, origins } = toConicForm(model);
    expect(origins.map((origin) => origin?.member)).toEqual([0, 0, 1, 3, 2, 4, 5]);
    const answer = { variables: [0.5, 0, 0, -0.5, 0, 0.5], duals: [1, 1, 0, Math.SQRT2, 4, 0, 1] };
    const result = restoreSolution(model, answer, { map });
    const [entries] = result.solution.matrixVariables;
    expect(entries.map((entry) => entry?.level)).toEqual(answer.variables);
    expect(entries.map(rowDual)).toEqual(near([1, 0, 4, 1, 0, 1]));
    expectOptimal(result);
  });
});

describe("matrices", () => {
  test("CSDP's answer has a matrix variable, and a second-order cone from its arrow matrix", () => {
    const model = modelOf(file("fixtures/answers/eigenvalue.ptf"));
    const result = readSolution(model, file("fixtures/answers/eigenvalue.csdp.sol"), { map: mapOf(model, "sdpa") });
    expect(numbers(result)).toMatchObject({ x: near([4], 6), duals: near([3, -1.25, 1, 0.75], 5) });
    expect(result.solution.matrixVariables[0].flatMap((entry) => [entry?.level, entry?.dual])).toEqual(
      near([0.5, -1, 0.5, 1, 0.5, -1], 6),
    );
    expectOptimal(result);
  });

  // The least t with [t 1; 1 t] ⪰ 0 is 1, with the dual ½·[1 -1; -1 1].
  const scaled = built(["t"], (builder) => {
    builder.minimize("t");
    builder.addConstraint(["t", Math.SQRT2, "t"], { type: "ScaledPositiveSemidefiniteConeTriangle", side: 2 });
  });

  test.each([
    ["cbf", { matrixDuals: [[0.5, -0.5, 0.5]] }],
    ["ptf", { duals: [0.5, -1, 0.5], matrixVariables: [[1, 1, 1]] }],
  ])("a scaled cone gets its √2 back from %s", (format, rest) => {
    const result = restoreSolution(scaled, { variables: [1], ...rest }, { map: mapOf(scaled, format) });
    expect(numbers(result).duals).toEqual(near([0.5, -Math.SQRT1_2, 0.5]));
    expectOptimal(result);
  });

  test("variables that became a matrix variable come back from its entries", () => {
    const cone = {
      function: variables("a", "b", "c"),
      set: { type: "PositiveSemidefiniteConeTriangle", side_dimension: 2 },
    };
    const row = { function: affine({ b: 1 }), set: { type: "EqualTo", value: 2 } };
    const model = modelOf(
      mof([..."abc"], [cone, row], { objective: { sense: "min", function: affine({ a: 1, c: 4 }) } }),
    );
    const result = restoreSolution(model, { matrixVariables: [[4, 2, 1]], duals: [4] }, { map: mapOf(model, "cbf") });
    expect(numbers(result)).toEqual({ x: [4, 2, 1], costs: [0, 0, 0], duals: [1, -2, 4, 4] });
  });

  test("the dual of a spectral norm cone is a sum over its matrix inequality", () => {
    const model = built(["t"], (builder) => {
      builder.minimize("t");
      builder.addConstraint(["t", 3, 4], { type: "NormSpectralCone", rows: 2, columns: 1 });
    });
    const answer = { variables: [5], matrixDuals: [[0.18, 0.24, 0.32, -0.3, -0.4, 0.5]] };
    expect(numbers(restoreSolution(model, answer, { map: mapOf(model, "cbf") })).duals).toEqual(near([1, -0.6, -0.8]));
  });
});

describe("cones", () => {
  // The least t ≥ exp(1), with the dual (-e, 0, 1).
  const exponential = built(["t"], (builder) => {
    builder.minimize("t");
    builder.addConstraint([1, 1, "t"], { type: "ExponentialCone" }, "k");
  });

  test("CBF lists an exponential cone in reverse", () => {
    const answer = { variables: [Math.E], duals: [1, 0, -Math.E] };
    expect(numbers(restoreSolution(exponential, answer, { map: mapOf(exponential, "cbf") })).duals).toEqual([
      -Math.E,
      0,
      1,
    ]);
  });

  test.each(["ptf", "opf", "mof"])(
    "a solution that is stored in the converted %s file comes back, each dual once",
    (format) => {
      const { model } = restoreSolution(exponential, { variables: [Math.E], duals: { k: [-Math.E, 0, 1] } });
      const result = readSolution(exponential, write(model, format).text, { map: mapOf(exponential, format) });
      expect(numbers(result)).toEqual({ x: [Math.E], costs: [0], duals: [-Math.E, 0, 1] });
    },
  );

  test("a dual that has lost a summand is left out, with a note", () => {
    // u is in a row and in a cone, and LP writes that cone as a quadratic row.
    const model = built(["u"], (builder) => {
      builder.minimize("u");
      builder.addConstraint([{ terms: { u: 2 } }, 1], { type: "DualGeometricMeanCone", dimension: 2 });
    });
    const map = mapOf(model, "lp");
    const duals = Object.fromEntries(
      map.constraints[0].to.flatMap(({ kind, name }) => (kind === "constraint" ? [[name, 1]] : [])),
    );
    const result = restoreSolution(model, { variables: { u: -0.5 }, duals }, { map });
    expect(numbers(result).duals).toEqual([undefined, undefined]);
    expect(result.notes).toMatchObject([{ kind: "loss", code: "missing-duals", count: 1 }]);
  });
});

describe("answers that do not fit", () => {
  const map = mapOf(BAKERY, "lp");

  test.each([
    [{ variables: [5, 3] }, "`variables` has 2 items, but the problem that was solved has 3"],
    [{ variables: { rols: 3 } }, "no variable `rols`; did you mean `rolls`?"],
    [{ variables: { "rye bread": 5 } }, "the conversion changed that name to `rye_bread`"],
    [{ variables: [5, Number.NaN, 0] }, "`variables[1]` must be a finite number"],
    [{ variables: [5, 3, 0], duals: [[1, 2], 0, 0] }, "`duals[0]` needs 1 number, but has 2"],
    [{ dual: [] }, "did you mean `duals`?"],
    [{ status: ["optimal"] }, "`status` must be one string"],
    [{ status: "solved" }, "there is no status `solved`"],
  ])("%j", (answer, message) => {
    expect(() => restoreSolution(BAKERY, answer, { map })).toThrow(RangeError);
    expect(() => restoreSolution(BAKERY, answer, { map })).toThrow(message);
  });

  test.each([
    ["flour [", "sugar [", "its constraint #1 is `flour`, and the problem's is `sugar`"],
    ["    cake [0;+inf]", "    cake [0;+inf]\n    pie", "it has 3 variables, and the problem has 4"],
    ["3 cake", "4 cake", "the names are the same, but"],
    ["[0;5]", "[0;6]", "the names are the same, but"],
    ["Maximize", "Minimize", "the names are the same, but"],
  ])("the map is refused once `%s` has changed", (old, changed, message) => {
    const other = modelOf(file("examples/bakery.ptf").replace(old, changed));
    expect(() => restoreSolution(other, {}, { map })).toThrow(`this map is of another problem: ${message}`);
  });

  test("a map holds for the same problem with a solution stored, or with its terms in another order", () => {
    const solved = write(byHighs(BAKERY).model, "ptf").text.replace("+ rolls + 3 cake", "+ 3 cake + rolls");
    expect(numbers(restoreSolution(modelOf(solved), { variables: [1, 2, 3] }, { map })).x).toEqual([1, 2, 3]);
    expect(map.fingerprint).toBe("6a8ef510");
  });

  test("a damaged map is refused with the place of the damage", () => {
    const damaged = JSON.parse(JSON.stringify(map).replace('"shift":0', '"shift":"0"'));
    expect(() => restoreSolution(BAKERY, {}, { map: damaged })).toThrow(
      "`constraints[0].to[0].members[0].shift` is missing or wrong",
    );
  });
});

describe("the maps of 0.1.0", () => {
  test("lead values and duals back", () => {
    const model = modelOf(file("fixtures/released/mapped.opf"));
    const map = JSON.parse(file("fixtures/released/mapped.map.json"));
    const result = restoreSolution(model, { variables: [3, 1, 0.5], duals: [0, 1, 1, 0, 0, 2] }, { map });
    expect(result.solution.objective).toEqual([10.5, undefined]);
    expect(result.solution.constraints.map(([{ level } = {}]) => level)).toEqual([4, 0.5, 0.5]);
    expect(result.notes).toEqual([]);
  });

  const model = modelOf(file("fixtures/answers/norm.mof.json"));
  const text = file("fixtures/answers/norm.released.map.json");

  test("know an added variable where converting again agrees", () => {
    const map = JSON.parse(text);
    expect(numbers(readSolution(model, "x0 2\nx1 2\nx2 2\n", { map })).x).toEqual([2, 2]);
    expect(() => readSolution(model, "x3 2\n", { map })).toThrow("has no variable `x3`");
  });

  test("serve for the original's items alone where it does not", () => {
    const map = JSON.parse(text.replace('"shift":-2', '"shift":-2.5'));
    const result = restoreSolution(model, { variables: [2, 2, 2] }, { map });
    expect([numbers(result).x, result.notes.map(({ code }) => code)]).toEqual([[2, 2], ["old-map"]]);
    expect(() => readSolution(model, "x2 2\n", { map })).toThrow(
      "this map is from 0.1.0 and does not list what was added",
    );
    expect(() => restoreSolution(model, { matrixDuals: [] }, { map })).toThrow("convert the problem again");
  });
});
