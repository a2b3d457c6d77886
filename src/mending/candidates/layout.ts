// Lines that are split or indented wrongly, and headings that are missing.

import { type Change, insertion } from "../../diagnostics/proposal.js";
import { isCommonWord } from "../../syntax/keyword-guesses.js";
import { quote } from "../../text/phrases.js";
import { COST } from "../costs.js";
import { ancestors, beforeBlanks, type Line, linesFrom } from "../lines.js";
import type { Candidate, Scene } from "../scene.js";

const STEP = "    ";
const BOUND: RegExp = /[[<>=≤≥]/;
/** It belongs under a keyword. */
const LONE_COUNT: RegExp = /^\s*\d+\s*$/;
/** A line may have to be split this many tokens before the one that does not fit. */
const LOOK_BACK = 2;
const COST_PER_TOKEN_BACK = 0.3;

export function reindenting({ start, indent }: Line, text: string): Change {
  return { span: { start, end: start + indent.length }, text };
}

function isHeading({ text }: Line, { language }: Scene): boolean {
  const word = /[\w*]+/.exec(text)?.[0].toLowerCase();
  return language.keywordsAt("file").some((heading) => heading.toLowerCase() === word);
}

/** The indentations that the lines around one suggest for it, the likeliest first. */
function indentsFor(text: string, line: Line): string[] {
  const above = ancestors(linesFrom(text, line, "up")).map(({ indent }) => indent);
  const [below] = linesFrom(text, line, "down");
  const deeper = (above[0] ?? "") + (above[0]?.endsWith("\t") ? "\t" : STEP);
  return [...new Set([...above.slice(0, 1), ...(below ? [below.indent] : []), ...above, deeper, ""])];
}

/** Only a heading is moved to the margin. It may be the line above, which has passed for something else. */
export function* reindentations(scene: Scene): Generator<Candidate> {
  const { text, line, firstLine } = scene;
  const [above] = linesFrom(text, firstLine, "up");
  for (const each of new Set([line, firstLine, ...(above && isHeading(above, scene) ? [above] : [])])) {
    for (const [k, indent] of indentsFor(text, each).entries()) {
      const mayMove = indent === "" ? isHeading(each, scene) : each !== above;
      if (!mayMove || indent === each.indent) continue;
      const title = indent === "" ? "start the heading at the margin" : "change the indentation";
      const cost = (each === line ? 1 : 2) * COST.likely + k * COST.nudge;
      yield { title, changes: [reindenting(each, indent)], cost, movesText: true };
    }
  }
}

/** In `x, y >= 0`, the bound is meant for both. */
const sharesBounds = (left: string, right: string): boolean => !BOUND.test(left) && BOUND.test(right.split("#")[0]);

function* splits({ text, line, found, before, language }: Scene): Generator<Candidate> {
  const indents = language.layout.kind === "indentation" ? [line.indent, line.indent + STEP] : [line.indent];
  const words = [...(found ? [found] : []), ...before.slice(0, LOOK_BACK)];
  for (const [k, word] of words.filter(({ start }) => start > line.start + line.indent.length).entries()) {
    const isSeparator = /^[,;]$/.test(word.text);
    const end = isSeparator ? word.end + text.slice(word.end).search(/[^ \t]|$/) : word.start;
    const span = { start: beforeBlanks(text, word.start), end };
    // A number or a sign that goes to a new line is likelier to lack a mark before it.
    const mayOpenLine = /^[A-Za-z']/.test(word.text) || language.layout.kind === "lines";
    const cost = isSeparator ? COST.split : (mayOpenLine ? COST.split : COST.remote) + k * COST_PER_TOKEN_BACK;
    const title = isSeparator ? "give each its own line" : `start a new line at ${quote(word.text)}`;
    if (span.start === span.end || end >= line.end) continue;
    if (isSeparator && sharesBounds(text.slice(line.start, span.start), text.slice(end, line.end))) continue;
    for (const indent of indents) {
      yield { title, changes: [{ span, text: `\n${indent}` }], cost, movesText: true };
    }
  }
}

function* joins({ text, line, found, language }: Scene): Generator<Candidate> {
  const [next] = linesFrom(text, line, "down");
  if (found || !next || language.layout.kind !== "lines" || text.slice(line.end, next.start).trim() !== "") return;
  const span = { start: line.end, end: next.start + next.indent.length };
  yield { title: "join this line and the next", changes: [{ span, text: " " }], cost: COST.rare, isProvisional: true };
}

export function* missingHeadings(scene: Scene): Generator<Candidate> {
  const { language, firstLine } = scene;
  const { start, indent } = firstLine;
  if (indent === "" && isHeading(firstLine, scene)) return;
  const { options } = language.expectationAt("file");
  const isCount = language.layout.kind === "lines" && LONE_COUNT.test(firstLine.text);
  for (const word of options.flatMap(({ type }) => language.keywordsAmong([type]).slice(0, 1))) {
    const cost = isCommonWord(word) || isCount ? COST.remote : COST.lastResort;
    const changes = [insertion(start, `${word}\n${indent === "" ? STEP : ""}`)];
    yield { title: `put ${quote(word)} above this line`, changes, cost, movesText: true, isProvisional: true };
  }
}

export function* layoutSlips(scene: Scene): Generator<Candidate> {
  const { kind } = scene.language.layout;
  if (kind === "tags") return;
  if (kind !== "flow") yield* reindentations(scene);
  yield* splits(scene);
  yield* joins(scene);
  yield* missingHeadings(scene);
}
