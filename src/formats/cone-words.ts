// The cones that OPF and MPS share, by their words in lower case.

import type { ConstraintSet } from "../model/set-types.js";

/** What is assumed about the cones that only another implementation shows. */
export const ASSUMPTIONS: Readonly<Record<string, string>> = {
  pexp: "x1 ≥ x2·exp(x3/x2)",
  dexp: "the dual of x1 ≥ x2·exp(x3/x2)",
  ppow: "x1^a·x2^(1-a) ≥ |x3, …|",
  dpow: "the dual of x1^a·x2^(1-a) ≥ |x3, …|",
  zero: "all members being 0",
};

export function coneSet(word: string, dimension: number, exponent: number): ConstraintSet {
  switch (word) {
    case "quad":
      return { type: "SecondOrderCone", dimension };
    case "rquad":
      return { type: "RotatedSecondOrderCone", dimension };
    case "pexp":
      return { type: "ExponentialCone" };
    case "dexp":
      return { type: "DualExponentialCone" };
    case "zero":
      return { type: "Zeros", dimension };
    default:
      if (dimension <= 3) return { type: word === "ppow" ? "PowerCone" : "DualPowerCone", exponent };
      return {
        type: word === "ppow" ? "WeightedPowerCone" : "DualWeightedPowerCone",
        dimension,
        weights: [exponent, 1 - exponent],
      };
  }
}
