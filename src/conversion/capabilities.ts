import type { Adjustment } from "../bridges/adjustments/adjustment.js";
import type { Detour } from "../bridges/detours.js";
import type { FunctionKind } from "../model/expressions.js";
import type { SetOf, SetType } from "../model/set-types.js";

/** On what terms a format holds a type of set. */
export interface Holding<T extends SetType = SetType> {
  /** The most general kind of function that may lie in it. */
  readonly upTo: FunctionKind;
  /** Which sets of the type it holds, if not all. */
  when?(set: SetOf<T>): boolean;
  /** A warning that goes with writing it. */
  readonly caveat?: string;
  /** @internal Whether its variables may be in other sets too, in spite of `exclusiveCones`. They must still differ. */
  readonly overlaps?: boolean;
}

export type HeldSets = { readonly [T in SetType]?: Holding<T> };

/** What a problem may carry besides its meaning. */
export type Extra =
  | "problem-name"
  | "author"
  | "description"
  | "objective-name"
  | "variable-names"
  | "constraint-names"
  | "matrix-names"
  | "row-labels"
  | "unknown-keys";

/** @internal What is done for the programs that read a format, which take less than it allows. */
export interface Courtesies {
  readonly detours?: readonly Detour[];
  readonly adjustments?: readonly Adjustment[];
  /** Whether a variable gets at most one lower and one upper bound. */
  readonly singleBounds?: boolean;
  /** Whether a variable that is fixed at 0 gets a row, as one that is fixed elsewhere does. */
  readonly fixedAsRows?: boolean;
}

/** What a format holds. Bridges rewrite a problem until it has nothing else, so that a writer only prints. */
export interface Capabilities {
  readonly sets: HeldSets;
  /** The most general kind of objective. */
  readonly objective: FunctionKind;
  readonly severalObjectives?: boolean;
  /** `sign` allows only 0 as a bound, and none in a variable cone. Without this, bounds become constraints. */
  readonly bounds?: "any" | "sign";
  /** Whether a variable can be marked as an integer. If not, it gets a constraint in `Integer` or `ZeroOne`. */
  readonly integers?: boolean;
  readonly matrixVariables?: boolean;
  /** Whether a variable may be in one cone only. */
  readonly exclusiveCones?: boolean;
  /** Whether each position may occur only once in a function. */
  readonly mergedTerms?: boolean;
  /**
   * `start` is one point with one dual a row. `reports` are solutions with a status and the duals of both bounds, and
   * `full-reports` also have problem statuses and objective values.
   */
  readonly solutions?: "start" | "reports" | "full-reports";
  /** Anything else is dropped, with a note. */
  readonly keeps?: readonly Extra[];
  /** @internal */
  readonly courtesies?: Courtesies;
  /** @internal Detours round the forms of a held set that the format has no syntax for. They are always taken. */
  readonly demands?: readonly Detour[];
  /** @internal What is done to the problem as a whole, in this order, once its constraints fit. */
  readonly adjustments?: readonly Adjustment[];
}

/** The same terms for several types of set. */
export function holdAll(types: readonly SetType[], holding: Holding): HeldSets {
  return Object.fromEntries(types.map((type) => [type, holding]));
}
