// Run tokens: each matches many repetitions of the plainest form of a rule. What they leave falls to the rule itself.

import type { TokenType } from "chevrotain";
import { DECIMAL, run, statementRun } from "../shared/tokens.js";
import { NAME_CHARACTER, PLAIN_NAME } from "./tokens.js";

const { raw } = String;

const _ = raw`[ \t]*`;
const comment = raw`(?:#[^\r\n]*)?`;
const lineEnds = raw`(?:${_}${comment}[\r\n])+`;
const name = raw`(?:${PLAIN_NAME}(?!${NAME_CHARACTER.source})|'[^'\\\r\n\ud800-\udfff]+')`;
const product = raw`<${_}(?:\+${_})?${name}${_};${_}${name}${_}>`;
const variableTerm = raw`(?:${DECIMAL}(?:[ \t]+|(?![eE])))?(?:${name}|${product})`;
const term = raw`(?:${variableTerm}|${DECIMAL}(?![\w.]))`;
const entry = raw`\(\d{1,9},${_}\d{1,9},${_}[-+]?${DECIMAL}\)`;
const bound = raw`[-+]?(?:${DECIMAL}|[iI]nf)${_}`;
const bounds = raw`\[(?:${bound}(?:;${_}${bound})?)?\]`;
const domain = raw`\[[A-Z]+(?:\([-+.,;e\d]+\))?\]`;
const member = `${name}(?:${_}${bounds})?`;

/** Space within a statement whose indentation is in capture group `group`. */
const within = (group: number): string => raw`${_}(?:${comment}[\r\n](?:${_}${comment}[\r\n])*${`\\${group}`}[ \t]+)?`;
const expression = (group: number): string => `(?:${_}${term})?(?:${within(group)}[-+]${_}${term})*`;
const row = (group: number): string => `(?:${name}:)?${expression(group)}`;
/** A block of `line`s, whose indentation goes to capture group 2. */
const block = (line: string): string => raw`(?=${lineEnds}(\1[ \t]+)[^\s#])(?:${lineEnds}\2(?=[^\s#])${line})+`;
/** Statements of one indentation, each followed by a line that cannot belong to it. */
const statements = (statement: string): string =>
  raw`(?=([ \t]+))(?:\1(?=[^\s#])${statement}${lineEnds}(?=\1?[^\s#]))+`;

const anySpace = raw`[ \t\r\n]*(?:#[^\r\n]*[\r\n][ \t\r\n]*)*`;

export const TermRun: TokenType = run(
  "TermRun",
  raw`(?:[-+]${_}(?:${variableTerm}|${DECIMAL}(?=\s+[-+]))${anySpace}){4,1024}`,
  "+-",
);
export const EntryRun: TokenType = run("EntryRun", `(?:${entry}${anySpace}){4,1024}`, "(");

/** Items of a cone on one line, each between two semicolons. */
const list = (item: string): string => `(?:;${_}${item}${_}(?=;)){4,1024}`;

export const NameListRun: TokenType = run("NameListRun", list(name), ";");
export const RowListRun: TokenType = run("RowListRun", list(`(?:[-+]${_})?${term}(?:${_}[-+]${_}${term}){0,64}`), ";");

const inlineRow = raw`(?=${_}[^\s#;])${expression(1)}`;
const inlineRows = `${inlineRow}(?:${_};${inlineRow})+`;

export const ConstraintRun: TokenType = statementRun(
  "ConstraintRun",
  statements(`(?:${name}${_})?(?:${bounds}${expression(1)}|${domain}(?:${block(row(2))}|${inlineRows}))`),
);
export const RowRun: TokenType = statementRun("RowRun", statements(row(1)));
export const VariableRun: TokenType = statementRun(
  "VariableRun",
  statements(`${name}(?:${_}(?:${bounds}|${domain}(?:${block(member)})?))?`),
);
export const MemberRun: TokenType = statementRun("MemberRun", statements(member));
export const NameRun: TokenType = statementRun("NameRun", statements(raw`${name}(?:[ \t]+${name})*`));
export const MatrixRun: TokenType = statementRun(
  "MatrixRun",
  statements(raw`${name}[ \t]+SYMMAT\([1-9]\d{0,8}\)(?:${within(1)}${entry})*`),
);

export const PTF_RUNS: readonly TokenType[] = [
  ...[TermRun, EntryRun, NameListRun, RowListRun],
  ...[ConstraintRun, RowRun, VariableRun, MemberRun, NameRun, MatrixRun],
];
