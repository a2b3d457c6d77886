import { addTo } from "../../model/merging.js";
import { factorise, type SymmetricEntry } from "./cholesky.js";

/**
 * The maximal cliques of a chordal graph that contains the given edges and nodes, each in ascending order. They are
 * the patterns of the Cholesky factor of a diagonally dominant matrix with that graph.
 */
export function chordalCliques(
  pattern: readonly (readonly [number, number])[],
  reserve: (size: number) => void,
): number[][] {
  const degrees = new Map<number, number>();
  for (const node of pattern.flat()) addTo(degrees, node, 2);
  const entries = [
    ...pattern.filter(([i, j]) => i !== j).map(([i, j]): SymmetricEntry => [i, j, -1]),
    ...[...degrees].map(([node, degree]): SymmetricEntry => [node, node, degree]),
  ];
  const columns = (factorise(entries, reserve) ?? []).map(({ indices }) => indices);
  const steps = new Map(columns.map(([pivot], step) => [pivot, step]));
  // A column's pattern, without its pivot, lies within that of its parent, and hides the parent if it is all of it.
  const hidden = new Set<number>();
  for (const [, ...rest] of columns) {
    const parent = rest.reduce((first, node) => Math.min(first, steps.get(node) ?? first), Infinity);
    if (columns[parent]?.length === rest.length) hidden.add(parent);
  }
  return columns.filter((_, step) => !hidden.has(step)).map((clique) => clique.sort((a, b) => a - b));
}
