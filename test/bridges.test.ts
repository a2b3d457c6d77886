import { describe, expect, test } from "vitest";
import { catalogOf } from "../src/api/catalog.js";
import { type Capabilities, holdAll } from "../src/conversion/capabilities.js";
import { Notes } from "../src/conversion/notes.js";
import { Planner } from "../src/conversion/planner.js";
import { reformulate } from "../src/conversion/reformulate.js";
import { type ConstraintSet, evaluate, type FunctionInput, ModelBuilder, type SetType, verify } from "../src/index.js";
import { Model } from "../src/model/model.js";
import { triangle } from "../src/model/triangle.js";
import { isLinear, solve } from "./support/highs.js";
import { cbf, modelOf, random } from "./support/models.js";
import { plainText } from "./support/plain-text.js";

const catalog = catalogOf();

interface Case {
  set: ConstraintSet;
  /** A point deep inside, around which others are drawn. Without one, they are drawn from a few small numbers. */
  centre?: number[];
  /** By default, the variables a, b, c, …. */
  functions?: FunctionInput[];
  size?: number;
  /** The same set in standard terms, where it has no violation of its own. */
  inside?: (point: number[]) => boolean;
  holds?: Capabilities["sets"];
  /** The bounds of some variables. */
  bounds?: Record<string, { lower?: number; upper?: number }>;
}

const identity = (side: number, scale = 1) => triangle(side, (i, j) => scale * Number(i === j));
const number = (value: number) => ({ type: "number", value }) as const;
const operator = (name: string, ...operands: number[]) => ({ type: "operator", operator: name, operands }) as const;
const squares = (...terms: [string, string, number][]) =>
  terms.map(([first, second, coefficient]) => ({ first, second, coefficient }));
const entropy = (x: number, y: number) => (x < 0 || y <= 0 ? Infinity : x * Math.log(x / y));
const atMost = (upper: number): ConstraintSet => ({ type: "LessThan", upper });
const rowsOnly = {
  upTo: "affine",
  when: ({ set }: { set: ConstraintSet }) => catalog.sets.isScalar(set.type),
} as const;

