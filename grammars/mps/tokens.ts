import type { TokenType } from "chevrotain";
import { DECIMAL, DIGITS, KeywordList, type KeywordMaker, keywords, nameToken, token } from "../shared/tokens.js";

const WORD_CHARACTER: RegExp = /[^ \t\r\n]/;
const REST: string = `${WORD_CHARACTER.source}*`;
const END: string = `(?!${WORD_CHARACTER.source})`;

// Any word may be a name, even a number, so most tokens belong to several of these.
/** Whatever may stand after a line's first column. */
export const Word: TokenType = token("Word", { label: "a word" });
/** A name that comes first on its line, where the types of rows and bounds are keywords. */
export const FirstName: TokenType = token("FirstName", { label: "a name", categories: [Word] });
export const Name: TokenType = token("Name", { label: "a name", categories: [FirstName] });
/** In the place of a row's name, `$` starts a remark. */
export const RowName: TokenType = token("RowName", { label: "a row's name", categories: [Name] });
export const RemarkStart: TokenType = token("RemarkStart", { label: "a remark" });
/** A number or an infinity. */
export const Value: TokenType = token("Value", { label: "a number" });

export const PlainName: TokenType = nameToken("PlainName", {
  label: "a name",
  pattern: new RegExp(`${WORD_CHARACTER.source}+`),
  categories: [RowName],
});
export const DollarWord: TokenType = nameToken("DollarWord", {
  label: "a name",
  pattern: new RegExp(`\\$${REST}`),
  categories: [Name, RemarkStart],
});
export const StarWord: TokenType = nameToken("StarWord", {
  label: "a name",
  pattern: new RegExp(`\\*${REST}`),
  categories: [RowName, RemarkStart],
});
export const Real: TokenType = token("Real", {
  label: "a number",
  pattern: new RegExp(`[-+]?${DECIMAL}${END}`),
  categories: [RowName, Value],
  startsWith: `${DIGITS}.+-`,
});
/** `1D3`, with Fortran's letter for the exponent. */
export const FortranReal: TokenType = token("FortranReal", {
  label: "a number",
  pattern: new RegExp(String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)[dD][-+]?\d+${END}`),
  categories: [Real],
  startsWith: `${DIGITS}.+-`,
});
export const Infinite: TokenType = token("Infinite", {
  label: "a number",
  pattern: new RegExp(`[-+]?inf(?:inity)?${END}`, "i"),
  categories: [RowName, Value],
  startsWith: "iI+-",
});
/** In fixed columns, an empty second field, which repeats the one above. */
export const Blank: TokenType = token("Blank", { label: "a name" });
export const Marker: TokenType = keywords({ wordCharacter: WORD_CHARACTER, categories: [Word] })("'MARKER'");

export const Space: TokenType = token("Space", { label: "space", pattern: /[ \t\r\n]+/, skipped: true });
export const Comment: TokenType = token("Comment", {
  label: "a comment",
  pattern: /[*$][^\r\n]*/,
  skipped: true,
  place: "margin",
});
export const IndentedComment: TokenType = token("IndentedComment", {
  label: "a comment",
  pattern: new RegExp(String.raw`[*$]${END}[^\r\n]*`),
  skipped: true,
  place: "first",
});
/** PuLP says this in a comment, which no solver obeys. */
export const SenseComment: TokenType = token("SenseComment", {
  label: "a comment",
  pattern: /\*SENSE:Maximize/i,
  place: "margin",
});

/** Defines the keyword of a section, which starts in the first column. */
export const keyword: KeywordMaker = keywords({ wordCharacter: WORD_CHARACTER, place: "margin" });

const own: KeywordList = new KeywordList(keyword);

export const NameHead: TokenType = own.add("NAME");
export const ObjSense: TokenType = own.add("OBJSENSE");
export const ObjName: TokenType = own.add("OBJNAME");
export const RowsHead: TokenType = own.oneOf("RowsHead", "`ROWS`", ["ROWS", "LAZYCONS", "USERCUTS"]);
export const Columns: TokenType = own.add("COLUMNS");
export const SidesHead: TokenType = own.oneOf("SidesHead", "`RHS` or `RANGES`", ["RHS", "RANGES"]);
export const Bounds: TokenType = own.add("BOUNDS");
export const Sos: TokenType = own.add("SOS");
export const ObjectiveQuadratics: TokenType = own.oneOf("ObjectiveQuadratics", "`QUADOBJ`", ["QUADOBJ", "QMATRIX"]);
export const RowQuadratics: TokenType = own.oneOf("RowQuadratics", "`QCMATRIX`", ["QSECTION", "QCMATRIX"]);
export const CSection: TokenType = own.add("CSECTION");
export const Indicators: TokenType = own.add("INDICATORS");
export const EndData: TokenType = own.add("ENDATA");
export const OtherHead: TokenType = token("OtherHead", {
  label: "a section's keyword",
  pattern: new RegExp(`${WORD_CHARACTER.source}+`),
  place: "margin",
});

const types: KeywordList = new KeywordList(
  keywords({ wordCharacter: WORD_CHARACTER, categories: [FirstName], place: "first" }),
);

export const RowType: TokenType = types.oneOf("RowType", "a row's type", ["N", "L", "G", "E"]);
export const ValuedBound: TokenType = types.oneOf("ValuedBound", "a bound's type", [
  "LO",
  "UP",
  "FX",
  "LI",
  "UI",
  "SC",
  "SI",
]);
export const PlainBound: TokenType = types.oneOf("PlainBound", "a bound's type", ["FR", "MI", "PL", "BV"]);
export const SosType: TokenType = types.oneOf("SosType", "`S1` or `S2`", ["S1", "S2"]);
export const If: TokenType = types.add("IF");

/** In the order that the lexer tries them. */
export const MPS_TOKENS: readonly TokenType[] = [
  ...[Space, SenseComment, Comment, IndentedComment],
  ...own.tokens,
  ...[OtherHead, ...types.tokens, Marker, Real, FortranReal, Infinite, DollarWord, StarWord, PlainName],
  ...[Word, FirstName, Name, RowName, RemarkStart, Value, Blank],
];
