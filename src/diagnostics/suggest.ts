import { distance } from "fastest-levenshtein";
import { quote } from "../text/phrases.js";
import { MOST_FIXES, replacing, unlessMany } from "./proposal.js";
import type { Details, Span } from "./reporter.js";

const sorted = (text: string): string => [...text].sort().join("");

/** How many slips of typing lie between two words, whatever their case. Two swapped letters are one. */
export function slips(word: string, other: string): number {
  const [a, b] = [word.toLowerCase(), other.toLowerCase()];
  const edits = distance(a, b);
  return edits === 2 && sorted(a) === sorted(b) ? 1 : edits;
}

/** The candidates that `word` is most likely a misspelling of: a few, if they are equally near. */
export function allNearest(word: string, candidates: Iterable<string>): string[] {
  if (word.length > 100) return [];
  let best: string[] = [];
  let least = Math.min(3, Math.max(1, Math.floor(word.length / 3)));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > least || candidate === word) continue;
    const count = slips(word, candidate);
    if (count > least || count >= Math.max(word.length, candidate.length)) continue;
    if (count < least) [best, least] = [[], count];
    if (best.length <= MOST_FIXES && !best.includes(candidate)) best.push(candidate);
  }
  return best;
}

export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  return allNearest(word, candidates)[0];
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const found = nearest(word, candidates);
  return found === undefined ? undefined : `did you mean ${quote(found)}?`;
}

/**
 * The help and the fixes for a `word` at `span` that may be a misspelt candidate. `spell` gives a candidate as the file
 * must have it.
 */
export function respelling(
  word: string,
  span: Span,
  candidates: Iterable<string>,
  spell: (candidate: string) => string = (candidate) => candidate,
): Details {
  const near = allNearest(word, candidates);
  if (near.length === 0) return {};
  const fixes = near.map((each) => ({ ...replacing(span, word, each), changes: [{ span, text: spell(each) }] }));
  return { help: `did you mean ${quote(near[0])}?`, fixes: unlessMany(fixes) };
}
