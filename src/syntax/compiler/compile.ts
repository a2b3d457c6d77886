// Compiles any grammar into a scanner and a function for each rule. What cannot be compiled is left to Chevrotain.

import type { TokenType } from "chevrotain";
import type { Syntax } from "../../../grammars/shared/syntax.js";
import { Expectation } from "../expectation.js";
import type { Reference } from "../reference.js";
import { rulesWithActions } from "./actions.js";
import { compileTokens } from "./automaton.js";
import { tokensBeforeBlock } from "./block-heads.js";
import type { Compiled, RuleFacts } from "./compiled.js";
import { Declared, RuleCode } from "./rule-code.js";
import { kindsOf } from "./vocabulary.js";

function ruleFacts({ layout }: Syntax, { grammar, vocabulary }: Reference): Compiled["rules"] {
  const kinds = (types: readonly TokenType[]): number[] =>
    [...new Set(types.flatMap((type) => kindsOf(type, vocabulary)))].sort((a, b) => a - b);
  const facts = Object.entries(grammar.getGAstProductions()).map(([name, rule]): [string, RuleFacts] => {
    const first = kinds(Expectation.atStartOf(rule).options.map(({ type }) => type));
    const isChoice = grammar.choices.has(name) || undefined;
    const beforeBlock = layout.kind === "indentation" ? kinds(tokensBeforeBlock(rule, vocabulary)) : undefined;
    return [name, { label: grammar.labels.get(name), isChoice, first, beforeBlock }];
  });
  return Object.fromEntries(facts);
}

/** The body of a function that returns the rules' functions. For a built-in grammar, `comment` gives what is to stand above each. */
export function rulesSource(
  syntax: Syntax,
  { grammar, vocabulary }: Reference,
  comment?: (rule: string) => string[],
): string {
  const declared = new Declared(vocabulary);
  const rules = Object.values(grammar.getGAstProductions()).map((rule) => ({
    name: rule.name,
    code: new RuleCode(rule, declared, comment === undefined),
  }));
  const names = rules.map(({ name }) => name);
  const left = new Set(rulesWithActions(new syntax.grammar(syntax.tokens, false), names));
  for (const callee of left) for (const { name, code } of rules) if (code.calls.has(callee)) left.add(name);
  const compiled = rules.filter(({ name }) => !left.has(name));
  return [
    "function anyOf(...members) {",
    `  const set = new Uint8Array(${vocabulary.length});`,
    "  for (const kind of members) set[kind] = 1;",
    "  return set;",
    "}",
    "",
    ...declared.lines,
    ...compiled.flatMap(({ name, code }) => ["", ...(comment?.(name) ?? []), ...code.lines]),
    "",
    "return {",
    ...compiled.map(({ name }) => `  ${JSON.stringify(name)}: ${declared.rule(name)},`),
    "};",
  ].join("\n");
}

function evaluated(source: string): Compiled["functions"] {
  try {
    return new Function(`"use strict";\n${source}`)();
  } catch (error) {
    // The process or the page forbids making code from strings.
    if (error instanceof EvalError) return {};
    throw error;
  }
}

export function compile(syntax: Syntax, reference: Reference): Compiled {
  return {
    tokens: reference.vocabulary.map(({ name }) => name),
    automaton: compileTokens(reference.vocabulary),
    rules: ruleFacts(syntax, reference),
    functions: evaluated(rulesSource(syntax, reference)),
  };
}
