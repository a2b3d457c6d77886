// Slips that any text can have: typographic characters, numbers, quotes and comments. They need no grammar.

import { replacing } from "../../diagnostics/proposal.js";
import { characterHint } from "../../syntax/hints.js";
import { quote } from "../../text/phrases.js";
import type { Candidate, Scene, Word } from "../scene.js";

const PLAIN_CHARACTERS: readonly (readonly [RegExp, string])[] = [
  [/[\u2010-\u2015\u2212]/, "-"],
  [/[\u2018-\u201f\u00ab\u00bb\u00b4\u2032\u2033]/, "'"],
  [/[\u200b-\u200d\u2060\ufeff\u00ad]/, ""],
  [/\s/, " "],
  [/[≤⩽≦]/, "<="],
  [/[≥⩾≧]/, ">="],
  [/[×·⋅∗]/, "*"],
  [/²/, "^2"],
  [/∞/, "inf"],
  [/[→⇒]/, "->"],
];

function plain(character: string): string {
  const isFullWidth = /[\uff01-\uff5e]/.test(character);
  const known = PLAIN_CHARACTERS.find(([pattern]) => pattern.test(character))?.[1];
  return known ?? (isFullWidth ? character.normalize("NFKC") : character);
}

const respelt = (word: Word, text: string, cost: number, help?: string): Candidate => ({
  ...replacing(word, word.text, text),
  cost,
  help,
});

function* characters(scene: Scene): Generator<Candidate> {
  const from = scene.fault.site ? (scene.previous?.start ?? scene.at) : scene.line.start;
  const odd = scene.matches(/[^\t -~]/g).filter(({ start, text }) => start >= from && plain(text) !== text);
  if (odd.length === 0 || (scene.fault.site && odd[0].start > scene.fault.span.end)) return;
  const [{ text }] = odd;
  const isQuote = plain(text) === "'";
  const same = odd.filter((each) => (isQuote ? plain(each.text) === "'" : each.text === text));
  yield {
    title: plain(text).trim() === "" ? "type a plain space, or none" : `type ${quote(plain(text))}`,
    changes: same.map((span) => ({ span, text: plain(text) })),
    cost: 0.3,
    help: characterHint(text),
    isSure: true,
  };
}

function* numbers(scene: Scene): Generator<Candidate> {
  const near = (pattern: RegExp): Word[] => (scene.fault.site ? scene.matchesNear(pattern) : scene.matches(pattern));
  for (const word of near(/(?<![\w.,])\d+(?:,\d+)+(?:\.\d+)?/g)) {
    const isGrouped = /^[1-9]\d{0,2}(?:,\d{3})+(?:\.|$)/.test(word.text);
    // Where reading stops at the comma itself, that may stand for a separator.
    const cost = scene.found?.text === "," ? 1.5 : 0.5;
    // Whoever writes a decimal comma leaves out zeros at the end.
    if (isGrouped) yield respelt(word, word.text.replaceAll(",", ""), cost + (word.text.endsWith("0") ? -0.05 : 0.05));
    if (/^\d+,\d+$/.test(word.text))
      yield respelt(word, word.text.replace(",", "."), cost, "a decimal comma is not read");
  }
  for (const word of near(/(?<![\w.])\d+(?:\.0*|(?:\.\d+)?e\+?\d{1,2})(?![\w.])/gi)) {
    const value = Number(word.text);
    if (Number.isSafeInteger(value)) yield respelt(word, String(value), 1);
  }
  for (const word of near(/(?<![\w.])[\d.]+[dD][-+]?\d+\b/g)) yield respelt(word, word.text.replace(/d/i, "e"), 1);
  for (const word of near(/(?<![\w.])\d[\d.]*[oO][\d.oO]*(?![\w.])/g)) {
    yield respelt(word, word.text.replace(/o/gi, "0"), 2);
  }
  for (const word of near(/\d+\.\.\d+/g)) yield respelt(word, word.text.replace("..", "."), 0.9);
  for (const word of near(/(?<![\w.^])[\d.]+ ?\/ ?[\d.]+(?![\w.])/g)) {
    const [above, below] = word.text.split("/").map(Number);
    const value = String(above / below);
    if (/^[\d.]{1,10}$/.test(value)) yield respelt(word, value, 1);
  }
}

function* quotes(scene: Scene): Generator<Candidate> {
  for (const word of scene.matchesNear(/"[^"']*"|`[^`']*`/g)) yield respelt(word, `'${word.text.slice(1, -1)}'`, 0.6);
  for (const word of scene.matchesNear(/(?<![\w'])'[\w.-]+(?=[\s\]]|$)/g)) yield respelt(word, `${word.text}'`, 1.2);
  for (const word of scene.matchesNear(/(?<![\w'])[\p{L}_][\p{L}\p{N}_.]*(?:\[\w+(?:,\w+)*\])?/gu)) {
    const holdsFault = word.start <= scene.at && scene.at < word.end;
    const isOdd = /[^A-Za-z\d]/.test(scene.text.charAt(scene.at));
    if (holdsFault && isOdd) yield { ...respelt(word, `'${word.text}'`, 2), help: "such a name needs quotes" };
  }
}

/** Another language's start of a comment becomes the one that this lexer skips. */
function* comments(scene: Scene): Generator<Candidate> {
  const [word] = scene.matches(/(?:(?<=^|\s)(?:\/\/+|\/\*+|[%#\\]+)|(?<=^\s*)(?:\*|--|[;!]))(?= *\p{L}{2})/gu);
  if (!word || word.start > scene.at) return;
  const lead = scene.text.slice(scene.line.start, word.start);
  const tokens = (line: string): number => scene.language.lex(line, 0).length;
  const mark = ["#", "\\", "*"].find((each) => tokens(`${lead}${each} a`) === tokens(lead));
  if (mark && mark !== word.text) yield respelt(word, mark, 0.5, `a comment starts with ${quote(mark)}`);
}

export function* typingSlips(scene: Scene): Generator<Candidate> {
  yield* characters(scene);
  yield* numbers(scene);
  yield* comments(scene);
  if (scene.fault.site) yield* quotes(scene);
}
