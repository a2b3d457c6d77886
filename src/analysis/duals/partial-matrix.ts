// The dual of a sparse matrix inequality is a matrix with only those entries, which some choice of the others must make
// semidefinite. For that, each principal submatrix that is given whole must be. In a chordal pattern that is enough.

import { triangle, triangleEntry, trianglePlace } from "../../model/triangle.js";
import { allOf, type Finding, UNKNOWN } from "../judge.js";

type Neighbours = ReadonlyMap<number, ReadonlySet<number>>;

/** The search for cliques takes the square of the side. Beyond this one, the answer is left unknown. */
const LARGEST_SIDE = 2000;

/** A row without a diagonal entry can be given one as large as it needs, so it is left out. */
function neighboursOf(places: readonly number[]): Neighbours {
  const pairs = places.map(triangleEntry);
  const neighbours = new Map(pairs.filter(([i, j]) => i === j).map(([i]) => [i, new Set<number>()]));
  for (const [i, j] of pairs) {
    if (i === j || !neighbours.has(i) || !neighbours.has(j)) continue;
    neighbours.get(i)?.add(j);
    neighbours.get(j)?.add(i);
  }
  return neighbours;
}

/**
 * Maximum cardinality search: each row with its neighbours that came before it, without the groups that the next one
 * contains. The pattern is chordal exactly if all are cliques.
 */
function groupsOf(neighbours: Neighbours): number[][] {
  const waiting = new Map([...neighbours.keys()].map((row): [number, number[]] => [row, []]));
  const groups: number[][] = [];
  while (waiting.size > 0) {
    const [row, earlier] = [...waiting].reduce((best, each) => (each[1].length > best[1].length ? each : best));
    waiting.delete(row);
    for (const other of neighbours.get(row) ?? []) waiting.get(other)?.push(row);
    if (groups.at(-1)?.every((each) => neighbours.get(row)?.has(each))) groups.pop();
    groups.push([...earlier, row]);
  }
  return groups;
}

export function completable(
  places: readonly number[],
  values: readonly number[],
  semidefinite: (side: number, triangle: readonly number[]) => Finding,
): Finding {
  const neighbours = neighboursOf(places);
  if (neighbours.size > LARGEST_SIDE) return UNKNOWN;
  const entries = new Map(places.map((place, k) => [place, values[k]]));
  const submatrix = (rows: readonly number[], missing: number): Finding =>
    semidefinite(
      rows.length,
      triangle(rows.length, (i, j) => entries.get(trianglePlace(rows[i], rows[j])) ?? missing),
    );
  const ofCliques = allOf(groupsOf(neighbours).map((rows) => submatrix(rows, Number.NaN)));
  if (ofCliques.state !== "unknown") return ofCliques;
  const withZeros = submatrix([...neighbours.keys()], 0);
  return withZeros.state === "holds" ? withZeros : UNKNOWN;
}
