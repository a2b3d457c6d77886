import { CBF_SYNTAX, type CbfGrammar } from "../../../grammars/cbf/grammar.js";
import { conesWithoutNorm, freeRows } from "../../bridges/detours.js";
import { holdAll } from "../../conversion/capabilities.js";
import type { GrammarFormat } from "../format.js";
import { exponentialsReversed } from "../member-order.js";
import { CbfVisitor } from "./visitor.js";
import { CbfWriter } from "./writer.js";

export const CBF: GrammarFormat<CbfGrammar, CbfVisitor, CbfWriter> = {
  name: "cbf",
  extensions: [".cbf"],
  recognises: (head) => /^(?:VER|OBJSENSE)[ \t]*(?:[\r\n#]|$)/i.test(head) && !/^ROWS\s/im.test(head),
  syntax: CBF_SYNTAX,
  visitor: CbfVisitor,
  memberOrder: exponentialsReversed,
  writer: CbfWriter,
  holds: {
    sets: {
      ...holdAll(["Reals", "Zeros", "Nonnegatives", "Nonpositives"], { upTo: "matrix" }),
      ...holdAll(["SecondOrderCone", "RotatedSecondOrderCone"], { upTo: "matrix" }),
      ...holdAll(["ExponentialCone", "DualExponentialCone"], { upTo: "matrix" }),
      ...holdAll(["WeightedPowerCone", "DualWeightedPowerCone"], { upTo: "matrix" }),
      ...holdAll(["PositiveSemidefiniteConeTriangle", "MatrixInequality"], { upTo: "affine" }),
    },
    objective: "matrix",
    bounds: "sign",
    integers: true,
    matrixVariables: true,
    mergedTerms: true,
    // MathOptInterface refuses `Q 1` and `QR 2`; SCIP-SDP refuses `F` under CON and `L=` under VAR.
    courtesies: { detours: [conesWithoutNorm, freeRows], fixedAsRows: true },
  },
};
