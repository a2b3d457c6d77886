import type { IToken } from "chevrotain";
import { anyOf, CURLY_QUOTES, DASHES, INVISIBLE } from "../diagnostics/typography.js";

const CHARACTER_HINTS: readonly (readonly [RegExp, string])[] = [
  [anyOf(`${DASHES}\uff0d`), "this is a typographic minus or dash; type a plain `-`"],
  [anyOf(CURLY_QUOTES), "this is a typographic quote; type a plain one"],
  [/[\u00a0\u2007\u202f]/, "this is a non-breaking space; type a plain space"],
  [anyOf(`\u2000-\u200a\u3000${INVISIBLE}`), "this is an unusual or invisible space; remove it, or type a plain space"],
  [/[\u2264\u2265]/, "type `<=` or `>=`"],
  [/\u221e/, "type `inf`"],
];

/** The usual reason for a character that a file should not have. */
export function characterHint(text: string): string | undefined {
  return CHARACTER_HINTS.find(([pattern]) => pattern.test(text))?.[1];
}

/** The usual reason for a token being out of place, from its looks. */
export function tokenHint({ image }: IToken): string | undefined {
  if (image === "'") return "this quote is not closed on its line, or the name has an unknown `\\` escape";
  if (image === '"') return "this quote is not closed on its line, or the format wants single quotes";
  if (/^[-+]?(?:inf|infinity|nan)$/i.test(image)) return "a number here must be finite";
  if (image.length <= 2 && /^\p{L}$/u.test(image) && image > "~") return "a name with this letter needs quotes";
  return image.length <= 2 ? characterHint(image) : undefined;
}
