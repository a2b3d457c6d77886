// l ≤ f ≤ u  ⟺  f - l ≥ 0 and f - u ≤ 0

import { swallows } from "../model/exact-sum.js";
import type { Expression } from "../model/expressions.js";
import {
  INTERVAL_TYPES,
  type IntervalSet,
  type LinearCone,
  lowerEnd,
  SINGLE_ROWS,
  upperEnd,
} from "../model/set-types.js";
import type { Bridge, Link, Rewrite } from "./bridge.js";

export interface ConeRow {
  readonly set: LinearCone;
  readonly member: Expression;
  readonly link: Link;
}

export function coneRows(rewrite: Rewrite, member: Expression, lower: number, upper: number): ConeRow[] {
  const { expressions } = rewrite.problem;
  const constant = expressions.constant(member);
  const row = (type: LinearCone["type"], end: number, side?: Link["side"]): ConeRow => ({
    set: SINGLE_ROWS[type],
    member: swallows(constant, -end)
      ? rewrite.sum([[1, member]], -end)
      : expressions.withConstant(member, constant - end),
    link: { member: 0, shift: 0 - end, side },
  });
  if (lower === upper) return [row("Zeros", lower)];
  if (lower === -Infinity) return [upper === Infinity ? row("Reals", 0) : row("Nonpositives", upper)];
  if (upper === Infinity) return [row("Nonnegatives", lower)];
  return [row("Nonnegatives", lower, "lower"), row("Nonpositives", upper, "upper")];
}

export const intervalToCones: Bridge<IntervalSet["type"]> = {
  name: "interval-to-cones",
  summary: "bounds and ranges as rows in linear cones",
  takes: INTERVAL_TYPES,
  functions: ["variable", "nonlinear"],
  leaves: ["Nonnegatives"],
  rewrite(rewrite) {
    const { set, members } = rewrite;
    for (const row of coneRows(rewrite, members[0], lowerEnd(set), upperEnd(set))) {
      rewrite.require(row.set, [row.member], [row.link]);
    }
  },
};
