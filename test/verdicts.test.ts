// A false "feasible" or "the same" is the worst that `verify` and `diff` can do.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  type ConstraintSet,
  diff,
  evaluate,
  type FunctionInput,
  type Model,
  ModelBuilder,
  verify,
} from "../src/index.js";
import { memberRange } from "../src/model/bounds.js";
import { STANDARD_SETS } from "../src/model/sets.js";
import { COMMAND, run } from "./support/command.js";
import { lines, modelOf, mof, random } from "./support/models.js";
import { cases } from "./support/sets.js";

const path = (name: string) => `fixtures/verdicts/${name}.mof.json`;
const fixture = (name: string) => modelOf(readFileSync(path(name)));
const SEEDS = Array.from({ length: 10 }, (_, seed) => seed);

function dice(seed: number) {
  const next = random(seed);
  const pick = <T>(items: readonly T[]) => items[Math.floor(next() * items.length)];
  return { next, pick, cases: () => cases(Math.round(10 ** (7 + 8 * next())), 10 ** (5 * next() - 2)) };
}

/** A builder with `count` variables. Those that the set makes complementary to something are nonnegative. */
function withVariables(count: number, set?: ConstraintSet) {
  const builder = new ModelBuilder();
  const lower = (k: number) => (set?.type === "Complements" && 2 * k >= count ? 0 : -Infinity);
  return { builder, x: Array.from({ length: count }, (_, k) => builder.addVariable(`x${k}`, { lower: lower(k) })) };
}

function inSet(set: ConstraintSet) {
  const { builder, x } = withVariables(STANDARD_SETS.dimension(set), set);
  builder.addConstraint(x, set);
  return builder.build();
}

function verifiedAt(model: Model, point: readonly (number | undefined)[]) {
  const builder = ModelBuilder.from(model);
  for (const [k, value] of point.entries()) if (value !== undefined) builder.setStart(k, value);
  return verify(builder.build())[0];
}

const verdictAt = (model: Model, point: readonly (number | undefined)[]) => verifiedAt(model, point).verdict;

