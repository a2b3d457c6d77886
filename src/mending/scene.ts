import { type IToken, type TokenType, tokenMatcher } from "chevrotain";
import { LineEnd, traitsOf } from "../../grammars/shared/tokens.js";
import type { Change, Proposal } from "../diagnostics/proposal.js";
import type { Finding, Span } from "../diagnostics/reporter.js";
import { kindsOf } from "../syntax/compiler/vocabulary.js";
import type { Language } from "../syntax/language.js";
import { spanOf } from "../syntax/tree.js";
import { quote } from "../text/phrases.js";
import { type Line, lineAt } from "./lines.js";

/** An edit that is worth a try. */
export interface Candidate extends Proposal {
  /** How unlikely it is. See `COST`. */
  readonly cost: number;
  readonly help?: string;
  /** Whether it is right even if a fault remains at the same place. */
  readonly isSure?: boolean;
  /** Whether it moves text about, which could make free text of it. */
  readonly movesText?: boolean;
}

/** Marks a number that stands for a count or a size until the file's meaning has been read, which tells the right one. */
export const PLACEHOLDER = "0000000000";
export const ANY_SIZE: string = `${PLACEHOLDER}990`;

export interface Word extends Span {
  readonly text: string;
}

const wordOf = (token: IToken): Word => ({ ...spanOf(token), text: token.image });

/** The matches of a global pattern in a text that begins at `offset`. */
export function* wordsIn(text: string, pattern: RegExp, offset: number): Generator<Word> {
  for (const { index, 0: match } of text.matchAll(pattern)) {
    yield { start: offset + index, end: offset + index + match.length, text: match };
  }
}

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

/** Patterns see this much of a long line on each side of the fault, so that none can take long. */
const REACH = 300;

/** A fault in its text, as those who propose edits see it. */
export class Scene {
  readonly line: Line;
  /** The token that does not fit, unless the line or the file ends there. */
  readonly found: Word | undefined;
  /** The statement's tokens before it, the nearest first. */
  readonly before: readonly Word[];
  /** The types of token that could have stood there. */
  readonly expected: readonly TokenType[];

  constructor(
    readonly text: string,
    readonly fault: Finding,
    readonly language: Language,
    /** The start of the file. */
    readonly context: string,
  ) {
    const { tokens = [], index = 0, expectation } = fault.site?.mismatch ?? {};
    const { start, end } = fault.span;
    const isWord = (token: IToken): boolean => !tokenMatcher(token, LineEnd) && token.image !== "";
    this.line = lineAt(text, Math.min(start, text.length));
    this.found = end > start ? { start, end, text: text.slice(start, end) } : undefined;
    this.before = tokens.slice(0, index).filter(isWord).map(wordOf).reverse();
    this.expected = [...new Set(expectation?.options.map(({ type }) => type))];
  }

  get at(): number {
    return this.fault.span.start;
  }

  /** The line on which the statement begins. */
  get firstLine(): Line {
    const first = this.before.at(-1);
    return first && first.start < this.line.start ? lineAt(this.text, first.start) : this.line;
  }

  /** The token before the fault, if it is on the same line. */
  get previous(): Word | undefined {
    return this.before[0]?.start >= this.line.start ? this.before[0] : undefined;
  }

  /** The tokens that an expected type stands for. */
  members(type: TokenType): TokenType[] {
    const { vocabulary } = this.language;
    return kindsOf(type, vocabulary).map((kind) => vocabulary[kind]);
  }

  /** The same fault, as if it stood elsewhere. */
  movedTo(offset: number): Scene {
    const span = { start: offset, end: offset };
    return new Scene(this.text, { ...this.fault, span }, this.language, this.context);
  }

  isKeyword(word: Word | undefined): boolean {
    return word !== undefined && this.language.lex(word.text, 0).some(({ tokenType }) => traitsOf(tokenType).word);
  }

  isLastOnLine({ end }: Span): boolean {
    return this.text.slice(end, this.line.end).trim() === "";
  }

  /** Whether the file has the word more than once. */
  standsElsewhere({ text }: Word): boolean {
    const escaped = text.slice(0, REACH).replace(/\W/g, "\\$&");
    const [, second] = this.context.matchAll(new RegExp(`(?<!\\w)${escaped}(?!\\w)`, "g"));
    return second !== undefined;
  }

  /** How many more of this bracket the line has than of its partner. */
  surplus(mark: string): number {
    const count = (each: string): number => this.line.text.split(each).length;
    const partner = CLOSERS[mark] ?? Object.keys(CLOSERS).find((opener) => CLOSERS[opener] === mark);
    return partner && !"<>".includes(mark) ? count(mark) - count(partner) : 0;
  }

  get hasOpenBracket(): boolean {
    return this.surplus("[") > 0 || this.surplus("(") > 0;
  }

  /** The matches of a global pattern on the fault's line, but none that may have been cut. */
  matches(pattern: RegExp): Word[] {
    const { line, at, text } = this;
    const [from, to] = [Math.max(line.start, at - REACH), Math.min(line.end, at + REACH)];
    const isWhole = ({ start, end }: Word): boolean =>
      (start > from || from === line.start) && (end < to || to === line.end);
    return [...wordsIn(text.slice(from, to), pattern, from)].filter(isWhole);
  }

  /** Those that touch the fault or the token before it. */
  matchesNear(pattern: RegExp): Word[] {
    const from = this.previous?.start ?? this.at;
    return this.matches(pattern).filter(({ start, end }) => end > from && start <= this.fault.span.end);
  }

  /** Those that may be the cause. That of a fault of meaning may be anywhere on its line. */
  suspects(pattern: RegExp): Word[] {
    return this.fault.site ? this.matchesNear(pattern) : this.matches(pattern);
  }

  removing(word: Word, cost: number): Candidate {
    return { title: `remove ${quote(word.text)}`, changes: [this.removal(word)], cost };
  }

  /** Takes a word out, and leaves one blank where there were two, or none between two words. */
  private removal({ start, end }: Span): Change {
    const [left, right] = [this.text.charAt(start - 1), this.text.charAt(end)];
    if (/\w/.test(left) && /[\w'<]/.test(right)) return { span: { start, end }, text: " " };
    const isFirst = start === this.line.start + this.line.indent.length;
    if (isFirst) return { span: { start, end: right === " " ? end + 1 : end }, text: "" };
    return { span: { start: left === " " && /^\s?$/.test(right) ? start - 1 : start, end }, text: "" };
  }
}
