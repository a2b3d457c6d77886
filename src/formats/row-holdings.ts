// What both LP and MPS hold.

import type { Adjustment } from "../bridges/adjustments/adjustment.js";
import { integerBounds } from "../bridges/adjustments/integer-bounds.js";
import { semiCopies } from "../bridges/adjustments/semi-copies.js";
import { indicatorLimits } from "../bridges/demands/indicator-limits.js";
import { sosWeights } from "../bridges/demands/sos-weights.js";
import { binarySwitches, plainSwitches } from "../bridges/demands/switches.js";
import { type Detour, rowConstants } from "../bridges/detours.js";
import { type Capabilities, type HeldSets, holdAll } from "../conversion/capabilities.js";
import { INTERVAL_TYPES, isInterval, type SetOf } from "../model/set-types.js";

/** With a negative lower bound, HiGHS fails and CBC solves another problem. */
const isAboveZero = ({ lower, upper }: SetOf<"Semicontinuous" | "Semiinteger">): boolean =>
  lower >= 0 && lower <= upper;

/** What one of the two formats has besides. */
interface Particulars {
  readonly sets?: HeldSets;
  readonly ranges: Detour;
  readonly adjustments?: readonly Adjustment[];
}

export function rowCapabilities({ sets, ranges, adjustments = [] }: Particulars): Capabilities {
  return {
    sets: {
      ...holdAll(INTERVAL_TYPES, { upTo: "quadratic" }),
      ...holdAll(["SOS1", "SOS2"], { upTo: "variable", overlaps: true }),
      Semicontinuous: { upTo: "variable", when: isAboveZero },
      Semiinteger: { upTo: "variable", when: isAboveZero },
      Indicator: { upTo: "affine", when: ({ set }) => isInterval(set) },
      ...sets,
    },
    objective: "quadratic",
    bounds: "any",
    integers: true,
    exclusiveCones: true,
    mergedTerms: true,
    keeps: ["problem-name", "objective-name", "variable-names", "constraint-names"],
    demands: [rowConstants, ranges, plainSwitches, binarySwitches, indicatorLimits("any"), sosWeights],
    adjustments: [semiCopies, integerBounds, ...adjustments],
  };
}
