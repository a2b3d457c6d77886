/** A node of a nonlinear function. Operands are the numbers of earlier nodes, so a graph has no cycle. */
export type GraphNode =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "complex"; readonly real: number; readonly imaginary: number }
  | { readonly type: "variable"; readonly variable: number }
  | { readonly type: "operator"; readonly operator: string; readonly operands: readonly number[] };

/** The nodes that `roots` depend on, each once, operands before their users. Those in `done` are passed over. */
export function reachable(
  nodes: readonly GraphNode[],
  roots: readonly number[],
  done?: ReadonlyMap<number, unknown>,
): number[] {
  const seen = new Set(roots.filter((root) => !done?.has(root)));
  for (const index of seen) {
    const node = nodes[index];
    if (node.type === "operator") for (const operand of node.operands) if (!done?.has(operand)) seen.add(operand);
  }
  return [...seen].sort((a, b) => a - b);
}

/** Computes a value for each node under `root`, without recursion. `values` keeps them for roots that share nodes. */
export function foldGraph<T>(
  nodes: readonly GraphNode[],
  root: number,
  compute: (node: GraphNode, operands: T[]) => T,
  values: Map<number, T> = new Map(),
): T {
  // Operands come first, so every look-up succeeds.
  const computed = (index: number): T => values.get(index) as T;
  for (const index of reachable(nodes, [root], values)) {
    const node = nodes[index];
    values.set(index, compute(node, node.type === "operator" ? node.operands.map(computed) : []));
  }
  return computed(root);
}

/** The nodes that `roots` depend on, in their order and numbered anew, and the new number of each old one. */
export function pruned(nodes: readonly GraphNode[], roots: Iterable<number>): [GraphNode[], Int32Array] {
  const isUsed = new Uint8Array(nodes.length);
  for (const root of roots) isUsed[root] = 1;
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    if (isUsed[index] && node.type === "operator") for (const operand of node.operands) isUsed[operand] = 1;
  }
  const kept: GraphNode[] = [];
  const numbers = new Int32Array(nodes.length);
  nodes.forEach((node, index) => {
    if (!isUsed[index]) return;
    numbers[index] = kept.length;
    kept.push(node.type === "operator" ? { ...node, operands: node.operands.map((each) => numbers[each]) } : node);
  });
  return [kept, numbers];
}
