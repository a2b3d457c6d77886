import { distance } from "fastest-levenshtein";
import { quote } from "../text/phrases.js";

const sorted = (text: string): string => [...text].sort().join("");

/** The candidate that `word` is most likely a misspelling of. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 100) return undefined;
  const lower = word.toLowerCase();
  let best: string | undefined;
  let least = Math.min(3, Math.max(1, Math.floor(word.length / 3))) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= least || candidate === word) continue;
    const other = candidate.toLowerCase();
    let edits = distance(lower, other);
    // Two swapped letters are one slip.
    if (edits === 2 && sorted(lower) === sorted(other)) edits = 1;
    if (edits < least && edits < Math.max(word.length, candidate.length)) [best, least] = [candidate, edits];
  }
  return best;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const found = nearest(word, candidates);
  return found === undefined ? undefined : `did you mean ${quote(found)}?`;
}
