import type { TokenType } from "chevrotain";
import {
  DECIMAL,
  DIGITS,
  KeywordList,
  type KeywordMaker,
  keywords,
  LETTERS,
  nameToken,
  punctuation,
  rawText,
  token,
} from "../shared/tokens.js";

// D.2.3 Names.
export const NAME_START: RegExp = /[A-Za-z]/;
export const NAME_CHARACTER: RegExp = /[\w{}]/;
export const PLAIN_NAME: string = `${NAME_START.source}${NAME_CHARACTER.source}*`;
/** Words that a name needs quotes to be. */
export const RESERVED: RegExp = /^(?:inf|infinity|free)$/i;

const quotation = (mark: string): string => String.raw`${mark}[^${mark}\\\r\n]*(?:\\[^\r\n][^${mark}\\\r\n]*)*${mark}`;

export const Name: TokenType = token("Name", { label: "a name" });
export const PlainName: TokenType = nameToken("PlainName", {
  label: "a name",
  pattern: new RegExp(PLAIN_NAME),
  categories: [Name],
  startsWith: LETTERS,
});
export const QuotedName: TokenType = nameToken("QuotedName", {
  label: "a name",
  pattern: new RegExp(`${quotation("'")}|${quotation('"')}`),
  categories: [Name],
  startsWith: `'"`,
});

// D.2.2 Numbers.
export const Real: TokenType = token("Real", {
  label: "a number",
  pattern: new RegExp(DECIMAL),
  startsWith: `${DIGITS}.`,
});
export const QuotedReal: TokenType = token("QuotedReal", {
  label: "a number",
  pattern: new RegExp(`'${DECIMAL}'|"${DECIMAL}"`),
  categories: [Name],
  startsWith: `'"`,
});

export const Sign: TokenType = token("Sign", { label: "a sign" });
export const Plus: TokenType = punctuation("Plus", "+", Sign);
export const Minus: TokenType = punctuation("Minus", "-", Sign);
export const Comparison: TokenType = token("Comparison", { label: "a comparison (`<=`, `>=`, `=`)" });
export const AtMost: TokenType = punctuation("AtMost", "<=", Comparison);
export const AtLeast: TokenType = punctuation("AtLeast", ">=", Comparison);
export const Equals: TokenType = punctuation("Equals", "=", Comparison);
export const Star: TokenType = punctuation("Star", "*");
export const Caret: TokenType = punctuation("Caret", "^");
export const Comma: TokenType = punctuation("Comma", ",");
export const OpenParenthesis: TokenType = punctuation("OpenParenthesis", "(", undefined, 1);
export const CloseParenthesis: TokenType = punctuation("CloseParenthesis", ")", undefined, -1);
export const CloseBracket: TokenType = punctuation("CloseBracket", "]");

/** D.2.1: within text, quotes and backslashes hide markup. An apostrophe after a letter starts no quotation. */
export const Text: TokenType = rawText(
  "Text",
  String.raw`(?:\[/)?(?:[^[\\'"]+|\\[^]|(?<!\w)(?:${quotation("'")}|${quotation('"')})|['"]|\[(?!/)){0,1000}`,
);
export const Space: TokenType = token("Space", { label: "space", pattern: /[ \t\r\n]+/, skipped: true });
export const Comment: TokenType = token("Comment", { label: "a comment", pattern: /#[^\r\n]*/, skipped: true });

// D.2 Tags. The layout checks that a closing tag has the name of its opening tag.
export const Tag: TokenType = token("Tag", { label: "a tag" });
export const OtherTag: TokenType = token("OtherTag", { label: "a tag", pattern: /\[[A-Za-z]\w*/, categories: [Tag] });
export const ClosingTag: TokenType = token("ClosingTag", { label: "the closing tag", pattern: /\[\/\w+[ \t]*\]/ });

const opening: KeywordMaker = keywords({ wordCharacter: /\w/, categories: [Tag] });

/** Defines the start of an opening tag, `[name`. */
export function tag(name: string): TokenType {
  return opening(`[${name}`);
}

/** Defines an OPF keyword. It may stand in quotes, and is also a name. */
export const keyword: KeywordMaker = keywords({ wordCharacter: NAME_CHARACTER, categories: [Name], quotable: true });

const own: KeywordList = new KeywordList(keyword);

export const CommentTag: TokenType = own.add("comment", tag);
export const ProblemNameTag: TokenType = own.add("problemname", tag);
export const HintsTag: TokenType = own.add("hints", tag);
export const VariablesTag: TokenType = own.add("variables", tag);
export const ObjectiveTag: TokenType = own.add("objective", tag);
export const ConstraintsTag: TokenType = own.add("constraints", tag);
export const ConTag: TokenType = own.add("con", tag);
export const BoundsTag: TokenType = own.add("bounds", tag);
export const BTag: TokenType = own.add("b", tag);
export const ConeTag: TokenType = own.add("cone", tag);
export const IntegerTag: TokenType = own.add("integer", tag);
export const SolutionsTag: TokenType = own.add("solutions", tag);
export const SolutionTag: TokenType = own.add("solution", tag);
export const VarTag: TokenType = own.add("var", tag);
export const VendorTag: TokenType = own.add("vendor", tag);
export const ParametersTag: TokenType = own.add("parameters", tag);
export const PTag: TokenType = own.add("p", tag);

const reserved: KeywordMaker = keywords({ wordCharacter: NAME_CHARACTER });

export const Infinite: TokenType = own.oneOf("Infinite", "`inf`", ["inf", "infinity"], reserved);
export const Free: TokenType = own.add("free");
export const Disallow: TokenType = own.add("disallow_new_variables");
export const Mosek: TokenType = own.add("mosek");
export const Status: TokenType = own.add("status");
export const StatusKey: TokenType = own.add("sk");
export const Sense: TokenType = own.oneOf("Sense", "`min` or `max`", ["min", "max", "minimize", "maximize"]);
export const PlainCone: TokenType = own.oneOf("PlainCone", "a cone", ["quad", "rquad", "pexp", "dexp", "zero"]);
export const PowerCone: TokenType = own.oneOf("PowerCone", "a cone", ["ppow", "dpow"]);
export const SolutionKind: TokenType = own.oneOf("SolutionKind", "a kind of solution", [
  "interior",
  "basic",
  "integer",
]);
export const ValueKey: TokenType = own.oneOf("ValueKey", "a value's key", ["lvl", "sl", "su", "sn", "y"]);

const NEARABLE: readonly string[] = [
  ...["OPTIMAL", "INTEGER_OPTIMAL", "PRIM_FEAS", "DUAL_FEAS", "PRIM_AND_DUAL_FEAS"],
  ...["PRIM_INFEAS_CER", "DUAL_INFEAS_CER"],
];

export const SolutionState: TokenType = own.oneOf("SolutionState", "a solution status", [
  "UNKNOWN",
  ...NEARABLE,
  ...NEARABLE.map((word) => `NEAR_${word}`),
]);
/** The status `INF` is lexed as the number. */
export const ValueState: TokenType = own.oneOf("ValueState", "a status", ["LOW", "UPR", "FIX", "BAS", "SUPBAS", "UNK"]);

/** In the order that the lexer tries them. */
export const OPF_TOKENS: readonly TokenType[] = [
  ...[Space, Comment, Real, Sign, Plus, Minus, Comparison, AtMost, AtLeast, Equals, Star, Caret, Comma],
  ...[OpenParenthesis, CloseParenthesis, CloseBracket, Text, ClosingTag],
  ...own.tokens,
  ...[Tag, OtherTag, Name, PlainName, QuotedReal, QuotedName],
];