const CASES: Record<string, Case[]> = {
  "big-m": [
    {
      set: { type: "Indicator", activateOn: "one", set: { type: "Interval", lower: 0, upper: 1 } },
      functions: ["a", { terms: { b: 1, c: -2 } }],
      size: 3,
    },
    { set: { type: "Indicator", activateOn: "one", set: atMost(0.1) } },
    { set: { type: "Indicator", activateOn: "zero", set: { type: "EqualTo", value: 1 } } },
  ],
  "box-to-rows": [
    { set: { type: "HyperRectangle", lower: [0, -1], upper: [1, 2] } },
    { set: { type: "Parameter", value: 1 } },
    { set: { type: "Nonpositives", dimension: 2 }, functions: ["a", { terms: { b: 2 }, constant: -1 }] },
  ],
  "cone-to-arrow": [
    { set: { type: "SecondOrderCone", dimension: 3 }, centre: [1, 0, 0] },
    { set: { type: "RotatedSecondOrderCone", dimension: 4 }, centre: [1, 0.5, 0, 0] },
    { set: { type: "RotatedSecondOrderCone", dimension: 2 }, centre: [0.5, 0.5] },
  ],
  "cone-to-quadratic": [
    { set: { type: "SecondOrderCone", dimension: 2 }, centre: [0, 0] },
    { set: { type: "RotatedSecondOrderCone", dimension: 3 }, centre: [0, 0, 0] },
    {
      set: { type: "SecondOrderCone", dimension: 4 },
      functions: [{ terms: { a: 2 }, constant: 1 }, "b", "b", { constant: 0.5 }],
      centre: [0, 0],
    },
    { set: { type: "SecondOrderCone", dimension: 1 }, centre: [0] },
  ],
  "dense-triangle": [{ set: { type: "MatrixInequality", side: 4, places: [0, 2, 5, 7, 9] }, centre: [1, 1, 1, 0, 1] }],
  "disjunction-to-indicators": [
    {
      set: {
        type: "Disjunction",
        clauses: [[{ type: "Zeros", dimension: 1 }], [atMost(0), { type: "SecondOrderCone", dimension: 2 }]],
      },
    },
  ],
  "dual-geometric-mean": [{ set: { type: "DualGeometricMeanCone", dimension: 4 }, centre: [-1.5, 1, 1, 1] }],
  "dual-relative-entropy": [{ set: { type: "DualRelativeEntropyCone", dimension: 5 }, centre: [1, 1, 2, 0, -1] }],
  "flat-power": [
    { set: { type: "PowerCone", exponent: 1 }, centre: [1, 1, 0] },
    { set: { type: "DualPowerCone", exponent: 0 }, centre: [1, 1, 0] },
  ],
  "geometric-mean": [{ set: { type: "GeometricMeanCone", dimension: 4 }, centre: [0, 1, 1, 1] }],
  hermitian: [
    { set: { type: "HermitianPositiveSemidefiniteConeTriangle", side: 3 }, centre: [...identity(3, 2), 0, 0, 0] },
  ],
  "indicator-to-disjunction": [
    { set: { type: "Indicator", activateOn: "one", set: { type: "Interval", lower: 0, upper: 1 } } },
    { set: { type: "Indicator", activateOn: "zero", set: { type: "SecondOrderCone", dimension: 2 } } },
  ],
  "indicator-to-rows": [
    {
      set: { type: "Indicator", activateOn: "one", set: { type: "Nonnegatives", dimension: 2 } },
      holds: { Indicator: rowsOnly },
    },
    {
      set: { type: "Indicator", activateOn: "zero", set: { type: "SecondOrderCone", dimension: 2 } },
      holds: { Indicator: rowsOnly },
    },
  ],
  "interval-to-cones": [
    { set: { type: "Interval", lower: 0, upper: 2 }, functions: [{ terms: { a: 2, b: -1 }, constant: 1 }], size: 2 },
  ],
  "linear-to-nonnegatives": [
    { set: { type: "Zeros", dimension: 2 }, functions: ["a", { terms: { b: 2 }, constant: -2 }] },
    { set: { type: "Nonpositives", dimension: 1 }, functions: [{ terms: { a: 1, b: -1 }, constant: 1 }], size: 2 },
  ],
  "log-determinant": [{ set: { type: "LogDetConeTriangle", side: 3 }, centre: [0, 1, ...identity(3, 2)] }],
  "matrix-variable": [{ set: { type: "PositiveSemidefiniteConeTriangle", side: 4 }, centre: identity(4, 2) }],
  "norm-infinity": [{ set: { type: "NormInfinityCone", dimension: 3 }, centre: [1, 0, 0] }],
  "norm-one": [{ set: { type: "NormOneCone", dimension: 3 }, centre: [1, 0, 0] }],
  "norm-p": [
    { set: { type: "NormCone", dimension: 3, p: 3 }, centre: [1, 0, 0] },
    { set: { type: "NormCone", dimension: 3, p: 1 }, centre: [1, 0, 0] },
  ],
  "nuclear-norm": [{ set: { type: "NormNuclearCone", rows: 2, columns: 3 }, centre: [2, 0, 0, 0, 0, 0, 0] }],
  "own-variables": [
    {
      set: { type: "SecondOrderCone", dimension: 3 },
      functions: [{ terms: { a: 2 }, constant: 1 }, "b", { terms: { b: 1 } }],
      centre: [0, 0],
      holds: { SecondOrderCone: { upTo: "variable" } },
    },
  ],
  polynomial: [
    {
      set: atMost(1),
      functions: [
        {
          nonlinear: [
            { type: "variable", variable: 0 },
            { type: "variable", variable: 1 },
            number(2),
            operator("-", 0, 1, 2),
            operator("^", 3, 2),
            operator("/", 0, 2),
            operator("+", 4, 5),
          ],
        },
      ],
      centre: [0, -2],
      holds: { LessThan: { upTo: "quadratic" } },
    },
  ],
  "power-chain": [
    { set: { type: "WeightedPowerCone", dimension: 5, weights: [1, 2, 5] }, centre: [1, 1, 1, 0, 0] },
    { set: { type: "DualWeightedPowerCone", dimension: 5, weights: [1, 2, 3, 4] }, centre: [1, 1, 1, 1, 3] },
    { set: { type: "DualWeightedPowerCone", dimension: 2, weights: [3] }, centre: [1, 0] },
    { set: { type: "WeightedPowerCone", dimension: 2, weights: [1, 1] }, centre: [1, 1] },
  ],
  "power-to-geometric-mean": [
    { set: { type: "WeightedPowerCone", dimension: 4, weights: [2, 2, 2] }, centre: [1, 1, 1, 0] },
    { set: { type: "DualWeightedPowerCone", dimension: 4, weights: [1, 1, 1] }, centre: [1, 1, 1, -2] },
  ],
  "power-to-weighted": [
    { set: { type: "PowerCone", exponent: 0.25 }, centre: [1, 1, 0] },
    { set: { type: "DualPowerCone", exponent: 0.25 }, centre: [1, 1, 1] },
  ],
  "qics-entropy": [
    {
      set: { type: "QicsEntropyCone", cone: "CE", dimension: 4 },
      centre: [0.5, 2, 1, 2],
      inside: ([t, u, x, y]) => t >= entropy(x, u) + entropy(y, u),
    },
    {
      set: { type: "QicsEntropyCone", cone: "CRE", dimension: 5 },
      centre: [0.5, 1, 2, 2, 2],
      inside: ([t, x, y, u, v]) => t >= entropy(x, u) + entropy(y, v),
    },
  ],
  "qics-semidefinite": [
    {
      set: { type: "QicsSemidefiniteCone", cone: "SVECPSD", dimension: 3 },
      centre: [1, 0, 1],
      inside: ([a, b, c]) => a >= 0 && c >= 0 && 2 * a * c >= b * b,
    },
    {
      set: { type: "QicsSemidefiniteCone", cone: "HVECPSD", dimension: 4 },
      centre: [1, 0, 0, 1],
      inside: ([a, re, im, c]) => a >= 0 && c >= 0 && 2 * a * c >= re * re + im * im,
    },
  ],
  "quadratic-to-cone": [
    {
      set: atMost(0),
      functions: [{ quadraticTerms: squares(["a", "a", -4], ["b", "b", 1], ["c", "c", 9]) }],
      bounds: { a: { lower: 0 } },
      centre: [1, 0, 0],
    },
    {
      set: { type: "GreaterThan", lower: 0.25 },
      functions: [{ quadraticTerms: squares(["a", "b", 0.5], ["b", "a", 0.5], ["c", "c", -1]) }],
      bounds: { a: { lower: 0 }, b: { lower: 0.5 } },
      centre: [1, 1, 0],
    },
    {
      set: atMost(0),
      functions: [{ quadraticTerms: squares(["a", "b", 2], ["c", "c", 1]) }],
      bounds: { a: { lower: 0 }, b: { upper: 0 } },
      centre: [1, -1, 0],
    },
  ],
  "quadratic-to-rotated": [
    {
      set: atMost(3),
      functions: [
        { terms: { a: 1 }, constant: 1, quadraticTerms: squares(["a", "a", 2], ["a", "b", 2], ["b", "b", 2.5]) },
      ],
      centre: [0, 0],
    },
    {
      set: { type: "GreaterThan", lower: -1 },
      functions: [{ quadraticTerms: squares(["a", "a", -2], ["b", "a", 4], ["b", "b", -2]) }],
      centre: [0, 0],
    },
  ],
  "relative-entropy": [{ set: { type: "RelativeEntropyCone", dimension: 5 }, centre: [0.5, 2, 2, 1, 2] }],
  "root-determinant": [{ set: { type: "RootDetConeTriangle", side: 3 }, centre: [1, ...identity(3, 2)] }],
  "rotated-to-second-order": [{ set: { type: "RotatedSecondOrderCone", dimension: 3 }, centre: [1, 1, 0] }],
  "semi-to-binary": [
    { set: { type: "Semicontinuous", lower: 1, upper: 2 } },
    { set: { type: "Semiinteger", lower: -1.5, upper: -0.5 } },
  ],
  "semi-to-disjunction": [
    { set: { type: "Semicontinuous", lower: 1, upper: 2 } },
    { set: { type: "Semiinteger", lower: 0.5, upper: 2 } },
  ],
  "small-semidefinite": [
    { set: { type: "PositiveSemidefiniteConeTriangle", side: 2 }, centre: [1, 0, 1] },
    { set: { type: "PositiveSemidefiniteConeTriangle", side: 1 }, centre: [0] },
  ],
  "sos-to-disjunction": [
    { set: { type: "SOS1", weights: [1, 2, 3] } },
    { set: { type: "SOS2", weights: [3, 1, 4, 2] } },
  ],
  "sos-to-indicators": [
    { set: { type: "SOS1", weights: [1, 2, 3] } },
    { set: { type: "SOS2", weights: [3, 1, 4, 2] } },
  ],
  "spectral-norm": [{ set: { type: "NormSpectralCone", rows: 2, columns: 3 }, centre: [1.5, 0, 0, 0, 0, 0, 0] }],
  "square-to-triangle": [
    { set: { type: "PositiveSemidefiniteConeSquare", side: 2 } },
    { set: { type: "RootDetConeSquare", side: 2 }, functions: ["a", "b", "c", "c", "d"], centre: [0.5, 1, 0, 1] },
  ],
  "table-to-binaries": [
    {
      set: {
        type: "Table",
        table: [
          [0, 1],
          [2, 0],
          [1, 1],
        ],
      },
    },
  ],
  "table-to-disjunction": [
    {
      set: {
        type: "Table",
        table: [
          [0, 1],
          [2, 0],
          [1, 1],
        ],
      },
    },
  ],
  unscale: [
    { set: { type: "ScaledPositiveSemidefiniteConeTriangle", side: 4 }, centre: identity(4, 2) },
    { set: { type: "Scaled", set: { type: "RootDetConeTriangle", side: 2 } }, centre: [0.5, 1, 0, 1] },
  ],
  "weighted-to-power": [
    { set: { type: "WeightedPowerCone", dimension: 3, weights: [1, 3] }, centre: [1, 1, 0] },
    { set: { type: "DualWeightedPowerCone", dimension: 3, weights: [1, 3] }, centre: [1, 1, 1] },
  ],
};

