import type { CstNode, IToken } from "chevrotain";
import type { Rule } from "../../grammars/shared/grammar.js";
import { traitsOf, Unknown } from "../../grammars/shared/tokens.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { Expectation } from "./expectation.js";
import { type Beginning, type Language, makeToken, type Opener, type Parsed, ruleName } from "./language.js";
import { spanOf } from "./tree.js";
import type { Segment, Window } from "./window.js";
import { type Mismatch, type Surroundings, word } from "./wording.js";

/** Takes the statements as they are parsed: a visitor, or the builder of a whole CST. */
export interface Consumer {
  /** Returns what to do at the end of the statement's block; `damaged` says that part of the block was skipped. */
  statement(node: CstNode, owner: CstNode | undefined): ((damaged: boolean) => void) | undefined;
  /** Returns the offset up to which the run was taken. */
  run(node: CstNode): number;
  /** A faulty statement of `rule` has been left out, with its block. */
  skipped(rule: string, tokens: readonly IToken[]): void;
  /** There are no more statements, though blocks may still be open. */
  ended?(): void;
  /** Whether the rest of the input is not wanted. */
  readonly stopped: boolean;
}

/** An open block. `mark` is what the layout knows its end by. */
export interface Frame<Mark> {
  readonly rule: Rule;
  readonly beginning: Beginning;
  readonly mark: Mark;
  /** The label of the statement that heads it. */
  readonly label: string | undefined;
  readonly close: ((damaged: boolean) => void) | undefined;
  damaged: boolean;
}

/** Text is lexed, and runs are matched, in stretches of at most about this length. */
const STRETCH = 1 << 17;
/** A run whose visitor takes nothing this many times in a row is not offered again. */
const MOST_REFUSALS = 32;

const isRun = (token: IToken | undefined): boolean => token !== undefined && traitsOf(token.tokenType).role === "run";

/** What all layouts share: the open blocks, and parsing, reporting and handing on one statement at a time. */
export class Statements<Mark> {
  readonly frames: Frame<Mark>[] = [];
  /** The rest of a run that its visitor gave back. */
  private declined: { readonly opener: Opener; readonly frame: Frame<Mark>; readonly end: number } | undefined;
  private refusals = 0;

  constructor(
    readonly language: Language,
    readonly window: Window,
    readonly reporter: Reporter,
    readonly consumer: Consumer,
    private readonly runs: boolean,
  ) {}

  get top(): Frame<Mark> {
    return this.frames[this.frames.length - 1];
  }

  begin(mark: Mark): void {
    const root = this.language.parse(this.language.grammar.file, []);
    if (!root?.block) throw new TypeError("a grammar's `file` rule must consist of `STATEMENTS`");
    this.accept(root, mark);
  }

  /** Appends the tokens of `segment` to those of a statement. Nothing follows an unknown character. */
  lex(segment: Segment, tokens: IToken[] = []): IToken[] {
    const { language, reporter } = this;
    for (let at = 0; at < segment.text.length && tokens.at(-1)?.tokenType !== Unknown; ) {
      // A long line is lexed in stretches, so that the limit strikes before memory runs out.
      let end = at + STRETCH;
      const before = tokens.length;
      for (; ; end += end - at) {
        language.lex({ text: segment.text.slice(at, end), offset: segment.offset + at }, this.runs, tokens);
        if (end >= segment.text.length) break;
        // The last tokens may be cut short, so they are lexed again with what follows.
        if (tokens.length - before > 8) {
          end = tokens.splice(-4)[0].startOffset - segment.offset;
          break;
        }
        tokens.length = before;
      }
      at = end;
      if (tokens.length > reporter.limits.statementTokens) {
        reporter.pastLimit("statementTokens", "this statement has too many tokens", spanOf(tokens[0]));
      }
    }
    return tokens;
  }

  /** Parses a statement of the open block, or says where it stops fitting. */
  parse(tokens: IToken[]): Parsed | Mismatch {
    if (tokens.length > this.reporter.limits.parentheses) this.checkNesting(tokens);
    const { rule } = this.top;
    const parsed = this.language.parse(rule, tokens);
    if (parsed) return parsed;
    const trace = this.trace(tokens);
    const fits = trace.index === trace.tokens.length && trace.expectation.complete;
    return (fits && this.language.parse(rule, [...trace.tokens])) || trace;
  }

  /** Hands a statement on, and opens its block if it has one. */
  accept({ node, block, owner }: Parsed, mark: Mark): void {
    const close = this.consumer.statement(node, owner);
    if (!block) {
      close?.(false);
      return;
    }
    if (this.frames.length > this.reporter.limits.nesting) {
      this.reporter.pastLimit("nesting", "blocks are nested too deeply", spanOf(node));
    }
    const label = this.labelOf(node) ?? this.frames.at(-1)?.label;
    this.frames.push({ rule: block, beginning: this.language.beginning(block), mark, label, close, damaged: false });
  }

