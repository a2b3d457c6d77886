import { PTF_SYNTAX, type PtfGrammar } from "../../../grammars/ptf/grammar.js";
import { holdAll } from "../../conversion/capabilities.js";
import { type ConstraintSet, INTERVAL_TYPES, isInterval, type SetType } from "../../model/set-types.js";
import type { GrammarFormat } from "../format.js";
import { rowOrder } from "./domains.js";
import { legalise } from "./names.js";
import { PtfVisitor } from "./visitor.js";
import { PtfWriter } from "./writer.js";

const CONES: readonly SetType[] = [
  ...(["Zeros", "Nonnegatives", "Nonpositives", "SecondOrderCone", "RotatedSecondOrderCone"] as const),
  ...(["ExponentialCone", "DualExponentialCone", "WeightedPowerCone", "DualWeightedPowerCone"] as const),
];

const fitsClause = (set: ConstraintSet): boolean => isInterval(set) || CONES.includes(set.type);

export const PTF: GrammarFormat<PtfGrammar, PtfVisitor, PtfWriter> = {
  name: "ptf",
  extensions: [".ptf"],
  recognises: (head) => /^Task(?![\w-])/i.test(head),
  syntax: PTF_SYNTAX,
  visitor: PtfVisitor,
  writer: PtfWriter,
  holds: {
    sets: {
      ...holdAll([...INTERVAL_TYPES, ...CONES], { upTo: "matrix" }),
      Disjunction: { upTo: "matrix", when: ({ clauses }) => clauses.every((clause) => clause.every(fitsClause)) },
    },
    objective: "matrix",
    bounds: "any",
    integers: true,
    matrixVariables: true,
    solutions: "full-reports",
    keeps: [
      ...(["problem-name", "description", "objective-name", "variable-names"] as const),
      ...(["constraint-names", "matrix-names", "row-labels"] as const),
    ],
  },
  memberOrder: rowOrder,
  legalise,
};
