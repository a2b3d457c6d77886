// Run tokens: each matches many plain lines of one rule. What they leave falls to the rule itself.

import type { TokenType } from "chevrotain";
import { DECIMAL, statementRun } from "../shared/tokens.js";

const { raw } = String;

const line = (words: string): string => raw`[ \t]*${words}[ \t]*[\r\n]+`;
const lines = (words: string): string => `(?:${line(words)})+`;
/** The first alternative is only the usual case of the second, which matches faster. */
const coordinates = (indices: number): string =>
  raw`(?:${raw`\d+ `.repeat(indices)}-?\d+(?:\.\d+)?\r?\n|${line(raw`${raw`\d+[ \t]+`.repeat(indices)}[-+]?${DECIMAL}`)})+`;

export const ConeRun: TokenType = statementRun("ConeRun", lines(raw`[@A-Z][!$-~]* \d+`));
export const SingleRun: TokenType = statementRun("SingleRun", lines(raw`\d+`));
export const PairRun: TokenType = statementRun("PairRun", coordinates(1));
export const TripletRun: TokenType = statementRun("TripletRun", coordinates(2));
export const QuadrupletRun: TokenType = statementRun("QuadrupletRun", coordinates(3));
export const QuintupletRun: TokenType = statementRun("QuintupletRun", coordinates(4));

export const CBF_RUNS: readonly TokenType[] = [ConeRun, SingleRun, PairRun, TripletRun, QuadrupletRun, QuintupletRun];