describe("verify", () => {
  test("gives separate rows separate tolerances", () => {
    expect(verify(fixture("verify-vector"))).toMatchObject([{ verdict: "violated", violations: [{ amount: 500 }] }]);
  });

  test("lets size excuse no discrete violation", () => {
    expect(
      verify(fixture("verify-logic"))[0]
        .violations.map(({ item }) => item.at(-1))
        .sort(),
    ).toEqual([..."0123"]);
  });

  test("names the operation that has no value", () => {
    expect(run("node", [COMMAND, "verify", path("verify-domain")])).toMatchObject({
      status: 4,
      stdout: expect.stringMatching(/^start: violated\n.*constraint #0 has no value: it needs log\(-4\)\n$/s),
    });
    expect(evaluate(fixture("verify-domain"), [-4]).maxViolation).toBe(Infinity);
  });

  const f = (type: string, ...args: unknown[]) => ({ type, args });
  const nonlinear = (root: object) => ({ type: "ScalarNonlinearFunction", root, node_list: [] });

  test.each<[object, number, string]>([
    [f("sqrt", "x"), -4, "violated"],
    [f("sqrt", "x"), -1e-12, "feasible"],
    [f("acos", "x"), 2, "violated"],
    [f("acos", "x"), 1 + 1e-12, "feasible"],
    [f("/", 1, "x"), 0, "violated"],
    [f("/", "x", "x"), 0, "violated"],
    [f("-", f("log", "x")), 0, "violated"],
    [f("^", "x", 0.5), -8, "violated"],
    [f("^", "x", -2), 0, "violated"],
    [f("^", f("log", "x"), 0), -4, "violated"],
    [f("gamma", "x"), -2, "violated"],
    [f("+", f("dawson", "x"), f("log", "x")), -4, "violated"],
    [f("ifelse", f(">", "x", 0), f("log", "x"), 1), -4, "feasible"],
    [f("ifelse", f("<", "x", 0), f("log", "x"), 1), -4, "violated"],
    [f("&&", f(">", "x", 0), f("log", "x")), -4, "feasible"],
    [f("exp", "x"), 1000, "feasible"],
    [f("-", f("exp", "x"), f("exp", "x")), 1000, "incomplete"],
    [f("dawson", "x"), 1, "incomplete"],
  ])("finds %j ≥ 0 at %d %s", (root, x, verdict) => {
    const model = modelOf(mof(["x"], [{ function: nonlinear(root), set: { type: "GreaterThan", lower: 0 } }]));
    expect(verdictAt(model, [x])).toBe(verdict);
  });

  test("needs the objective to have a value", () => {
    const model = modelOf(mof(["x"], [], { objective: { sense: "min", function: nonlinear(f("log", "x")) } }));
    expect(verifiedAt(model, [-4]).violations).toEqual([
      { item: "the objective", amount: Infinity, undefinedAt: "log(-4)" },
    ]);
  });

  test("does not take a stored objective value for one that overflows", () => {
    const text = readFileSync("fixtures/whole/every-section.ptf", "utf8");
    const model = modelOf(text.replace(/(M..imize).*/, "$1 1e308 - 1e308 'y[1]'"));
    expect(verify(model)[0].violations).toContainEqual({ item: "the stored objective value", amount: Infinity });
  });

  test("sees a small term between large ones that cancel", () => {
    const model = modelOf(lines("Task", "Constraints", "  [0] x + y - z", "Variables", "  x", "  y", "  z"));
    expect([-500, 0].map((x) => verdictAt(model, [x, 1e20, 1e20]))).toEqual(["violated", "feasible"]);
  });

  test("lets a large row be off in proportion, but not the bound of an integer", () => {
    const text = lines("Task", "Constraints", "  [-inf;2e6] x", "Variables", "  x");
    expect([text, `${text}Integers\n  x\n`].map((each) => verdictAt(modelOf(each), [2e6 + 1]))).toEqual([
      "feasible",
      "violated",
    ]);
  });

  test.each([Number.NaN, -1])("refuses a tolerance of %d, as diff does", (tolerance) => {
    const model = fixture("verify-vector");
    expect(() => verify(model, { tolerance })).toThrow(RangeError);
    expect(() => diff(model, model, { tolerance })).toThrow(RangeError);
  });
});

describe("diff", () => {
  const messages = (a: Model, b: Model, tolerance = 0) => diff(a, b, { tolerance }).map(({ message }) => message);

  test("tells variables apart whose names are shown alike", () => {
    expect(messages(fixture("diff-a"), fixture("diff-b"))).toEqual([
      "variable `x\\x01`: the lower bound is 1 in the first, 7 in the second",
    ]);
  });

  test.each([
    ["a\x01", "a\\x01"],
    [`${"a".repeat(70)}1`, `${"a".repeat(70)}2`],
  ])("tells %j from %j in every kind of term", (...names) => {
    const functions = (k: number): FunctionInput[] => [
      { terms: [{ variable: k, coefficient: 1 }] },
      { quadraticTerms: [{ first: k, second: k, coefficient: 1 }] },
      { matrixTerms: [{ matrixVariable: k, entries: [{ row: 0, column: 0, value: 1 }] }] },
      { nonlinear: [{ type: "variable", variable: k }] },
    ];
    const builder = new ModelBuilder();
    for (const name of names) builder.addVariable(name);
    for (const name of names) builder.addMatrixVariable(name, 1);
    const [first, second] = [0, 1].map((k) => functions(k).map((each) => builder.minimize(each).build()));
    expect(first.map((model, k) => messages(model, second[k]).length)).toEqual([2, 2, 2, 1]);
  });

  test("knows that complementarity sees bounds, not rows", () => {
    expect(messages(fixture("diff-compl-a"), fixture("diff-compl-b"))).toEqual([
      "constraint #0: the lower bound that member 1 has as a variable is 0 in the first, -Infinity in the second",
    ]);
  });

  test.each<[ConstraintSet, ConstraintSet]>([
    [
      { type: "CountBelongs", dimension: 2, values: [1000] },
      { type: "CountBelongs", dimension: 2, values: [1001] },
    ],
    [
      { type: "SOS2", weights: [1, 2, 2.001] },
      { type: "SOS2", weights: [1, 2.001, 2] },
    ],
  ])("applies no tolerance to what counts or picks: %j", (first, second) => {
    expect(messages(inSet(first), inSet(second), 0.01)).not.toEqual([]);
  });

  test("applies none to integrality or a side", () => {
    const problem = (side: number, rest: string) => modelOf(`Task\nVariables\n  x\n  X [PSD(${side})]\n${rest}`);
    expect(messages(problem(2, ""), problem(3, "Integers\n  x\n"), 1)).toHaveLength(2);
  });

  test("keeps a row whose limit overflows, and a free row that needs a value", () => {
    const withRow = (row: FunctionInput, lower: number) => {
      const { builder } = withVariables(1);
      builder.addConstraint(row, { type: "GreaterThan", lower });
      return builder.build();
    };
    const logarithm = [
      { type: "variable", variable: 0 },
      { type: "operator", operator: "log", operands: [0] },
    ] as const;
    for (const model of [
      withRow({ terms: { x0: 2 }, constant: -1e308 }, 1e308),
      withRow({ nonlinear: logarithm }, -Infinity),
    ])
      expect(diff(model, withVariables(1).builder.build())).toMatchObject([{ kind: "only-in-first" }]);
  });
});

describe("for every set", () => {
  test("there is a case", () => {
    expect(new Set(cases(1e7, 1).map(({ set }) => set.type))).toEqual(new Set(STANDARD_SETS.types()));
  });

  test.each(SEEDS)("a point moved out by a clear margin is violated, and one with noise is not: seed %i", (seed) => {
    const { next, cases } = dice(seed);
    for (const { set, inside, moves } of cases()) {
      const [model, context] = [inSet(set), JSON.stringify([set, inside])];
      const isCone = /Cone|Inequality|Scaled/.test(set.type);
      const noisy = inside.map((value) => value + (next() - 0.5) * 2e-7 * (isCone ? Math.max(1, Math.abs(value)) : 1));
      expect([verdictAt(model, inside), verdictAt(model, noisy)], context).toEqual(["feasible", "feasible"]);
      for (const move of moves) expect(verdictAt(model, inside.with(...move)), `${context} ${move}`).toBe("violated");
    }
  });

  test.each(SEEDS)("the verdict agrees with the distance where all members are small: seed %i", (seed) => {
    const { pick } = dice(seed);
    for (const { set, inside } of cases(4, 1)) {
      const model = inSet(set);
      for (let round = 0; round < 10; round++) {
        const point = inside.map((value) => pick([value, value, value, 0, 1, -1, 0.5, 2, 3]));
        const distance = STANDARD_SETS.violation(set, point);
        expect(verdictAt(model, point), JSON.stringify([set, point])).toBe(distance > 1e-6 ? "violated" : "feasible");
      }
    }
  });

  test.each(SEEDS)("splitting a linear cone into rows changes no verdict: seed %i", (seed) => {
    const { pick, cases } = dice(seed);
    const seen = new Set<string>();
    for (const { set } of cases().filter(({ set }) => memberRange(set, 0))) {
      for (let round = 0; round < 20; round++) {
        const size = STANDARD_SETS.dimension(set);
        const [whole, kept, moved] = [0, 1, 2].map(() => withVariables(size).builder);
        const rows = Array.from({ length: size }, (_, k) => ({
          terms: { [`x${k}`]: 1 },
          constant: pick([0, 3, -1e9]),
        }));
        whole.addConstraint(rows, set);
        for (const [k, { terms, constant }] of rows.entries()) {
          const [lower, upper] = memberRange(set, k) ?? [0, 0];
          kept.addConstraint({ terms, constant }, { type: "Interval", lower, upper });
          moved.addConstraint({ terms }, { type: "Interval", lower: lower - constant, upper: upper - constant });
        }
        const near = rows.map(({ constant }) => pick([0, 1, 1e-7, -1e-5, 500, -500, 1e12, -1e12]) - constant);
        const point = size > 1 && round % 4 === 0 ? [undefined, ...near.slice(1)] : near;
        const verdicts = [whole, kept, moved].map((builder) => verdictAt(builder.build(), point));
        expect(new Set(verdicts).size, JSON.stringify([set, rows, point])).toBe(1);
        seen.add(verdicts[0]);
      }
    }
    expect(seen.size).toBe(3);
  });

  /** The set with one of its numbers or words changed. */
  function mutated(set: ConstraintSet, pick: ReturnType<typeof dice>["pick"]): ConstraintSet {
    const text = JSON.stringify(set);
    const places = [...text.matchAll(/(?<=[:,[])-?\d[\d.e+-]*|"one"|"zero"/g)];
    if (places.length === 0) return set;
    const { index, 0: old } = pick(places);
    const changed = { '"one"': '"zero"', '"zero"': '"one"' }[old] ?? pick([0, 0.5, Number(old) + 1]);
    const other = JSON.parse(text.slice(0, index) + changed + text.slice(index + old.length));
    const fits = !STANDARD_SETS.fault(other) && STANDARD_SETS.dimension(other) === STANDARD_SETS.dimension(set);
    return fits && (Number.isInteger(changed) || !/Count|Path|Matrix/.test(set.type)) ? other : set;
  }

  /** One of many spellings of "x in the set, and its last member bounded and perhaps whole". Some mean other things. */
  function variant(set: ConstraintSet, limit: number, { pick, next }: ReturnType<typeof dice>): Model {
    const size = STANDARD_SETS.dimension(set);
    const builder = new ModelBuilder();
    // The names are all shown alike.
    const x = Array.from({ length: size }, (_, k) => builder.addVariable(`${"x".repeat(60)}${k}`));
    const sum = (variable: (typeof x)[0], ...coefficients: number[]) => ({
      terms: coefficients.map((coefficient) => ({ variable, coefficient })),
    });
    const members = x.map((each) => (next() < 0.8 ? each : pick([sum(each, 1), sum(each, 3, -2)])));
    builder.addConstraint(next() < 0.1 ? members.toReversed() : members, next() < 0.2 ? mutated(set, pick) : set);
    const last = next() < 0.1 ? x[0] : x[size - 1];
    pick([
      () => builder.setBounds(last, { lower: limit }),
      () => builder.addConstraint(last, { type: "GreaterThan", lower: limit }),
      () => builder.addConstraint(sum(last, 1), { type: "GreaterThan", lower: limit }),
      () => builder.addConstraint({ ...sum(last, 1), constant: -limit }, { type: "Nonnegatives", dimension: 1 }),
      () => builder.addConstraint({ ...sum(last, 1), constant: 1e9 }, { type: "GreaterThan", lower: limit + 1e9 }),
    ])();
    pick([
      () => {},
      () => builder.setInteger(last, true),
      () => builder.addConstraint(last, { type: "Integer" }),
      () => builder.addConstraint(sum(last, 1), { type: "Integer" }),
    ])();
    return builder.build();
  }

  test.each(SEEDS)("two problems that diff calls the same judge every sampled point alike: seed %i", (seed) => {
    const chance = dice(seed);
    let same = 0;
    for (const { set, inside, moves } of chance.cases()) {
      const last = inside.length - 1;
      const limit = Math.min(1e15, Math.floor(inside[last]));
      const points = [
        inside,
        ...moves.map((move) => inside.with(...move)),
        ...[1, 500].map((step) => inside.with(last, limit - step)),
        inside.map((value) => chance.pick([value, 0, 1, -1])),
      ];
      const [first, ...others] = Array.from({ length: 6 }, () => variant(set, limit, chance));
      const verdicts = (model: Model) => points.map((point) => verdictAt(model, point));
      for (const other of others.filter((each) => diff(first, each).length === 0)) {
        expect(verdicts(other), JSON.stringify(set)).toEqual(verdicts(first));
        same++;
      }
    }
    expect(same).toBeGreaterThan(50);
  });
});
