import { rangeToRows } from "../../bridges/demands/range-to-rows.js";
import { holdAll } from "../../conversion/capabilities.js";
import { hasInnerExponent } from "../../model/set-types.js";
import { rowCapabilities } from "../row-holdings.js";
import { RowLayout } from "../row-layout.js";
import { legaliseNames } from "../row-names.js";
import {
  objectiveConstant,
  refuseHugeLimits,
  refuseSeeminglyInfinite,
  refuseUnscalable,
  seemsInfinite,
} from "../row-numbers.js";
import type { Writing } from "../writer.js";
import { QUADRATIC_SCALES, rangeType } from "./layout.js";
import { legaliseProblemName, NAME_RULES } from "./names.js";
import { MpsWriter } from "./writer.js";

const caveat = "the syntax of exponential and power cones in CSECTION is unconfirmed, and no open solver reads it";
const SENSE_NOTE = "wrote the sense under OBJSENSE, which GLPK refuses and CBC ignores: it minimizes";
const CONSTANT_NOTE = "wrote the objective's constant negated under RHS, where GLPK reads it with the other sign";

export const MPS_WRITING: Writing<MpsWriter> = {
  writer: MpsWriter,
  holds: rowCapabilities({
    sets: {
      ...holdAll(["ExponentialCone", "DualExponentialCone"], { upTo: "variable", caveat }),
      PowerCone: { upTo: "variable", caveat, when: hasInnerExponent },
      DualPowerCone: { upTo: "variable", caveat, when: hasInnerExponent },
    },
    ranges: rangeToRows((lower, upper) => rangeType(lower, upper) !== undefined),
    keeps: ["problem-name"],
  }),
  legalise(problem, notes) {
    const layout = new RowLayout(problem);
    const constant = objectiveConstant(problem);
    refuseHugeLimits(problem, layout, notes);
    if (seemsInfinite(constant)) refuseSeeminglyInfinite(notes, "objective", "a constant", () => "the objective");
    refuseUnscalable(problem, layout, QUADRATIC_SCALES, notes);
    legaliseNames(problem, layout, NAME_RULES, notes);
    legaliseProblemName(problem, notes);
    notes.add("reformulation", "objective-sense", Number(problem.objective.sense === "maximize"), () => SENSE_NOTE);
    notes.add("reformulation", "objective-constant", Number(constant !== 0), () => CONSTANT_NOTE);
  },
};
