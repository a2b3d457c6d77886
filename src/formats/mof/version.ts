import { operatorSince } from "../../../grammars/mof/functions.js";
import { NEWEST_MINOR, OLD_MINORS } from "../../../grammars/mof/schema.js";
import type { Expression } from "../../model/expressions.js";
import { reachable } from "../../model/graph.js";
import type { Problem } from "../../model/problem.js";
import { sinceOf } from "./sets.js";

// The minor versions that brought these.
export const CONSTRAINT_STARTS = 2;
export const VECTOR_NONLINEAR = 6;

export function isReadable(major: number, minor: number): boolean {
  return major === 1 ? minor >= 0 && minor <= NEWEST_MINOR : major === 0 && OLD_MINORS.includes(minor);
}

/** The lowest minor version of 1.x that can say the problem. */
export function lowestMinor(problem: Problem): number {
  const { constraints, expressions, objective, sets, solutions } = problem;
  let minor = solutions[0]?.members.some(Boolean) ? CONSTRAINT_STARTS : 0;
  const roots: number[] = [];
  const addGraphs = (members: readonly Expression[], vector: boolean | undefined): void => {
    for (const member of members.filter((each) => expressions.root(each) >= 0)) {
      roots.push(expressions.root(member));
      if (vector) minor = Math.max(minor, VECTOR_NONLINEAR);
    }
  };
  addGraphs(objective.members, objective.vector);
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    if (!constraints.isInterval(constraint)) minor = Math.max(minor, sinceOf(constraints.set(constraint)));
    if (expressions.nodes.length === 0) continue;
    addGraphs(constraints.membersOf(constraint), !sets.isScalar(constraints.type(constraint)));
  }
  for (const index of reachable(expressions.nodes, roots)) {
    const node = expressions.nodes[index];
    if (node.type === "operator") minor = Math.max(minor, operatorSince(node.operator, node.operands.length));
  }
  return minor;
}
