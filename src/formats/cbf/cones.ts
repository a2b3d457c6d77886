import { range } from "../../model/columns.js";
import type { ConstraintSet } from "../../model/set-types.js";

/** A line of VAR or CON. Its set may depend on a table further on, so it is asked for once the file has been read. */
export interface ConeLine {
  readonly size: number;
  /** Nothing if an error has been reported. */
  set(): ConstraintSet | undefined;
}

export const CONE_WORDS = {
  Reals: "F",
  Nonnegatives: "L+",
  Nonpositives: "L-",
  Zeros: "L=",
  SecondOrderCone: "Q",
  RotatedSecondOrderCone: "QR",
  ExponentialCone: "EXP",
  DualExponentialCone: "EXP*",
} as const;

export const POWER_WORDS = { WeightedPowerCone: "POW", DualWeightedPowerCone: "POW*" } as const;

export const NEWEST_VERSION = 4;

/** The version that brought a cone. */
export function versionOf(word: string): number {
  return word.startsWith("GMEANABS") ? 4 : word.startsWith("POW") ? 3 : word.startsWith("EXP") ? 2 : 1;
}

export function geometricMean(word: string, dimension: number): ConstraintSet {
  const weights = range(dimension - 1).fill(1);
  return { type: word.endsWith("*") ? "DualWeightedPowerCone" : "WeightedPowerCone", dimension, weights };
}
