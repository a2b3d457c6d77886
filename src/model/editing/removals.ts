// Removed items keep their indices until `build`. A variable's terms vanish with it, as if it were 0.

import { range } from "../columns.js";
import { type Expression, isVariable, variableOf } from "../expressions.js";
import { reachable } from "../graph.js";
import type { Problem, StoredObjective } from "../problem.js";
import type { Removed } from "../references.js";
import { type ConstraintSet, isLinearCone } from "../set-types.js";
import type { FunctionEdits } from "./function-edits.js";
import { type UseFinder, Uses } from "./uses.js";

/** Stands for the place of a use in a nonlinear function. */
const IN_GRAPH = -1;

function variablesInGraphs({ expressions }: Problem, members: readonly Expression[]): number[] {
  const roots = members.map((member) => expressions.root(member)).filter((root) => root >= 0);
  return reachable(expressions.nodes, roots).flatMap((index) => {
    const node = expressions.nodes[index];
    return node.type === "variable" ? node.variable : [];
  });
}

/** The uses that are more than a term: as a whole member, and in a graph. */
const wholeUses: UseFinder = (problem, constraint, found) => {
  const { constraints, expressions } = problem;
  let hasGraph = false;
  for (let at = constraints.start(constraint); at < constraints.end(constraint); at++) {
    const member = constraints.members.data[at];
    const variable = expressions.soleVariable(member);
    if (variable >= 0) found(variable, at);
    hasGraph ||= expressions.root(member) >= 0;
  }
  if (hasGraph)
    for (const variable of variablesInGraphs(problem, constraints.membersOf(constraint))) found(variable, IN_GRAPH);
};

/** Whether the other members keep their meaning when one goes. In an SOS2 set they would get new neighbours. */
export function canLoseMembers({ sets }: Problem, set: ConstraintSet): boolean {
  return sets.isScalar(set.type) || isLinearCone(set) || set.type === "HyperRectangle" || set.type === "SOS1";
}

/** A set for which `canLoseMembers` holds, over some of its members. */
function narrowed(set: ConstraintSet, kept: readonly number[]): ConstraintSet {
  const some = (values: readonly number[]): number[] => kept.map((k) => values[k]);
  if (set.type === "HyperRectangle") return { ...set, lower: some(set.lower), upper: some(set.upper) };
  if (set.type === "SOS1") return { ...set, weights: some(set.weights) };
  return isLinearCone(set) ? { ...set, dimension: kept.length } : set;
}

export class Removals {
  private readonly uses: Uses = new Uses(wholeUses);
  /** For each constraint, how many of its members are removed variables. */
  private readonly losses: Map<number, number> = new Map();
  private readonly objectiveGraphs: WeakMap<StoredObjective, ReadonlySet<number>> = new WeakMap();

  constructor(
    private readonly removed: Removed,
    private readonly edits: FunctionEdits,
  ) {}

  hasLostMembers(constraint: number): boolean {
    return this.losses.has(constraint);
  }

  isLost(member: Expression): boolean {
    return isVariable(member) && this.removed.variables.has(variableOf(member));
  }

  removeVariable(problem: Problem, variable: number): void {
    const { constraints } = problem;
    const uses = this.uses.of(problem, variable).filter(({ constraint }) => !this.removed.constraints.has(constraint));
    const refusal = (reason: string): RangeError =>
      new RangeError(`${problem.describeVariable(variable)} cannot be removed: ${reason}`);
    if (this.inObjectiveGraphs(problem).has(variable))
      throw refusal("it is in a nonlinear function of the objective; replace that first");
    for (const { constraint, place } of uses) {
      const role = this.bindingRole(problem, variable, constraint, place);
      if (role) throw refusal(`it is ${role} ${problem.describeConstraint(constraint)}; remove that first`);
    }
    this.removed.variables.add(variable);
    for (const { constraint, place } of uses) {
      if (!isVariable(constraints.members.data[place])) continue;
      const lost = (this.losses.get(constraint) ?? 0) + 1;
      this.losses.set(constraint, lost);
      if (lost === constraints.size(constraint)) this.removed.constraints.add(constraint);
    }
  }

  /** Takes the removed items out of a problem whose functions have no terms in removed variables. */
  carryOut(problem: Problem): void {
    const { constraints, variables } = this.removed;
    if (constraints.size + this.losses.size > 0) {
      const before = problem.detachConstraints();
      for (let constraint = 0; constraint < before.constraints.count; constraint++) {
        if (constraints.has(constraint)) continue;
        if (this.losses.has(constraint)) this.keepNarrowed(problem, before, constraint);
        else problem.keepConstraint(before, constraint);
      }
    }
    if (variables.size === 0) return;
    const places = new Int32Array(problem.variables.count);
    for (const variable of variables) places[variable] = -1;
    for (let variable = 0, next = 0; variable < places.length; variable++)
      if (places[variable] === 0) places[variable] = next++;
    problem.moveVariables(places);
  }

  /** What a variable is to a constraint that cannot do without it. */
  private bindingRole(problem: Problem, variable: number, constraint: number, place: number): string | undefined {
    if (place === IN_GRAPH) return "in a nonlinear function of";
    const set = problem.constraints.set(constraint);
    const isStillMember = this.edits.ofMembers.get(place)?.leavesAlone(variable) ?? true;
    return isStillMember && !canLoseMembers(problem, set)
      ? `a member of the ${problem.sets.title(set.type)} in`
      : undefined;
  }

  private inObjectiveGraphs(problem: Problem): ReadonlySet<number> {
    const { objective } = problem;
    const variables = this.objectiveGraphs.get(objective) ?? new Set(variablesInGraphs(problem, objective.members));
    this.objectiveGraphs.set(objective, variables);
    return variables;
  }

  /** As `Problem.keepConstraint`, without the lost members. */
  private keepNarrowed(problem: Problem, before: Problem, constraint: number): void {
    const { constraints, labels, solutions } = problem;
    const members = before.constraints.membersOf(constraint);
    const kept = range(members.length).filter((k) => !this.isLost(members[k]));
    for (const k of kept) {
      const [from, to] = [before.constraints.start(constraint) + k, constraints.members.length];
      constraints.members.push(members[k]);
      labels.setSymbol(to, before.labels.symbol(from));
      before.solutions.forEach((solution, index) => {
        if (solution.members[from]) solutions[index].members[to] = solution.members[from];
      });
    }
    const index = constraints.add(narrowed(before.constraints.set(constraint), kept));
    constraints.names.setSymbol(index, before.constraints.names.symbol(constraint));
    const keys = before.constraintKeys.get(constraint);
    if (keys) problem.constraintKeys.set(index, keys);
  }
}
