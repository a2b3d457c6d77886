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

// 16.5.1.1 Names. MOSEK's own files add `@`.
export const NAME_START: RegExp = /[A-Za-z_@]/;
export const NAME_CHARACTER: RegExp = /[\w.!|@-]/;
export const PLAIN_NAME: string = `${NAME_START.source}${NAME_CHARACTER.source}*`;

export const Name: TokenType = token("Name", { label: "a name" });
/** A word that can head a section which the format does not know. */
export const Heading: TokenType = token("Heading", { label: "a name" });
export const PlainName: TokenType = nameToken("PlainName", {
  label: "a name",
  pattern: new RegExp(PLAIN_NAME),
  categories: [Name, Heading],
  startsWith: `${LETTERS}_@`,
});
export const QuotedName: TokenType = nameToken("QuotedName", {
  label: "a name",
  pattern: /'[^'\\\r\n]*(?:\\(?:[\\rn']|x[0-9a-fA-F]{2})[^'\\\r\n]*)*'/,
  categories: [Name],
  startsWith: "'",
});

export const Real: TokenType = token("Real", {
  label: "a number",
  pattern: new RegExp(DECIMAL),
  startsWith: `${DIGITS}.`,
});
export const Natural: TokenType = token("Natural", {
  label: "a whole number",
  pattern: /\d+(?![\d.eE])/,
  categories: [Real],
  startsWith: DIGITS,
});

export const Sign: TokenType = token("Sign", { label: "a sign" });
export const Plus: TokenType = punctuation("Plus", "+", Sign);
export const Minus: TokenType = punctuation("Minus", "-", Sign);
export const OpenBracket: TokenType = punctuation("OpenBracket", "[");
export const CloseBracket: TokenType = punctuation("CloseBracket", "]");
export const OpenParenthesis: TokenType = punctuation("OpenParenthesis", "(");
export const CloseParenthesis: TokenType = punctuation("CloseParenthesis", ")");
export const OpenAngle: TokenType = punctuation("OpenAngle", "<");
export const CloseAngle: TokenType = punctuation("CloseAngle", ">");
export const Semicolon: TokenType = punctuation("Semicolon", ";");
export const Colon: TokenType = punctuation("Colon", ":");
export const Comma: TokenType = punctuation("Comma", ",");
export const Dot: TokenType = punctuation("Dot", ".");

export const Text: TokenType = rawText("Text", String.raw`[^\r\n]+`);
export const Space: TokenType = token("Space", { label: "space", pattern: /[ \t\r\n]+/, skipped: true });
export const Comment: TokenType = token("Comment", { label: "a comment", pattern: /#[^\r\n]*/, skipped: true });

/** Defines a PTF keyword. No word is reserved: each is also a name. */
export const keyword: KeywordMaker = keywords({ wordCharacter: NAME_CHARACTER, categories: [Name] });

const own: KeywordList = new KeywordList(keyword);

export const Task: TokenType = own.add("Task");
export const Objective: TokenType = own.add("Objective");
export const Constraints: TokenType = own.add("Constraints");
export const Variables: TokenType = own.add("Variables");
export const IntegersHead: TokenType = own.oneOf("IntegersHead", "`Integers`", ["Integers"]);
export const SymmetricMatrixes: TokenType = own.add("SymmetricMatrixes");
export const Solutions: TokenType = own.add("Solutions");
export const Solution: TokenType = own.add("Solution");
export const ProblemStatus: TokenType = own.add("ProblemStatus");
export const SolutionStatus: TokenType = own.add("SolutionStatus");
export const Parameters: TokenType = own.add("Parameters");
export const Symmat: TokenType = own.add("SYMMAT");
export const Or: TokenType = own.add("OR");
export const And: TokenType = own.add("AND");
export const Infinite: TokenType = own.oneOf("Infinite", "`inf`", ["inf", "infinity"]);
export const Sense: TokenType = own.oneOf("Sense", "`Minimize` or `Maximize`", ["Minimize", "Maximize"]);

// 16.5.4 Domains.
export const SizedCone: TokenType = own.oneOf("SizedCone", "a cone", [
  ...["QUAD", "SOC", "RQUAD", "RSOC", "ZERO", "POSITIVE", "NEGATIVE", "FREE"],
  ...["PSD", "SVECPSD", "PGEOMEAN", "DGEOMEAN"],
]);
export const ExponentialCone: TokenType = own.oneOf("ExponentialCone", "a cone", ["PEXP", "DEXP"]);
export const PowerCone: TokenType = own.oneOf("PowerCone", "a cone", ["PPOW", "DPOW"]);

// 16.5.8 Solutions. Some words belong to several lists.
export const SolutionKind: TokenType = token("SolutionKind", { label: "a kind of solution" });
export const ProblemState: TokenType = token("ProblemState", { label: "a problem status" });
export const SolutionState: TokenType = token("SolutionState", { label: "a solution status" });
export const ValueState: TokenType = token("ValueState", { label: "a status" });

const status: KeywordMaker = (word, ...categories) => keyword(word, ...categories, Heading);

const statusWords: readonly TokenType[] = [
  status("interior", SolutionKind),
  keyword("integer", SolutionKind, IntegersHead),
  status("basic", SolutionKind, ValueState),
  status("unknown", ProblemState, SolutionState, ValueState),
  status("feasible", ProblemState, SolutionState),
  ...["infeasible", "illposed", "infeasible_or_unbounded"].map((word) => status(word, ProblemState)),
  ...["optimal", "infeas_cert", "illposed_cert"].map((word) => status(word, SolutionState)),
  ...["super_basic", "at_lower", "at_upper", "fixed", "infinite"].map((word) => status(word, ValueState)),
];

/** In the order that the lexer tries them. */
export const PTF_TOKENS: readonly TokenType[] = [
  ...[Space, Comment, Natural, Real, Sign, Plus, Minus, OpenBracket, CloseBracket, OpenParenthesis, CloseParenthesis],
  ...[OpenAngle, CloseAngle, Semicolon, Colon, Comma, Dot, Text, SolutionKind, ProblemState, SolutionState, ValueState],
  ...own.tokens,
  ...statusWords,
  ...[Name, Heading, PlainName, QuotedName],
];
