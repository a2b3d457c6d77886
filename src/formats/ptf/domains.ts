import { range } from "../../model/columns.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { placesByColumns, triangleSide } from "../../model/triangle.js";
import { numberText } from "../../text/print-number.js";
import { exponentialsReversed } from "../member-order.js";

/** The sets that are written as a word and their size. */
const WORDS = {
  SecondOrderCone: "QUAD",
  RotatedSecondOrderCone: "RQUAD",
  Zeros: "ZERO",
  Nonnegatives: "POSITIVE",
  Nonpositives: "NEGATIVE",
} as const;

/** What is assumed about the domains that no known file shows. */
export const ASSUMPTIONS: Readonly<Record<string, string>> = {
  FREE: "no restriction",
  PGEOMEAN: "|t| ≤ the geometric mean of the members before t",
  DGEOMEAN: "the dual of `PGEOMEAN`",
  SVECPSD: "the lower triangle by columns, with √2 off the diagonal",
};

/** The set of a domain with a size, such as `QUAD(3)`. */
export function sizedSet(word: string, size: number): ConstraintSet | undefined {
  const dimension = size;
  const weights = (): number[] => range(size - 1).fill(1);
  switch (word) {
    case "QUAD":
    case "SOC":
      return { type: "SecondOrderCone", dimension };
    case "RQUAD":
    case "RSOC":
      return { type: "RotatedSecondOrderCone", dimension };
    case "ZERO":
      return { type: "Zeros", dimension };
    case "POSITIVE":
      return { type: "Nonnegatives", dimension };
    case "NEGATIVE":
      return { type: "Nonpositives", dimension };
    case "FREE":
      return { type: "Reals", dimension };
    case "PGEOMEAN":
      return { type: "WeightedPowerCone", dimension, weights: weights() };
    case "DGEOMEAN":
      return { type: "DualWeightedPowerCone", dimension, weights: weights() };
    case "PSD":
      return { type: "PositiveSemidefiniteConeTriangle", side: size };
    default: {
      const side = triangleSide(size);
      return side === undefined ? undefined : { type: "ScaledPositiveSemidefiniteConeTriangle", side };
    }
  }
}

export function domainText(set: ConstraintSet): string {
  switch (set.type) {
    case "SecondOrderCone":
    case "RotatedSecondOrderCone":
    case "Zeros":
    case "Nonnegatives":
    case "Nonpositives":
      return `${WORDS[set.type]}(${set.dimension})`;
    case "ExponentialCone":
      return "PEXP";
    case "DualExponentialCone":
      return "DEXP";
    case "WeightedPowerCone":
    case "DualWeightedPowerCone": {
      const word = set.type === "WeightedPowerCone" ? "PPOW" : "DPOW";
      return `${word}(${set.dimension};${set.weights.map(numberText).join(",")})`;
    }
    default:
      throw new TypeError(`the PTF writer has no domain for ${set.type}`);
  }
}

/** For each row in a file, the member of the model's set that it is; nothing where the orders agree. */
export function rowOrder(set: ConstraintSet): readonly number[] | undefined {
  const triangular =
    set.type === "PositiveSemidefiniteConeTriangle" || set.type === "ScaledPositiveSemidefiniteConeTriangle";
  return triangular ? placesByColumns(set.side) : exponentialsReversed(set);
}
