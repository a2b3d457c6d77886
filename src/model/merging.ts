import { Totals } from "./exact-sum.js";
import { type Expression, isVariable } from "./expressions.js";
import type { Problem } from "./problem.js";
import { ascends } from "./sorting.js";
import type { Terms } from "./terms.js";
import { triangleEntry, trianglePlace } from "./triangle.js";

/** The linear terms by variable. Here and below, repeats are added up exactly and rounded once. */
export function mergedLinear({ expressions }: Problem, expression: Expression): Map<number, number> {
  const totals = new Totals<number>();
  expressions.eachLinear(expression, (variable, coefficient) => totals.add(variable, coefficient));
  return totals.sums;
}

/** The entries of Q in ½·xᵀQx by their place in the triangle. */
export function mergedQuadratic({ expressions: { quadratic } }: Problem, expression: Expression): Map<number, number> {
  const totals = new Totals<number>();
  if (isVariable(expression)) return totals.sums;
  for (let at = quadratic.start(expression); at < quadratic.end(expression); at++) {
    totals.add(trianglePlace(quadratic.first.data[at], quadratic.second.data[at]), quadratic.coefficients.data[at]);
  }
  return totals.sums;
}

/** For each matrix variable, the entries of its whole coefficient by their place in the triangle. */
export function mergedProducts(
  { expressions, matrices }: Problem,
  expression: Expression,
): Map<number, Map<number, number>> {
  const { products } = expressions;
  if (isVariable(expression)) return new Map();
  const totals = new Map<number, Totals<number>>();
  for (let at = products.start(expression); at < products.end(expression); at++) {
    const entries = totals.get(products.first.data[at]) ?? new Totals<number>();
    totals.set(products.first.data[at], entries);
    matrices.eachEntry(products.second.data[at], (row, column, value) =>
      entries.addProduct(trianglePlace(row, column), products.coefficients.data[at], value),
    );
  }
  return new Map([...totals].map(([variable, entries]) => [variable, entries.sums]));
}

/** Pushes the product of a matrix variable with a new matrix. */
export function pushProduct(problem: Problem, variable: number, entries: ReadonlyMap<number, number>): void {
  for (const [place, value] of entries) problem.matrices.entries.pushPair(...triangleEntry(place), value);
  problem.expressions.products.pushPair(variable, problem.matrices.add(problem.matrixVariables.side(variable)), 1);
}

/** Whether all terms of an expression without a graph cancel. */
export function isZero(problem: Problem, expression: Expression): boolean {
  const parts = [
    mergedLinear(problem, expression),
    mergedQuadratic(problem, expression),
    ...mergedProducts(problem, expression).values(),
  ];
  return (
    problem.expressions.constant(expression) === 0 &&
    parts.every((sums) => [...sums.values()].every((sum) => sum === 0))
  );
}

/** Whether an entry of Q occurs twice in a row of the table, or with its mirror image. */
function repeatsPair({ first, second }: Terms, start: number, end: number): boolean {
  if (end - start < 2) return false;
  const places = new Float64Array(end - start);
  for (let at = start; at < end; at++) places[at - start] = trianglePlace(first.data[at], second.data[at]);
  return places.sort().some((place, k) => k > 0 && place === places[k - 1]);
}

/** Rewrites the functions in which a position occurs twice, and returns how many there were. */
export function mergeRepeats(problem: Problem): number {
  const { expressions, matrices } = problem;
  const { linear, quadratic, products } = expressions;
  const { entries } = matrices;
  let stamps: Int32Array | undefined;
  let stamp = 0;
  const repeats = (terms: Terms, row: number): boolean => {
    const start = terms.start(row);
    const end = terms.end(row);
    if (ascends(terms.first.data, undefined, start, end)) return false;
    stamps ??= new Int32Array(Math.max(problem.variables.count, problem.matrixVariables.count));
    stamp++;
    for (let at = start; at < end; at++) {
      if (stamps[terms.first.data[at]] === stamp) return true;
      stamps[terms.first.data[at]] = stamp;
    }
    return false;
  };
  const repeatsEntry = Uint8Array.from({ length: matrices.count }, (_, matrix) => {
    const [start, end] = [entries.start(matrix), entries.end(matrix)];
    const place = (at: number): number => trianglePlace(entries.first.data[at], entries.second.data[at]);
    let at = start + 1;
    while (at < end && place(at - 1) < place(at)) at++;
    return Number(
      at < end && new Set(Array.from({ length: end - start }, (_, k) => place(start + k))).size < end - start,
    );
  });
  const repeatsProduct = (row: number): boolean => {
    for (let at = products.start(row); at < products.end(row); at++)
      if (repeatsEntry[products.second.data[at]]) return true;
    return repeats(products, row);
  };
  const hasRepeats = (row: number): boolean =>
    repeats(linear, row) ||
    repeatsPair(quadratic, quadratic.start(row), quadratic.end(row)) ||
    (products.length > 0 && repeatsProduct(row));
  let count = 0;
  problem.mapMembers((member) => {
    if (isVariable(member) || !hasRepeats(member)) return member;
    count++;
    for (const [variable, coefficient] of mergedLinear(problem, member)) linear.push(variable, coefficient);
    for (const [variable, sums] of mergedProducts(problem, member)) pushProduct(problem, variable, sums);
    for (const [place, entry] of mergedQuadratic(problem, member)) {
      const [row, column] = triangleEntry(place);
      quadratic.pushPair(column, row, entry);
    }
    return expressions.finish(expressions.constant(member), expressions.root(member));
  });
  return count;
}
