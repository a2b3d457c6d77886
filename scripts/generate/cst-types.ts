import { generateCstDts } from "chevrotain";
import type { Language } from "../../src/syntax/language.js";

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** The types of each rule's node and children, and an interface with a method for each rule that needs one. */
export function cstTypes(format: string, { grammar }: Language): string {
  const productions = grammar.getGAstProductions();
  const nodes = generateCstDts(productions, { includeVisitorInterface: false })
    .replace("CstNode, ICstVisitor, IToken", "CstNode, IToken")
    .replace(/^ {2}Block(?:Start|End)\?.*\n/gm, "");
  const methods = Object.keys(productions)
    .filter((rule) => !grammar.choices.has(rule))
    .map((rule) => `  ${rule}(children: ${capitalised(rule)}CstChildren): unknown;\n`);
  return `${nodes}\nexport interface ${capitalised(format)}Methods {\n${methods.join("")}}\n`;
}
