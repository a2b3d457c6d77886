import type { IToken, TokenType } from "chevrotain";
import type { Rule } from "../../../grammars/shared/grammar.js";
import type { Span } from "../../diagnostics/reporter.js";
import { quote } from "../../text/phrases.js";
import type { Reading } from "../source.js";
import { isMismatch, isUnfinished, type Statements } from "../statements.js";
import { spanOfSegment, type Window } from "../window.js";
import { CUT_OFF, type Mismatch } from "../wording.js";

/** An opening or closing tag. */
export interface Tag {
  readonly name: string;
  readonly closing: boolean;
  readonly span: Span;
}

const SPACE: RegExp = /[ \t\r\n]+|#[^\r\n]*/y;
const TAG: RegExp = /\[(\/?)([A-Za-z]\w*)/y;
const CLOSING_TAG: RegExp = /\[\/\w+(?:[ \t]*\])?/y;
const TAG_START: RegExp = /\[\w+/y;
/** Quotations and comments hide markup. */
const HIDDEN = String.raw`'[^'\\\r\n]*(?:\\[^\r\n][^'\\\r\n]*){0,999}'|"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*){0,999}"|#[^\r\n]*|\\[^]|['"]`;
const ARGUMENTS: RegExp = new RegExp(String.raw`(?:[^[\]'"#\\]+|${HIDDEN}){0,999}`, "y");
const CONTENT: RegExp = new RegExp(String.raw`(?:[^['"#\\]+|${HIDDEN}|\[(?!/?[A-Za-z])){0,999}`, "y");

/** Divides a file into statements by its tags. A frame's mark is its opening tag. */
export class TagReader {
  private readonly window: Window;
  /** For each block's rule, the tags that have turned out to hold text, not a block. */
  private readonly leaves: Map<Rule, Set<TokenType>> = new Map();
  /** Whether a fault that reaches to the end of the file has been reported. */
  private ended = false;

  constructor(private readonly statements: Statements<Tag | undefined>) {
    this.window = statements.window;
  }

  *read(): Reading<void> {
    const { statements, window } = this;
    statements.begin(undefined);
    while (!statements.consumer.stopped && (!window.exhausted || (yield* window.advance()))) {
      const { beginning, mark } = statements.top;
      if (beginning.text) {
        const tag = this.tagHere();
        if (tag?.closing && tag.name === mark?.name) this.close(tag);
        else statements.acceptText(beginning.text, window.take(window.matchEnd(beginning.text.pattern)), undefined);
      } else if (window.skip(SPACE) && !statements.readRun()) yield* this.statement();
    }
    const open = statements.top.mark;
    if (open && !statements.consumer.stopped) this.unclosed(open, undefined);
    statements.closeAll();
  }

  private tagHere(): Tag | undefined {
    const { window } = this;
    TAG.lastIndex = window.at;
    const match = TAG.exec(window.text);
    if (!match) return undefined;
    const end = match[1] ? window.matchEnd(CLOSING_TAG) : TAG.lastIndex;
    return {
      name: match[2].toLowerCase(),
      closing: match[1] !== "",
      span: { start: window.position, end: window.offset + end },
    };
  }

  /** Passes over what `pattern` matches, across pieces, and appends its tokens if they are wanted. */
  private *gather(pattern: RegExp, tokens: IToken[] | undefined): Reading<void> {
    const { window, statements } = this;
    do {
      const start = window.at;
      window.skip(pattern);
      if (tokens) statements.lex({ text: window.text.slice(start, window.at), offset: window.offset + start }, tokens);
    } while (window.exhausted && (yield* window.advance()));
  }

  /** The depth of the innermost open block that `tag` closes or can begin a statement in, or -1. */
  private homeOf(tag: Tag): number {
    const { statements, window } = this;
    if (tag.closing) return statements.frames.findLastIndex(({ mark }) => mark?.name === tag.name);
    const [token] = statements.lex({ text: window.text.slice(window.at, window.matchEnd(TAG_START)), offset: 0 });
    return statements.frames.findLastIndex(({ beginning }) => beginning.expectation.accepts(token));
  }

  private *statement(): Reading<void> {
    const { statements, window } = this;
    const tag = this.tagHere();
    if (tag?.closing) return this.close(tag);
    const tokens: IToken[] = [];
    if (!tag) {
      yield* this.gather(CONTENT, tokens);
      return yield* this.recover(statements.trace(tokens), undefined);
    }
    statements.lex(window.take(window.matchEnd(TAG_START)), tokens);
    const home = statements.frames.findLastIndex(({ beginning }) => beginning.expectation.accepts(tokens[0]));
    const outer = statements.top.mark;
    if (outer && home >= 0 && home < statements.frames.length - 1) {
      this.unclosed(outer, tag);
      while (statements.frames.length > home + 1) statements.close();
    }
    yield* this.gather(ARGUMENTS, tokens);
    if (window.text[window.at] === "]") statements.lex(window.take(window.at + 1), tokens);

    const leaves = this.leaves.get(statements.top.rule) ?? new Set();
    if (!leaves.has(tokens[0].tokenType)) {
      const head = statements.parse(tokens);
      if (!isMismatch(head)) return statements.accept(head, tag);
      if (!isUnfinished(head)) return yield* this.recover(head, tag);
    }
    yield* this.gather(CONTENT, tokens);
    const next = this.tagHere();
    const closed = next?.closing && next.name === tag.name;
    if (closed) statements.lex(window.take(next.span.end - window.offset), tokens);
    const result = statements.parse(tokens);
    if (!isMismatch(result)) {
      this.leaves.set(statements.top.rule, leaves.add(tokens[0].tokenType));
      statements.accept(result, tag);
    } else if (closed) statements.reject(result);
    else if (!isUnfinished(result)) yield* this.recover(result, tag);
    else {
      statements.skip(tokens);
      const unknown = next && !next.closing && this.homeOf(next) < 0;
      this.unclosed(tag, next, unknown ? "a name with brackets needs quotes" : undefined);
      yield* this.skipRest(tag, next?.closing === true);
    }
  }

  private close(tag: Tag): void {
    const { statements, window } = this;
    const home = this.homeOf(tag);
    const open = statements.top.mark;
    const whole = window.take(tag.span.end - window.offset);
    if (open && home !== statements.frames.length - 1) this.unclosed(open, tag);
    else if (!open) statements.reporter.error("mismatched-tag", `${quote(whole.text)} closes nothing`, tag.span);
    else if (!whole.text.endsWith("]")) {
      statements.reporter.error("mismatched-tag", `${quote(whole.text)} lacks its \`]\``, spanOfSegment(whole));
    }
    // A closing tag that matches no open one is taken for a misspelling of the right one.
    const depth = home >= 0 ? home : Math.max(1, statements.frames.length - 1);
    while (statements.frames.length > depth) statements.close();
  }

  private unclosed(open: Tag, found: Tag | undefined, help?: string): void {
    const { statements, window } = this;
    const message = `expected ${quote(`[/${open.name}]`)}`;
    statements.top.damaged = true;
    if (found) {
      const seen = quote(`[${found.closing ? "/" : ""}${found.name}]`);
      statements.reporter.error("mismatched-tag", `${message}, found ${seen}`, found.span, {
        related: { span: open.span, label: "opened here" },
        help,
      });
    } else if (!this.ended) {
      const details = { label: "never closed", help: CUT_OFF };
      statements.reporter.error("unexpected-end", `${message}, found the end of the file`, open.span, details);
    }
    this.ended ||= !found && window.exhausted;
  }

  private *recover(mismatch: Mismatch, tag: Tag | undefined): Reading<void> {
    this.statements.reject(mismatch);
    yield* this.skipRest(tag, false);
  }

  /** Passes over the rest of a faulty statement: to its closing tag, or to a tag that belongs elsewhere. */
  private *skipRest(open: Tag | undefined, misspeltClose: boolean): Reading<void> {
    const { window } = this;
    for (;;) {
      yield* this.gather(CONTENT, undefined);
      const tag = this.tagHere();
      if (!tag) break;
      const own = tag.closing && tag.name === open?.name;
      const home = own ? -1 : this.homeOf(tag);
      if (home >= 0) return;
      window.at = tag.span.end - window.offset;
      if (own || misspeltClose) return;
    }
    this.ended = true;
  }
}
