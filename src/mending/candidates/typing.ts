// Slips that any text can have: typographic characters, numbers, quotes and comments. They need no grammar.

import { numberSpellings } from "../../diagnostics/number-spellings.js";
import { insertion, replacing } from "../../diagnostics/proposal.js";
import { plainForm } from "../../diagnostics/typography.js";
import { characterHint } from "../../syntax/hints.js";
import { quote } from "../../text/phrases.js";
import { COST } from "../costs.js";
import type { Candidate, Scene, Word } from "../scene.js";

const NOT_ASCII: RegExp = /[^\t -~]/g;
const NAME_OR_COMMENT: RegExp = /'[^']*'|#.*/g;

const WITH_COMMAS: RegExp = /(?<![\w.,])\d+(?:,\d+)+(?:\.\d+)?/g;
const COMMA_AND_DIGITS: RegExp = /(?<=\d),\d+/g;
const WHOLE_AS_REAL: RegExp = /(?<![\w.])\d+(?:\.0*|(?:\.\d+)?e\+?\d{1,2})(?![\w.])/gi;
const FORTRAN_EXPONENT: RegExp = /(?<![\w.])[\d.]+d[-+]?\d+\b/gi;
const LETTER_FOR_ZERO: RegExp = /(?<![\w.])\d[\d.]*o[\d.o]*(?![\w.])/gi;
const TWO_POINTS: RegExp = /(?<!\d)\d+\.\.\d+/g;
const FRACTION: RegExp = /(?<![\w.^])[\d.]+ ?\/ ?[\d.]+(?![\w.])/g;
const DIVIDED_NAME: RegExp = /(?<=[-+] ?)[A-Za-z_]\w* ?\/ ?[\d.]+(?![\w.])/g;
const SHORT_DECIMAL: RegExp = /^[\d.]{1,10}$/;

const OTHERWISE_QUOTED: RegExp = /"[^"']*"|`[^`']*`/g;
const QUOTE_AND_WORDS: RegExp = /(?<![\w'])'[\w.-]+(?: \w[\w.-]*){0,5}/g;
const NAME_OF_ANY_SCRIPT: RegExp = /(?<![\w'])[\p{L}_][\p{L}\p{N}_.]*(?:\[\w+(?:,\w+)*\])?/gu;
/** Words that end where the name of a row or a cone does. */
const NAME_WITH_BLANKS: RegExp = /(?<=^\s*|\[\w+ )[A-Za-z]\w*(?: \w+){1,3}(?=:|\]| \[(?!\/))/g;

/** Some marks start a comment anywhere, and others only at the start of a line. A word must follow. */
const COMMENT_START: RegExp = /(?:(?<=^|\s)(?:\/\/+|\/\*+|[%#\\]+)|(?:\*|--|[;!])(?<=^\s*(?:\S|--)))(?= *\p{L}{2})/gu;
const FINAL_SEPARATOR: RegExp = /[;,](?=\s*(?:#|$))/g;

const respelt = (word: Word, text: string, cost: number, help?: string): Candidate => ({
  ...replacing(word, word.text, text),
  cost,
  help,
});

/** The first odd character, and its like on the line. Those in other names and in comments may be meant. */
export function* typographySlips(scene: Scene): Generator<Candidate> {
  const { site, span } = scene.fault;
  const from = site ? (scene.previous?.start ?? scene.at) : scene.line.start;
  const spared = scene.matches(NAME_OR_COMMENT).filter(({ start, end }) => end <= scene.at || start > scene.at);
  const isSpared = (at: number): boolean => spared.some(({ start, end }) => start <= at && at < end);
  const odd = scene
    .matches(NOT_ASCII)
    .filter(({ start, text }) => start >= from && plainForm(text) !== text && !isSpared(start));
  if (odd.length === 0 || (site && odd[0].start > span.end)) return;
  const plain = plainForm(odd[0].text);
  yield {
    title: plain.trim() === "" ? "type a plain space, or none" : `type ${quote(plain)}`,
    changes: odd.filter(({ text }) => plainForm(text) === plain).map((each) => ({ span: each, text: plain })),
    cost: COST.typography,
    help: characterHint(odd[0].text),
    isSure: true,
  };
}

function* commasInNumbers(scene: Scene): Generator<Candidate> {
  const help = "a decimal comma is not read";
  // Where reading stops at the comma itself, that may stand for a separator.
  const cost = scene.found?.text === "," ? COST.doubtful : COST.likely;
  for (const word of scene.suspects(WITH_COMMAS)) {
    for (const [k, number] of numberSpellings(word.text).entries()) {
      const isDecimal = number.includes(".") && !word.text.includes(".");
      yield respelt(word, number, cost + k * COST.nudge, isDecimal ? help : undefined);
    }
  }
  // In a list such as `(0,0,1,5)`, only the comma that is one too many.
  const tail = scene.matches(COMMA_AND_DIGITS).find(({ start }) => start === scene.at);
  const head = scene.previous;
  if (!tail || !head || !/^\d+$/.test(head.text)) return;
  const word = { start: head.start, end: tail.end, text: head.text + tail.text };
  yield respelt(word, word.text.replace(",", "."), cost + COST.nudge, help);
}

function* numbers(scene: Scene): Generator<Candidate> {
  for (const word of scene.suspects(WHOLE_AS_REAL)) {
    const value = Number(word.text);
    if (Number.isSafeInteger(value)) yield respelt(word, String(value), COST.usual);
  }
  for (const word of scene.suspects(FORTRAN_EXPONENT)) yield respelt(word, word.text.replace(/d/i, "e"), COST.usual);
  for (const word of scene.suspects(LETTER_FOR_ZERO)) yield respelt(word, word.text.replace(/o/gi, "0"), COST.rare);
  for (const word of scene.suspects(TWO_POINTS)) yield respelt(word, word.text.replace("..", "."), COST.usual);
  for (const word of scene.suspects(FRACTION)) {
    const [above, below] = word.text.split("/").map(Number);
    const value = String(above / below);
    if (SHORT_DECIMAL.test(value)) yield respelt(word, value, COST.usual);
  }
  for (const word of scene.suspects(DIVIDED_NAME)) {
    const [name, below] = word.text.split("/");
    const value = String(1 / Number(below));
    if (SHORT_DECIMAL.test(value)) yield respelt(word, `${value} ${name.trim()}`, COST.usual);
  }
}

/** The quote may close after any word: likeliest where that gives a name of the file, and else after the last. */
function* unclosedQuotes(scene: Scene): Generator<Candidate> {
  for (const { start, end, text } of scene.matchesNear(QUOTE_AND_WORDS)) {
    if (scene.text[end] === "'") continue;
    for (const [k, { index }] of [...text.matchAll(/ |$/g)].reverse().entries()) {
      const name = `${text.slice(0, index)}'`;
      const cost = scene.context.includes(name) ? COST.likely : COST.lessUsual + k * COST.nudge;
      yield { title: `close the quote, as in ${quote(name)}`, changes: [insertion(start + index, "'")], cost };
    }
  }
}

