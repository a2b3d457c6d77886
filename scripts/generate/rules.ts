import {
  Alternation,
  Alternative,
  type IProduction,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatory,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
  Terminal,
  type TokenType,
} from "chevrotain";
import { traitsOf } from "../../grammars/shared/tokens.js";
import type { Language } from "../../src/syntax/language.js";

/** A way to show the parts of a rule: as EBNF, or as a diagram. */
export interface Notation<T> {
  literal(text: string): T;
  token(name: string): T;
  rule(name: string): T;
  sequence(items: T[]): T;
  choice(items: T[]): T;
  optional(item: T): T;
  repeated(item: T, separator?: T): T;
}

/** A keyword or a mark as it is spelt, a list of keywords as a choice, and any other token by its name. */
function showToken<T>(type: TokenType, language: Language, notation: Notation<T>): T {
  const spelling = (each: TokenType): string | undefined =>
    traitsOf(each).word ?? (typeof each.PATTERN === "string" ? each.PATTERN : undefined);
  const members = language.tokens.filter((member) => member.CATEGORIES?.includes(type));
  const spellings = (members.length > 0 ? members : [type]).map(spelling);
  if (!spellings.every((text) => text !== undefined)) return notation.token(type.name);
  return notation.choice(spellings.map((text) => notation.literal(text)));
}

function show<T>(items: readonly IProduction[], language: Language, notation: Notation<T>): T {
  const inner = (definition: readonly IProduction[]): T => show(definition, language, notation);
  const one = (item: IProduction): T => {
    if (item instanceof Terminal) return showToken(item.terminalType, language, notation);
    if (item instanceof NonTerminal) return notation.rule(item.nonTerminalName);
    if (item instanceof Alternation) {
      const options = item.definition.filter((option) => option instanceof Alternative);
      return notation.choice(options.map((option) => inner(option.definition)));
    }
    if (item instanceof Option) return notation.optional(inner(item.definition));
    if (item instanceof Repetition) return notation.optional(notation.repeated(inner(item.definition)));
    if (item instanceof RepetitionMandatory) return notation.repeated(inner(item.definition));
    if (item instanceof RepetitionMandatoryWithSeparator || item instanceof RepetitionWithSeparator) {
      const list = notation.repeated(inner(item.definition), showToken(item.separator, language, notation));
      return item instanceof RepetitionWithSeparator ? notation.optional(list) : list;
    }
    throw new TypeError("a rule has a part that cannot be shown");
  };
  return notation.sequence(items.map(one));
}

/** Each rule in the notation, in the order in which `file` leads to them. */
export function showRules<T>(language: Language, notation: Notation<T>): [name: string, shown: T][] {
  const productions = language.reference.grammar.getGAstProductions();
  const shown = new Map<string, T | undefined>();
  const reach = (name: string): void => {
    if (shown.has(name)) return;
    const used: string[] = [];
    const rule = (other: string): T => {
      used.push(other);
      return notation.rule(other);
    };
    shown.set(name, show(productions[name].definition, language, { ...notation, rule }));
    used.forEach(reach);
  };
  reach("file");
  return [...shown].flatMap(([name, rule]): [string, T][] => (rule === undefined ? [] : [[name, rule]]));
}
