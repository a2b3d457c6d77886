import { type Expression, isVariable, variableOf } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import type { SetType } from "../model/set-types.js";
import { counted } from "../text/phrases.js";
import type { Notes } from "./notes.js";

const LOWER = 1;
const UPPER = 2;
const BOTH: number = LOWER | UPPER;

/** The bounds of a variable that each set takes up in MathOptInterface, in the order in which they get them. */
const BOUNDING_SETS: readonly ReadonlyMap<SetType, number>[] = [
  new Map([
    ["Parameter", BOTH],
    ["Semicontinuous", BOTH],
    ["Semiinteger", BOTH],
  ]),
  new Map([
    ["GreaterThan", LOWER],
    ["LessThan", UPPER],
    ["EqualTo", BOTH],
    ["Interval", BOTH],
  ]),
];

/**
 * Leaves each variable one lower and one upper bound. Any further one becomes the row 1·x, in its place and with its
 * name and values. A variable's own bounds are the last constraints, so those are looked at first.
 */
export function keepSingleBounds(problem: Problem, notes: Notes): void {
  const { constraints, expressions } = problem;
  const taken = new Uint8Array(problem.variables.count);
  let count = 0;
  for (const sets of BOUNDING_SETS) {
    for (let constraint = constraints.count - 1; constraint >= 0; constraint--) {
      const member: Expression = constraints.firstMember(constraint);
      const sides = isVariable(member) ? sets.get(constraints.type(constraint)) : undefined;
      if (sides === undefined) continue;
      if (taken[variableOf(member)] & sides) {
        constraints.members.set(constraints.start(constraint), expressions.withConstant(member, 0));
        count++;
      } else taken[variableOf(member)] |= sides;
    }
  }
  const wording = (all: number): string => `wrote ${counted(all, "further bound")} of a variable as a row each`;
  notes.add("reformulation", "further-bounds", count, wording);
}
