// The blocks of the chordal bridge. The last block that has a place takes the entry there, less the shares of the others.

import type { Expression } from "../model/expressions.js";
import { triangleEntry, triangleLength, trianglePlace } from "../model/triangle.js";
import { type Link, type Rewrite, sharing } from "./bridge.js";
import type { Clique } from "./numerics/cliques.js";

/** What a block's places sum up, as row, column, summand, …. A summand is a member's index, or a share. */
type Summands = number[];

const NONE = -1;
/** A share is a plain variable, and so a negative number. */
const isMember = (summand: number): boolean => summand >= 0;

export class CliqueBlocks {
  /** For each node, the last block that has it. */
  private readonly lastBlocks: number[] = [];
  /** For each node of the current block, its row there. */
  private readonly rows: number[] = [];
  private readonly summands: Summands[];
  private readonly zero: Expression;

  constructor(
    private readonly rewrite: Rewrite<"MatrixInequality">,
    private readonly cliques: readonly Clique[],
  ) {
    for (const [block, { own }] of cliques.entries()) for (const node of own) this.lastBlocks[node] = block;
    this.summands = cliques.map(() => []);
    for (const [member, place] of rewrite.set.places.entries()) this.addSummand(...triangleEntry(place), member);
    this.zero = rewrite.sum([]);
  }

  requireAll(): void {
    for (const [block, { own, shared }] of this.cliques.entries()) {
      const nodes = Int32Array.from([...own, ...shared]).sort();
      for (const [row, node] of nodes.entries()) this.rows[node] = row;
      const entries: Expression[] = new Array(triangleLength(nodes.length)).fill(this.zero);
      this.putShares(shared, entries);
      const links = this.putSums(this.summands[block], entries);
      this.summands[block] = [];
      this.rewrite.require({ type: "PositiveSemidefiniteConeTriangle", side: nodes.length }, entries, links);
    }
  }

  private addSummand(i: number, j: number, summand: number): void {
    this.summands[Math.min(this.lastBlocks[i], this.lastBlocks[j])].push(i, j, summand);
  }

  private placeOf(i: number, j: number): number {
    return trianglePlace(this.rows[i], this.rows[j]);
  }

  private putShares(shared: readonly number[], entries: Expression[]): void {
    const nodes = Int32Array.from(shared).sort();
    for (let a = 0; a < nodes.length; a++) {
      for (let b = 0; b <= a; b++) {
        const share = this.rewrite.variable();
        entries[this.placeOf(nodes[a], nodes[b])] = share;
        this.addSummand(nodes[a], nodes[b], share);
      }
    }
  }

  /** Returns the links of the places that have a member. */
  private putSums(summands: Summands, entries: Expression[]): Link[] {
    const { rewrite } = this;
    // A linked list of summands for each place, built from the end so that it runs in their order.
    const heads = new Int32Array(entries.length).fill(NONE);
    const next = new Int32Array(summands.length / 3);
    for (let k = next.length - 1; k >= 0; k--) {
      const place = this.placeOf(summands[3 * k], summands[3 * k + 1]);
      next[k] = heads[place];
      heads[place] = k;
    }
    const links: Link[] = [];
    for (let place = 0; place < heads.length; place++) {
      if (heads[place] === NONE) continue;
      const parts: [factor: number, expression: Expression][] = [];
      for (let k = heads[place]; k !== NONE; k = next[k]) {
        const summand = summands[3 * k + 2];
        parts.push(isMember(summand) ? [1, rewrite.members[summand]] : [-1, summand]);
        if (isMember(summand)) links[place] = sharing([summand, 1]);
      }
      const isMemberAlone = parts.length === 1 && place in links;
      entries[place] = isMemberAlone ? parts[0][1] : rewrite.sum(parts);
    }
    return links;
  }
}
