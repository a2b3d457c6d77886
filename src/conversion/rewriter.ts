import type { Adjustment } from "../bridges/adjustments/adjustment.js";
import { type Bridge, type Extent, type FixedVariables, type Rewrite, sameMembers } from "../bridges/bridge.js";
import type { Detour } from "../bridges/detours.js";
import { effectiveVariables, memberRange, restrict } from "../model/bounds.js";
import { IntColumn } from "../model/columns.js";
import {
  AFFINE_RANK,
  type Expression,
  FUNCTION_KINDS,
  MATRIX_RANK,
  QUADRATIC_RANK,
  VARIABLE_RANK,
  variableOf,
} from "../model/expressions.js";
import { UNNAMED } from "../model/names.js";
import type { Problem } from "../model/problem.js";
import { type ConstraintSet, isInterval, lowerEnd, type SetType, upperEnd } from "../model/set-types.js";
import type { Values } from "../model/solutions.js";
import type { Variables } from "../model/variables.js";
import { counted } from "../text/phrases.js";
import type { Budget } from "./budget.js";
import type { Holding } from "./capabilities.js";
import { Carrier } from "./carrier.js";
import { extentOf } from "./extent.js";
import { fixedVariables } from "./fixed-variables.js";
import type { Links } from "./links.js";
import type { Notes } from "./notes.js";
import type { Planner } from "./planner.js";
import { Step, type StepHost } from "./step.js";
import type { Target } from "./target.js";
import { forgetShares, type Successor } from "./trace.js";

/** An item of the original problem that is being rewritten. */
export interface Origin {
  describe(): string;
  /** The name that its successors get. */
  readonly symbol?: number;
  /** For each solution, its members' values. */
  readonly values?: Values[];
  readonly successors?: Successor[];
}

/** Thrown to give up on one item, once its obstacle has been noted. */
const REFUSED: Error = new Error("refused");

/** Adds constraints to a problem, through as many bridges as the target needs. */
export class Rewriter implements StepHost {
  /** Further constraints that came from a named one: each index, then the name's symbol. */
  readonly siblings: number[] = [];
  /** Whether bounds may become a variable's own. Once those have been turned into rows, they may not. */
  absorbing = true;
  readonly carrier: Carrier | undefined;
  private origin: Origin = { describe: () => "" };
  private originalSet: ConstraintSet | undefined;
  private emitted = 0;
  private losesShares = false;
  /** The bridges that are under way, each with the type that it took. None is taken twice for one type. */
  private readonly path: [Bridge, SetType][] = [];
  /** 1 for each variable that is in a cone. */
  private readonly inCones: IntColumn = new IntColumn();
  private readonly planner: Planner;
  private statedVariables: Variables | undefined;
  private fixedVariables: FixedVariables | undefined;

  constructor(
    readonly problem: Problem,
    /** The problem with its original constraints. */
    readonly before: Problem,
    readonly target: Target,
    readonly notes: Notes,
    readonly budget: Budget,
    /** The entries of each matrix variable that has become scalar variables. */
    readonly matrixEntries: readonly (readonly Expression[])[],
  ) {
    this.planner = target.planner;
    this.carrier = problem.solutions.length > 0 ? new Carrier(problem, notes) : undefined;
  }

  get fixed(): FixedVariables {
    this.fixedVariables ??= fixedVariables(this.before, this.stated);
    return this.fixedVariables;
  }

  /** The original variables, with all the bounds that constraints on them alone give. */
  private get stated(): Variables {
    this.statedVariables ??= effectiveVariables(this.before, true);
    return this.statedVariables;
  }

  /** Whether the target holds a constraint as it is. If so, it counts as written. */
  admits(set: ConstraintSet, members: ArrayLike<Expression>, rank: number): boolean {
    const holding = this.planner.holding(set, rank);
    if (!holding || this.detourFor(set, members) || !this.claims(holding, members)) return false;
    const { caveat } = holding;
    if (caveat) this.warn("unconfirmed-syntax", caveat);
    return true;
  }