  acceptText(opener: Opener, segment: Segment, mark: Mark): void {
    const parsed = this.language.parse(this.top.rule, [makeToken(opener.type, segment)]);
    if (parsed) this.accept(parsed, mark);
  }

  /** Reports a faulty statement, which is left out. */
  reject(mismatch: Mismatch, surroundings: Surroundings = {}): void {
    const { code, message, span, ...details } = word(mismatch, this.language, {
      within: this.top.label,
      ...surroundings,
    });
    this.skip(mismatch.tokens);
    this.reporter.error(code, message, span, details);
  }

  skip(tokens: readonly IToken[]): void {
    this.top.damaged = true;
    const plain = tokens.flatMap((token, k) => (isRun(token) && k < 100 ? this.spellOut(token) : [token]));
    this.consumer.skipped(ruleName(this.top.rule), plain);
  }

  close(): void {
    const frame = this.frames.pop();
    if (frame?.damaged && this.frames.length > 0) this.top.damaged = true;
    frame?.close?.(frame.damaged);
  }

  closeAll(): void {
    this.consumer.ended?.();
    while (this.frames.length > 0) this.close();
  }

  /** Reads a run of whole statements if one begins here. */
  readRun(): boolean {
    if (!this.runs) return false;
    const { window, top, declined } = this;
    const { position } = window;
    if (declined?.frame === top && position < declined.end) {
      return this.refusals < MOST_REFUSALS && this.offerRun(declined.opener, declined.end);
    }
    this.refusals = 0;
    const text = window.text.length - window.at > STRETCH ? window.text.slice(0, window.at + STRETCH) : window.text;
    for (const opener of top.beginning.runs) {
      opener.pattern.lastIndex = window.at;
      if (opener.pattern.test(text)) return this.offerRun(opener, window.offset + opener.pattern.lastIndex);
    }
    return false;
  }

  private offerRun(opener: Opener, end: number): boolean {
    const { window, top } = this;
    const { position } = window;
    const parsed = this.language.parse(top.rule, [
      makeToken(opener.type, { text: window.text.slice(window.at, end - window.offset), offset: position }),
    ]);
    const taken = parsed ? this.consumer.run(parsed.node) : position;
    this.declined = taken < end ? { opener, frame: top, end } : undefined;
    this.refusals = taken > position ? 0 : this.refusals + 1;
    window.at = taken - window.offset;
    return taken > position;
  }

  /** Follows the rule through the tokens. A run at or just before a misfit is spelt out, as it may be the cause. */
  trace(statement: readonly IToken[]): Mismatch {
    const pending = [...statement].reverse();
    const tokens: IToken[] = [];
    let expectation = this.top.beginning.expectation;
    let previous: Expectation = expectation;
    for (;;) {
      const token = pending.at(-1);
      const last = tokens.at(-1);
      if (token && expectation.accepts(token)) {
        [previous, expectation] = [expectation, expectation.after(token)];
        tokens.push(token);
        pending.pop();
      } else if (token && isRun(token)) pending.splice(-1, 1, ...this.spellOut(token).reverse());
      else if (last && isRun(last) && (token || !expectation.complete)) {
        pending.push(...this.spellOut(last).reverse());
        tokens.pop();
        expectation = previous;
      } else return { tokens: tokens.concat(pending.reverse()), index: tokens.length, expectation };
    }
  }

  private spellOut(run: IToken): IToken[] {
    return this.language.lex({ text: run.image, offset: run.startOffset }, false);
  }

  private checkNesting(tokens: readonly IToken[]): void {
    let depth = 0;
    for (const token of tokens) {
      depth += traitsOf(token.tokenType).nesting ?? 0;
      if (depth > this.reporter.limits.parentheses) {
        this.reporter.pastLimit("parentheses", "parentheses are nested too deeply", spanOf(token));
      }
    }
  }

  private labelOf(node: CstNode): string | undefined {
    const { choices, labels } = this.language.grammar;
    return labels.get(chosen(node, choices).name);
  }
}

/** The node itself or, if its rule only chooses among others, the one chosen. */
export function chosen(node: CstNode, choices: ReadonlyMap<string, unknown>): CstNode {
  while (choices.has(node.name)) {
    // A choice has exactly one child, and it is a rule.
    node = Object.values(node.children)[0][0] as CstNode;
  }
  return node;
}

export function isMismatch(result: Parsed | Mismatch): result is Mismatch {
  return "expectation" in result;
}

/** Whether more tokens could still make the statement fit. */
export function isUnfinished(mismatch: Mismatch): boolean {
  return mismatch.index === mismatch.tokens.length;
}
