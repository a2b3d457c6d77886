import type { IToken } from "chevrotain";
import { LineEnd } from "../../../grammars/shared/tokens.js";
import { makeToken } from "../language.js";
import type { Reading } from "../source.js";
import { isMismatch, isUnfinished, type Statements } from "../statements.js";

/** Divides a file into statements by lines. A block ends at a line that only an outer block's rule can start. */
export class LineReader {
  /** A line that was read for one statement and turned out to start the next. */
  private held: IToken[] | undefined;
  /** Whether lines are being passed over, after a faulty head, until one starts a statement at the top. */
  private recovering = false;

  constructor(private readonly statements: Statements<undefined>) {}

  *read(): Reading<void> {
    const { statements } = this;
    const { window, frames } = statements;
    statements.begin(undefined);
    while (!statements.consumer.stopped && (this.held || (yield* window.toNextLine()))) {
      if (!this.held && statements.readRun()) continue;
      const tokens = this.line();
      const depth = frames.findLastIndex(({ beginning }) => beginning.expectation.accepts(tokens[0]));
      if (depth >= 0) {
        while (frames.length > depth + 1) statements.close();
        yield* this.statement(tokens);
      } else if (!this.recovering) this.stray(tokens);
    }
    statements.closeAll();
  }

  private line(): IToken[] {
    const { statements, held } = this;
    const { window } = statements;
    this.held = undefined;
    if (held) return held;
    const tokens = statements.lex(window.take(window.lineEnd()));
    tokens.push(makeToken(LineEnd, { text: "", offset: window.position }));
    return tokens;
  }

  private *statement(first: IToken[]): Reading<void> {
    const { statements } = this;
    let [tokens, line] = [first, first];
    this.recovering = false;
    for (;;) {
      const result = statements.parse(tokens);
      if (!isMismatch(result)) return statements.accept(result, undefined);
      const more = yield* statements.window.toNextLine();
      if (more && isUnfinished(result)) {
        line = this.line();
        tokens = [...tokens, ...line];
        continue;
      }
      statements.reject(result, { last: !more });
      this.recovering = statements.frames.length === 1;
      if (line !== first && result.tokens[result.index] === line[0]) this.held = line;
      return;
    }
  }

  /** A line that nothing can start with. One word alone is taken for a misspelt head, whose block is passed over. */
  private stray(tokens: IToken[]): void {
    const { statements } = this;
    const { frames, top } = statements;
    const isHead = tokens.length === 2 && /^[A-Za-z]/.test(tokens[0].image);
    const otherwise = isHead ? frames.slice(0, -1).map(({ beginning }) => beginning.expectation) : [];
    const mismatch = { tokens, index: 0, expectation: top.beginning.expectation };
    statements.reject(mismatch, isHead ? { otherwise, within: undefined } : {});
    this.recovering = isHead || frames.length === 1;
    if (!isHead || frames.length === 1) return;
    while (frames.length > 1) statements.close();
    statements.skip(tokens);
  }
}
