import { SDPA_SYNTAX, type SdpaGrammar } from "../../../grammars/sdpa/grammar.js";
import type { GrammarFormat } from "../format.js";
import { SdpaVisitor } from "./visitor.js";
import type { SdpaWriter } from "./writer.js";
import { SDPA_WRITING } from "./writing.js";

/** Comments, and two lines that each start with a count. */
const SDPA_START: RegExp = /^(?:(?:["*][^\r\n]*[\r\n]\s*)*\+?\d+(?:[ \t]*[^-+.\d\s][^\r\n]*|[ \t]*)[\r\n]\s*){2}/;

export const SDPA: GrammarFormat<SdpaGrammar, SdpaVisitor, SdpaWriter> = {
  name: "sdpa",
  extensions: [".dat-s", ".sdpa"],
  recognises: (head) => SDPA_START.test(head),
  syntax: SDPA_SYNTAX,
  visitor: SdpaVisitor,
  ...SDPA_WRITING,
};
