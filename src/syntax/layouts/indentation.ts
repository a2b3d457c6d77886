import type { IToken } from "chevrotain";
import type { IndentationLayout } from "../../../grammars/shared/syntax.js";
import type { Parsed } from "../language.js";
import type { Reading } from "../source.js";
import { isMismatch, isUnfinished, type Statements } from "../statements.js";
import type { Segment, Window } from "../window.js";
import type { Mismatch } from "../wording.js";

const INDENT: RegExp = /[ \t]*/y;
const LEFT_MARGIN = -1;

/** Divides a file into statements by indentation. A frame's mark is the indentation of its head. */
export class IndentationReader {
  private readonly window: Window;
  /** The indentation of the statement that was read last. */
  private indent = "";

  constructor(
    private readonly statements: Statements<number>,
    private readonly layout: IndentationLayout,
  ) {
    this.window = statements.window;
  }

  *read(): Reading<void> {
    const { statements, window } = this;
    statements.begin(LEFT_MARGIN);
    while (!statements.consumer.stopped && (yield* window.toNextLine())) {
      this.indent = this.nextIndent();
      while (this.indent.length <= statements.top.mark) statements.close();
      if (!statements.readRun()) yield* this.statement();
    }
    statements.closeAll();
  }

  /** The indentation of the line at the window. Tabs against spaces leave its depth unknown, so reading stops. */
  private nextIndent(): string {
    const { window, statements } = this;
    const indent = window.text.slice(window.at, window.matchEnd(INDENT));
    if (!indent.startsWith(this.indent) && !this.indent.startsWith(indent) && !statements.top.beginning.text) {
      const span = { start: window.position, end: window.position + indent.length };
      statements.reporter.fatal("mixed-indentation", "the indentation mixes tabs and spaces", span, {
        label: "cannot be compared with the indentation above",
        help: "indent with spaces only, or with tabs only",
      });
    }
    return indent;
  }

  private *statement(): Reading<void> {
    const { statements, window, indent } = this;
    const head = window.take(window.lineEnd());
    const more = yield* window.toNextLine();
    const tokens = statements.lex(head);
    const continued = more && this.continues(head);
    const { text, expectation } = statements.top.beginning;
    let result = text && !expectation.accepts(tokens[0]) ? undefined : statements.parse(tokens);
    if (text && (!result || (isMismatch(result) && !continued))) {
      statements.acceptText(text, head, indent.length);
      return;
    }
    let wrapped = false;
    if (result && continued && (isMismatch(result) ? isUnfinished(result) : !result.block)) {
      const headLength = tokens.length;
      yield* this.continuation(head, tokens);
      result = statements.parse(tokens);
      wrapped =
        isMismatch(result) && result.tokens[result.index]?.startOffset === (tokens[headLength]?.startOffset ?? -1);
    }
    if (result) yield* this.conclude(result, head, wrapped);
  }

  private *conclude(result: Parsed | Mismatch, head: Segment, wrapped: boolean): Reading<void> {
    const { statements, window } = this;
    if (!isMismatch(result)) {
      statements.accept(result, this.indent.length);
      return;
    }
    const help = wrapped ? "a line that is indented deeper continues the line above it" : undefined;
    const last = !(yield* window.toNextLine());
    yield* this.continuation(head, undefined);
    statements.reject(result, { help, last });
  }

  /** Whether the line at the window belongs to the statement that began with `head`. */
  private continues(head: Segment): boolean {
    const { window, layout } = this;
    const depth = this.nextIndent().length;
    if (depth >= this.indent.length) return depth > this.indent.length;
    return (
      depth > this.statements.top.mark &&
      layout.hanging?.head.test(head.text.slice(this.indent.length)) === true &&
      layout.hanging.line.test(window.text.slice(window.at + depth, window.lineEnd()))
    );
  }

  /** Passes over the rest of the statement, and appends its tokens if they are wanted. */
  private *continuation(head: Segment, tokens: IToken[] | undefined): Reading<void> {
    const { window, statements } = this;
    while ((yield* window.toNextLine()) && this.continues(head)) {
      const start = window.at;
      do window.at = window.lineEnd();
      while (window.skipBlankLines() && this.continues(head));
      if (tokens) statements.lex({ text: window.text.slice(start, window.at), offset: window.offset + start }, tokens);
    }
  }
}
