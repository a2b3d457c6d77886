import { MPS_SYNTAX, type MpsGrammar } from "../../../grammars/mps/grammar.js";
import type { GrammarFormat } from "../format.js";
import { exponentialsReversed } from "../member-order.js";
import { CONES, MpsVisitor } from "./visitor.js";
import type { MpsWriter } from "./writer.js";
import { MPS_WRITING } from "./writing.js";

/** Comments, and the sections up to `ROWS`. */
const MPS_START: RegExp = /^(?:[*$][^\r\n]*[\r\n]\s*)*(?:NAME|OBJSENSE|OBJNAME|ROWS)(?:\s|$)/i;

export const MPS: GrammarFormat<MpsGrammar, MpsVisitor, MpsWriter> = {
  name: "mps",
  extensions: [".mps", ".qps"],
  recognises: (head) => MPS_START.test(head),
  syntax: MPS_SYNTAX,
  visitor: MpsVisitor,
  wordsIn: { "cone.type": CONES, "column.DollarWord": [], "side.DollarWord": [], "side.set": [] },
  memberOrder: exponentialsReversed,
  ...MPS_WRITING,
};
