// Writes generated/ from grammars/, and then the docs' tables, whose sources import generated/.

import { CBF_SYNTAX } from "../../grammars/cbf/grammar.js";
import { OPF_SYNTAX } from "../../grammars/opf/grammar.js";
import { PTF_SYNTAX } from "../../grammars/ptf/grammar.js";
import { Language } from "../../src/syntax/language.js";
import { cstTypes } from "./cst-types.js";
import { diagrams } from "./diagrams.js";
import { ebnf } from "./ebnf.js";
import { produce, removeOthers } from "./files.js";
import { mofFiles } from "./mof.js";

const BANNER = "Written by `npm run generate` from grammars/. Do not edit.";

const files: Map<string, string> = mofFiles(BANNER);
for (const [name, syntax] of Object.entries({ ptf: PTF_SYNTAX, opf: OPF_SYNTAX, cbf: CBF_SYNTAX })) {
  const language = new Language(syntax, true);
  // Building the lexer has Chevrotain check the tokens too.
  language.lex({ text: "", offset: 0 }, true);
  files.set(`generated/${name}/cst.ts`, `// ${BANNER}\n${cstTypes(name, language)}`);
  files.set(`generated/${name}/grammar.ebnf`, `/* ${BANNER} */\n\n${ebnf(language)}`);
  const page = diagrams(name.toUpperCase(), language);
  files.set(`generated/${name}/diagrams.html`, `<!doctype html>\n<!-- ${BANNER} -->\n${page}`);
}
produce(files);
removeOthers("generated", files);
try {
  if (!process.exitCode) produce(await (await import("./docs.js")).docsWithTables());
} catch (error) {
  // After a new rule, this is how it goes until the visitor has its method.
  console.error(`generated/ is up to date, but the docs are not: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
