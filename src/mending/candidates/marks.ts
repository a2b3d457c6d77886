// Marks that are missing, too many, or like the right ones. No name or number is dropped, and none is made up.

import { type Change, insertion, replacing } from "../../diagnostics/proposal.js";
import { quote } from "../../text/phrases.js";
import { COST, INSERTION_COSTS, REMOVAL_COSTS } from "../costs.js";
import { beforeBlanks, pastBlanks } from "../lines.js";
import { ANY_SIZE, type Candidate, CLOSERS, type Scene, type Word } from "../scene.js";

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

const SEPARATORS: readonly string[] = [",", ";", ":"];
/** Twice over, each of these is an operator or a comment in some language. */
const MEANT_DOUBLE = "-*/<>";

const MARK: RegExp = /[^\w\s]/g;
const MARK_AS_LABEL: RegExp = /^`([^\w\s`]+)`$/;
const OPERATOR: RegExp = /[<>=] =|[<>=*^]+|:=|-+>|- >|\.{2,}/g;
const PUNCTUATION: RegExp = /[,;:|()[\]{}]/g;
/** Fields that are kept apart as in another format: `0,1,2.5` and `Q(3)`. */
const PUNCTUATED_FIELDS: RegExp = /(?<!\S)(?:\S+[,;]\S+|[^\s(]+\(\d+\)(?!\S))/g;
/** After a sign, before an exponent, or in a tag. */
const IDLE_BLANK: RegExp = /(?<=(?:^|\s)[-+]) +(?=[\d.])|(?<=\d\.?) +(?=[eE][-+]?\d)|(?<=\[\/?) +(?=\w)/g;
/** Where a number starts within a word, as in `Q3` and `1-2`. */
const GLUED_NUMBER: RegExp = /(?<=^[A-Za-z][^\d]*)\d|(?<=\d)-(?=[\d.])/g;
/** A name that has taken in the minus after it, and perhaps a coefficient: `x-` and `x-2`. */
const NAME_WITH_MINUS: RegExp = /^([A-Za-z_].*?)-([\d.]+(?:e-?\d+)?)?$/i;

/** The spellings of the expected marks. A token with a pattern has one if its label is a mark. */
function expectedMarks(scene: Scene): string[] {
  const labels = scene.expected.flatMap((type) => scene.members(type)).map(({ LABEL = "" }) => LABEL);
  return [...new Set(labels.flatMap((label) => MARK_AS_LABEL.exec(label)?.[1] ?? []))];
}

/** Where a mark goes, and with what blanks. A closing bracket stays on the line of what it closes. */
function placed(mark: string, { text, at, previous, before, language }: Scene): Change {
  const after = previous?.end ?? at;
  if (Object.values(CLOSERS).includes(mark)) {
    return insertion(language.layout.kind === "lines" ? after : (before[0]?.end ?? at), mark);
  }
  if (SEPARATORS.includes(mark)) return insertion(after, mark);
  if (mark === "(") return { span: { start: after, end: at }, text: mark };
  if (mark in CLOSERS) return insertion(at, mark);
  return insertion(at, `${/\s/.test(text.charAt(at - 1)) ? "" : " "}${mark} `);
}

function* insertions(scene: Scene): Generator<Candidate> {
  const { previous, found } = scene;
  const followsKeyword = scene.isKeyword(previous);
  for (const mark of expectedMarks(scene)) {
    const closer = CLOSERS[mark];
    const isCalledFor = mark === "<" || scene.surplus(mark) < 0 || followsKeyword || scene.isKeyword(found);
    // Brackets around whatever follows would give it another meaning.
    if (closer && !isCalledFor) continue;
    // A sign would make a variable of a keyword, such as the `free` of a bound that stands among rows.
    if ("+-*".includes(mark) && found && scene.isKeyword(found) && scene.isLastOnLine(found)) continue;
    const makesLabelOfVariable = mark === ":" && previous && scene.standsElsewhere(previous);
    const cost = makesLabelOfVariable ? COST.remote : (INSERTION_COSTS[mark] ?? COST.usual);
    yield { title: `insert ${quote(mark)}`, changes: [placed(mark, scene)], cost };
    if (!closer || !previous || !followsKeyword) continue;
    const changes = [insertion(previous.end, mark + ANY_SIZE + closer)];
    yield { title: "give the size", changes, cost: COST.doubtful, isProvisional: true };
  }
}

function isDoubled({ text }: Scene, { start, text: mark }: Word): boolean {
  return text[beforeBlanks(text, start) - 1] === mark && !MEANT_DOUBLE.includes(mark);
}

/** Whether the text without the mark would say something else. */
function carriesMeaning(scene: Scene, word: Word): boolean {
  const { text, line, previous } = scene;
  const { start, end, text: mark } = word;
  const [left, right] = [text.charAt(beforeBlanks(text, start) - 1), text.charAt(pastBlanks(text, end))];
  const isInNumber = /\d/.test(right) && (mark === "." || /\d,\d|\de[-+]/i.test(text.slice(start - 1, end + 1)));
  // What is left of `2 * -x` is a difference.
  const makesSum = "*=".includes(mark) && /\w/.test(left) && /[-+]/.test(right) && !scene.isKeyword(previous);
  const isSignOfTerm = "+-".includes(mark) && /[\w.'(]/.test(right) && end < line.end && !isDoubled(scene, word);
  // What is left of `[5;` is a fixed value.
  const awaitsValue = SEPARATORS.includes(mark) && scene.hasOpenBracket && pastBlanks(text, end) >= line.end;
  return isInNumber || makesSum || isSignOfTerm || awaitsValue;
}

function* removals(scene: Scene): Generator<Candidate> {
  for (const word of scene.matchesNear(MARK)) {
    const isStray = SEPARATORS.includes(word.text) || scene.surplus(word.text) > 0;
    const cost = isDoubled(scene, word) ? COST.idleMark : isStray ? COST.strayMark : REMOVAL_COSTS[word.text];
    if (cost !== undefined && !carriesMeaning(scene, word)) yield scene.removing(word, cost);
  }
}

function* replacements(scene: Scene): Generator<Candidate> {
  for (const word of [...scene.matchesNear(OPERATOR), ...scene.matchesNear(PUNCTUATION)]) {
    for (const [mark, others] of Object.entries(LOOKALIKES)) {
      const isEvident = /[<>=^]/.test(mark) || word.text.length > 1;
      if (!others.includes(word.text) || !(isEvident || word.start === scene.at)) continue;
      const cost = isEvident ? COST.evident : COST.usual;
      yield { ...replacing(word, word.text, mark), cost, isSure: isEvident && mark !== "->" };
    }
  }
  const fields = scene.matches(PUNCTUATED_FIELDS).find(({ start }) => start === scene.at);
  if (!fields) return;
  const spaced = fields.text.replace(/[,;]|\((\d+)\)$/g, " $1");
  yield { ...replacing(fields, fields.text, spaced), cost: COST.remote, isSure: fields.text.endsWith(")") };
}

/** A blank too many, as in `- 3`, or too few, as in `Q3`. */
function* blanks(scene: Scene): Generator<Candidate> {
  const { found, at, language, expected } = scene;
  for (const span of scene.matchesNear(IDLE_BLANK)) {
    yield { title: "remove the blank", changes: [{ span, text: "" }], cost: COST.usual };
  }
  for (const { index, input } of found?.text.matchAll(GLUED_NUMBER) ?? []) {
    const isSure = language.keywordsAmong(expected).includes(input.slice(0, index));
    const title = `separate ${quote(input.slice(0, index))} from its number`;
    yield { title, changes: [insertion(at + index, " ")], cost: COST.lessUsual, isSure };
  }
}

function* swallowedMinus(scene: Scene): Generator<Candidate> {
  const [word] = scene.before;
  const [, name, number] = NAME_WITH_MINUS.exec(word?.text ?? "") ?? [];
  if (name === undefined) return;
  const cost = number && scene.standsElsewhere(word) ? COST.rare : COST.evident;
  const help = "without a blank before it, a minus is part of the name";
  yield { ...replacing(word, word.text, number ? `${name} - ${number}` : `${name} -`), cost, help };
}

export function* markSlips(scene: Scene): Generator<Candidate> {
  yield* insertions(scene);
  yield* removals(scene);
  yield* replacements(scene);
  yield* blanks(scene);
  yield* swallowedMinus(scene);
}
