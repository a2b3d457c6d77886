import type { Bridge, Rewrite } from "../bridge.js";

/** An exact reformulation of the objective or the variables. It comes after all bridges, when terms are merged. */
export interface Adjustment extends Pick<Bridge, "name" | "summary"> {
  /** Whether users must know of it to read a solver's answer. */
  readonly isWarning?: boolean;
  /** Returns how many items it has changed. */
  apply(rewrite: Rewrite): number;
}
