// A matrix whose pattern lies in a chordal graph is semidefinite  ⟺  it is a sum of semidefinite matrices, one on each
// maximal clique (Agler, Helton, McCullough and Rodman). New variables share out the entries that cliques have in common.

import { triangleEntry, triangleLength } from "../model/triangle.js";
import type { Bridge } from "./bridge.js";
import { CliqueBlocks } from "./clique-blocks.js";
import { growthOfEntry } from "./dense-triangle.js";
import { chordalCliques } from "./numerics/cliques.js";

/** A smaller matrix is written whole, as its users know it. */
const LEAST_SIDE = 2000;
const MOST_DENSITY = 0.05;
/** A share is a variable, and a term in the block that has the entry. */
const GROWTH_OF_SHARE = 2;
/** Where a block lists its entries, a share takes about as long to write as this many zeros. */
const ZEROS_PER_SHARE = 16;

export const chordal: Bridge<"MatrixInequality"> = {
  name: "chordal",
  summary: "large sparse matrix inequalities as sums of small semidefinite blocks",
  takes: ["MatrixInequality"],
  leaves: ["PositiveSemidefiniteConeTriangle"],
  applies: ({ side, places }) => side > LEAST_SIDE && places.length < MOST_DENSITY * triangleLength(side),
  rewrite(rewrite) {
    const perEntry = growthOfEntry((type) => rewrite.holds(type));
    const breakEven = (perEntry + GROWTH_OF_SHARE) / perEntry;
    const cliques = chordalCliques(rewrite.set.places.map(triangleEntry), {
      breakEven,
      mostPerShare: rewrite.holds("PositiveSemidefiniteConeTriangle") ? ZEROS_PER_SHARE : breakEven,
      // The search takes time in proportion to the entries, so the limit ends it early.
      reserve: (entries) => rewrite.reserve(entries * (perEntry + GROWTH_OF_SHARE)),
    });
    new CliqueBlocks(rewrite, cliques).requireAll();
  },
};
