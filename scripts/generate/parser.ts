// Prints what the compiler makes of a grammar as a module that a person can read.

import {
  type IProduction,
  NonTerminal,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
  Terminal,
  type TokenType,
} from "chevrotain";
import type { Syntax } from "../../grammars/shared/syntax.js";
import { BlockEnd, BlockStart } from "../../grammars/shared/tokens.js";
import { compileTokens } from "../../src/syntax/compiler/automaton.js";
import { rulesSource } from "../../src/syntax/compiler/compile.js";
import { NONE } from "../../src/syntax/compiler/compiled.js";
import { hasPattern } from "../../src/syntax/compiler/patterns.js";
import { kindsOf } from "../../src/syntax/compiler/vocabulary.js";
import { Language } from "../../src/syntax/language.js";
import { productions } from "./ebnf.js";
import { indented } from "./lines.js";

/** JSON in ASCII, which loads faster. */
function literal(value: unknown): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escaped);
}

function usedTokens(item: IProduction): TokenType[] {
  if (item instanceof Terminal) return [item.terminalType];
  if (item instanceof NonTerminal || !("definition" in item) || !Array.isArray(item.definition)) return [];
  const isList = item instanceof RepetitionWithSeparator || item instanceof RepetitionMandatoryWithSeparator;
  return [...(isList ? [item.separator] : []), ...item.definition.flatMap(usedTokens)];
}

/** Fails if a rule asks for a token that can never come. */
function checkTokens(format: string, { reference, vocabulary }: Language): void {
  for (const rule of Object.values(reference.grammar.getGAstProductions())) {
    for (const type of usedTokens(rule)) {
      const kinds = kindsOf(type, vocabulary);
      const isThere = hasPattern(type) ? vocabulary.includes(type) : kinds.length > 0;
      if (isThere || type === BlockStart || type === BlockEnd) continue;
      throw new Error(`the rule \`${rule.name}\` of ${format} uses the token \`${type.name}\`, which its lexer lacks`);
    }
  }
}

function scannerLines({ vocabulary }: Language): string[] {
  const automaton = compileTokens(vocabulary);
  if (!automaton)
    return ["// A pattern is more than an automaton can match, so Chevrotain scans.", "const automaton = undefined;"];
  const states = automaton.states.map((moves, state) => {
    const kinds = new Set(moves.flatMap(([, , kind]) => (kind === NONE ? [] : vocabulary[kind].name)));
    const ending = kinds.size > 0 ? `, where ${[...kinds].join(" or ")} may end` : "";
    return `    ${literal(moves)}, // ${state}: after ${literal(automaton.examples[state])}${ending}`;
  });
  return [
    "// The scanner. A move is [characters, next state, token that may end before the character], with -1 for none.",
    "// A token starts in state 0, or in 1 if it is the first of its line, or in 2 if it is in the first column.",
    "// The first move of a state holds for all characters that the others do not name.",
    "const automaton = {",
    `  wide: ${literal(automaton.wide)},`,
    ...["  states: [", ...states, "  ],"],
    "};",
  ];
}

export function parserModule(format: string, syntax: Syntax): string {
  const language = new Language(syntax, "compiler");
  checkTokens(format, language);
  const shown = productions(language);
  const functions = rulesSource(syntax, language.reference, (rule) => [
    `// ${rule} ::= ${shown.get(rule) ?? "(unused)"}`,
  ]);
  const body = [
    ...["const tokens = [", ...language.vocabulary.map(({ name }, kind) => `  ${literal(name)}, // ${kind}`), "];", ""],
    ...scannerLines(language),
    ...["", "const rules = {"],
    ...Object.entries(language.rules).map(([name, facts]) => `  ${literal(name)}: ${literal(facts)},`),
    ...["};", "", "return { tokens, automaton, rules, functions: functions() };"],
  ];
  return [
    ...["export default function compiled() {", ...indented(body), "}", ""],
    ...["function functions() {", ...indented(functions.split("\n")), "}", ""],
  ].join("\n");
}

/** The types of a parser's module, for one that is imported by itself. */
export const PARSER_TYPES: string =
  'import type { Compiled } from "../../src/syntax/compiler/compiled.js";\n\n' +
  "export default function compiled(): Compiled;\n";

/** The module that lists the parsers by format, and its types. */
export function parserIndex(formats: readonly string[]): [code: string, types: string] {
  const imports = formats.map((name) => `import ${name} from "./${name}/parser.js";\n`).join("");
  return [
    `${imports}\nexport const PARSERS = { ${formats.join(", ")} };\n`,
    'import type { Compiled } from "../src/syntax/compiler/compiled.js";\n\n' +
      "export declare const PARSERS: Readonly<Record<string, () => Compiled>>;\n",
  ];
}