const sizeOf = ({ set, centre, size }: Case) => size ?? centre?.length ?? catalog.sets.dimension(set);

function original(each: Case, point: number[] = []) {
  const builder = new ModelBuilder();
  builder.draft.sets = catalog.sets;
  const bounded = each.set.type === "Indicator" || each.set.type === "Disjunction";
  const names = Array.from({ length: sizeOf(each) }, (_, k) => (k < 26 ? String.fromCharCode(97 + k) : `v${k}`));
  for (const name of names) builder.addVariable(name, bounded ? { lower: -1, upper: 3 } : each.bounds?.[name]);
  builder.addConstraint(each.functions ?? names, each.set);
  for (const [k, value] of point.entries()) builder.setStart(k, value);
  return builder.build();
}

/** The model after this bridge alone, for a format that holds everything else. */
function bridged(name: string, each: Case, model: Model) {
  const others = catalog.sets.types().filter((type) => type !== each.set.type) as SetType[];
  const sets = { ...holdAll(others, { upTo: "nonlinear" }), ...each.holds };
  const holds: Capabilities = {
    sets,
    objective: "affine",
    bounds: "any",
    integers: true,
    matrixVariables: name === "matrix-variable",
    solutions: "full-reports",
    keeps: ["variable-names"],
  };
  const notes = new Notes();
  const planner = new Planner(
    holds,
    catalog.bridges.filter((bridge) => bridge.name === name),
  );
  // Plain variables in a semidefinite cone would become a matrix variable with no bridge.
  if (name === "matrix-variable")
    model.problem.mapMembers((member) => model.problem.expressions.withConstant(member, 0));
  const result = new Model(reformulate(model.problem, { name, planner, growth: 1e6 }, notes));
  expect(notes.obstacles()).toEqual([]);
  expect(notes.list().map(({ code }) => code)).toContain(name);
  return result;
}

