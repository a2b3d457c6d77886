// What both LP and MPS hold.

import type { Adjustment } from "../bridges/adjustments/adjustment.js";
import { integerBounds } from "../bridges/adjustments/integer-bounds.js";
import { semiCopies } from "../bridges/adjustments/semi-copies.js";
import { indicatorLimits } from "../bridges/demands/indicator-limits.js";
import { semiToBounds, spansZero } from "../bridges/demands/semi-to-bounds.js";
import { sosWeights } from "../bridges/demands/sos-weights.js";
import { binarySwitches, plainSwitches } from "../bridges/demands/switches.js";
import { type Detour, rowConstants } from "../bridges/detours.js";
import { type Capabilities, type Extra, type HeldSets, holdAll } from "../conversion/capabilities.js";
import { INTERVAL_TYPES, isInterval, type SetOf } from "../model/set-types.js";

/** With bounds below 0, HiGHS fails and CBC solves another problem. */
const isReadAlike = (set: SetOf<"Semicontinuous" | "Semiinteger">): boolean =>
  spansZero(set) || (set.lower > 0 && set.lower <= set.upper);

/** What one of the two formats has besides. */
interface Particulars {
  readonly sets?: HeldSets;
  readonly ranges: Detour;
  readonly adjustments?: readonly Adjustment[];
  readonly keeps?: readonly Extra[];
}

export function rowCapabilities({ sets, ranges, adjustments = [], keeps = [] }: Particulars): Capabilities {
  return {
    sets: {
      ...holdAll(INTERVAL_TYPES, { upTo: "quadratic" }),
      ...holdAll(["SOS1", "SOS2"], { upTo: "variable", overlaps: true }),
      Semicontinuous: { upTo: "variable", when: isReadAlike },
      Semiinteger: { upTo: "variable", when: isReadAlike },
      Indicator: { upTo: "affine", when: ({ set }) => isInterval(set) },
      ...sets,
    },
    objective: "quadratic",
    bounds: "any",
    integers: true,
    exclusiveCones: true,
    mergedTerms: true,
    keeps: ["objective-name", "variable-names", "constraint-names", ...keeps],
    demands: [rowConstants, ranges, plainSwitches, binarySwitches, indicatorLimits("any"), sosWeights, semiToBounds],
    adjustments: [semiCopies, integerBounds, ...adjustments],
  };
}
