// Rows never change, and others may share them. So an edit is only noted, and all are carried out in one pass.

import { counted } from "../../text/phrases.js";
import { indexBelow } from "../arguments.js";
import { type Expression, isVariable, variableOf } from "../expressions.js";
import type { Problem, UnknownKeys } from "../problem.js";

/** The changes to one function. */
export class FunctionEdit {
  constant: number | undefined;
  /** A coefficient takes the place of its variable's first term, or else goes to the end. None is 0. */
  readonly coefficients: Map<number, number> = new Map();
  /** The variables whose stored terms are gone. */
  readonly cleared: Set<number> = new Set();

  setCoefficient(variable: number, coefficient: number): void {
    if (coefficient !== 0) this.coefficients.set(variable, coefficient);
    else {
      this.coefficients.delete(variable);
      this.cleared.add(variable);
    }
  }

  /** Whether a function that was just this variable still is. */
  leavesAlone(variable: number): boolean {
    const { coefficients, cleared, constant = 0 } = this;
    if (constant !== 0) return false;
    return coefficients.size === 0
      ? !cleared.has(variable)
      : coefficients.size === 1 && coefficients.get(variable) === 1;
  }
}

export type FunctionChange = (edit: FunctionEdit) => void;

/** The index of one of `count` functions, which may be left out if there is only one. */
export function chosenFunction(given: unknown, count: number, owner: () => string): number {
  if (given !== undefined) return indexBelow(given, count, `a function of ${owner()}`);
  if (count === 1) return 0;
  const advice = count > 1 ? ", so say which one is meant" : "";
  throw new RangeError(`${owner()} has ${counted(count, "function")}${advice}`);
}

/** Unknown JSON keys of a function or a set do not outlast its type: the new type may give them a meaning. */
export function forgetKeys<Owner>(all: Map<Owner, UnknownKeys>, owner: Owner, part: "function" | "set"): void {
  const keys = all.get(owner);
  if (!keys?.[part]) return;
  const rest = { ...keys, [part]: undefined };
  if (Object.values(rest).some(Boolean)) all.set(owner, rest);
  else all.delete(owner);
}

/** Notes a change under `key`, and returns what is to stand for the member: a row, unless it stays a plain variable. */
function note(
  { expressions }: Problem,
  edits: Map<number, FunctionEdit>,
  key: number,
  member: Expression,
  change: FunctionChange,
): Expression {
  const edit = edits.get(key) ?? new FunctionEdit();
  change(edit);
  if (isVariable(member) && edit.leavesAlone(variableOf(member))) return member;
  edits.set(key, edit);
  return isVariable(member) ? expressions.withConstant(member, 0) : member;
}

/** The edits that wait for `build`. */
export class FunctionEdits {
  /** By place in the list of all constraints' members. */
  readonly ofMembers: Map<number, FunctionEdit> = new Map();
  readonly ofObjective: Map<number, FunctionEdit> = new Map();

  get isEmpty(): boolean {
    return this.ofMembers.size + this.ofObjective.size === 0;
  }

  changeMember(problem: Problem, constraint: number, place: number, change: FunctionChange): void {
    const { data } = problem.constraints.members;
    const member = note(problem, this.ofMembers, place, data[place], change);
    if (member !== data[place]) forgetKeys(problem.constraintKeys, constraint, "function");
    data[place] = member;
  }

  changeObjective(problem: Problem, index: number, change: FunctionChange): void {
    const { objective } = problem;
    const member = note(problem, this.ofObjective, index, objective.members[index], change);
    if (member === objective.members[index]) return;
    forgetKeys(problem.unknownKeys, "objective", "function");
    problem.objective = { ...objective, members: objective.members.with(index, member) };
  }
}
