// A nonlinear function that only adds, scales and multiplies up to degree two is its expansion.

import type { Expression } from "../model/expressions.js";
import { type Bridge, type Rewrite, sameMembers } from "./bridge.js";
import { expand } from "./numerics/expansion.js";

export function expanded(rewrite: Rewrite, member: Expression): Expression {
  if (rewrite.problem.expressions.root(member) < 0) return member;
  const result = expand(rewrite.problem.expressions, member, (size) => rewrite.reserve(size));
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
    const members = rewrite.members.map((member) => expanded(rewrite, member));
    rewrite.require(rewrite.set, members, sameMembers(members));
  },
};
