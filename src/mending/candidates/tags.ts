// Tags that are missing or misspelt, in the layout that has them.

import { type Change, insertion, replacing } from "../../diagnostics/proposal.js";
import type { Span } from "../../diagnostics/reporter.js";
import { slips } from "../../diagnostics/suggest.js";
import { quote } from "../../text/phrases.js";
import { COST } from "../costs.js";
import { type Line, lineAt, linesFrom } from "../lines.js";
import { type Candidate, type Scene, type Word, wordsIn } from "../scene.js";

const OPENING: RegExp = /^\[([A-Za-z]\w*)/;
const CLOSING: RegExp = /^\[\/\w+ *\]$/;
const ANY_TAG: RegExp = /\[\/?[A-Za-z]\w*/g;
/** What may be meant as a closing tag: `[/name`, `[/name more]`, `[\name]`, `[name/]`, `</name>` or `[name]`. */
const NEARLY_CLOSING: RegExp = /[[<] *[\\/]+ *\w*(?:(?: +[\w']+)? *[\]>])?|\/\w+\]|\[\w+ *\/?\]/g;
const WORDS_IN_BRACKETS: RegExp = /^\[([A-Za-z][\w ]*)\]/;
const MOST_SLIPS = 2;

const nameIn = (tag: string): string => /\w+/.exec(tag)?.[0] ?? "";
const resembles = ({ text }: Word, name: string): boolean => slips(nameIn(text), name) <= MOST_SLIPS;

function firstAfter(text: string, offset: number, pattern: RegExp, test: (word: Word) => boolean): Word | undefined {
  for (const word of wordsIn(text.slice(offset), pattern, offset)) if (test(word)) return word;
  return undefined;
}

/** Where changes rename an opening tag, they rename a closing tag that is spelt in the same way too. */
export function withClosingTags(changes: readonly Change[], text: string): Change[] {
  const more = changes.flatMap(({ span, text: added }): Change[] => {
    const [old, name] = [text.slice(span.start, span.end), added].map((tag) => OPENING.exec(tag)?.[1]);
    if (!old || !name || old === name) return [];
    const next = firstAfter(text, span.end, ANY_TAG, (tag) => nameIn(tag.text) === old);
    if (!next?.text.startsWith("[/")) return [];
    const isChanged = changes.some((other) => other.span.start < next.end && next.start < other.span.end);
    return isChanged ? [] : [{ span: next, text: `[/${name}` }];
  });
  return [...changes, ...more];
}

function* misspeltClosings(words: readonly Word[], name: string): Generator<Candidate> {
  for (const word of words) {
    const proposal = replacing(word, word.text, `[/${name}]`);
    if (resembles(word, name)) yield { ...proposal, cost: COST.evident };
    else if (word.text.includes("/")) yield { ...proposal, cost: COST.usual + 2 * COST.nudge };
  }
}

/** For a block that is open to the end of the file, which may as well have been cut off. */
function* endsOfBlock({ text }: Scene, open: Span, name: string): Generator<Candidate> {
  const meant = firstAfter(text, open.end, NEARLY_CLOSING, (word) => resembles(word, name));
  for (const candidate of misspeltClosings(meant ? [meant] : [], name)) yield { ...candidate, isSure: true };
  const line = lineAt(text, open.start);
  const { end, indent } = line;
  const guess = { title: `insert ${quote(`[/${name}]`)}`, isProvisional: true };
  yield { ...guess, changes: [insertion(end, ` [/${name}]`)], cost: COST.usual - COST.nudge };
  // An end after the last line must not make a comment of other sections, or pass off a cut line as whole.
  const isSibling = (each: Line): boolean => each.indent.length <= indent.length && OPENING.test(each.text.trim());
  if (!/[\]\r\n]$/.test(text.slice(-1)) || [...linesFrom(text, line, "down")].some(isSibling)) return;
  yield { ...guess, changes: [insertion(text.trimEnd().length, `\n${indent}[/${name}]`)], cost: COST.usual };
}

/** After the last token of a statement, or else before what cannot be in the block. */
function closingInsertion({ text, before, line, at }: Scene, open: Span, closing: string): Change {
  if (before.length > 0) return insertion(before[0].end, ` ${closing}`);
  const opensLine = at === line.start + line.indent.length;
  const { indent } = lineAt(text, open.start);
  return opensLine ? insertion(line.start, `${indent}${closing}\n`) : insertion(at, `${closing} `);
}

function* closings(scene: Scene): Generator<Candidate> {
  const { text, fault, before, at } = scene;
  const isNeverClosed = fault.code === "unexpected-end" && OPENING.test(text.slice(at, at + 2));
  const open = fault.related?.span ?? (isNeverClosed ? fault.span : (before.at(-1) ?? fault.site?.heads.at(-1)));
  const name = OPENING.exec(text.slice(open?.start ?? text.length))?.[1];
  if (!open || !name) return;
  if (isNeverClosed) return yield* endsOfBlock(scene, open, name);
  const near = scene.matchesNear(NEARLY_CLOSING).filter(({ start }) => start > open.start);
  yield* misspeltClosings(near, name);
  if (!fault.related) return;
  const changes = [closingInsertion(scene, open, `[/${name}]`)];
  yield { title: `insert ${quote(`[/${name}]`)}`, changes, cost: COST.usual };
}

function dueTags({ language, expected }: Scene): string[] {
  return language.keywordsAmong(expected).flatMap((word) => OPENING.exec(word)?.[1] ?? []);
}

/** What stands between statements may lack both its tags, or the first, or those of its section. */
function* openings(scene: Scene): Generator<Candidate> {
  const { text, at, line, before, found } = scene;
  if (before.length > 0 || !found) return;
  const names = dueTags(scene);
  const next = firstAfter(text, at, ANY_TAG, () => true);
  const closed = names.find((name) => next?.text === `[/${name}`);
  const [content] = text.slice(at, Math.min(line.end, next?.start ?? Infinity)).split("#");
  for (const name of closed ? [closed] : names) {
    const [opening, closing] = [`[${name}]`, `[/${name}]`];
    const common = { title: `insert ${quote(opening)}`, cost: COST.usual, movesText: true, isSure: true };
    if (OPENING.test(found.text)) {
      const changes = [insertion(at, `${opening}\n${line.indent}`)];
      yield { ...common, changes, cost: COST.doubtful, isProvisional: true };
    } else if (closed) yield { ...common, changes: [insertion(at, `${opening} `)] };
    else if (content !== "") {
      const changes = [insertion(at, `${opening} `), insertion(at + content.trimEnd().length, ` ${closing}`)];
      yield { ...common, title: `put it between ${quote(opening)} and ${quote(closing)}`, changes };
    }
  }
}

/** An unknown tag that is closed as a known one may hold only the name, or be another format's word. */
function* unknownOpenings(scene: Scene): Generator<Candidate> {
  const { text, at, before, found } = scene;
  const [whole, inner] = WORDS_IN_BRACKETS.exec(text.slice(at)) ?? [];
  if (before.length > 0 || !found || !whole) return;
  const names = dueTags(scene);
  const next = firstAfter(text, at, ANY_TAG, (tag) => names.includes(nameIn(tag.text)));
  if (!next?.text.startsWith("[/")) return;
  const [span, name] = [{ start: at, end: at + whole.length }, nameIn(next.text)];
  yield { ...replacing(span, whole, `[${name} ${inner}]`), cost: COST.lessUsual };
  yield { ...replacing(span, whole, `[${name}]`), cost: COST.strayMark };
}

/** A closing tag that is followed by another of its name was meant to open. */
function* slashedOpenings({ text, found }: Scene): Generator<Candidate> {
  if (!found?.text.startsWith("[/")) return;
  const next = firstAfter(text, found.end, ANY_TAG, (tag) => nameIn(tag.text) === nameIn(found.text));
  if (!next?.text.startsWith("[/")) return;
  const slash = { start: found.start + 1, end: found.start + 2 };
  yield { title: "remove `/`", changes: [{ span: slash, text: "" }], cost: COST.evident, isSure: true };
}

export function* tagSlips(scene: Scene): Generator<Candidate> {
  const { language, fault, found, before } = scene;
  if (language.layout.kind !== "tags" || !(fault.site || fault.code === "unexpected-end")) return;
  yield* closings(scene);
  yield* openings(scene);
  yield* unknownOpenings(scene);
  yield* slashedOpenings(scene);
  if (found && CLOSING.test(found.text) && before.length === 0) {
    yield { ...scene.removing(found, COST.strayMark), isProvisional: true };
  }
}
