// The changes of one character that are tried for a syntax error. A lost or extra bracket may show only much later.

import { type Change, insertion } from "../../../diagnostics/proposal.js";

interface Token {
  readonly image: string;
  readonly start: number;
}

const TOKEN: RegExp = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|[\w.+-]+|\S/g;
const BRACKETS: readonly string[] = ["{", "}", "[", "]"];
const MARKS: readonly string[] = [...BRACKETS, ",", ":"];
/** What a finger may have hit by mistake. Any other character could be part of what was meant. */
const STRAY: RegExp = /[{}[\](),:;.="'\\]/;
/** How many tokens and characters before the error count as near it. */
const NEAR_TOKENS = 30;
const NEAR_CHARACTERS = 30;

const replacement = (start: number, text: string): Change => ({ span: { start, end: start + 1 }, text });

/** The tokens up to the error, the nearest first. Far from it, those within a closed list have proved to be in balance. */
function suspects(text: string, fault: number): Token[] {
  const tokens = [...text.slice(0, fault + 1).matchAll(TOKEN)].map((match) => ({
    image: match[0],
    start: match.index,
  }));
  let closedLists = 0;
  return tokens.reverse().filter(({ image }, distance) => {
    if (image === "[" && closedLists > 0) closedLists--;
    const isSuspect = closedLists === 0 || distance < NEAR_TOKENS;
    if (image === "]" && distance > 0) closedLists++;
    return isSuspect;
  });
}

function* nearFault(text: string, fault: number): Generator<Change> {
  if (STRAY.test(text.charAt(fault))) for (const mark of MARKS) yield replacement(fault, mark);
  for (let at = Math.max(0, fault - NEAR_CHARACTERS); at < Math.min(text.length, fault + NEAR_CHARACTERS); at++) {
    const joinsDigits = /^\d.\d$/.test(text.slice(Math.max(0, at - 1), at + 2));
    if (STRAY.test(text[at]) && !joinsDigits) yield replacement(at, "");
  }
}

export function* trialChanges(text: string, fault: number): Generator<Change> {
  const tokens = suspects(text, fault);
  yield* nearFault(text, fault);
  for (const [k, { image, start }] of tokens.entries()) {
    const [previous, next] = [tokens[k + 1]?.image ?? ":", tokens[k - 1]?.image];
    const endsValue = !"{[,:".includes(image) && next !== ":";
    const startsValue = "[,:".includes(previous) && !",:".includes(image);
    if (endsValue || image === "[" || image === "{")
      for (const closer of "}]") yield insertion(start + image.length, closer);
    if (startsValue) for (const opener of "{[") yield insertion(start, opener);
    if (BRACKETS.includes(image))
      for (const other of ["", ...BRACKETS]) if (other !== image) yield replacement(start, other);
  }
}
