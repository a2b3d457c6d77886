import { traitsOf } from "../../grammars/shared/tokens.js";
import type { Language } from "../../src/syntax/language.js";
import { type Notation, showRules } from "./rules.js";

interface Piece {
  readonly text: string;
  /** 0 for a choice, 1 for a sequence, 2 for what binds tightest. */
  readonly binding: number;
}

const atom = (text: string): Piece => ({ text, binding: 2 });
const within = (piece: Piece, binding: number): string => (piece.binding < binding ? `( ${piece.text} )` : piece.text);
const joined = (items: Piece[], mark: string, binding: number): Piece =>
  items.length === 1 ? items[0] : { text: items.map((item) => within(item, binding)).join(mark), binding };

/** Each rule in the EBNF of the W3C. `named` gets the tokens that are shown by name. */
export function productions(language: Language, named: Set<string> = new Set()): Map<string, string> {
  const notation: Notation<Piece> = {
    literal: (text) => atom(`"${text}"`),
    token: (name) => {
      named.add(name);
      return atom(name);
    },
    rule: atom,
    sequence: (items) => joined(items, " ", 1),
    choice: (items) => joined(items, " | ", 0),
    optional: (item) => atom(`${within(item, 2)}?`.replace(/\+\?$/, "*")),
    repeated: (item, separator) =>
      separator
        ? { text: `${within(item, 1)} ( ${separator.text} ${within(item, 1)} )*`, binding: 1 }
        : atom(`${within(item, 2)}+`),
  };
  return new Map(showRules(language, notation).map(([name, { text }]) => [name, text]));
}

/** The rules, and then the patterns of the tokens that they name. */
export function ebnf(language: Language): string {
  const named = new Set<string>();
  const rules = [...productions(language, named)].map(([name, text]) => `${name}\n  ::= ${text}\n`);
  const patterns = language.tokens.flatMap((type) => {
    const owner = [type, ...(type.CATEGORIES ?? [])].find(({ name }) => named.has(name));
    const { word, text: pattern = type.PATTERN } = traitsOf(type);
    const shown = owner && !word && pattern instanceof RegExp && pattern.source !== "NOT_APPLICABLE";
    return shown ? [`/* ${owner.name}: ${pattern.source} */\n`] : [];
  });
  return [...rules, patterns.join("")].join("\n");
}
