// Writes generated/ from grammars/, and then the docs' tables. Each stage imports what the one before has written.

import { Language } from "../../src/syntax/language.js";
import { cstTypes } from "./cst-types.js";
import { diagrams } from "./diagrams.js";
import { ebnf } from "./ebnf.js";
import { produce, removeOthers } from "./files.js";
import { mofFiles } from "./mof.js";
import { parserIndex, parserModule } from "./parser.js";

const BANNER = "Written by `npm run generate` from grammars/. Do not edit.";

async function grammarFiles(): Promise<Map<string, string>> {
  const { PLAIN_FORMATS, withDialects } = await import("../../src/api/built-in.js");
  const files = new Map<string, string>();
  const names: string[] = [];
  for (const plain of PLAIN_FORMATS) {
    const format = withDialects(plain);
    if (!("syntax" in plain && "syntax" in format)) continue;
    const { name } = format;
    const language = new Language(plain.syntax, "compiler");
    files.set(`generated/${name}/parser.js`, `// ${BANNER}\n\n${parserModule(name, format.syntax)}`);
    files.set(`generated/${name}/cst.ts`, `// ${BANNER}\n${cstTypes(name, language)}`);
    files.set(`generated/${name}/grammar.ebnf`, `/* ${BANNER} */\n\n${ebnf(language)}`);
    const page = diagrams(name.toUpperCase(), language);
    files.set(`generated/${name}/diagrams.html`, `<!doctype html>\n<!-- ${BANNER} -->\n${page}`);
    names.push(name);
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
