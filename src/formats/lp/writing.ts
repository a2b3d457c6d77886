import { placeholderRow } from "../../bridges/adjustments/placeholder-row.js";
import { placeholderVariable } from "../../bridges/adjustments/placeholder-variable.js";
import { rangeToRows } from "../../bridges/demands/range-to-rows.js";
import { rowCapabilities } from "../row-holdings.js";
import { RowLayout } from "../row-layout.js";
import { legaliseNames } from "../row-names.js";
import { objectiveConstant, refuseHugeLimits, refuseUnscalable } from "../row-numbers.js";
import type { Writing } from "../writer.js";
import { QUADRATIC_SCALES } from "./layout.js";
import { NAME_RULES } from "./names.js";
import { LpWriter } from "./writer.js";

const CONSTANT_NOTE = "wrote the objective's constant as its last term, which GLPK refuses and CBC can lose";

export const LP_WRITING: Writing<LpWriter> = {
  writer: LpWriter,
  holds: {
    ...rowCapabilities({
      ranges: rangeToRows(() => false),
      // A row without terms is written as `0 x`.
      adjustments: [placeholderVariable(({ constraints }) => constraints.count > 0)],
    }),
    // GLPK refuses a file without rows.
    courtesies: { adjustments: [placeholderRow] },
  },
  legalise(problem, notes) {
    const layout = new RowLayout(problem);
    refuseHugeLimits(problem, layout, notes);
    refuseUnscalable(problem, layout, QUADRATIC_SCALES, notes);
    legaliseNames(problem, layout, NAME_RULES, notes);
    notes.add("reformulation", "objective-constant", Number(objectiveConstant(problem) !== 0), () => CONSTANT_NOTE);
  },
};
