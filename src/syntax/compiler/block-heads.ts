import {
  Alternation,
  Alternative,
  type IProduction,
  NonTerminal,
  Option,
  type Rule,
  Terminal,
  type TokenType,
} from "chevrotain";
import { blockRuleOf } from "../../../grammars/shared/grammar.js";

/** The tokens that a statement of `rule` can end in if it asks for a block. `all` stands in where that is not known. */
export function tokensBeforeBlock(rule: Rule, all: readonly TokenType[]): TokenType[] {
  const found = new Set<TokenType>();
  const entered = new Set<Rule>();

  /** The tokens that can be the last after `item`, if one of `before` was the last. */
  const after = (before: readonly TokenType[], item: IProduction): readonly TokenType[] => {
    if (blockRuleOf(item) !== undefined) return noted(before);
    if (item instanceof NonTerminal) return through(item.referencedRule, before);
    if (item instanceof Terminal) return [item.terminalType];
    const items: IProduction[] = "definition" in item && Array.isArray(item.definition) ? item.definition : [];
    if (item instanceof Alternation) return items.flatMap((option) => after(before, option));
    if (item instanceof Alternative) return items.reduce(after, before);
    // A further round of a repetition can follow any token.
    return [...before, ...items.reduce(after, item instanceof Option ? before : all)];
  };
  const noted = (types: readonly TokenType[]): readonly TokenType[] => {
    for (const type of types) found.add(type);
    return types;
  };
  const through = (callee: Rule, before: readonly TokenType[]): readonly TokenType[] => {
    if (entered.has(callee)) return noted(all);
    entered.add(callee);
    const last = new Set(callee.definition.reduce(after, before));
    entered.delete(callee);
    return [...last];
  };

  through(rule, all);
  return [...found];
}