/** A format that has no quotes for such a name gets underscores. */
function* namesWithBlanks(scene: Scene): Generator<Candidate> {
  for (const word of scene.matchesNear(NAME_WITH_BLANKS)) {
    const [first] = word.text.split(" ");
    const isOneToken = (name: string): boolean => scene.language.lex(name, 0, true).length === 1;
    const name = [`'${word.text}'`, word.text.replaceAll(" ", "_")].find(isOneToken);
    if (name && !scene.isKeyword({ ...word, text: first })) yield respelt(word, name, COST.doubtful);
  }
}

function* quotes(scene: Scene): Generator<Candidate> {
  const { at, text } = scene;
  for (const word of scene.matchesNear(OTHERWISE_QUOTED)) {
    yield respelt(word, `'${word.text.slice(1, -1)}'`, COST.likely);
  }
  yield* unclosedQuotes(scene);
  if (scene.language.layout.kind !== "lines") yield* namesWithBlanks(scene);
  const name = scene.matchesNear(NAME_OF_ANY_SCRIPT).find(({ start, end }) => start <= at && at < end);
  const isOdd = /[^A-Za-z\d]/.test(text.charAt(at));
  if (name && isOdd) yield respelt(name, `'${name.text}'`, COST.rare, "such a name needs quotes");
}

/** Another language's start of a comment becomes the one that this lexer skips. */
function* comments(scene: Scene): Generator<Candidate> {
  const [word] = scene.matches(COMMENT_START);
  if (!word || word.start > scene.at) return;
  const lead = scene.text.slice(scene.line.start, word.start);
  const tokens = (line: string): number => scene.language.lex(line, 0).length;
  const mark = ["#", "\\", "*"].find((each) => tokens(`${lead}${each} a`) === tokens(lead));
  if (mark && mark !== word.text) yield respelt(word, mark, COST.likely, `a comment starts with ${quote(mark)}`);
}

/** It may have been read as the start of an empty member, or as a name. */
function* finalSeparator(scene: Scene): Generator<Candidate> {
  const [word] = scene.matches(FINAL_SEPARATOR);
  if (word && !scene.hasOpenBracket) yield scene.removing(word, COST.idleMark);
}

export function* typingSlips(scene: Scene): Generator<Candidate> {
  yield* typographySlips(scene);
  yield* commasInNumbers(scene);
  yield* numbers(scene);
  yield* comments(scene);
  yield* finalSeparator(scene);
  if (scene.fault.site) yield* quotes(scene);
}
