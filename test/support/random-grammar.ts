// Small random grammars and token patterns, and texts for them, from a seeded generator.

import type { TokenType } from "chevrotain";
import { Grammar, type Rule, type Syntax, token } from "../../src/grammars.js";

type Next = () => number;
type Part =
  | { kind: "consume"; type: TokenType; label?: string }
  | { kind: "subrule"; rule: number; label?: string }
  | { kind: "or"; options: Part[][] }
  | { kind: "option" | "many" | "atLeastOne"; body: Part[] }
  | { kind: "MANY_SEP" | "AT_LEAST_ONE_SEP"; body: Part[]; separator: TokenType };

export const pick = <T>(next: Next, list: readonly T[]) => list[Math.floor(next() * list.length)];
const several = <T>(next: Next, least: number, most: number, make: () => T) =>
  Array.from({ length: least + Math.floor(next() * (most - least + 1)) }, make);

const Space = token("Space", { label: "space", pattern: /\s+/, skipped: true });
const Vowel = token("Vowel", { label: "a vowel" });
const Early = token("Early", { label: "an early letter" });
const LETTERS = [..."abcdefgi"].map((letter) =>
  token(letter.toUpperCase(), {
    label: letter,
    pattern: letter,
    categories: [...("aei".includes(letter) ? [Vowel] : []), ...("abc".includes(letter) ? [Early] : [])],
  }),
);
const RULES = 4;

function sequence(next: Next, rule: number, depth: number): Part[] {
  return several(next, 1, 3, (): Part => {
    const label = pick(next, [undefined, undefined, "left", "right"]);
    const roll = next();
    if (roll < 0.5 || depth === 0) return { kind: "consume", type: pick(next, [...LETTERS, Vowel, Early]), label };
    if (roll < 0.65) {
      const call: Part = { kind: "subrule", rule: Math.min(RULES - 1, rule + Math.floor(next() * 3)), label };
      // Left recursion makes Chevrotain's own checks use up the stack.
      return call.rule > rule ? call : { kind: "option", body: [{ kind: "consume", type: pick(next, LETTERS) }, call] };
    }
    const body = () => sequence(next, rule, depth - 1);
    if (roll < 0.77) return { kind: "or", options: several(next, 2, 3, body).concat(next() < 0.2 ? [[]] : []) };
    if (roll < 0.94) return { kind: pick(next, ["option", "many", "atLeastOne"] as const), body: body() };
    return {
      kind: pick(next, ["MANY_SEP", "AT_LEAST_ONE_SEP"] as const),
      body: body(),
      separator: pick(next, LETTERS),
    };
  });
}

/** A grammar whose statements are of the rule `r0`. Chevrotain refuses some as ambiguous. */
export function randomGrammar(next: Next) {
  const rules = Array.from({ length: RULES }, (_, rule) => sequence(next, rule, 2));
  const numbers = new Map<Part, number>();
  const numberOf = (part: Part, least: number) => {
    const alike = [...numbers.keys()].filter(({ kind }) => kind === part.kind).length;
    return numbers.get(part) ?? (numbers.set(part, least + alike).get(part) as number);
  };
  class RandomGrammar extends Grammar {
    readonly file: Rule = this.RULE("file", () => this.STATEMENTS(this.rules[0]));
    readonly rules: Rule[] = rules.map((parts, k) => this.RULE(`r${k}`, () => this.parts(parts)));

    private parts(parts: Part[]) {
      for (const part of parts) {
        // Occurrences from 1 to 9 are those of the numbered methods, such as CONSUME1, which a list's separator uses.
        const number = numberOf(part, "separator" in part ? 1 : 10);
        if (part.kind === "consume") this.consume(number, part.type, { LABEL: part.label });
        else if (part.kind === "subrule") this.subrule(number, this.rules[part.rule], { LABEL: part.label });
        else if (part.kind === "or") {
          this.or(
            number,
            part.options.map((option) => ({ ALT: () => this.parts(option) })),
          );
        } else if ("separator" in part) {
          Reflect.get(this, part.kind + number).call(this, { SEP: part.separator, DEF: () => this.parts(part.body) });
        } else this[part.kind](number, () => this.parts(part.body));
      }
    }
  }

  const isRecursive = rules.some((parts, rule) =>
    JSON.stringify(parts, ["rule", "body", "options"]).includes(`"rule":${rule}`),
  );

  /** Words that the rules derive. Where no recursion can use up the stack, a repetition is sometimes long. */
  const derive = (parts: Part[], budget: { left: number }): string[] =>
    parts.flatMap((part) => {
      if (budget.left-- < 0) return [];
      if (part.kind === "consume") {
        const members = LETTERS.filter((type) => type === part.type || type.CATEGORIES?.includes(part.type));
        return pick(next, members).name.toLowerCase();
      }
      if (part.kind === "subrule") return derive(rules[part.rule], budget);
      if (part.kind === "or") return derive(pick(next, part.options), budget);
      const least = /^at_?least/i.test(part.kind) ? 1 : 0;
      const most = part.kind === "option" ? 1 : !isRecursive && next() < 0.1 ? 1500 : 3;
      const rounds = several(next, least, most, () => derive(part.body, budget));
      const separator = "separator" in part ? [part.separator.name.toLowerCase()] : [];
      return rounds.flatMap((round, k) => (k === 0 ? round : [...separator, ...round]));
    });
  const syntax: Syntax = {
    tokens: [Space, Vowel, Early, ...LETTERS],
    grammar: RandomGrammar,
    layout: { kind: "tags" },
  };
  return { syntax, sentence: () => derive(rules[0], { left: 6000 }) };
}

const ATOMS = [
  ...["a", "b", "A", "1", "-", "é", String.raw`\.`, " ", "."],
  ...["[ab]", "[^a]", String.raw`[^\s1]`, String.raw`\d`, String.raw`\w`, String.raw`\s`, "[à-ÿ]", "[+-9]"],
];
const QUANTIFIERS = ["", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{1,3}", "{0,2}?"];

function patternSource(next: Next, depth: number): string {
  const term = () => {
    const roll = next();
    if (roll < 0.1) return `(?${pick(next, ["=", "!"])}${several(next, 1, 2, () => pick(next, ATOMS)).join("|")})`;
    if (roll < 0.14) return pick(next, [String.raw`\b`, String.raw`\B`]);
    return (
      (roll < 0.35 && depth > 0 ? `(?:${patternSource(next, depth - 1)})` : pick(next, ATOMS)) + pick(next, QUANTIFIERS)
    );
  };
  return several(next, 1, 2, () => pick(next, ATOMS) + several(next, 0, 3, term).join("")).join("|");
}

class NoGrammar extends Grammar {
  readonly nothing: Rule = this.RULE("nothing", () => {});
  readonly file: Rule = this.RULE("file", () => this.STATEMENTS(this.nothing));
}

/** Some tokens with random patterns, of which one is skipped. */
export function randomTokens(next: Next): Syntax {
  const kind = pick(next, ["tags", "lines", "flow"] as const);
  const patterns = several(next, 2, 5, () => new RegExp(patternSource(next, 2), pick(next, ["", "i"])));
  const tokens = patterns.map((pattern, k) =>
    token(`T${k}`, {
      label: "",
      pattern,
      skipped: k === 1,
      place: kind === "tags" ? undefined : pick(next, [undefined, undefined, undefined, "first", "margin"] as const),
    }),
  );
  return { tokens, grammar: NoGrammar, layout: { kind } };
}

export const randomText = (next: Next) =>
  several(next, 1, 30, () => pick(next, [..."aaabbAB11 2-.+éÉÿ_\n#\u00a0😀"])).join("");
