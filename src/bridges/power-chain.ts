// Π pᵢ^aᵢ ≥ ‖x‖  ⟺  r ≥ ‖x‖, p₁^a·t^(1-a) ≥ |r| with a = a₁, and t ≤ the same product over p₂, p₃, …
// The dual cones nest in the same way.

import type { Expression } from "../model/expressions.js";
import { type Bridge, type Link, type Rewrite, sharing } from "./bridge.js";
import { threeMemberCone, type Weighted } from "./weighted-to-power.js";

const ofMember = (member: number): Link => sharing([member, 1]);

/** A new variable that is at least the norm of the members from `first` on. */
export function normAbove(rewrite: Rewrite, first: number): Expression {
  const members = rewrite.members.slice(first);
  const links = [undefined, ...members.map((_, k) => ofMember(first + k))];
  const norm = rewrite.variable({ value: (at) => members.reduce((length, x) => Math.hypot(length, at(x)), 0) });
  rewrite.require({ type: "SecondOrderCone", dimension: members.length + 1 }, [norm, ...members], links);
  return norm;
}

export const powerChain: Bridge<Weighted> = {
  name: "power-chain",
  summary: "power cones of any size as chains of three-member cones",
  takes: ["WeightedPowerCone", "DualWeightedPowerCone"],
  leaves: ["PowerCone", "SecondOrderCone"],
  cost: 4,
  rewrite(rewrite) {
    const { set, members } = rewrite;
    const { weights } = set;
    const rest = members.slice(weights.length);
    if (rest.length === 0) {
      for (const [member, p] of members.entries()) rewrite.row(p, 0, Infinity, { member });
      return;
    }
    if (weights.length === 1) {
      rewrite.require(
        { type: "SecondOrderCone", dimension: members.length },
        members,
        members.map((_, k) => ofMember(k)),
      );
      return;
    }
    const radius = rest.length === 1 ? rest[0] : normAbove(rewrite, weights.length);
    const ofRadius = rest.length === 1 ? ofMember(weights.length) : undefined;
    let [tail, tailWeight] = [members[weights.length - 1], weights[weights.length - 1]];
    for (let k = weights.length - 2; k >= 0; k--) {
      const cone = threeMemberCone(rewrite, weights[k], tailWeight);
      const [p, q, a] = [members[k], tail, cone.exponent];
      const factor = (x: number, share: number): number =>
        (Math.max(x, 0) / (cone.type === "PowerCone" ? 1 : share)) ** share;
      tail = k === 0 ? radius : rewrite.variable({ value: (at) => factor(at(p), a) * factor(at(q), 1 - a) });
      tailWeight += weights[k];
      const ofTail = k === weights.length - 2 ? ofMember(k + 1) : undefined;
      rewrite.require(cone, [p, q, tail], [ofMember(k), ofTail, k === 0 ? ofRadius : undefined]);
    }
  },
};
