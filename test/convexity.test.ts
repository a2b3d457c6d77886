// Families of quadratic forms whose answer is known by construction: sums of squares, and each of them with a dent.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Elimination } from "../src/bridges/numerics/cholesky.js";
import { convexityOf } from "../src/bridges/numerics/convexity.js";
import { QuadraticForm } from "../src/bridges/numerics/quadratic-form.js";
import { reproduces } from "../src/bridges/numerics/residual.js";
import { convert, evaluate, read } from "../src/index.js";
import { random } from "./support/models.js";

type Next = () => number;
/** A linear form, as variables and coefficients. */
type Square = [variable: number, coefficient: number][];
type Entry = [row: number, column: number, value: number];

interface Family {
  size: number;
  squares: Square[];
  /** A point at which all the squares are 0, where there is one. */
  kernel?: number[];
}

const list = <T>(length: number, make: (k: number) => T) => Array.from({ length }, (_, k) => make(k));

/** Σ ((S - ratio)^order·x)², where S shifts by one place. The powers of the ratio are in its kernel. */
function differences(size: number, ratio: number, order: number): Family {
  let stencil = [1];
  for (let k = 0; k < order; k++) stencil = [...stencil, 0].map((c, at) => (stencil[at - 1] ?? 0) - ratio * c);
  return {
    size,
    squares: list(size - order, (k) => stencil.map((c, at) => [k + at, c])),
    kernel: list(size, (k) => ratio ** (ratio > 1 ? k + 1 - size : k)),
  };
}

/** Each factor's loadings add up to 0. */
function covariance(size: number, rank: number, next: Next): Family {
  const squares = list(rank, (): Square => {
    const loadings = list(size, next);
    const mean = loadings.reduce((sum, each) => sum + each) / size;
    return loadings.map((each, j) => [j, each - mean]);
  });
  return { size, squares, kernel: list(size, () => 1) };
}

function laplacian(size: number, edges: number[][], weight: Next): Family {
  const squares = edges
    .filter(([i, j]) => i !== j)
    .map(([i, j]): Square => {
      const root = Math.sqrt(weight());
      return [
        [i, root],
        [j, -root],
      ];
    });
  return { size, squares, kernel: list(size, () => 1) };
}

const grid = (side: number) =>
  list(side * side, (k) => [
    [k, (k + 1) % side === 0 ? k : k + 1],
    [k, k + side < side * side ? k + side : k],
  ]).flat();
const tree = (size: number, next: Next) => list(size - 1, (k) => [k + 1, Math.floor((k + 1) * next())]);
const anyEdges = (size: number, count: number, next: Next) =>
  list(count, () => list(2, () => Math.floor(size * next())));

/** The same in other units, which span twelve orders of magnitude. */
function scaled({ size, squares, kernel }: Family, next: Next): Family {
  const units = list(size, () => 10 ** (12 * next() - 6));
  return {
    size,
    squares: squares.map((square) => square.map(([j, c]) => [j, c * units[j]])),
    kernel: kernel?.map((value, j) => value / units[j]),
  };
}

/** The lower triangle of Q, added up in doubles as a modelling tool would. */
function entriesOf({ size, squares }: Family): Entry[] {
  const rows = list(size, () => new Map<number, number>());
  for (const square of squares) {
    for (const [i, a] of square) for (const [j, b] of square) if (j <= i) rows[i].set(j, (rows[i].get(j) ?? 0) + a * b);
  }
  return rows.flatMap((row, i) => [...row].map(([j, value]): Entry => [i, j, value]));
}

function formOf(entries: Entry[]) {
  return new QuadraticForm((add) => {
    for (const entry of entries) add(...entry);
  });
}

const verdictOf = (form: QuadraticForm) => convexityOf(form, () => {});

/** ‖Lᵀx‖² must be the sum of the squares, at a random point and at the kernel. Returns the number of entries of L. */
function expectFactor(family: Family, entries: Entry[], next: Next) {
  const form = formOf(entries);
  const found = verdictOf(form);
  if (found.verdict !== "convex") expect.unreachable(`a sum of squares is ${found.verdict}`);
  const { count, columns } = found.factor;
  const roots = list(family.size, () => 1);
  for (const [i, j, value] of entries) if (i === j && value > 0) roots[i] = Math.sqrt(value);
  for (const x of [roots.map((root) => (next() - 0.5) / root), family.kernel ?? []].filter((each) => each.length > 0)) {
    let difference = 0;
    for (let column = 0; column < count; column++) {
      let row = 0;
      for (let at = columns.start(column); at < columns.end(column); at++)
        row += columns.coefficients.data[at] * x[form.labels[columns.first.data[at]]];
      difference += row * row;
    }
    for (const square of family.squares) difference -= square.reduce((sum, [j, c]) => sum + c * x[j], 0) ** 2;
    const size = x.reduce((sum, value, j) => sum + (value * roots[j]) ** 2, 0);
    expect(Math.abs(difference) / size).toBeLessThan(1e-11);
  }
  return columns.length;
}

