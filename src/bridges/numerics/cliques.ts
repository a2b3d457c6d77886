import { range } from "../../model/columns.js";
import { Elimination } from "./cholesky.js";
import { QuadraticForm } from "./quadratic-form.js";

/**
 * The maximal cliques of a chordal graph that contains the given edges and nodes, each in ascending order. They are
 * the patterns of the Cholesky factor of a diagonally dominant matrix with that graph.
 */
export function chordalCliques(
  pattern: readonly (readonly [number, number])[],
  reserve: (size: number) => void,
): number[][] {
  const form = new QuadraticForm((add) => {
    for (const [i, j] of pattern) {
      add(j, j, 2);
      add(i, i, 2);
      add(i, j, -1);
    }
  });
  const factor = new Elimination(form, { slack: form.diagonal.map(() => 0), reserve, patternOnly: true });
  if (!factor.run()) throw new TypeError("a diagonally dominant matrix is semidefinite");
  const terms = factor.columns;
  const columns = range(factor.count).map((k) =>
    Array.from(terms.first.data.subarray(terms.start(k), terms.end(k)), (node) => form.labels[node]),
  );
  const steps = new Map(columns.map(([pivot], step) => [pivot, step]));
  // A column's pattern, without its pivot, lies within that of its parent, and hides the parent if it is all of it.
  const hidden = new Set<number>();
  for (const [, ...rest] of columns.slice(0, -1)) {
    const parent = rest.reduce((first, node) => Math.min(first, steps.get(node) ?? columns.length - 1), Infinity);
    if (columns[parent]?.length === rest.length) hidden.add(parent);
  }
  return columns.filter((_, step) => !hidden.has(step)).map((clique) => clique.sort((a, b) => a - b));
}
