// Writes generated/ from grammars/, and then the docs' tables. Each stage imports what the one before has written.

import type { Syntax } from "../../grammars/shared/syntax.js";
import { solutionSyntax } from "../../grammars/solution/grammar.js";
import { Language } from "../../src/syntax/language.js";
import { cstTypes } from "./cst-types.js";
import { diagrams } from "./diagrams.js";
import { ebnf } from "./ebnf.js";
import { produce, removeOthers } from "./files.js";
import { mofFiles } from "./mof.js";
import { PARSER_TYPES, parserIndex, parserModule } from "./parser.js";

const BANNER = "Written by `npm run generate` from grammars/. Do not edit.";

/** The parser knows the dialects, and the rest shows the `plain` syntax. */
function filesOf(name: string, plain: Syntax, withDialects: Syntax): [string, string][] {
  const language = new Language(plain, "compiler");
  const page = diagrams(name.toUpperCase(), language);
  return [
    [`generated/${name}/parser.js`, `// ${BANNER}\n\n${parserModule(name, withDialects)}`],
    [`generated/${name}/cst.ts`, `// ${BANNER}\n${cstTypes(name, language)}`],
    [`generated/${name}/grammar.ebnf`, `/* ${BANNER} */\n\n${ebnf(language)}`],
    [`generated/${name}/diagrams.html`, `<!doctype html>\n<!-- ${BANNER} -->\n${page}`],
  ];
}

async function grammarFiles(): Promise<Map<string, string>> {
  const { PLAIN_FORMATS, withDialects } = await import("../../src/api/built-in.js");
  const files = new Map<string, string>(filesOf("solution", solutionSyntax(), solutionSyntax()));
  // Solution files are no format, so their parser is in no list, and those who read none do not load it.
  files.set("generated/solution/parser.d.ts", `// ${BANNER}\n${PARSER_TYPES}`);
  const names: string[] = [];
  for (const plain of PLAIN_FORMATS) {
    const format = withDialects(plain);
    if (!("syntax" in plain && "syntax" in format)) continue;
    for (const [path, text] of filesOf(format.name, plain.syntax, format.syntax)) files.set(path, text);
    names.push(format.name);
  }
  const [code, types] = parserIndex(names);
  return files
    .set("generated/parsers.js", `// ${BANNER}\n${code}`)
    .set("generated/parsers.d.ts", `// ${BANNER}\n${types}`);
}

let failure = "generated/ cannot be written";
try {
  const mof = mofFiles(BANNER);
  produce(mof);
  const grammars = await grammarFiles();
  produce(grammars);
  removeOthers("generated", new Map([...mof, ...grammars]));
  // After a new rule, this is how it goes until the visitor has its method.
  failure = "generated/ is up to date, but the docs are not";
  if (!process.exitCode) produce(await (await import("./docs.js")).docsWithTables());
} catch (error) {
  console.error(`${failure}: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