/** Takes so much off one square that the kernel curves downwards, by `depth` of its size. */
function expectDentFound({ kernel = [] }: Family, entries: Entry[], depth: number) {
  const weights = entries.map(([i, j, value]) => (i === j ? value * kernel[i] ** 2 : 0));
  const at = weights.reduce((best, weight, k) => (weight > weights[best] ? k : best), 0);
  const [dented, , value] = entries[at];
  const dent = (depth * weights.reduce((sum, weight) => sum + weight)) / kernel[dented] ** 2;
  const form = formOf(entries.with(at, [dented, dented, value - dent]));
  const found = verdictOf(form);
  // The form is convex in all the other variables, so any true direction has this one.
  expect(found.verdict === "nonconvex" && found.nodes.some((node) => form.labels[node] === dented)).toBe(true);
}

function expectBoth(family: Family, next: Next, depths = [1e-2, 1e-10]) {
  const entries = entriesOf(family);
  for (const depth of depths) expectDentFound(family, entries, depth);
  return expectFactor(family, entries, next);
}

function expectBothInAnyUnits(family: Family, next: Next) {
  expectBoth(family, next);
  expectBoth(scaled(family, next), next);
}

describe("a sum of squares is factored, and is nonconvex with a dent", () => {
  test.each([1, 2, 3, 4])("differences of order %i", (order) => {
    const next = random(order);
    for (const ratio of [0.1, 0.3, 0.5, 0.9, 1, -1, 1.1, 2, 3, 9, 10, 10 ** (2 * next() - 1)])
      for (const size of [5, 8, 30, 400]) expectBothInAnyUnits(differences(size, ratio, order), next);
  });

  test.each([
    [0.1, 1, false],
    [10, 1, true],
    [1, 2, false],
    [0.7, 3, true],
  ])("100,000 variables with the ratio %d and the order %i stay sparse", (ratio, order, isScaled) => {
    const next = random(order);
    const family = differences(100_000, ratio, order);
    expect(expectBoth(isScaled ? scaled(family, next) : family, next, [1e-9])).toBeLessThan(200_000 * (order + 1));
  });

  test.each([
    [4, 1],
    [30, 3],
    [60, 40],
    [150, 10],
  ])("covariances of %i variables and rank %i", (size, rank) => {
    for (let seed = 0; seed < 5; seed++) {
      const next = random(seed);
      const family = covariance(size, rank, next);
      expectBothInAnyUnits(family, next);
      expect(expectFactor(family, entriesOf(family), next)).toBeLessThanOrEqual(size * (rank + 1));
    }
  });

  test.each<[string, number, (next: Next) => number[][]]>([
    ["a grid", 900, () => grid(30)],
    ["a tree", 5000, (next) => tree(5000, next)],
    ["a star", 5000, () => list(4999, (k) => [0, k + 1])],
    ["a random graph", 300, (next) => anyEdges(300, 900, next)],
    ["a graph in many pieces", 300, (next) => anyEdges(300, 150, next)],
  ])("the Laplacian of %s", (_, size, edges) => {
    const next = random(size);
    for (const weight of [() => 1, () => 0.1, () => 10 ** (12 * next() - 6)])
      expectBothInAnyUnits(laplacian(size, edges(next), weight), next);
  });

  test.each([1600, 129_600, 1e10])("a smoothing filter with the weight %d has no warning", (weight) => {
    const { size, squares } = differences(2000, 1, 2);
    const roughness = squares.map((square): Square => square.map(([j, c]) => [j, c * Math.sqrt(weight)]));
    const family = { size, squares: [...roughness, ...list(size, (j): Square => [[j, 1]])] };
    expectFactor(family, entriesOf(family), random(1));
    expect(verdictOf(formOf(entriesOf(family)))).toMatchObject({ nearlySingular: false });
  });
});

