import type { TokenType } from "chevrotain";
import {
  DECIMAL,
  DIGITS,
  KeywordList,
  type KeywordMaker,
  keywords,
  nameToken,
  punctuation,
  token,
} from "../shared/tokens.js";

const { raw } = String;

/** Letters outside ASCII, without the blocks of spaces, dashes, quotes and mathematical signs. */
const WIDE_LETTERS: string = raw`\u00c0-\u1fff\u2c00-\u2fff\u3001-\ufe5f`;
const MARKS = "!\"#$%&()/,;?@_`'{}|~";
const NAME_START: string = `[A-Za-z${MARKS}${WIDE_LETTERS}]`;
const NAME_CHARACTER: RegExp = new RegExp(`[A-Za-z0-9.${MARKS}${WIDE_LETTERS}]`);
/** Gurobi's `x[1,a]`: brackets that touch a name belong to it, and may hold one more pair. */
const INDEX: string = raw`\[(?:[^\s[\]\\]|\[[^\s[\]\\]*\])*\]`;
const NAME: string = `${NAME_START}(?:${NAME_CHARACTER.source}|${INDEX})*`;

export const Name: TokenType = token("Name", { label: "a name" });
export const PlainName: TokenType = nameToken("PlainName", {
  label: "a name",
  pattern: new RegExp(NAME),
  categories: [Name],
});
/** A name with its colon. A keyword before a colon is a name too. */
export const Label: TokenType = nameToken("Label", { label: "a label", pattern: new RegExp(raw`(?:${NAME}|\d+)::?`) });
export const SpacedLabel: TokenType = token("SpacedLabel", {
  label: "a label",
  pattern: new RegExp(raw`${NAME}[ \t]+::?`),
  categories: [Label],
  place: "first",
});
export const SosType: TokenType = token("SosType", { label: "`S1::` or `S2::`", pattern: /S[12][ \t]*::/i });

export const Real: TokenType = token("Real", {
  label: "a number",
  pattern: new RegExp(DECIMAL),
  startsWith: `${DIGITS}.`,
});

export const Sign: TokenType = token("Sign", { label: "a sign" });
export const Plus: TokenType = punctuation("Plus", "+", Sign);
export const Minus: TokenType = punctuation("Minus", "-", Sign);
export const Arrow: TokenType = punctuation("Arrow", "->");
export const Comparison: TokenType = token("Comparison", { label: "a comparison (`<=`, `>=`, `=`)" });
export const AtMost: TokenType = token("AtMost", { label: "`<=`", pattern: /<=?|=</, categories: [Comparison] });
export const AtLeast: TokenType = token("AtLeast", { label: "`>=`", pattern: />=?|=>/, categories: [Comparison] });
export const Equals: TokenType = token("Equals", { label: "`=`", pattern: /==?/, categories: [Comparison] });
export const Star: TokenType = punctuation("Star", "*");
export const Caret: TokenType = punctuation("Caret", "^");
export const Colon: TokenType = punctuation("Colon", ":");
export const OpenBracket: TokenType = punctuation("OpenBracket", "[");
export const CloseBracket: TokenType = punctuation("CloseBracket", "]");
/** One token, since a slash alone would be a name. */
export const Half: TokenType = token("Half", {
  label: "`/ 2`",
  pattern: new RegExp(raw`/[ \t]*2(?:\.0*)?(?!${NAME_CHARACTER.source})`),
});

export const Space: TokenType = token("Space", { label: "space", pattern: /[ \t\r\n]+/, skipped: true });
export const Comment: TokenType = token("Comment", { label: "a comment", pattern: /\\[^\r\n]*/, skipped: true });

const WORD_CHARACTER: RegExp = new RegExp(`${NAME_CHARACTER.source}|\\[`);

/** Defines the keyword of a section, which counts only as the first word of a line. */
export const keyword: KeywordMaker = keywords({ wordCharacter: WORD_CHARACTER, place: "first" });

const own: KeywordList = new KeywordList(keyword);

// Where one keyword begins with another, the longer comes first.
/** Gurobi's sections that the model has no place for. */
export const Unsupported: TokenType = own.oneOf("Unsupported", "a section", [
  ...["General Constraints", "General Constraint", "Gencons", "Genconstrs", "PWLObj", "Scenario"],
  ...["Minimize multi-objectives", "Maximize multi-objectives"],
]);
export const Minimize: TokenType = own.oneOf("Sense_min", "`Minimize`", ["Minimize", "Minimise", "Minimum", "Min"]);
export const Maximize: TokenType = own.oneOf("Sense_max", "`Maximize`", ["Maximize", "Maximise", "Maximum", "Max"]);
export const SubjectTo: TokenType = own.oneOf("SubjectTo", "`Subject To`", [
  "Subject To",
  "Such That",
  "s.t.",
  "st.",
  "st",
]);
export const LazyRows: TokenType = own.add("Lazy Constraints");
export const UserCuts: TokenType = own.add("User Cuts");
export const BoundsHead: TokenType = own.oneOf("BoundsHead", "`Bounds`", ["Bounds", "Bound"]);
export const GeneralsHead: TokenType = own.oneOf("GeneralsHead", "`Generals`", [
  ...["Generals", "General", "Gen", "Integers", "Integer", "Int"],
]);
export const BinariesHead: TokenType = own.oneOf("BinariesHead", "`Binaries`", ["Binaries", "Binary", "Bin"]);
export const SemisHead: TokenType = own.oneOf("SemisHead", "`Semi-Continuous`", ["Semi-Continuous", "Semis", "Semi"]);
export const Sos: TokenType = own.add("SOS");
export const End: TokenType = own.add("End");

const anywhere: KeywordMaker = keywords({ wordCharacter: WORD_CHARACTER });

export const Infinite: TokenType = own.oneOf("Infinite", "`inf`", ["inf", "infinity"], anywhere);
export const Free: TokenType = own.add("free", (word) => anywhere(word, Name));

/** In the order that the lexer tries them. */
export const LP_TOKENS: readonly TokenType[] = [
  ...[Space, Comment, SosType, Label, SpacedLabel, Real, Arrow, Sign, Plus, Minus, Comparison, AtMost, AtLeast, Equals],
  ...[Star, Caret, Colon, OpenBracket, CloseBracket, Half],
  ...own.tokens,
  ...[Name, PlainName],
];
