// Run tokens: each matches many repetitions of the plainest form of a rule. What they leave falls to the rule itself.

import type { TokenType } from "chevrotain";
import { DECIMAL, LETTERS, run, statementRun } from "../shared/tokens.js";
import { NAME_CHARACTER, PLAIN_NAME } from "./tokens.js";

const { raw } = String;

const _ = raw`[ \t\r\n]*`;
const space = raw`${_}(?:#[^\r\n]*[\r\n]${_})*`;
const wordEnd = `(?!${NAME_CHARACTER.source})`;
const reserved = `(?:[iI][nN][fF](?:[iI][nN][iI][tT][yY])?|[fF][rR][eE][eE])${wordEnd}`;
const quoted = (mark: string): string => raw`${mark}[^${mark}\\\r\n\ud800-\udfff]+${mark}`;
const name = `(?:(?!${reserved})${PLAIN_NAME}${wordEnd}|${quoted("'")}|${quoted('"')})`;
const monomial = raw`(?:${DECIMAL}(?:[ \t]+| ?\* ?|(?![eE])))?${name}(?: ?\^ ?2(?![\d.eE])| ?\* ?${name})?`;
const limit = `(?:[-+]?${DECIMAL}(?![\\w.])|[-+]?inf${wordEnd})`;
const names = `${name}(?:${_},${_}${name})*`;

export const TermRun: TokenType = run("TermRun", `(?:[-+] *${monomial}${space}(?![ \\t\\r\\n#*^])){4,1024}`, "+-");
export const NameRun: TokenType = run("NameRun", `(?:${name}${space}){8,1024}`, `${LETTERS}'"`);
export const ListRun: TokenType = run("ListRun", `(?:,${space}${name}${space}){4,1024}`, ",");

const sum = `(?:[-+] *)?${monomial}(?:${_}[-+] *${monomial})*`;

export const ConRun: TokenType = statementRun(
  "ConRun",
  raw`(?:\[con(?: ${name})?\]${_}(?:${limit} *<= *)?${sum}${_}(?:[<>]?= *${limit}${_})?\[/con\]${space})+`,
);
export const BoundRun: TokenType = statementRun(
  "BoundRun",
  raw`(?:\[b\] *(?:${limit} *<= *)?${names} *(?:[<>]?= *${limit} *|free *)?\[/b\]${space})+`,
);
export const ConeRun: TokenType = statementRun(
  "ConeRun",
  raw`(?:\[cone (?:r?quad|[pd]exp|[pd]pow '${DECIMAL}')(?: ${name})?\]${_}${names}${_}\[/cone\]${space})+`,
);

export const OPF_RUNS: readonly TokenType[] = [TermRun, NameRun, ListRun, ConRun, BoundRun, ConeRun];
