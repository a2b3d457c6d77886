import type { CstNode, IToken } from "chevrotain";
import { traitsOf } from "../../grammars/shared/tokens.js";
import type { Reporter, Span } from "../diagnostics/reporter.js";
import { END } from "./compiler/compiled.js";
import type { Consumer } from "./consumer.js";
import type { Language, StatementRule, TextToken } from "./language.js";
import { Parse, WHOLE } from "./parse.js";
import type { Piece } from "./piece.js";
import { ShapeStore, type StatementShapes } from "./shapes/statement-shapes.js";
import { partsOf, type Site } from "./site.js";
import { FullToken } from "./token.js";
import { Tokens } from "./tokens.js";
import { chosenAmong, spanOf } from "./tree.js";
import type { Window } from "./window.js";
import { type Mismatch, type Surroundings, word } from "./wording.js";

/** An open block. `mark` is what the layout knows its end by. */
export interface Frame<Mark> {
  readonly rule: StatementRule;
  readonly mark: Mark;
  /** The label of the statement that heads it. */
  readonly label: string | undefined;
  /** Those of its statements, if their rule is a passing one. */
  readonly shapes: StatementShapes | undefined;
  /** Where that statement stands. */
  readonly head: Span;
  readonly close: ((damaged: boolean) => void) | undefined;
  damaged: boolean;
}

/** A message looks at this many tokens from the misfit on. */
const SHOWN_TOKENS = 3;
/** Of a longer head, the first token is enough to begin its block again. */
const LONGEST_HEAD = 64;

function headSpan({ tokens, start, at }: Parse): Span {
  const last = at - start > LONGEST_HEAD ? start : at - 1;
  return at > start ? { start: tokens.offset(start), end: tokens.endOffset(last) } : { start: 0, end: 0 };
}

/** What all layouts share: the open blocks, and parsing, reporting and handing on one statement at a time. */
export class Statements<Mark> {
  readonly frames: Frame<Mark>[] = [];
  /** The blocks that have ended since the last began. */
  private readonly closed: Frame<Mark>[] = [];
  readonly store: ShapeStore | undefined;
  /** By kind: 1 for a token that opens a nested construct, and -1 for one that closes it. */
  private readonly nesting: Int8Array;

  constructor(
    readonly language: Language,
    readonly window: Window,
    readonly reporter: Reporter,
    readonly consumer: Consumer,
  ) {
    this.nesting = Int8Array.from(language.vocabulary, (type) => traitsOf(type).nesting ?? 0);
    this.store = consumer.passing && new ShapeStore(language.vocabulary.length, consumer.passing);
  }

  get top(): Frame<Mark> {
    return this.frames[this.frames.length - 1];
  }

  /** Whether the open block's statements are parsed by a compiled rule, with lazy lists. */
  get isLazy(): boolean {
    return this.top.rule.compiled !== undefined && !this.consumer.keepsTrees;
  }

  begin(mark: Mark): void {
    const root = this.parseBy(this.language.rule("file"), this.window.tokens, 0, 0);
    if (!root.block) throw new TypeError("a grammar's `file` rule must consist of `STATEMENTS`");
    this.accept(root, mark);
  }

  /** The depth of the innermost open block whose statements can begin with this kind of token, or -1. */
  homeOf(kind: number): number {
    let depth = this.frames.length - 1;
    while (depth >= 0 && this.frames[depth].rule.first[kind] !== 1) depth--;
    return depth;
  }

  /** Parses some of the window's tokens as a statement of the open block. */
  parse(start: number, end: number): Parse {
    if (end - start > this.reporter.limits.parentheses) this.checkNesting(start, end);
    const parse = this.parseOpen(start, end);
    if (parse.at < end) parse.node = undefined;
    return parse;
  }

  /** Parses a statement that ends wherever its rule does, which is then the parse's `at`, but not after `limit`. */
  parseOpen(start: number, limit: number): Parse {
    const { rule, shapes } = this.top;
    return this.parseBy(rule, this.window.tokens, start, limit, shapes);
  }

  /** Hands a statement on, and opens its block if it has one. */
  accept(parse: Parse, mark: Mark): void {
    const { node, block, owner } = parse;
    if (!node) return;
    // A plug-in's tokens stand for themselves, but its lists may not.
    const isPassing = block === undefined && this.top.shapes !== undefined;
    if (this.language.isBuiltIn ? !isPassing : parse.isLazy || (this.store && !isPassing)) parse.tokens.isHeld = true;
    const close = this.consumer.statement(node, owner);
    if (block !== undefined) this.open(node, headSpan(parse), block, mark, close);
    else if (close) close(false);
  }

