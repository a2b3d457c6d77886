import type { IToken } from "chevrotain";
import { quote } from "../text/phrases.js";

const CHARACTER_HINTS: readonly (readonly [RegExp, string])[] = [
  [/[\u2010-\u2015\u2212\ufe63\uff0d]/, "this is a typographic minus or dash; type a plain `-`"],
  [/[\u2018-\u201f\u00ab\u00bb\u00b4\u2032\u2033]/, "this is a typographic quote; type a plain one"],
  [/[\u00a0\u2007\u202f]/, "this is a non-breaking space; type a plain space"],
  [/[\u2000-\u200d\u2060\u3000\ufeff]/, "this is an unusual or invisible space; remove it, or type a plain space"],
  [/[\u2264\u2265]/, "type `<=` or `>=`"],
  [/\u221e/, "type `inf`"],
];

/** The usual reason for a character that a file should not have. */
export function characterHint(text: string): string | undefined {
  return CHARACTER_HINTS.find(([pattern]) => pattern.test(text))?.[1];
}

export function decimalCommaHint(number: string): string {
  return `a decimal comma is not read; if ${quote(number)} is one number, write ${quote(number.replace(",", "."))}`;
}

/** The usual reason for a token being out of place, from its looks. */
export function tokenHint({ image }: IToken): string | undefined {
  if (image === "'") return "this quote is not closed on its line, or the name has an unknown `\\` escape";
  if (image === '"') return "this quote is not closed on its line, or the format wants single quotes";
  if (/^[-+]?(?:inf|infinity|nan)$/i.test(image)) return "a number here must be finite";
  if (image.length <= 2 && /^\p{L}$/u.test(image) && image > "~") return "a name with this letter needs quotes";
  return image.length <= 2 ? characterHint(image) : undefined;
}
