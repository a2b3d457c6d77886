// Tags that are missing or misspelt, in the layout that has them.

import { insertion, replacing } from "../../diagnostics/proposal.js";
import { slips } from "../../diagnostics/suggest.js";
import { quote } from "../../text/phrases.js";
import { lineAt } from "../lines.js";
import type { Candidate, Scene, Word } from "../scene.js";

const OPENING: RegExp = /^\[([A-Za-z]\w*)/;
/** What may be meant as a closing tag: `[/name`, `[\name]`, `[name/]`, `</name>` or `[name]`. */
const NEARLY_CLOSING: RegExp = /[[<] *[\\/]+ *\w*(?: *[\]>])?|\/\w+\]|\[\w+ *\/?\]/g;
const MOST_SLIPS = 2;

const nameIn = (tag: string): string => /\w+/.exec(tag)?.[0] ?? "";

function* closings(scene: Scene): Generator<Candidate> {
  const { text, fault, before, at } = scene;
  const isNeverClosed = fault.code === "unexpected-end" && OPENING.test(text.slice(at, at + 2));
  const open = fault.related?.span ?? (isNeverClosed ? fault.span : (before.at(-1) ?? fault.site?.heads.at(-1)));
  const name = OPENING.exec(text.slice(open?.start ?? text.length))?.[1];
  if (!open || !name) return;
  const closing = `[/${name}]`;
  const near = isNeverClosed ? nearlyClosingAfter(text, open.end, name) : scene.matchesNear(NEARLY_CLOSING);
  for (const word of near.filter(({ start }) => start > open.start)) {
    const isLike = slips(nameIn(word.text), name) <= MOST_SLIPS;
    const cost = isLike ? 0.45 : 1.1;
    if (isLike || word.text.includes("/")) yield { ...replacing(word, word.text, closing), cost };
  }
  const title = `insert ${quote(closing)}`;
  const isInline = before.length > 0;
  const onOwnLine = `\n${lineAt(text, open.start).indent}${closing}`;
  if (isNeverClosed) {
    // The file may as well have been cut off.
    const guess = { title, cost: 1, isProvisional: true };
    yield { ...guess, changes: [insertion(lineAt(text, open.start).end, ` ${closing}`)], cost: 0.9 };
    if (!fault.site) return;
    yield { ...guess, changes: [insertion(text.trimEnd().length, onOwnLine)] };
  } else if (fault.related && isInline) yield { title, changes: [insertion(before[0].end, ` ${closing}`)], cost: 1 };
  else if (fault.related) {
    const isFirst = at === scene.line.start + scene.line.indent.length;
    const change = isFirst ? insertion(scene.line.start, `${onOwnLine.slice(1)}\n`) : insertion(at, `${closing} `);
    yield { title, changes: [change], cost: 1 };
  }
}

function nearlyClosingAfter(text: string, offset: number, name: string): Word[] {
  return [...text.slice(offset).matchAll(NEARLY_CLOSING)]
    .filter(([tag]) => slips(nameIn(tag), name) <= MOST_SLIPS)
    .map(({ index, 0: tag }) => ({ start: offset + index, end: offset + index + tag.length, text: tag }))
    .slice(0, 1);
}

/** What stands between statements may lack both its tags, or the first, or those of its section. */
function* openings({ text, at, line, before, expected, language, found }: Scene): Generator<Candidate> {
  if (before.length > 0 || !found) return;
  const end = at + text.slice(at, line.end).replace(/\s*(?:#.*)?$/, "").length;
  for (const word of language.keywordsAmong(expected).filter((each) => OPENING.test(each))) {
    const [opening, closing] = [`${word}]`, `[/${word.slice(1)}]`];
    const title = `insert ${quote(opening)}`;
    if (OPENING.test(found.text)) {
      const changes = [insertion(at, `${opening}\n${line.indent}`)];
      yield { title, changes, cost: 1.5, movesText: true, isSure: true, isProvisional: true };
    } else if (/\[\/\w+\]$/.test(text.slice(at, end))) {
      yield { title, changes: [insertion(at, `${opening} `)], cost: 1, movesText: true };
    } else {
      const changes = [insertion(at, `${opening} `), insertion(end, ` ${closing}`)];
      const both = `put it between ${quote(opening)} and ${quote(closing)}`;
      yield { title: both, changes, cost: 1, movesText: true, isSure: true };
    }
  }
}

export function* tagSlips(scene: Scene): Generator<Candidate> {
  const { language, fault, found } = scene;
  if (language.layout.kind !== "tags" || !(fault.site || fault.code === "unexpected-end")) return;
  yield* closings(scene);
  yield* openings(scene);
  if (found && /^\[\/\w+ *\]$/.test(found.text) && scene.before.length === 0) {
    yield { title: `remove ${quote(found.text)}`, changes: [scene.removal(found)], cost: 1.3, isProvisional: true };
  }
}
