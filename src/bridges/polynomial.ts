// A nonlinear function that only adds, scales and multiplies up to degree two is its expansion.

import type { Expression } from "../model/expressions.js";
import { type Bridge, type Rewrite, sameMembers } from "./bridge.js";
import { Expander } from "./numerics/expansion.js";

const expanderFor = (rewrite: Rewrite): Expander =>
  new Expander(rewrite.problem.expressions, (size) => rewrite.reserve(size));

export function expanded(rewrite: Rewrite, member: Expression, expander: Expander = expanderFor(rewrite)): Expression {
  if (rewrite.problem.expressions.root(member) < 0) return member;
  const result = expander.expand(member);
  return result ?? rewrite.refuse("nonlinear", "general nonlinear function");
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
    const expander = expanderFor(rewrite);
    // Earlier roots first, as later ones may be built on them.
    const ordered = rewrite.members.toSorted((a, b) => expressions.root(a) - expressions.root(b));
    const results = new Map(ordered.map((member) => [member, expanded(rewrite, member, expander)]));
    const members = rewrite.members.map((member) => results.get(member) ?? member);
    rewrite.require(rewrite.set, members, sameMembers(members));
  },
};
