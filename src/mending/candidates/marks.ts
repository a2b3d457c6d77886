// Marks that are missing, too many, or like the right ones. No name or number is dropped, and none is made up.

import { traitsOf } from "../../../grammars/shared/tokens.js";
import { insertion, replacing } from "../../diagnostics/proposal.js";
import { quote } from "../../text/phrases.js";
import { beforeBlanks } from "../lines.js";
import { ANY_SIZE, type Candidate, type Scene, type Word } from "../scene.js";

/** What people type for each mark. */
export const LOOKALIKES: Readonly<Record<string, readonly string[]>> = {
  "<=": ["=<", "<", "< =", "<<", "<==", "≤"],
  ">=": ["=>", ">", "> =", ">>", ">==", "≥"],
  "=": ["==", "===", ":=", "= ="],
  "^": ["**", "^^"],
  "->": ["=>", "-->", "==>", ">>", "- >"],
  ";": [",", ":", "..", "...", "|"],
  ",": [";", ":"],
  ":": [";", ")", "="],
  "[": ["(", "{"],
  "]": [")", "}"],
  "(": ["[", "{"],
  ")": ["]", "}"],
};

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
const SEPARATORS: readonly string[] = [",", ";", ":"];
/** Any other costs 1. */
const INSERTION_COSTS: Readonly<Record<string, number>> = { "+": 1.2, "*": 1.9, "^": 2.3, "-": 2.2, ".": 3 };
const REMOVAL_COSTS: Readonly<Record<string, number>> = { "*": 1.5, "=": 2, ".": 2, "+": 2, "-": 2.5 };

const count = (text: string, mark: string): number => text.split(mark).length - 1;

/** How many more of this bracket the line has than of its partner. */
function surplus({ line }: Scene, mark: string): number {
  const partner = CLOSERS[mark] ?? Object.keys(CLOSERS).find((opener) => CLOSERS[opener] === mark);
  return partner && !"<>".includes(mark) ? count(line.text, mark) - count(line.text, partner) : 0;
}

/** The spellings of the expected marks. A token with a pattern has one if its label is a mark. */
function expectedMarks(scene: Scene): string[] {
  const labels = scene.expected.flatMap((type) => scene.members(type)).map(({ LABEL = "" }) => LABEL);
  return [...new Set(labels.flatMap((label) => /^`([^\w\s`]+)`$/.exec(label)?.[1] ?? []))];
}

function isKeyword({ language }: Scene, word: Word | undefined): boolean {
  return word !== undefined && language.lex(word.text, 0).some(({ tokenType }) => traitsOf(tokenType).word);
}

function* insertions(scene: Scene): Generator<Candidate> {
  const { text, at, previous, found, context } = scene;
  const after = previous?.end ?? at;
  for (const mark of expectedMarks(scene)) {
    const closer = CLOSERS[mark];
    const isOpenedWell = surplus(scene, mark) < 0 || isKeyword(scene, previous) || isKeyword(scene, found);
    // Brackets around whatever follows would give it another meaning.
    if (closer && mark !== "<" && !isOpenedWell) continue;
    const clingsLeft = SEPARATORS.includes(mark) || Object.values(CLOSERS).includes(mark);
    const spaced = `${/\s/.test(text.charAt(at - 1)) ? "" : " "}${mark} `;
    const opening = mark === "(" ? { span: { start: after, end: at }, text: mark } : insertion(at, mark);
    const change = clingsLeft ? insertion(after, mark) : closer ? opening : insertion(at, spaced);
    // A word that stands elsewhere too is hardly a label.
    const isVariable = mark === ":" && context.split(/\W+/).filter((word) => word === previous?.text).length > 1;
    const cost = isVariable ? 2.5 : (INSERTION_COSTS[mark] ?? 1);
    yield { title: `insert ${quote(mark)}`, changes: [change], cost };
    if (!closer || !isKeyword(scene, previous)) continue;
    const changes = [insertion(after, mark + ANY_SIZE + closer)];
    yield { title: "give the size", changes, cost: 1.5, isProvisional: true };
  }
}

function* removals(scene: Scene): Generator<Candidate> {
  const { text, previous } = scene;
  for (const word of scene.matchesNear(/[^\w\s]/g)) {
    const mark = word.text;
    const isDoubled = text.slice(0, beforeBlanks(text, word.start)).endsWith(mark) && !"-*/<>".includes(mark);
    const [left, right] = [text.slice(0, word.start).trimEnd(), text.slice(word.end).trimStart()];
    const isInNumber = /\d[.,]\d|\de[-+]/i.test(text.slice(word.start - 1, word.end + 1)) || mark === ".";
    // What is left of `2 * -x` is a difference.
    const makesSum = "*=".includes(mark) && /\w$/.test(left) && /^[-+]/.test(right) && !isKeyword(scene, previous);
    const isSignOfTerm = "+-".includes(mark) && /^[\w.'(]/.test(right) && word.end < scene.line.end;
    const usual = SEPARATORS.includes(mark) || surplus(scene, mark) > 0 ? 1.3 : REMOVAL_COSTS[mark];
    const cost = isDoubled ? 0.8 : usual;
    if (cost === undefined || makesSum || (isSignOfTerm && !isDoubled) || (isInNumber && /^\d/.test(right))) continue;
    yield { title: `remove ${quote(mark)}`, changes: [scene.removal(word)], cost };
  }
}

function* replacements(scene: Scene): Generator<Candidate> {
  const words = [/[<>=] =|[<>=*^]+|:=|-+>|- >|\.{2,}/g, /[,;:|()[\]{}]/g].flatMap((each) => scene.matchesNear(each));
  for (const word of words) {
    for (const [mark, others] of Object.entries(LOOKALIKES)) {
      const isComparison = /[<>=^]/.test(mark);
      if (!others.includes(word.text) || (word.start !== scene.at && word.text.length === 1 && !isComparison)) continue;
      const isSure = isComparison || word.text.length > 1;
      yield { ...replacing(word, word.text, mark), cost: isSure ? 0.4 : 1, isSure: isSure && mark !== "->" };
    }
  }
  for (const word of scene.matchesNear(/\S+[,;]\S+/g)) {
    if (word.start === scene.at) yield { ...replacing(word, word.text, word.text.replace(/[,;]/g, " ")), cost: 2.5 };
  }
}

/** A blank too many, as in `- 3`, or too few, as in `Q3`. */
function* blanks(scene: Scene): Generator<Candidate> {
  for (const word of scene.matchesNear(
    /(?<=(?:^|\s)[-+]) +(?=[\d.])|(?<=\d\.?) +(?=[eE][-+]?\d)|(?<=\[\/?) +(?=\w)/g,
  )) {
    yield { title: "remove the blank", changes: [{ span: word, text: "" }], cost: 1 };
  }
  const { found } = scene;
  for (const { index } of found?.text.matchAll(/(?<=^[A-Za-z][^\d]*)\d|(?<=\d)-(?=[\d.])/g) ?? []) {
    yield { title: "insert a blank", changes: [insertion(scene.at + index, " ")], cost: 1.2 };
  }
}

export function* markSlips(scene: Scene): Generator<Candidate> {
  yield* insertions(scene);
  yield* removals(scene);
  yield* replacements(scene);
  yield* blanks(scene);
}
