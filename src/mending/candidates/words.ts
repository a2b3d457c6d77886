// Keywords that are misspelt, another format's, missing or out of order, and counts that are missing.

import { tokenMatcher } from "chevrotain";
import { shownWord, traitsOf } from "../../../grammars/shared/tokens.js";
import { inserting, insertion, MOST_FIXES, replacing } from "../../diagnostics/proposal.js";
import { slips } from "../../diagnostics/suggest.js";
import { areSynonyms, likelyKeywords } from "../../syntax/keyword-guesses.js";
import { quote } from "../../text/phrases.js";
import { COST } from "../costs.js";
import { lineAt } from "../lines.js";
import { type Candidate, PLACEHOLDER, type Scene, type Word } from "../scene.js";
import { withClosingTags } from "./tags.js";

/** A shorter name that fitted where it stands is too near to too many keywords. */
const LEAST_DOUBTED = 4;
const MOST_COUNTED_SLIPS = 3;
/** The first word of a line, and its first two. */
const HEADS: readonly RegExp[] = [/^\S+/, /^[A-Za-z]+[ \t]+[A-Za-z]+:?/];
const FIELD: RegExp = /[\w.]\S*|[<>=]+/g;
/** Where brackets and colons are marks, a word must not take one along. */
const WORD: RegExp = /[\w.][^\s\]:]*|[<>=]+/g;

/** The word at the fault or before it, or the first one or two of their lines, where a heading would stand. */
function doubtedWords({ text, found, before, at }: Scene): Word[] {
  const starts = [at, before[0]?.start ?? at, before.at(-1)?.start ?? at].map((offset) => lineAt(text, offset));
  const heads = starts.flatMap(({ start, indent, text: line }) =>
    HEADS.flatMap((pattern) => {
      const word = pattern.exec(line.slice(indent.length))?.[0];
      return word ? { start: start + indent.length, end: start + indent.length + word.length, text: word } : [];
    }),
  );
  const others = [...before.slice(0, 1), ...heads].filter(({ text: word }) => word.length >= LEAST_DOUBTED);
  return found ? [found, ...others] : others;
}

/** The keywords that a word may stand for: those that are due, or else a heading, or else any. */
function meantKeywords(word: Word, bare: string, scene: Scene): { keywords: string[]; areDue: boolean } {
  const { language, expected, at, line } = scene;
  const all = language.tokens.flatMap((type) => traitsOf(type).word ?? []);
  const isKeyword = all.some((keyword) => keyword.toLowerCase() === bare.toLowerCase());
  // One that is spelt well stays itself: `Maximize:` is two slips from `Minimize`.
  if (isKeyword && bare !== word.text) return { keywords: [bare], areDue: word.start === at };
  if (isKeyword && word.start !== at) return { keywords: [], areDue: false };
  const due = word.start === at ? likelyKeywords(bare, language.keywordsAmong(expected)) : [];
  if (due.length > 0) return { keywords: due, areDue: true };
  const isLine = word.text === line.text.trim();
  const others = bare.length >= LEAST_DOUBTED ? all : isLine ? language.keywordsAt("file") : [];
  return { keywords: likelyKeywords(bare, others), areDue: false };
}

function* respellings(scene: Scene): Generator<Candidate> {
  for (const word of doubtedWords(scene)) {
    const bare = word.text.replace(/:$/, "");
    const { keywords, areDue } = meantKeywords(word, bare, scene);
    // `t free` is no misspelling of `free`.
    for (const keyword of keywords.filter((each) => !bare.endsWith(` ${each}`))) {
      const misspelt = COST.misspelling + COST.perLetter * Math.min(MOST_COUNTED_SLIPS, slips(bare, keyword));
      yield {
        title: keyword === bare ? "remove `:`" : replacing(word, shownWord(word.text), shownWord(keyword)).title,
        changes: withClosingTags([{ span: word, text: keyword }], scene.text),
        cost: areSynonyms(bare, keyword) ? COST.evident : misspelt,
        help: keyword === bare ? undefined : `did you mean ${quote(shownWord(keyword))}?`,
        isSure: areDue,
      };
    }
  }
}

/** Where few keywords can come, each is a reading. */
function* missingKeywords({ language, expected, at, text }: Scene): Generator<Candidate> {
  const due = language.keywordsAmong(expected).filter((word) => /^[A-Za-z]+$/.test(word) && !/^inf/i.test(word));
  const distinct = due.filter((word, k) => !due.slice(0, k).some((other) => areSynonyms(word, other)));
  const isOnlyChoice = expected.every((type) => language.keywordsAmong([type]).length > 0);
  for (const word of isOnlyChoice && distinct.length <= MOST_FIXES ? distinct : []) {
    const spaced = /\s/.test(text.charAt(at - 1)) ? `${word} ` : ` ${word}`;
    yield { ...inserting(at, spaced), cost: COST.rare };
  }
}

/** `3 Q`, or `x 2`. */
function* swaps(scene: Scene): Generator<Candidate> {
  const words = scene.matches(scene.language.layout.kind === "lines" ? FIELD : WORD);
  const isNumber = ({ text }: Word): boolean => /^[\d.]/.test(text);
  for (const [k, right] of words.entries()) {
    const left = words[k - 1];
    if (!left || (left.start !== scene.at && right.start !== scene.at) || (isNumber(left) && isNumber(right))) continue;
    const gap = scene.text.slice(left.end, right.start);
    const changes = [{ span: { start: left.start, end: right.end }, text: right.text + gap + left.text }];
    const title = `put ${quote(right.text)} before ${quote(left.text)}`;
    if (gap.trim() === "") yield { title, changes, cost: COST.rare + 2 * COST.nudge };
  }
}

function* missingCounts({ language, expected, line, at, previous, before }: Scene): Generator<Candidate> {
  const takes = (number: string): boolean =>
    language.lex(` ${number}`, 0).some((token) => expected.some((type) => tokenMatcher(token, type)));
  const counts = (offset: number, text: string): Candidate => ({
    title: "give the count",
    changes: [insertion(offset, text)],
    cost: COST.doubtful,
    isProvisional: true,
  });
  const isCountDue = takes("1") && !takes("1.5");
  if (isCountDue) yield counts(previous?.end ?? at, previous ? ` ${PLACEHOLDER}` : `${PLACEHOLDER} `);
  if (language.layout.kind !== "lines" || !before.some(({ start }) => start < line.start)) return;
  yield counts(line.start, `${PLACEHOLDER}\n`);
  yield counts(line.start, `${PLACEHOLDER} ${PLACEHOLDER}\n`);
}

export function* wordSlips(scene: Scene): Generator<Candidate> {
  const respelt = [...respellings(scene)];
  yield* respelt;
  if (!respelt.some(({ isSure }) => isSure)) yield* missingKeywords(scene);
  yield* swaps(scene);
  yield* missingCounts(scene);
}
