import type { Extent, FixedVariables, Link, NewVariable, Rewrite } from "../bridges/bridge.js";
import { ExactSum, isSwallowed, swallows } from "../model/exact-sum.js";
import { asVariable, type Expression } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import { type ConstraintSet, interval, type SetType } from "../model/set-types.js";
import { counted } from "../text/phrases.js";
import type { Budget } from "./budget.js";
import type { Carrier } from "./carrier.js";
import { substituted } from "./fixed-variables.js";
import { follow, type Links, sourcesOf } from "./links.js";
import type { Notes } from "./notes.js";
import type { Successor } from "./trace.js";

type Parts = readonly (readonly [factor: number, expression: Expression])[];

/** What a step needs of the conversion that it is part of. */
export interface StepHost
  extends Pick<Rewrite, "problem" | "fixed" | "refuse" | "range" | "holds" | "warn" | "matrixEntries"> {
  readonly notes: Notes;
  readonly budget: Budget;
  readonly carrier: Carrier | undefined;
  /** `links` lead to the original's members. */
  require(set: ConstraintSet, members: readonly Expression[], links: Links | undefined): void;
  /** Takes the latest bridge off the chain, and its note back: it has written nothing, and may be taken again. */
  handBack(): void;
  isInCone(variable: Expression): boolean;
  /** Whether a set of this type over a plain variable becomes a property of that variable. */
  absorbs(type: SetType): boolean;
  record(successor: Successor): void;
}

/** One use of one bridge. `links` lead from its members to the original's, if anything follows them. */
export class Step implements Rewrite {
  readonly problem: Problem;
  private claimed: Set<Expression> | undefined;
  /** The members whose duals are summands of the original's, and to which no new member leads yet. */
  private readonly unfollowed: Set<number> | undefined;

  constructor(
    private readonly host: StepHost,
    readonly set: ConstraintSet,
    readonly members: readonly Expression[],
    private readonly links: Links | undefined,
  ) {
    this.problem = host.problem;
    if (links?.some((link) => link?.shares?.length))
      this.unfollowed = new Set(links.flatMap((link, k) => (link?.shares?.length ? [k] : [])));
  }

  /** Whether a summand of one of the original's duals has been lost. */
  get losesShares(): boolean {
    return this.unfollowed !== undefined && this.unfollowed.size > 0;
  }

  get fixed(): FixedVariables {
    return this.host.fixed;
  }

  get matrixEntries(): Rewrite["matrixEntries"] {
    return this.host.matrixEntries;
  }

  variable({ lower = -Infinity, upper = Infinity, integer = false, value }: NewVariable = {}): Expression {
    const { variables } = this.problem;
    const variable = variables.count++;
    variables.setBounds(variable, lower, upper);
    variables.setInteger(variable, integer);
    this.host.carrier?.variable(variable, value);
    return asVariable(variable);
  }

  fixedAt(value: number): Expression {
    const wording = (count: number): string =>
      `wrote ${counted(count, "constant")} that a sum would have swallowed as a fixed variable each`;
    this.host.notes.add("reformulation", "swallowed-constants", 1, wording);
    const constant = this.problem.expressions.finish(value);
    return this.variable({ lower: value, upper: value, value: (at) => at(constant) });
  }

  matrixVariable(side: number): number {
    const { host, links } = this;
    const index = this.problem.matrixVariables.add(side);
    if (host.carrier)
      for (const [k, member] of this.members.entries()) host.carrier.entry(index, k, member, links?.[k]);
    this.unfollowed?.clear();
    host.record({ kind: "matrix-variable", index, links });
    return index;
  }

  /** What the sum of the constants swallows goes to a fixed variable. */
  sum(parts: Parts, constant = 0): Expression {
    const { expressions } = this.problem;
    this.reserve(0);
    const sum = expressions.sum(parts, constant);
    const lost = this.swallowedBy(expressions.constant(sum), parts, constant);
    if (lost === 0) return sum;
    return expressions.sum([
      [1, sum],
      [1, this.fixedAt(lost)],
    ]);
  }

  require(set: ConstraintSet, members: readonly Expression[], links: Links = []): void {
    const { links: outer, unfollowed } = this;
    if (unfollowed) for (const member of links.flatMap(sourcesOf)) unfollowed.delete(member);
    this.host.require(set, members, outer && Array.from(members, (_, k) => follow(outer, links[k])));
  }

  /** The constant moves to the limits where that is exact. */
  row(expression: Expression, lower: number, upper: number, link?: Link): void {
    const { expressions } = this.problem;
    const constant = expressions.constant(expression);
    const takesConstant = (end: number): boolean => end - constant + constant === end && !swallows(end, -constant);
    if (constant === 0 || !takesConstant(lower) || !takesConstant(upper))
      this.require(interval(lower, upper), [expression], [link]);
    else {
      const moved = link && { ...link, shift: (link.shift ?? 0) - constant };
      this.require(interval(lower - constant, upper - constant), [expressions.withConstant(expression, 0)], [moved]);
    }
  }

  restateWithConstants(): boolean {
    const members = this.withConstants();
    if (!members) return false;
    this.host.handBack();
    this.unfollowed?.clear();
    this.host.require(this.set, members, this.links);
    return true;
  }

  /** The members with the values of the fixed variables in their quadratic terms, if they have any. */
  withConstants(): Expression[] | undefined {
    const { host, problem, links } = this;
    const changes = this.members.map((member) => substituted(problem, host.fixed, member));
    if (!changes.some(Boolean)) return undefined;
    this.noteConstants();
    return changes.map((change, k) => {
      if (!change) return this.members[k];
      for (const [variable, coefficient, other] of change.slopes)
        host.carrier?.loseSlope(variable, (at) => coefficient * at(asVariable(other)), links?.[k]);
      return this.sum([
        [1, change.rest],
        [1, change.lowered],
      ]);
    });
  }

  noteConstants(): void {
    const wording = (count: number): string =>
      `wrote the values of parameters and fixed variables into ${counted(count, "function")}`;
    this.host.notes.add("reformulation", "fixed-values", 1, wording);
  }

  refuse(code: string, what: string, detail?: string, example?: () => string): never {
    return this.host.refuse(code, what, detail, example);
  }

  range(expression: Expression): Extent {
    return this.host.range(expression);
  }

  holds(type: SetType): boolean {
    return this.host.holds(type);
  }

  warn(code: string, assumption: string): void {
    this.host.warn(code, assumption);
  }

  claim(variable: Expression): boolean {
    this.claimed ??= new Set();
    const isTaken = this.host.isInCone(variable) || this.claimed.has(variable);
    this.claimed.add(variable);
    return this.host.absorbs(this.set.type) || !isTaken;
  }

  reserve(growth: number): void {
    this.host.budget.reserve(growth);
  }

  /** What `rounded` lacks of the sum of the constants, if that is a real part of one of them. Otherwise 0. */
  private swallowedBy(rounded: number, parts: Parts, constant: number): number {
    let exact: ExactSum | undefined;
    let smallest = Math.abs(constant) || Infinity;
    for (const [factor, part] of parts) {
      const term = factor * this.problem.expressions.constant(part);
      if (term === 0) continue;
      exact ??= new ExactSum().add(constant).add(-rounded);
      exact.add(term);
      smallest = Math.min(smallest, Math.abs(term));
    }
    const lost = exact?.value ?? 0;
    return Number.isFinite(lost) && isSwallowed(lost, smallest) ? lost : 0;
  }
}
