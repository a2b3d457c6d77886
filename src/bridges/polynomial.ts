// A nonlinear function that only adds, scales and multiplies up to degree two is its expansion.

import type { Expression } from "../model/expressions.js";
import { type Bridge, type Rewrite, sameMembers } from "./bridge.js";
import { Expander } from "./numerics/expansion.js";

/** Expands functions that may share nodes. Fixed variables count as constants in those that need it. */
export function expansionFor(rewrite: Rewrite): (member: Expression) => Expression {
  const { expressions } = rewrite.problem;
  const reserve = (size: number): void => rewrite.reserve(size);
  const plain = new Expander(expressions, reserve);
  const withConstants = new Expander(expressions, reserve, (variable) => rewrite.fixed.valueAt(variable));
  return (member) => {
    const expanded = expressions.root(member) < 0 ? member : plain.expand(member);
    if (expanded !== undefined) return expanded;
    rewrite.noteConstants();
    return withConstants.expand(member) ?? rewrite.refuse("nonlinear", "general nonlinear function");
  };
}

export const polynomial: Bridge = {
  name: "polynomial",
  summary: "nonlinear functions as the affine or quadratic ones that they are",
  takes: "any",
  functions: ["nonlinear", "nonlinear"],
  leaves: [["same", "affine"]],
  cost: 0.5,
  rewrite(rewrite) {
    const { expressions } = rewrite.problem;
    const expand = expansionFor(rewrite);
    // Earlier roots first, as later ones may be built on them.
    const ordered = rewrite.members.toSorted((a, b) => expressions.root(a) - expressions.root(b));
    const results = new Map(ordered.map((member) => [member, expand(member)]));
    const members = rewrite.members.map((member) => results.get(member) ?? member);
    rewrite.require(rewrite.set, members, sameMembers(members));
  },
};
