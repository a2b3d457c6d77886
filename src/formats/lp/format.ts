import { LP_SYNTAX, type LpGrammar } from "../../../grammars/lp/grammar.js";
import type { GrammarFormat } from "../format.js";
import { LpVisitor } from "./visitor.js";
import type { LpWriter } from "./writer.js";
import { LP_WRITING } from "./writing.js";

/** Comments, and the keyword of the objective or the constraints. lp_solve's format has a colon after it. */
const LP_START: RegExp =
  /^(?:\\[^\r\n]*[\r\n]\s*)*(?:(?:min|max)(?:imi[sz]e|imum)?|subject[ \t]+to|such[ \t]+that|s\.t\.)(?![\w.]|[ \t]*:)/i;

export const LP: GrammarFormat<LpGrammar, LpVisitor, LpWriter> = {
  name: "lp",
  extensions: [".lp"],
  recognises: (head) => LP_START.test(head),
  syntax: LP_SYNTAX,
  visitor: LpVisitor,
  ...LP_WRITING,
};