  /** Runs `action` for one original item. It gets the means to state constraints. */
  rewrite(
    origin: Origin,
    set: ConstraintSet,
    members: readonly Expression[],
    action?: (rewrite: Rewrite) => void,
  ): void {
    this.origin = origin;
    this.originalSet = set;
    this.emitted = 0;
    this.losesShares = false;
    const links = this.carrier || origin.successors ? sameMembers(members) : undefined;
    this.carrier?.begin(origin.values ?? []);
    try {
      if (action) action(new Step(this, set, members, links));
      else this.require(set, members, links);
    } catch (error) {
      if (error !== REFUSED) throw error;
      this.path.length = 0;
    }
    this.carrier?.end();
    if (this.losesShares && origin.successors) forgetShares(origin.successors);
    if (this.emitted === 0 && (origin.symbol ?? UNNAMED) !== UNNAMED)
      this.notes.drop("constraint-names", 1, "constraint name");
  }

  /** Runs `action` for something that is no constraint. */
  rewriteOther(description: string, action: (rewrite: Rewrite) => void): void {
    this.rewrite({ describe: () => description }, { type: "Reals", dimension: 0 }, [], action);
  }

  adjust(adjustment: Adjustment): void {
    const { name, summary, isWarning } = adjustment;
    this.rewriteOther("the problem", (rewrite) => {
      const count = adjustment.apply(rewrite);
      if (isWarning) this.notes.add("warning", name, count, () => `wrote ${summary}`);
      else this.note(adjustment, count);
    });
  }

  require(set: ConstraintSet, members: readonly Expression[], links: Links | undefined): void {
    const rank = this.problem.expressions.highestRank(members);
    if (this.isAbsorbed(set, rank)) this.absorb(set, variableOf(members[0]), links);
    else if (this.admits(set, members, rank)) this.emit(set, members, links);
    else this.reformulate(new Step(this, set, members, links), rank);
  }

  handBack(): void {
    const [bridge] = this.path.pop() ?? [];
    if (bridge) this.notes.retract(bridge.name);
  }

  absorbs(type: SetType): boolean {
    return this.planner.absorbs(type);
  }

  private detourFor(set: ConstraintSet, members: ArrayLike<Expression>): Detour | undefined {
    return this.target.detourFor(this.problem, set, members[0], members[members.length - 1]);
  }

  private isAbsorbed(set: ConstraintSet, rank: number): boolean {
    return rank === VARIABLE_RANK && this.absorbing && this.planner.absorbs(set.type);
  }

  private reformulate(step: Step, rank: number): void {
    const { set, members } = step;
    const isHeld = this.planner.holding(set, rank) !== undefined;
    const detour = isHeld ? this.detourFor(set, members) : undefined;
    if (detour) {
      this.note(detour);
      detour.rewrite(step);
      return;
    }
    // A row may be convex as it is. No other set has a bridge for products, so those with a constant must go.
    const lowered = rank === QUADRATIC_RANK && !memberRange(set, 0) ? step.withConstants() : undefined;
    if (lowered) {
      step.require(set, lowered, sameMembers(lowered));
      return;
    }
    // Plain variables that the format would hold, were they not in another cone, count as functions.
    const bridge = this.bridgeFor(step, rank === VARIABLE_RANK && isHeld ? AFFINE_RANK : rank);
    this.note(bridge);
    if (bridge.warning) this.warn(`${bridge.name}-assumption`, bridge.warning);
    const depth = this.path.push([bridge, set.type]);
    bridge.rewrite(step);
    this.losesShares ||= step.losesShares;
    const hasHandedBack = this.path.length < depth;
    if (!hasHandedBack) this.path.pop();
  }

  /** The cheapest bridge that applies. If there is none, the item is refused. */
  private bridgeFor(step: Step, rank: number): Bridge {
    const { set, members } = step;
    const { path } = this;
    const { sets } = this.problem;
    // What a bridge leaves is regular, so only an original is looked at.
    const isRegular = path.length > 0 || (!sets.fault(set) && sets.dimension(set) === members.length);
    if (!isRegular) this.refuse("irregular-set", sets.title(set.type), "with irregular fields or length");
    const isUnderWay = (bridge: Bridge): boolean => path.some(([used, type]) => used === bridge && type === set.type);
    const isOpen = (bridge: Bridge): boolean =>
      !isUnderWay(bridge) && (bridge.applies?.(set) ?? true) && (bridge.recognises?.(step) ?? true);
    return this.planner.candidates(set.type, rank).find(isOpen) ?? this.deadEnd(set, rank);
  }

