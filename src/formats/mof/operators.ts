import type { Tables } from "../../../grammars/mof/schema.js";
import type { Notes } from "../../conversion/notes.js";
import { type GraphNode, reachable } from "../../model/graph.js";
import type { Problem } from "../../model/problem.js";
import { counted, quote } from "../../text/phrases.js";

/** Refuses the operators of a plug-in that the problem was read with, but is not written with. */
export function refuseUnknownOperators(problem: Problem, { operators }: Tables, notes: Notes): void {
  const { objective, constraints, expressions } = problem;
  const isUnknown = (node: GraphNode): boolean => {
    if (node.type !== "operator") return false;
    const { fewest = Infinity, most = 0 } = operators.get(node.operator) ?? {};
    return node.operands.length < fewest || node.operands.length > most;
  };
  if (!expressions.nodes.some(isUnknown)) return;
  const roots = [...objective.members, ...constraints.members.view()].map((member) => expressions.root(member));
  for (const index of reachable(
    expressions.nodes,
    roots.filter((root) => root >= 0),
  )) {
    const node = expressions.nodes[index];
    if (node.type !== "operator" || !isUnknown(node)) continue;
    const wording = (count: number): string =>
      `${counted(count, "use")} of a plug-in's operator ${quote(node.operator)}`;
    notes.refuse("unsupported-function", wording);
  }
}
