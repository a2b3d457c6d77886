import { SYNONYMS } from "../../grammars/shared/synonyms.js";
import { type Proposal, replacing } from "../diagnostics/proposal.js";
import type { Span } from "../diagnostics/reporter.js";
import { allNearest } from "../diagnostics/suggest.js";

const bare = (word: string): string => word.toLowerCase().replace(/^\[/, "").replace(/\s+/g, " ");

export function areSynonyms(word: string, other: string): boolean {
  const [first, second] = [bare(word), bare(other)];
  return SYNONYMS.some((group) => group.includes(first) && group.includes(second));
}

export const isCommonWord = (word: string): boolean => areSynonyms(word, word);

/** The keywords that a word may stand for: as another format's, or else as misspelt. Of synonyms, one is enough. */
export function likelyKeywords(word: string, keywords: readonly string[]): string[] {
  const others = keywords.filter((keyword) => keyword.toLowerCase() !== word.toLowerCase());
  const synonyms = others.filter((keyword) => areSynonyms(word, keyword));
  const found = [
    ...new Set([...allNearest(word, synonyms), ...(synonyms.length > 0 ? synonyms : allNearest(word, others))]),
  ];
  const isTag = word.startsWith("[");
  return found.filter((keyword, k) => isTag || !found.slice(0, k).some((other) => areSynonyms(keyword, other)));
}

export function keywordFixes(word: string, span: Span, keywords: readonly string[]): Proposal[] {
  return likelyKeywords(word, keywords).map((keyword) => replacing(span, word, keyword));
}
