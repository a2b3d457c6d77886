import { OPF_SYNTAX, type OpfGrammar } from "../../../grammars/opf/grammar.js";
import { holdAll } from "../../conversion/capabilities.js";
import { hasInnerExponent, INTERVAL_TYPES } from "../../model/set-types.js";
import type { GrammarFormat } from "../format.js";
import { exponentialsReversed } from "../member-order.js";
import { legalise } from "./names.js";
import { OpfVisitor } from "./visitor.js";
import { OpfWriter } from "./writer.js";

const caveat = "the syntax of OPF's exponential and power cones is unconfirmed";

export const OPF: GrammarFormat<OpfGrammar, OpfVisitor, OpfWriter> = {
  name: "opf",
  extensions: [".opf"],
  recognises: (head) => /^\[[A-Za-z]\w*[\s\]]/.test(head),
  syntax: OPF_SYNTAX,
  visitor: OpfVisitor,
  memberOrder: exponentialsReversed,
  writer: OpfWriter,
  holds: {
    sets: {
      ...holdAll(INTERVAL_TYPES, { upTo: "quadratic" }),
      ...holdAll(["SecondOrderCone", "RotatedSecondOrderCone"], { upTo: "variable" }),
      ...holdAll(["ExponentialCone", "DualExponentialCone"], { upTo: "variable", caveat }),
      PowerCone: { upTo: "variable", caveat, when: hasInnerExponent },
      DualPowerCone: { upTo: "variable", caveat, when: hasInnerExponent },
    },
    objective: "quadratic",
    bounds: "any",
    integers: true,
    exclusiveCones: true,
    solutions: "reports",
    keeps: ["problem-name", "description", "objective-name", "variable-names", "constraint-names"],
  },
  legalise,
};
