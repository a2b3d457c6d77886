// Written by `npm run generate` from grammars/. Do not edit.
import ptf from "./ptf/parser.js";
import opf from "./opf/parser.js";
import cbf from "./cbf/parser.js";
import lp from "./lp/parser.js";
import mps from "./mps/parser.js";
import sdpa from "./sdpa/parser.js";

export const PARSERS = { ptf, opf, cbf, lp, mps, sdpa };
