import { constantToVariable } from "../../bridges/adjustments/constant-to-variable.js";
import { negatedObjective } from "../../bridges/adjustments/negated-objective.js";
import { placeholderVariable } from "../../bridges/adjustments/placeholder-variable.js";
import { unusedVariables } from "../../bridges/adjustments/unused-variables.js";
import { indicatorLimits } from "../../bridges/demands/indicator-limits.js";
import { plainSwitches, positiveSwitches } from "../../bridges/demands/switches.js";
import { holdAll } from "../../conversion/capabilities.js";
import type { Notes } from "../../conversion/notes.js";
import type { Problem } from "../../model/problem.js";
import { type ConstraintSet, isInterval, lowerEnd, upperEnd } from "../../model/set-types.js";
import { counted } from "../../text/phrases.js";
import type { Writing } from "../writer.js";
import { SdpaWriter } from "./writer.js";

function isOneRow(set: ConstraintSet): boolean {
  if (isInterval(set)) return lowerEnd(set) < Infinity && upperEnd(set) > -Infinity;
  return set.type === "Nonnegatives" && set.dimension === 1;
}

/** Says what only SCIP-SDP reads. */
function noteExtensions({ variables, constraints }: Problem, notes: Notes): void {
  const note = (code: string, count: number, noun: string, otherwise: string): void =>
    notes.add("reformulation", code, count, (all) => `wrote ${counted(all, noun)} as SCIP-SDP does; ${otherwise}`);
  const relaxed = "CSDP and SDPA solve the relaxation";
  note("sdpa-integers", variables.integers().length, "integer variable", relaxed);
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    const type = constraints.type(constraint);
    if (type === "RankOneMatrixInequality") note("sdpa-rank-one", 1, "rank-one block", relaxed);
    else if (type === "Indicator") note("sdpa-indicators", 1, "indicator constraint", "CSDP refuses the file");
  }
}

export const SDPA_WRITING: Writing<SdpaWriter> = {
  writer: SdpaWriter,
  holds: {
    sets: {
      ...holdAll(["Nonnegatives", "PositiveSemidefiniteConeTriangle"], { upTo: "affine" }),
      ...holdAll(["MatrixInequality", "RankOneMatrixInequality"], { upTo: "affine" }),
      Indicator: { upTo: "affine", when: ({ set }) => isOneRow(set) },
    },
    objective: "affine",
    integers: true,
    mergedTerms: true,
    demands: [positiveSwitches, plainSwitches, indicatorLimits("lower")],
    // CSDP refuses a variable without entries, and a file without variables.
    adjustments: [negatedObjective, constantToVariable, placeholderVariable(() => true), unusedVariables],
  },
  legalise: noteExtensions,
};
