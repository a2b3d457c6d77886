// Sends each constraint of a problem to the target: as it is, as bounds, or through bridges.

import type { Rewrite } from "../bridges/bridge.js";
import { VARIABLE_RANK } from "../model/expressions.js";
import { UNNAMED } from "../model/names.js";
import type { Problem } from "../model/problem.js";
import { type ConstraintSet, isLinearCone, LINEAR_CONES, type LinearCone } from "../model/set-types.js";
import type { Values } from "../model/solutions.js";
import type { Rewriter } from "./rewriter.js";
import type { Target } from "./target.js";
import type { Successor } from "./trace.js";

/** Whether a set over plain variables may end up as their bounds or integrality. */
function mayBeAbsorbed({ planner }: Target, set: ConstraintSet): boolean {
  return planner.absorbs(isLinearCone(set) ? "Interval" : set.type);
}

/** Whether the target holds every constraint in this set with this rank of function, without a note. */
function holdsPlainly(target: Target, set: ConstraintSet, rank: number, standsForShape: boolean): boolean {
  const holding = target.planner.holding(set, rank);
  if (!holding || holding.caveat || (standsForShape && holding.when)) return false;
  return rank !== VARIABLE_RANK || !(target.planner.holds.exclusiveCones || mayBeAbsorbed(target, set));
}

function needsDetour(problem: Problem, target: Target, constraint: number): boolean {
  const { constraints } = problem;
  const last = constraints.members.data[constraints.end(constraint) - 1];
  return (
    target.detourFor(problem, constraints.set(constraint), constraints.firstMember(constraint), last) !== undefined
  );
}

/** Whether every constraint can stay as it is, so that the list need not be built again. */
export function holdsAllPlainly(problem: Problem, target: Target): boolean {
  const { constraints } = problem;
  // For each rank of function, the last set that was held. One interval with a single number stands for its shape.
  const held: (ConstraintSet | number)[] = [];
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    const rank = problem.rank(constraint);
    const standsForShape = constraints.isInterval(constraint) && constraints.type(constraint) !== "Interval";
    const key = standsForShape ? constraints.shape(constraint) : constraints.set(constraint);
    if (held[rank] !== key && !holdsPlainly(target, constraints.set(constraint), rank, standsForShape)) return false;
    if (target.takesDetours && needsDetour(problem, target, constraint)) return false;
    held[rank] = key;
  }
  return true;
}

function stateAsBounds(rewrite: Rewrite, set: LinearCone): void {
  for (const [member, variable] of rewrite.members.entries())
    rewrite.row(variable, ...LINEAR_CONES[set.type], { member });
}

/** For each solution, the values of a constraint's members, if it has any. */
function valuesOf({ constraints, solutions }: Problem, constraint: number): Values[] {
  return solutions.map((solution) => {
    const own = solution.members.slice(constraints.start(constraint), constraints.end(constraint));
    return own.some(Boolean) ? own : [];
  });
}

/** Adds a constraint of `rewriter.before` to the new problem, and what it has become to `successors`. */
export function fitConstraint(
  rewriter: Rewriter,
  constraint: number,
  describe: (constraint: number) => string,
  successors: Successor[] | undefined,
): void {
  const { before, target } = rewriter;
  const set = before.constraints.set(constraint);
  const members = before.constraints.membersOf(constraint);
  const rank = before.rank(constraint);
  const symbol = before.constraints.names.symbol(constraint);
  // A linear cone with a name stays a constraint, for the name's sake.
  const isDomain = rank === VARIABLE_RANK && mayBeAbsorbed(target, set) && (!isLinearCone(set) || symbol === UNNAMED);
  if (!isDomain && rewriter.admits(set, members, rank)) {
    const index = rewriter.problem.keepConstraint(before, constraint);
    successors?.push({ kind: "constraint", index });
    return;
  }
  const origin = { describe: () => describe(constraint), symbol, values: valuesOf(before, constraint), successors };
  if (isDomain && isLinearCone(set)) rewriter.rewrite(origin, set, members, (rewrite) => stateAsBounds(rewrite, set));
  else rewriter.rewrite(origin, set, members);
}
