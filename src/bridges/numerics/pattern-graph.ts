/** A node with more neighbours than this share of all nodes keeps a bit for every node. */
const CROWDED: number = 1 / 512;

const hasBit = (bits: Int32Array, node: number): boolean => (bits[node >> 5] & (1 << node)) !== 0;

function setBit(bits: Int32Array, node: number): void {
  bits[node >> 5] |= 1 << node;
}

/** A graph that can lose nodes and gain edges. Each step stays within one node's memory, unlike a table of edges. */
export class PatternGraph {
  /** -1 for a node that has been removed. */
  readonly degrees: Int32Array;
  /** Each node's neighbours, the removed ones included. */
  private readonly lists: number[][];
  private readonly rows: (Int32Array | undefined)[];
  /** Stands in for the row of a node that has none. It is empty between calls. */
  private readonly scratch: Int32Array;

  constructor(readonly size: number) {
    this.degrees = new Int32Array(size);
    this.lists = Array.from({ length: size }, () => []);
    this.rows = new Array(size).fill(undefined);
    this.scratch = new Int32Array(Math.ceil(size / 32));
  }

  /** The edge must be new. */
  addEdge(i: number, j: number): void {
    this.degrees[i] = this.lists[i].push(j);
    this.degrees[j] = this.lists[j].push(i);
  }

  /** Returns the neighbours that it had. */
  remove(node: number): number[] {
    const { degrees } = this;
    const neighbours = this.lists[node].filter((other) => degrees[other] >= 0);
    for (const other of neighbours) degrees[other]--;
    degrees[node] = -1;
    this.lists[node] = [];
    this.rows[node] = undefined;
    return neighbours;
  }

  /** Makes a clique of the nodes. `addEdge` cannot follow this or `remove`. */
  connectAll(nodes: readonly number[]): void {
    if (nodes.length > 1) for (const node of nodes) this.connect(node, nodes);
  }

  private connect(node: number, others: readonly number[]): void {
    const { scratch } = this;
    const list = this.lists[node];
    const bits = this.rows[node] ?? scratch;
    if (bits === scratch) for (const other of list) setBit(scratch, other);
    for (const other of others) {
      if (other === node || hasBit(bits, other)) continue;
      setBit(bits, other);
      list.push(other);
      this.degrees[node]++;
    }
    if (bits !== scratch) return;
    if (list.length > CROWDED * this.size) this.rows[node] = scratch.slice();
    for (const other of list) scratch[other >> 5] = 0;
  }
}
