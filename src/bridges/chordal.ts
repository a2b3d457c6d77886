// A matrix whose pattern lies in a chordal graph is semidefinite  ⟺  it is a sum of semidefinite matrices, one on each
// maximal clique (Agler, Helton, McCullough and Rodman). New variables share out the entries that cliques have in common.

import type { Expression } from "../model/expressions.js";
import { triangle, triangleEntry, triangleLength, trianglePlace } from "../model/triangle.js";
import { type Bridge, sharing, total } from "./bridge.js";
import { growthOfEntry } from "./dense-triangle.js";
import { chordalCliques } from "./numerics/cliques.js";

/** A smaller matrix is written whole, as its users know it. */
const LEAST_SIDE = 2000;
const MOST_DENSITY = 0.05;

export const chordal: Bridge<"MatrixInequality"> = {
  name: "chordal",
  summary: "large sparse matrix inequalities as sums of small semidefinite blocks",
  takes: ["MatrixInequality"],
  leaves: ["PositiveSemidefiniteConeTriangle"],
  applies: ({ side, places }) => side > LEAST_SIDE && places.length < MOST_DENSITY * triangleLength(side),
  rewrite(rewrite) {
    const { places } = rewrite.set;
    const cliques = chordalCliques(places.map(triangleEntry), (size) => rewrite.reserve(size));
    const size = cliques.reduce((sum, clique) => sum + triangleLength(clique.length), 0);
    rewrite.reserve(size * (2 + growthOfEntry((type) => rewrite.holds(type))));
    const entries = new Map(places.map((place, k) => [place, rewrite.members[k]]));
    const links = new Map(places.map((place, k) => [place, sharing([k, 1])]));
    const blocks = cliques.map((clique) => triangle(clique.length, (i, j) => trianglePlace(clique[i], clique[j])));
    // The last block that has a place takes the entry, less the shares of the others.
    const owners = new Map(blocks.flatMap((block, k) => block.map((place): [number, number] => [place, k])));
    const shares = new Map<number, Expression[]>();
    const zero = rewrite.sum([]);
    blocks.forEach((block, k) => {
      const members = block.map((place) => {
        const [entry, given] = [entries.get(place) ?? zero, shares.get(place)];
        if (owners.get(place) === k) return given ? rewrite.sum([[1, entry], ...total(given, -1)]) : entry;
        const share = rewrite.variable();
        if (given) given.push(share);
        else shares.set(place, [share]);
        return share;
      });
      const owned = block.map((place) => (owners.get(place) === k ? links.get(place) : undefined));
      rewrite.require({ type: "PositiveSemidefiniteConeTriangle", side: cliques[k].length }, members, owned);
    });
  },
};
