// Covers a graph with the cliques of a chordal graph that contains it. Nodes are eliminated by minimum degree, and each
// makes a clique with the neighbours that it still has. Cliques that overlap much are then merged.

import { range } from "../../model/columns.js";
import { triangleLength } from "../../model/triangle.js";
import { isRestDense } from "./cholesky.js";
import { Heap } from "./heap.js";
import { PatternGraph } from "./pattern-graph.js";
import { QuadraticForm } from "./quadratic-form.js";

export interface Clique {
  /** The nodes that are in no later clique. */
  readonly own: readonly number[];
  /** The other nodes. One later clique has them all. */
  readonly shared: readonly number[];
}

/** A merge adds entries to the cliques' triangles, and is rid of those that the two shared. */
export interface CliqueOptions {
  /** The added entries for each shared one at which the problem stays as large. All merges together keep to this. */
  readonly breakEven: number;
  /** The most that one merge may add for each. */
  readonly mostPerShare: number;
  /** Is told, as they are found, how many entries the triangles of the cliques have before merging. */
  reserve(entries: number): void;
}

interface Candidate extends Clique {
  readonly own: number[];
  hasParent: boolean;
}

/** A smaller overlap costs little, and solvers like small blocks. */
const LEAST_MERGED_OVERLAP = 10;

function addedEntries(child: Clique, parent: Clique): number {
  return child.own.length * (parent.own.length + parent.shared.length - child.shared.length);
}

/** The cliques so far. One's parent is the clique of the first of its shared nodes to be eliminated. */
class CliqueTree {
  /** Each before its parent. */
  readonly cliques: Set<Candidate> = new Set();
  /** For each node, the cliques that share it. */
  private readonly sharers: Candidate[][] = [];
  private entries = 0;
  /** How far the merges so far have stayed below `breakEven`, in entries. */
  private savings = 0;

  constructor(private readonly options: CliqueOptions) {}

  /** Returns whether the nodes are a new clique, and not just a part of an earlier one. */
  add(own: number[], shared: number[]): boolean {
    const children = this.adopt(own).sort((a, b) => b.shared.length - a.shared.length);
    const size = own.length + shared.length;
    const isNew = children[0]?.shared.length !== size;
    if (isNew) this.entries += triangleLength(size);
    this.options.reserve(this.entries);
    const clique: Candidate = { own, shared, hasParent: false };
    for (const child of children) if (this.isWorthMerging(child, clique)) this.merge(child, clique);
    for (const node of shared) {
      this.sharers[node] ??= [];
      this.sharers[node].push(clique);
    }
    this.cliques.add(clique);
    return isNew;
  }

  private adopt(nodes: readonly number[]): Candidate[] {
    const children: Candidate[] = [];
    for (const node of nodes) {
      for (const clique of this.sharers[node] ?? []) {
        if (!clique.hasParent) children.push(clique);
        clique.hasParent = true;
      }
      this.sharers[node] = [];
    }
    return children;
  }

  private isWorthMerging(child: Clique, parent: Clique): boolean {
    const overlap = child.shared.length;
    const added = addedEntries(child, parent);
    if (added === 0) return true;
    // Along a band each merge pays by itself, so without this the blocks would grow far past their best size.
    const outgrowsOverlap = parent.shared.length > 0 && child.own.length + parent.own.length > parent.shared.length;
    if (overlap < LEAST_MERGED_OVERLAP || outgrowsOverlap) return false;
    const isCheap = added <= this.options.mostPerShare * triangleLength(overlap);
    return isCheap && this.savings + this.savedBy(child, parent) >= 0;
  }

  private savedBy(child: Clique, parent: Clique): number {
    return this.options.breakEven * triangleLength(child.shared.length) - addedEntries(child, parent);
  }

  private merge(child: Candidate, parent: Candidate): void {
    // A parent that lies within its child was never counted, so it saves nothing.
    if (addedEntries(child, parent) > 0) this.savings += this.savedBy(child, parent);
    for (const node of child.own) parent.own.push(node);
    this.cliques.delete(child);
  }
}

/** Cliques that have all the given edges and nodes between them. A node alone is given as an edge to itself. */
export function chordalCliques(edges: readonly (readonly [number, number])[], options: CliqueOptions): Clique[] {
  const form = new QuadraticForm((add) => {
    for (const [i, j] of edges) add(i, j, 1);
  });
  const [graph, tree, heap] = [new PatternGraph(form.size), new CliqueTree(options), new Heap()];
  form.eachPair((i, j) => graph.addEdge(i, j));
  const { degrees } = graph;
  for (let node = 0; node < form.size; node++) heap.push(node, degrees[node]);
  for (let left = form.size; left > 0; ) {
    const [degree, node] = [heap.lowestPriority, heap.pop()];
    if (degree !== degrees[node]) continue;
    if (isRestDense(degree, left)) {
      const rest = range(form.size).filter((each) => degrees[each] >= 0);
      tree.add(rest, []);
      break;
    }
    const shared = graph.remove(node);
    left--;
    if (tree.add([node], shared)) graph.connectAll(shared);
    for (const other of shared) heap.push(other, degrees[other]);
  }
  const labelled = (nodes: readonly number[]): number[] => nodes.map((node) => form.labels[node]);
  return Array.from(tree.cliques, ({ own, shared }) => ({ own: labelled(own), shared: labelled(shared) }));
}