test("every bridge has cases", () => {
  expect([...Object.keys(CASES), "chordal", "rank-one-entries"].sort()).toEqual(
    catalog.bridges.map(({ name }) => name).sort(),
  );
});

describe.each(Object.entries(CASES))("%s", (name, cases) => {
  test("before and after", async () => {
    const texts = cases.map(
      (each) => `${plainText(original(each))}\n  becomes\n${plainText(bridged(name, each, original(each)))}\n`,
    );
    await expect(texts.join("\n")).toMatchFileSnapshot(`../fixtures/bridges/${name}.txt`);
  });

  test.each(cases)("keeps points inside and outside $set.type", (each) => {
    const next = random(1);
    const seen = new Set<boolean>();
    for (let round = 0; round < 80; round++) {
      const draw = (k: number) =>
        each.centre
          ? each.centre[k] + (round / 20) * (next() - 0.5)
          : [0, 0, 0, 1, 1, 2, -1, 0.5][Math.floor(8 * next())];
      const point = Array.from({ length: sizeOf(each) }, (_, k) => draw(k));
      const model = original(each, point);
      const violation = each.inside ? Number(!each.inside(point)) : evaluate(model, point).maxViolation;
      if (violation > 0 && violation < 1e-3) continue;
      seen.add(violation === 0);
      const result = bridged(name, each, model);
      result.problem.solutions[0].header = { kind: "start" };
      // The added variables have their best values, so the point stays inside, or cannot get there.
      expect(verify(result, { tolerance: 1e-7 })[0].verdict === "feasible", `at ${point}`).toBe(violation === 0);
      if (result.matrixVariableCount > 0 || result.variableCount === point.length) continue;
      if (isLinear(result)) expect(Number.isNaN(solve(result, point)), `at ${point}`).toBe(violation > 0);
      for (let tries = 0; tries < 20 && violation > 0; tries++) {
        const added = result.solutions[0].variables
          .slice(point.length)
          .map((value) => (next() < 0.5 && value?.level) || Math.round(8 * next() - 2) / 2);
        expect(evaluate(result, [...point, ...added]).maxViolation).toBeGreaterThan(0);
      }
    }
    expect(seen).toEqual(new Set([true, false]));
  });
});

