import type { Statements } from "../statements.js";
import type { LayoutReader } from "./layout-reader.js";

/** Divides a file into statements by lines. A block ends at a line that only an outer block's rule can start. */
export class LineReader implements LayoutReader {
  /** Whether lines are being passed over, after a faulty head, until one starts a statement at the top. */
  private recovering = false;

  constructor(readonly statements: Statements<undefined>) {
    statements.begin(undefined);
  }

  step(): boolean {
    const { statements } = this;
    const { window } = statements;
    const start = window.at;
    if (!window.has(start)) return false;
    if (statements.acceptLines()) {
      this.recovering = false;
      return true;
    }
    const end = window.lineEnd(start);
    const depth = statements.homeOf(window.tokens.kinds[start]);
    if (depth >= 0) {
      statements.closeTo(depth);
      this.statement(start, end);
    } else {
      if (!this.recovering) this.stray(start, end);
      window.at = end;
    }
    return true;
  }

  /** A statement takes further lines while it is unfinished. */
  private statement(start: number, end: number): void {
    const { statements } = this;
    const { window } = statements;
    let lastLine = start;
    let parse = statements.parse(start, end);
    while (!parse.node && window.has(parse.end) && statements.isUnfinished(parse)) {
      lastLine = parse.end;
      parse = statements.parse(start, window.lineEnd(lastLine));
    }
    window.at = parse.end;
    this.recovering = !parse.node && statements.frames.length === 1;
    if (parse.node) statements.accept(parse, undefined);
    else {
      // A line that does not fit from its start may begin the next statement.
      if (lastLine > start && statements.trace(parse).at === lastLine) window.at = lastLine;
      statements.reject(parse, { last: !window.has(parse.end) });
    }
  }

  /** A line that nothing can start with. One word alone is taken for a misspelt head, whose block is passed over. */
  private stray(start: number, end: number): void {
    const { statements } = this;
    const { frames, language, window } = statements;
    const isHead = end - start === 2 && /^[A-Za-z]/.test(window.tokens.token(start).image);
    const otherwise = frames.slice(0, -1).map(({ rule }) => language.expectationAt(rule.name));
    const parse = statements.parse(start, end);
    statements.reject(parse, isHead ? { otherwise, within: undefined } : {});
    this.recovering = isHead || frames.length === 1;
    if (!isHead || frames.length === 1) return;
    statements.closeTo(0);
    statements.skip(parse);
  }
}
