import type { TokenType } from "chevrotain";
import { DECIMAL, DIGITS, type KeywordMaker, keywords, token } from "../shared/tokens.js";

export const Real: TokenType = token("Real", {
  label: "a number",
  pattern: new RegExp(String.raw`[-+]?${DECIMAL}(?![\w.+/-])`),
  startsWith: `${DIGITS}.+-`,
});
/** Text after the numbers of a line. */
export const Remark: TokenType = token("Remark", { label: "a remark", pattern: /[^-+.\d \t\r\n,(){}][^\r\n]*/ });
/** Any other word. No rule takes it; it lets a message show the word whole. */
export const Word: TokenType = token("Word", { label: "a word", pattern: /[^ \t\r\n,(){}]+/ });

export const Space: TokenType = token("Space", { label: "space", pattern: /[ \t\r\n,(){}]+/, skipped: true });
export const Comment: TokenType = token("Comment", {
  label: "a comment",
  pattern: /["*][^\r\n]*/,
  skipped: true,
  place: "first",
});

// SCIP-SDP's additions, which other readers take for comments.

/** Defines the keyword of a list, such as `*RANK1`. */
export const keyword: KeywordMaker = keywords({ wordCharacter: /[^ \t\r\n]/, place: "first" });

export const IntegerHead: TokenType = token("IntegerHead", {
  label: "`*INTEGER`",
  pattern: /\*INTEGERS?\*?(?![^ \t\r\n])/i,
  place: "first",
});
export const RankOneHead: TokenType = keyword("*RANK1");
export const Index: TokenType = token("Index", { label: "`*k`", pattern: /\*\d+(?![^ \t\r\n])/, place: "first" });
/** A comment that is nearly a keyword or an index, such as `* 1`. */
export const NearItem: TokenType = token("NearItem", {
  label: "a comment",
  pattern: /\*[ \t]*(?:[-+a-z]?\d+|INTEGERS?\*?|RANK1)[ \t]*(?![^\r\n])/i,
  place: "first",
});

/** In the order that the lexer tries them. */
export const SDPA_TOKENS: readonly TokenType[] = [
  Space,
  IntegerHead,
  RankOneHead,
  Index,
  NearItem,
  Comment,
  Real,
  Remark,
  Word,
];
