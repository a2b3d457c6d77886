// The characters that word processors and typeset pages have for plain ones. The constants are for character classes.

export const DASHES = "\u2010-\u2015\u2212\ufe63";
export const CURLY_QUOTES = "\u2018-\u201f\u00ab\u00bb\u00b4\u2032\u2033";
export const INVISIBLE = "\u200b-\u200d\u2060\ufeff\u00ad";

export const anyOf = (characters: string): RegExp => new RegExp(`[${characters}]`);

const FULL_WIDTH: RegExp = /[\uff01-\uff5e]/;
const PLAIN_FORMS: readonly (readonly [RegExp, string])[] = [
  [anyOf(DASHES), "-"],
  [anyOf(CURLY_QUOTES), "'"],
  [anyOf(INVISIBLE), ""],
  [/\s/, " "],
  [/[≤⩽≦]/, "<="],
  [/[≥⩾≧]/, ">="],
  [/[×·⋅∗]/, "*"],
  [/²/, "^2"],
  [/∞/, "inf"],
  [/[→⇒]/, "->"],
];

/** What a character stands for in ASCII, or else the character itself. */
export function plainForm(character: string): string {
  if (FULL_WIDTH.test(character)) return character.normalize("NFKC");
  return PLAIN_FORMS.find(([pattern]) => pattern.test(character))?.[1] ?? character;
}
