import type { TokenType } from "chevrotain";
import { DECIMAL, DIGITS, KeywordList, type KeywordMaker, keywords, token } from "../shared/tokens.js";

const WORD_CHARACTER: RegExp = /[^\s#]/;
const END = `(?!${WORD_CHARACTER.source})`;

export const Real: TokenType = token("Real", {
  label: "a number",
  pattern: new RegExp(`[-+]?${DECIMAL}${END}`),
  startsWith: `${DIGITS}.+-`,
});
export const Natural: TokenType = token("Natural", {
  label: "a whole number from 0 up",
  pattern: new RegExp(`\\+?\\d+${END}`),
  categories: [Real],
  startsWith: `${DIGITS}+`,
});
/** The `@k:` before a cone whose parameters are in a table. */
export const TableIndex: TokenType = token("TableIndex", { label: "`@k:`", pattern: /@\d+:/ });
/** Any other word. No rule takes it; it lets a message show the word whole. */
export const Word: TokenType = token("Word", { label: "a word", pattern: /[!-~]+/ });
export const Space: TokenType = token("Space", { label: "space", pattern: /[ \t\r\n]+/, skipped: true });
export const Comment: TokenType = token("Comment", { label: "a comment", pattern: /#[^\r\n]*/, skipped: true });

/** Defines a CBF keyword. */
export const keyword: KeywordMaker = keywords({ wordCharacter: WORD_CHARACTER });

const own: KeywordList = new KeywordList(keyword);

// 11.4.4 File format keywords.
export const Ver: TokenType = own.add("VER");
export const PowerTable: TokenType = own.oneOf("PowerTable", "a power cone table", ["POWCONES", "POW*CONES"]);
export const ObjSense: TokenType = own.add("OBJSENSE");
export const PsdVar: TokenType = own.add("PSDVAR");
export const Var: TokenType = own.add("VAR");
export const Int: TokenType = own.add("INT");
export const PsdCon: TokenType = own.add("PSDCON");
export const Con: TokenType = own.add("CON");
export const ObjFCoord: TokenType = own.add("OBJFCOORD");
export const ObjACoord: TokenType = own.add("OBJACOORD");
export const ObjBCoord: TokenType = own.add("OBJBCOORD");
export const FCoord: TokenType = own.add("FCOORD");
export const ACoord: TokenType = own.add("ACOORD");
export const BCoord: TokenType = own.add("BCOORD");
export const HCoord: TokenType = own.add("HCOORD");
export const DCoord: TokenType = own.add("DCOORD");
export const Change: TokenType = own.add("CHANGE");

export const Sense: TokenType = own.oneOf("Sense", "`MIN` or `MAX`", ["MIN", "MAX"]);

// 11.4.3 List of cones.
export const PlainCone: TokenType = own.oneOf("PlainCone", "a cone", [
  ...["F", "L+", "L-", "L=", "Q", "QR"],
  ...["EXP", "EXP*", "GMEANABS", "GMEANABS*"],
]);
export const PowerCone: TokenType = own.oneOf("PowerCone", "`POW` or `POW*`", ["POW", "POW*"]);

/** In the order that the lexer tries them. */
export const CBF_TOKENS: readonly TokenType[] = [Space, Comment, Natural, Real, TableIndex, ...own.tokens, Word];
