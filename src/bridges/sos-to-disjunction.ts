// In the order of the weights, all members are 0 outside some window of one (SOS1) or two (SOS2) neighbours.

import { range } from "../model/columns.js";
import type { Expression } from "../model/expressions.js";
import { byWeight } from "../model/violations/discrete.js";
import type { Bridge, Rewrite } from "./bridge.js";
import { allZero, requireOneOf } from "./choices.js";

/** The disjunction grows with the square of the size. */
const MOST_MEMBERS = 50;

export function windows({ set, members }: Rewrite<"SOS1" | "SOS2">): {
  ordered: Expression[];
  width: number;
  count: number;
} {
  const width = set.type === "SOS1" ? 1 : 2;
  return { ordered: byWeight(set.weights).map((k) => members[k]), width, count: members.length - width + 1 };
}

export const sosToDisjunction: Bridge<"SOS1" | "SOS2"> = {
  name: "sos-to-disjunction",
  summary: "special ordered sets as disjunctions",
  takes: ["SOS1", "SOS2"],
  leaves: ["Disjunction"],
  applies: ({ weights }) => weights.length <= MOST_MEMBERS,
  rewrite(rewrite) {
    const { ordered, width, count } = windows(rewrite);
    if (count > 1)
      requireOneOf(
        rewrite,
        range(count).map((start) => allZero(ordered.toSpliced(start, width))),
      );
  },
};
