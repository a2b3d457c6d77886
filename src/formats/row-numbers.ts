// The numbers that LP and MPS cannot state.

import type { Notes } from "../conversion/notes.js";
import { type Expression, isVariable } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import { counted } from "../text/phrases.js";
import type { RowLayout } from "./row-layout.js";

/** HiGHS and SCIP take a bound or a limit of this size as infinite. */
export const LEAST_INFINITE = 1e20;
/** CBC needs this much. */
const WRITTEN_INFINITY = 1e30;

export const seemsInfinite = (value: number): boolean => Math.abs(value) >= LEAST_INFINITE && Number.isFinite(value);

/** A bound or a limit, for a place where the file must have a number. */
export const asNumber = (value: number): number =>
  Number.isFinite(value) ? value : Math.sign(value) * WRITTEN_INFINITY;

export function refuseSeeminglyInfinite(notes: Notes, noun: string, what: string, item: () => string): void {
  const wording = (count: number): string =>
    `${counted(count, noun)} with ${what} of 1e20 or more in size, which solvers read as infinite`;
  notes.refuse("out-of-range", wording, item);
}

export function refuseHugeLimits(problem: Problem, layout: RowLayout, notes: Notes): void {
  for (let variable = 0; variable < problem.variables.count; variable++) {
    if (seemsInfinite(layout.lower(variable)) || seemsInfinite(layout.upper(variable)))
      refuseSeeminglyInfinite(notes, "variable", "a finite bound", () => problem.describeVariable(variable));
  }
  const { constraints, lowers, uppers } = layout;
  for (let row = 0; row < layout.rowCount; row++) {
    if (seemsInfinite(lowers.data[row]) || seemsInfinite(uppers.data[row]))
      refuseSeeminglyInfinite(notes, "row", "a finite limit", () => problem.describeConstraint(constraints.data[row]));
  }
}

/** What a file has for an entry of Q in ½·xᵀQx, as a multiple of it. */
export interface QuadraticScale {
  readonly square: number;
  readonly product: number;
}

/** Doubling can overflow, and half of a subnormal number may not be a double. */
export function refuseUnscalable(
  problem: Problem,
  layout: RowLayout,
  scales: { readonly objective: QuadraticScale; readonly row: QuadraticScale },
  notes: Notes,
): void {
  const { quadratic } = problem.expressions;
  if (quadratic.length === 0) return;
  const wording = (count: number): string =>
    `${counted(count, "quadratic function")} with a coefficient whose half or double is no double`;
  const check = (member: Expression, { square, product }: QuadraticScale, item: () => string): void => {
    if (isVariable(member)) return;
    for (let at = quadratic.start(member); at < quadratic.end(member); at++) {
      const scale = quadratic.first.data[at] === quadratic.second.data[at] ? square : product;
      const entry = quadratic.coefficients.data[at];
      if ((entry * scale) / scale === entry) continue;
      notes.refuse("out-of-range", wording, item);
      return;
    }
  };
  for (const member of problem.objective.members) check(member, scales.objective, () => "the objective");
  for (let row = 0; row < layout.rowCount; row++)
    check(layout.functions.data[row], scales.row, () => problem.describeConstraint(layout.constraints.data[row]));
}

/** The objective's constant, or 0. */
export function objectiveConstant({ objective, expressions }: Problem): number {
  return objective.members.length > 0 ? expressions.constant(objective.members[0]) : 0;
}