  private note({ name, summary }: Pick<Bridge, "name" | "summary">, times = 1): void {
    const wording = (count: number): string => `wrote ${summary}, ${count === 1 ? "once" : counted(count, "time")}`;
    this.notes.add("reformulation", name, times, wording);
  }

  refuse(code: string, what: string, detail?: string, example?: () => string): never {
    const wording = (count: number): string => [counted(count, what, plural(what)), detail ?? []].flat().join(" ");
    this.notes.refuse(code, wording, this.origin.describe, example);
    throw REFUSED;
  }

  holds(type: SetType): boolean {
    return this.planner.mayHold(type, AFFINE_RANK);
  }

  warn(code: string, assumption: string): void {
    this.notes.add("warning", code, 1, (count) => `${assumption} (${counted(count, "constraint")})`);
  }

  /** Refuses at once a problem whose constraints together are certain to grow past the limit. */
  foreseeGrowth(): void {
    const { constraints } = this.before;
    let growth = 0;
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      if (constraints.isInterval(constraint) || this.holds(constraints.type(constraint))) continue;
      const set = constraints.set(constraint);
      const bridge = this.planner.candidates(set.type, AFFINE_RANK).find((each) => each.applies?.(set) ?? true);
      growth += bridge?.growth?.(set, (type) => this.holds(type)) ?? 0;
    }
    this.budget.reserve(growth);
  }

  range(expression: Expression): Extent {
    return extentOf(this.problem, this.stated, expression);
  }

  isInCone(variable: Expression): boolean {
    return this.inCones.get(variableOf(variable)) !== 0;
  }

  record(successor: Successor): void {
    this.origin.successors?.push(successor);
  }

  private claims(holding: Holding, members: ArrayLike<Expression>): boolean {
    if (!this.planner.holds.exclusiveCones || holding.upTo !== "variable") return true;
    if (holding.overlaps) return new Set(Array.from(members)).size === members.length;
    let claimed = 0;
    for (; claimed < members.length && !this.isInCone(members[claimed]); claimed++)
      this.inCones.set(variableOf(members[claimed]), 1);
    if (claimed === members.length) return true;
    for (let k = 0; k < claimed; k++) this.inCones.set(variableOf(members[k]), 0);
    return false;
  }

  private deadEnd(set: ConstraintSet, rank: number): never {
    const { sets } = this.problem;
    const title = sets.title((this.originalSet ?? set).type);
    const inner =
      "set" in (this.originalSet ?? {}) && this.path.length > 0 ? `with a ${sets.title(set.type)}` : undefined;
    const isSetToBlame = rank <= MATRIX_RANK || !this.planner.mayReach(set.type, AFFINE_RANK);
    if (isSetToBlame) this.refuse("unsupported-set", title, inner);
    this.refuse("unsupported-function", title, `with a ${FUNCTION_KINDS[rank]} function`);
  }

  private absorb(set: ConstraintSet, variable: number, links: Links | undefined): void {
    restrict(this.problem.variables, variable, set);
    if (isInterval(set)) this.carrier?.bound(variable, lowerEnd(set), upperEnd(set), links?.[0]);
    this.record({ kind: "bounds", index: variable, links });
  }

  private emit(set: ConstraintSet, members: readonly Expression[], links: Links | undefined): void {
    const { constraints } = this.problem;
    for (let k = 0; k < members.length; k++) {
      this.carrier?.member(constraints.members.length, members[k], links?.[k]);
      constraints.members.push(members[k]);
    }
    const index = constraints.add(set);
    const { symbol = UNNAMED } = this.origin;
    if (this.emitted++ === 0) constraints.names.setSymbol(index, symbol);
    else if (symbol !== UNNAMED) this.siblings.push(index, symbol);
    this.record({ kind: "constraint", index, links });
    this.budget.reserve(0);
  }
}

function plural(noun: string): string {
  return noun.endsWith("y") ? `${noun.slice(0, -1)}ies` : `${noun}s`;
}
