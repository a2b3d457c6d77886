import { generateCstDts } from "chevrotain";
import type { Language } from "../../src/syntax/language.js";

/**
 * Keys that no node has, but that plug-ins written for earlier releases may name, by format and rule. For their sake
 * the other keys of these rules are optional too.
 */
const RETIRED_KEYS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  ptf: {
    ...{ signedTerm: "TermRun", constraint: "ConstraintRun", nextRow: "NameListRun RowListRun", row: "RowRun" },
    ...{ variable: "VariableRun", nextMember: "NameListRun", member: "MemberRun", integerNames: "NameRun" },
    ...{ symmetricMatrix: "MatrixRun", matrixEntry: "EntryRun" },
  },
  opf: {
    ...{ signedTerm: "TermRun", spacedName: "NameRun", nextName: "ListRun" },
    ...{ con: "ConRun", bound: "BoundRun", cone: "ConeRun" },
  },
  cbf: { coneLine: "ConeRun", single: "run", pair: "run", triplet: "run", quadruplet: "run", quintuplet: "run" },
};

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

function withRetiredKeys(types: string, [rule, keys]: [string, string]): string {
  const retired = keys.split(" ").map((key) => `  /** @deprecated Never present. */\n  ${key}?: IToken[];\n`);
  const children = new RegExp(`(?<=type ${capitalised(rule)}CstChildren = \\{\\n)[^}]*`);
  return types.replace(children, (own) => retired.join("") + own.replace(/\b:/g, "?:"));
}

/** The types of each rule's node and children, and an interface with a method for each rule that needs one. */
export function cstTypes(format: string, { reference, choices }: Language): string {
  const productions = reference.grammar.getGAstProductions();
  const nodes = generateCstDts(productions, { includeVisitorInterface: false })
    .replace("CstNode, ICstVisitor, IToken", "CstNode, IToken")
    .replace(/^ {2}Block(?:Start|End)\?.*\n/gm, "");
  const methods = Object.keys(productions)
    .filter((rule) => !choices.has(rule))
    .map((rule) => `  ${rule}(children: ${capitalised(rule)}CstChildren): unknown;\n`);
  const types = Object.entries(RETIRED_KEYS[format] ?? {}).reduce(withRetiredKeys, nodes);
  return `${types}\nexport interface ${capitalised(format)}Methods {\n${methods.join("")}}\n`;
}