  /** Hands on the scanned lines from here on that are each one statement of a known shape. Says whether there were any. */
  acceptLines(): boolean {
    const { window, consumer } = this;
    const { tokens, at: start } = window;
    const { progress } = consumer;
    const { shapes } = this.top;
    if (!shapes) return false;
    tokens.kinds[tokens.count] = END;
    for (
      let shape = shapes.find(tokens, start);
      shape?.isComplete && !progress.stopped;
      shape = shapes.find(tokens, window.at)
    ) {
      window.at = shapes.end;
      consumer.statement(shape.node, undefined)?.(false);
    }
    return window.at > start;
  }

  private open(statement: CstNode, head: Span, block: string, mark: Mark, close: Frame<Mark>["close"]): void {
    const { language, frames } = this;
    if (frames.length > this.reporter.limits.nesting) {
      this.reporter.pastLimit("nesting", "blocks are nested too deeply", spanOf(statement));
    }
    let node = statement;
    while (language.choices.has(node.name)) node = chosenAmong(node.children);
    const label = language.rules[node.name].label ?? frames.at(-1)?.label;
    const rule = language.rule(block);
    const shapes = rule.compiled && this.store?.passing.rules.has(block) ? this.store.ofRule(rule.compiled) : undefined;
    frames.push({ rule, mark, label, shapes, head, close, damaged: false });
    this.closed.length = 0;
  }

  acceptText({ kind }: TextToken, piece: Piece, start: number, end: number, mark: Mark): void {
    const tokens = new Tokens(FullToken, this.language.isName, 2);
    tokens.expect(piece, 1);
    tokens.push(kind, start, end);
    this.consumer.freeText?.();
    this.accept(this.parseBy(this.top.rule, tokens, 0, 1), mark);
  }

  /** Whether more tokens could still make a statement fit that does not. */
  isUnfinished(parse: Parse): boolean {
    return parse.at === parse.end || this.trace(parse).at === parse.end;
  }

  /** Follows the rule through the tokens, up to the one `at` which no reading goes on. */
  trace(parse: Parse): Mismatch & { readonly at: number } {
    const tokens: IToken[] = [];
    let expectation = this.language.expectationAt(this.top.rule.name);
    let at = parse.start;
    for (; at < parse.end; at = parse.pastRepeats(at + 1)) {
      const token = parse.tokens.token(at);
      if (!expectation.accepts(token)) break;
      expectation = expectation.after(token);
      tokens.push(token);
    }
    const shown = parse.tokens.list(at, Math.min(parse.end, at + SHOWN_TOKENS));
    return { tokens: tokens.concat(shown), index: tokens.length, expectation, at };
  }

  /** Reports a faulty statement, which is left out. */
  reject(parse: Parse, surroundings: Surroundings = {}): void {
    const mismatch = this.trace(parse);
    const { code, message, span, ...details } = word(mismatch, this.language, {
      within: this.top.label,
      ...surroundings,
    });
    this.skip(parse);
    this.reporter.error(code, message, span, { ...details, site: this.site(span, mismatch) });
  }

  /** What it takes to mend a syntax error at `span`. */
  site(span: Span, mismatch?: Mismatch): Site {
    const frames = this.language.layout.kind === "indentation" ? [...this.closed, ...this.frames] : this.frames;
    return {
      heads: frames.map(({ head }) => head).filter(({ end }) => end > 0),
      parts: partsOf(mismatch?.tokens.slice(0, mismatch.index) ?? [], span),
      rule: this.top.rule.name,
      mismatch,
    };
  }

  skip(parse: Parse): void {
    this.top.damaged = parse.tokens.isHeld = true;
    this.consumer.skipped(this.top.rule.name, parse.tokenList());
  }

  /** Closes blocks until the one at `depth` is the innermost. */
  closeTo(depth: number): void {
    while (this.frames.length > depth + 1) this.close();
  }

  close(): void {
    const frame = this.frames.pop();
    if (frame) this.closed.push(frame);
    if (frame?.damaged && this.frames.length > 0) this.top.damaged = true;
    frame?.close?.(frame.damaged);
  }

  private parseBy(rule: StatementRule, tokens: Tokens, start: number, end: number, shapes?: StatementShapes): Parse {
    const { statementTokens } = this.reporter.limits;
    const isWhole = !rule.compiled || this.consumer.keepsTrees === true;
    if (isWhole && end - start > statementTokens) this.tooLong(tokens, start);
    const parse = new Parse(tokens, start, end, isWhole ? WHOLE : statementTokens, this.store);
    this.language.parse(rule, parse, shapes);
    return parse;
  }

  private tooLong(tokens: Tokens, start: number): never {
    this.reporter.pastLimit("statementTokens", "this statement has too many tokens", spanOf(tokens.token(start)));
  }

  private checkNesting(start: number, end: number): void {
    const { tokens } = this.window;
    const { parentheses } = this.reporter.limits;
    for (let at = start, depth = 0; at < end; at++) {
      depth += this.nesting[tokens.kinds[at]];
      if (depth <= parentheses) continue;
      this.reporter.pastLimit("parentheses", "parentheses are nested too deeply", spanOf(tokens.token(at)));
    }
  }
}