describe("whole numbers get no allowance for rounding", () => {
  test.each([2, 3, 9, 10])("in a chain of any length and order with the ratio %i", (ratio) => {
    for (const size of [8, 14, 40, 1000]) {
      const entries = entriesOf(differences(size, ratio, 1));
      expect(verdictOf(formOf(entries))).toMatchObject({ verdict: "convex", nearlySingular: false });
      // One square is 1 too small, beside terms of up to ratio^(2·size) along the kernel.
      for (const dent of [0, size / 2]) {
        const dented: Entry[] = [...entries, [dent, dent, -1]];
        for (const order of [dented, dented.toReversed()]) expect(verdictOf(formOf(order)).verdict).toBe("nonconvex");
      }
    }
  });

  test("where the elimination rounds, and leaves a pivot that is negligible", () => {
    // (3x - 7y)² times 2⁴³, less y².
    const entries: Entry[] = [
      [0, 0, 9 * 2 ** 43],
      [1, 0, -21 * 2 ** 43],
      [1, 1, 49 * 2 ** 43],
    ];
    expect(verdictOf(formOf(entries)).verdict).toBe("convex");
    expect(verdictOf(formOf([...entries, [1, 1, -1]])).verdict).toBe("nonconvex");
  });
});

test("a factor is checked against every entry, also where Q has none", () => {
  const entries: Entry[] = [...entriesOf(differences(4, 2, 1)), [3, 3, 1]];
  const form = formOf(entries);
  const slack = [1e-7, 1e-7, 1e-7, 1e-7];
  const factor = new Elimination(form, { slack, reserve() {} });
  expect(factor.run() && reproduces(factor, form, slack)).toBe(true);
  const others: Entry[] = [
    [3, 3, 1e-12],
    [2, 1, 1e-12],
    [3, 0, 1e-12],
    [1, 0, 2],
  ];
  for (const other of others) expect(reproduces(factor, formOf([...entries, other]), slack)).toBe(false);
});

test("and so is a dense one", () => {
  const entries = entriesOf(covariance(70, 90, random(1)));
  const slack = list(70, () => 1e-6);
  const factor = new Elimination(formOf(entries), { slack, reserve() {} });
  expect(factor.run() && factor.sparseCount === 0 && reproduces(factor, formOf(entries), slack)).toBe(true);
  expect(reproduces(factor, formOf([...entries, [69, 3, 1e-11]]), slack)).toBe(false);
});

describe("files", () => {
  const text = (name: string) => readFileSync(`fixtures/conversions/${name}.opf`, "utf8");

  test("a chain that is barely indefinite is refused, with its direction", () => {
    expect(() => convert(text("chol-indefinite"), { to: "cbf" })).toThrow(
      "1 nonconvex quadratic function, which curves downwards along a direction in variables " +
        "`x1`, `x2`, `x3`, `x4`, `x5`, `x6`, `x7` and `x8` (the objective)",
    );
  });

  test.each(["chol-smoothing", "chol-chain"])("%s becomes a cone with the same value", (name) => {
    const { model } = read(text(name));
    const result = convert(text(name), { to: "ptf", strict: true });
    const cone = [...read(result.text).model.constraints()].find(({ set }) => set.type === "RotatedSecondOrderCone");
    const x = list(model.variableCount, random(3));
    const sum = (terms: readonly { variable: number; coefficient: number }[]) =>
      terms.reduce((all, { variable, coefficient }) => all + coefficient * x[variable], 0);
    const half = cone?.functions.slice(2).reduce((all, { terms }) => all + sum(terms) ** 2 / 2, 0) ?? 0;
    const linear = sum(model.objective.functions[0].terms) + model.objective.functions[0].constant;
    expect((half + linear) / Number(evaluate(model, x).objective)).toBeCloseTo(1, 12);
  });

  test("a product that outweighs its squares is named alone", () => {
    const chain = list(50, (k) => `2 x${k} ^ 2 - ${k === 30 ? 5 : 2} x${k} * x${k + 1}`).join(" + ");
    expect(() => convert(`[objective min] ${chain} + 2 x50 ^ 2 [/objective]`, { to: "cbf" })).toThrow(
      /direction in variables `x30` and `x31` \(/,
    );
  });

  test("with neither a factor nor a direction, the refusal says that", () => {
    // Numbers this small have too few digits for any factor.
    const objective = "[objective min] 1.5e-323 x ^ 2 + 1.5e-323 x * y + 1.5e-323 y ^ 2 [/objective]";
    expect(() => convert(objective, { to: "cbf" })).toThrow("with neither an accurate factor nor a direction");
  });
});
