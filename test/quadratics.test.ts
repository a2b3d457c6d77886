import { expect, test } from "vitest";
import { type ConstraintSet, type Model, ModelBuilder, read, write } from "../src/index.js";
import { random } from "./support/models.js";

type Entries = [number, number, number][];

function withRow(count: number, entries: Entries, set: ConstraintSet = { type: "LessThan", upper: 1 }) {
  const builder = new ModelBuilder();
  for (let k = 0; k < count; k++) builder.addVariable();
  builder.addConstraint(
    { quadraticTerms: entries.map(([first, second, coefficient]) => ({ first, second, coefficient })) },
    set,
    "q",
  );
  return builder.build();
}

/** The rows of Lᵀ in the rotated cone. */
const factorOf = (model: Model) => read(write(model, "ptf").text).model.constraint("q")?.functions.slice(2) ?? [];

function expectFactored(count: number, entries: Entries, next = random(5)) {
  const rows = factorOf(withRow(count, entries));
  const x = Array.from({ length: count }, () => next() - 0.5);
  const half = rows.reduce(
    (sum, { terms }) => sum + terms.reduce((row, term) => row + term.coefficient * x[term.variable], 0) ** 2 / 2,
    0,
  );
  expect(half / entries.reduce((sum, [i, j, q]) => sum + q * x[i] * x[j], 0)).toBeCloseTo(1, 8);
  return rows;
}

/** The squares of some sparse or dense linear forms. */
function gram(count: number, rank: number, width: number, next: () => number) {
  return Array.from({ length: rank }).flatMap(() => {
    const form = Array.from({ length: width }, () => [Math.floor(count * next()), next() - 0.5]);
    return form.flatMap(([i, a]) => form.map(([j, b]): Entries[0] => [i, j, a * b]));
  });
}

test("a singular tridiagonal form in 100,000 variables keeps its sparsity", () => {
  const entries = Array.from({ length: 99_999 }).flatMap(
    (_, k): Entries => [
      [k, k, 1],
      [k + 1, k + 1, 1],
      [k, k + 1, -2],
    ],
  );
  const rows = expectFactored(100_000, entries);
  expect([rows.length, rows.flatMap(({ terms }) => terms).length]).toEqual([99_999, 199_998]);
});

test("an arrow is ordered so that it does not fill", () => {
  const entries = Array.from({ length: 5000 }).flatMap(
    (_, k): Entries => [
      [0, 0, 1],
      [k + 1, k + 1, 1],
      [0, k + 1, 1],
    ],
  );
  expect(expectFactored(5001, entries).flatMap(({ terms }) => terms)).toHaveLength(10_001);
});

test.each([
  [6, 2, 6],
  [30, 10, 30],
  [100, 7, 100],
  [200, 150, 3],
  [300, 200, 4],
  [80, 300, 5],
])("forms in %i variables with %i squares of %i terms are factored", (count, rank, width) => {
  for (let seed = 0; seed < 40; seed++) {
    const next = random(seed);
    expect(expectFactored(count, gram(count, rank, width, next), next).length).toBeLessThanOrEqual(count);
  }
});

test("badly scaled variables lose nothing", () => {
  expect(
    factorOf(
      withRow(2, [
        [0, 0, 0.5e20],
        [1, 1, 0.5e-20],
      ]),
    ).map(({ terms }) => terms[0].coefficient),
  ).toEqual([1e10, 1e-10]);
});

test.each<[string, Entries, ConstraintSet?]>([
  ["a product", [[0, 1, 1]]],
  [
    "a slightly indefinite form",
    [
      [0, 0, 1],
      [1, 1, 1],
      [0, 1, 2 + 1e-9],
    ],
  ],
  [
    "a tiny negative square",
    [
      [0, 0, 1],
      [1, 1, -1e-30],
    ],
  ],
  ["a convex function bounded below", [[0, 0, 1]], { type: "GreaterThan", lower: 1 }],
  ["an equality", [[0, 0, 1]], { type: "EqualTo", value: 1 }],
])("%s is refused by name", (_, entries, set) => {
  expect(() => write(withRow(2, entries, set), "cbf")).toThrow(
    /1 nonconvex quadratic function, which curves .* \(constraint `q`\)/,
  );
});

test("terms that cancel leave a linear row", () => {
  expect(
    write(
      withRow(
        2,
        [
          [0, 1, 1],
          [1, 0, -1],
        ],
        { type: "EqualTo", value: 1 },
      ),
      "ptf",
    ).text,
  ).toContain("q [1] + 0");
});

test("a tiny last pivot is kept, and one that rounding could explain is a warning", () => {
  const withLast = (last: number) =>
    withRow(2, [
      [0, 0, 1],
      [0, 1, -2],
      [1, 1, last],
    ]);
  const kinds = (last: number) => write(withLast(last), "ptf").notes.map(({ kind }) => kind);
  expect(factorOf(withLast(1 + 5e-14))).toHaveLength(2);
  expect([kinds(1), kinds(1 - 5e-14)]).toEqual([["reformulation"], ["reformulation", "warning"]]);
});
