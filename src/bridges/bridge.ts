import type { Expression, FunctionKind } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import type { ConstraintSet, SetOf, SetType } from "../model/set-types.js";

/** Gives the value of an expression at a stored point; NaN where it is not known. */
export type At = (expression: Expression) => number;

export interface NewVariable {
  readonly lower?: number;
  readonly upper?: number;
  readonly integer?: boolean;
  /** Its value at a point of the original problem, so that solutions can be carried. */
  readonly value?: (at: At) => number;
}

/** Says that a new member is `factor` times an old one, plus `shift`. Solutions and the map follow it. */
export interface Link {
  /** The old member's index. */
  readonly member: number;
  /** 1 by default. 0 links the dual alone. */
  readonly factor?: number;
  readonly shift?: number;
  /** The new dual over the old; 1 / factor by default. */
  readonly dual?: number;
  /** For one half of a range. */
  readonly side?: "lower" | "upper";
  /** @internal What the new dual adds to those of old members besides `member`. It leads back, but not forth. */
  readonly shares?: readonly Share[];
  /** @internal Whether another new member has the same dual, so that a sum must leave this one out. */
  readonly isRepeat?: boolean;
}

/** @internal An old member's dual has `weight` times the new one's among its summands. */
export type Share = readonly [member: number, weight: number];

/** @internal The `member` of a link that has only shares. */
export const NO_MEMBER = -1;

/** @internal The link of a new member that mixes several old ones, or that is one of several with the same old one. */
export function sharing(...shares: Share[]): Link {
  return { member: NO_MEMBER, shares };
}

/** One constraint, and the means to state others in its place. */
export interface Rewrite<T extends SetType = SetType> {
  readonly set: SetOf<T>;
  readonly members: readonly Expression[];
  variable(options?: NewVariable): Expression;
  /** constant + Σ factor·expression. */
  sum(parts: readonly (readonly [factor: number, expression: Expression])[], constant?: number): Expression;
  /** States that `members` lie in `set`. If the target does not hold that, further bridges take it on. */
  require(set: ConstraintSet, members: readonly Expression[], links?: readonly (Link | undefined)[]): void;
  /** States lower ≤ expression ≤ upper. */
  row(expression: Expression, lower: number, upper: number, link?: Link): void;
  /** Refuses the conversion. `what` names the kind of obstacle in the singular, such as "nonconvex quadratic function". */
  refuse(code: string, what: string, detail?: string): never;
  /** @internal `example` says what the first such item does, as in "curves downwards". */
  refuse(code: string, what: string, detail?: string, example?: () => string): never;
  /** @internal */
  readonly problem: Problem;
  /** @internal */
  readonly fixed: FixedVariables;
  /** @internal For each matrix variable that the target has as scalar variables, those. */
  readonly matrixEntries: readonly (readonly Expression[])[];
  /** @internal A new variable that is fixed at a constant which a sum would swallow. */
  fixedAt(value: number): Expression;
  /** @internal States the constraint anew with the values of the fixed variables in its quadratic terms, if it has any. */
  restateWithConstants(): boolean;
  /** @internal Notes that a function has been given the values of its fixed variables. */
  noteConstants(): void;
  /** @internal The least and the greatest value of an affine function, from its variables' own bounds. */
  range(expression: Expression): Extent;
  /** @internal Whether the target lets this plain variable be a cone's member. Asking twice gets a no. */
  claim(variable: Expression): boolean;
  /** @internal Refuses the conversion if it cannot grow by this much. */
  reserve(growth: number): void;
  /** @internal Whether the target holds a type of set as it is. */
  holds(type: SetType): boolean;
  /** @internal Warns of an assumption that only some constraints need. */
  warn(code: string, assumption: string): void;
  /** @internal Adds a matrix variable that equals the members, and returns its index. */
  matrixVariable(side: number): number;
}

/** @internal */
export interface Extent {
  readonly lower: number;
  readonly upper: number;
  /** For an infinite end, the bound that is missing. Without one, the end has overflowed. */
  readonly noLower?: string;
  readonly noUpper?: string;
}

/** @internal The variables that can take one value only, by their indices. */
export interface FixedVariables {
  /** Nothing for a variable that is not fixed. */
  valueAt(variable: number): number | undefined;
  isParameter(variable: number): boolean;
}

/** A set that a bridge leaves, with its kind of function. By default that is the kind it took, but at least affine. */
export type Leaving = SetType | "same" | readonly [SetType | "same", FunctionKind];

/** An exact reformulation. The planner chains bridges by what they declare. */
export interface Bridge<T extends SetType = SetType> {
  /** The code of its note. */
  readonly name: string;
  /** What it does, such as "one-norm cones as linear rows". */
  readonly summary: string;
  readonly takes: readonly T[] | "any";
  /** The simplest and the most general kind of function that it takes; by default, all but nonlinear. */
  readonly functions?: readonly [from: FunctionKind, upTo: FunctionKind];
  readonly leaves: readonly Leaving[];
  /** 1 by default. The cheapest chain wins. */
  readonly cost?: number;
  /** An assumption that users are warned of. */
  readonly warning?: string;
  /** Which sets of its types it takes, if not all. */
  applies?(set: SetOf<T>): boolean;
  /** @internal Which constraints it takes, if that depends on their functions. */
  recognises?(rewrite: Rewrite<T>): boolean;
  /** @internal What it adds at least, if that is far more than the constraint has. `holds` asks about the target. */
  growth?(set: SetOf<T>, holds: (type: SetType) => boolean): number;
  rewrite(rewrite: Rewrite<T>): void;
}

/** Links each new member to the old one at its own index. */
export function sameMembers(members: readonly Expression[]): Link[] {
  return members.map((_, member) => ({ member }));
}

/** Computes something once for each point. */
export function perPoint<T extends object>(compute: (at: At) => T): (at: At) => T {
  const results = new Map<At, T>();
  return (at) => {
    const result = results.get(at) ?? compute(at);
    results.set(at, result);
    return result;
  };
}

export function total(members: readonly Expression[], factor = 1): [number, Expression][] {
  return members.map((member) => [factor, member]);
}

/** a - b. */
export function difference(rewrite: Rewrite, a: Expression, b: Expression): Expression {
  return rewrite.sum([
    [1, a],
    [-1, b],
  ]);
}
