// What the bridges of logical constraints share.

import { memberRange } from "../model/bounds.js";
import { range } from "../model/columns.js";
import { swallows } from "../model/exact-sum.js";
import type { Expression } from "../model/expressions.js";
import { type ConstraintSet, interval } from "../model/set-types.js";
import type { ClausePart } from "../model/sets.js";
import { type At, perPoint, type Rewrite, total } from "./bridge.js";

export type Clause = readonly ClausePart<Expression>[];

export function requireOneOf(rewrite: Rewrite, clauses: readonly Clause[]): void {
  const sets = clauses.map((clause) => clause.map(({ set }) => set));
  rewrite.require(
    { type: "Disjunction", clauses: sets },
    clauses.flat().flatMap(({ members }) => members),
  );
}

/** The clause that all `members` are 0. */
export function allZero(members: Expression[]): Clause {
  return members.length === 0 ? [] : [{ set: { type: "Zeros", dimension: members.length }, members }];
}

export function binary(rewrite: Rewrite, value: (at: At) => number): Expression {
  return rewrite.variable({ lower: 0, upper: 1, integer: true, value });
}

/** New binaries of which exactly one is 1. At a point, that is the one with the least `misfit`. */
export function chooseOne(rewrite: Rewrite, count: number, misfit: (at: At, choice: number) => number): Expression[] {
  const best = perPoint((at) => {
    const misfits = range(count).map((choice) => misfit(at, choice));
    return { choice: misfits.indexOf(misfits.reduce((least, each) => Math.min(least, each))) };
  });
  const flags = range(count).map((k) =>
    binary(rewrite, (at) => (best(at).choice < 0 ? Number.NaN : Number(best(at).choice === k))),
  );
  rewrite.row(rewrite.sum(total(flags)), 1, 1);
  return flags;
}

/**
 * States with indicators on single rows that `members` lie in `set` when `flag` is on. Any set but a box must contain
 * 0: new variables lie in it always, and equal the members when the flag is on.
 */
export function requireWhen(
  rewrite: Rewrite,
  flag: Expression,
  activateOn: "one" | "zero",
  set: ConstraintSet,
  members: readonly Expression[],
): void {
  const { expressions, sets } = rewrite.problem;
  const row = (expression: Expression, lower: number, upper: number): void => {
    if (lower === -Infinity && upper === Infinity) return;
    const constant = expressions.constant(expression);
    const moved = swallows(lower, -constant) || swallows(upper, -constant) ? 0 : constant;
    const member = moved === 0 ? expression : expressions.withConstant(expression, 0);
    rewrite.require({ type: "Indicator", activateOn, set: interval(lower - moved, upper - moved) }, [flag, member]);
  };
  if (memberRange(set, 0)) {
    for (const [k, member] of members.entries()) row(member, ...(memberRange(set, k) ?? [0, 0]));
    return;
  }
  const origin = members.map(() => 0);
  if (sets.violation(set, origin) !== 0) rewrite.refuse("unsupported-set", sets.title(set.type), "under a condition");
  const isOn = (at: At): number => (activateOn === "one" ? at(flag) : 1 - at(flag));
  const copies = members.map((member) => {
    const { lower, upper } = rewrite.range(member);
    return rewrite.variable({
      lower: Math.min(lower, 0),
      upper: Math.max(upper, 0),
      value: (at) => Math.round(isOn(at)) * at(member) + 0,
    });
  });
  rewrite.require(set, copies);
  for (const [k, member] of members.entries())
    row(
      rewrite.sum([
        [1, member],
        [-1, copies[k]],
      ]),
      0,
      0,
    );
}