test("rank-one-entries: before and after", async () => {
  const before = modelOf(cbf("PSDVAR|1|2|PSDVARRANK1|1|0|OBJFCOORD|1|0 1 0 1"));
  const holds: Capabilities = {
    sets: holdAll(["PositiveSemidefiniteConeTriangle", "RankOneMatrixInequality"], { upTo: "affine" }),
    objective: "affine",
  };
  const planner = new Planner(holds, catalog.bridges);
  const after = new Model(reformulate(before.problem, { name: "scalar", planner, growth: 1e6 }, new Notes()));
  const text = `${plainText(before)}\n  becomes\n${plainText(after)}\n`;
  await expect(text).toMatchFileSnapshot("../fixtures/bridges/rank-one-entries.txt");
});

describe("chordal", () => {
  // A cycle of four and a diagonal, in a matrix that is otherwise empty.
  const set: ConstraintSet = { type: "MatrixInequality", side: 3000, places: [0, 1, 2, 4, 5, 6, 8, 9] };
  const each = { set, centre: [2, 0, 2, 0, 2, 0, 0, 2] };

  test("before and after", async () => {
    const text = `${plainText(original(each))}\n  becomes\n${plainText(bridged("chordal", each, original(each)))}\n`;
    await expect(text).toMatchFileSnapshot("../fixtures/bridges/chordal.txt");
  });

  test("has a point exactly where the matrix is semidefinite", () => {
    const next = random(2);
    const result = bridged("chordal", each, original(each));
    const seen = new Set<boolean>();
    for (let round = 0; round < 30; round++) {
      const point = each.centre.map((value) => value + 3.5 * (next() - 0.5));
      const violation = evaluate(original(each), point).maxViolation;
      if (violation > 0 && violation < 0.01) continue;
      // The violation is convex in the shares, so a shrinking random search finds its least value.
      let best = { shares: [1, 0, 1], violation: Infinity };
      for (let step = 0; step < 4000 && best.violation > 0; step++) {
        const shares = best.shares.map((share) => share + (next() - 0.5) * 4 * 0.5 ** (step % 10));
        const found = evaluate(result, [...point, ...shares]).constraints.reduce((sum, value) =>
          Math.hypot(sum, value),
        );
        if (found < best.violation) best = { shares, violation: found };
      }
      expect(best.violation < 1e-3, `at ${point}`).toBe(violation === 0);
      seen.add(violation === 0);
    }
    expect(seen.size).toBe(2);
  });
});
