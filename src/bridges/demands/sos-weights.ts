// The weights of a special ordered set only order its members, and equal ones keep the order of the list. A solver
// need not keep that, so then the weights become 1, 2, 3, … in the same order. A set without members says nothing.

import { range } from "../../model/columns.js";
import { sameMembers } from "../bridge.js";
import type { Detour } from "../detours.js";

export const sosWeights: Detour = {
  name: "sos-weights",
  summary: "special ordered sets with distinct weights, and empty ones not at all",
  avoids: (_problem, set) =>
    (set.type === "SOS1" || set.type === "SOS2") &&
    (set.weights.length === 0 || new Set(set.weights).size < set.weights.length),
  rewrite(rewrite) {
    const { set, members } = rewrite;
    if ((set.type !== "SOS1" && set.type !== "SOS2") || members.length === 0) return;
    const order = range(members.length).sort((a, b) => set.weights[a] - set.weights[b]);
    const weights = range(members.length);
    for (const [place, member] of order.entries()) weights[member] = place + 1;
    rewrite.require({ type: set.type, weights }, members, sameMembers(members));
  },
};
