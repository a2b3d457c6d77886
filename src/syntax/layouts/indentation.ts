import type { IndentationLayout } from "../../../grammars/shared/syntax.js";
import { isBlank, SPACE } from "../../text/characters.js";
import type { TextToken } from "../language.js";
import type { Parse } from "../parse.js";
import type { Piece } from "../piece.js";
import type { Statements } from "../statements.js";
import type { Window } from "../window.js";
import type { LayoutReader } from "./layout-reader.js";

const LEFT_MARGIN = -1;
/** The usual indentations, by their depths. */
const SPACES: readonly string[] = Array.from({ length: 32 }, (_, depth) => " ".repeat(depth));

/** Divides a file into statements by indentation. A frame's mark is the depth of its head. */
export class IndentationReader implements LayoutReader {
  private readonly window: Window;
  /** The indentation of the statement that was read last. */
  private indent = "";
  private hasMetTabs = false;

  constructor(
    readonly statements: Statements<number>,
    private readonly layout: IndentationLayout,
  ) {
    this.window = statements.window;
    statements.begin(LEFT_MARGIN);
  }

  step(): boolean {
    const { statements, window } = this;
    const start = window.at;
    if (!window.has(start)) return false;
    this.indent = this.indentOf(start);
    while (this.indent.length <= statements.top.mark) statements.close();

    const headEnd = window.lineEnd(start);
    const continued = this.continues(start, headEnd);
    const { text, first } = statements.top.rule;
    if (continued && !text && this.takeWrapped(start, headEnd)) return true;
    const head = text && first[window.tokens.kinds[start]] !== 1 ? undefined : statements.parse(start, headEnd);
    if (text && (!head || (!head.node && !continued))) this.text(text, start, headEnd);
    else if (head) this.statement(head, continued);
    return true;
  }

  /** Takes a sound statement of several lines, if its first cannot ask for a block and so need not be parsed alone. */
  private takeWrapped(start: number, headEnd: number): boolean {
    const { statements, window } = this;
    if (statements.top.rule.beforeBlock.includes(window.tokens.kinds[headEnd - 1])) return false;
    const parse = statements.parse(start, this.continuationEnd(start, headEnd));
    if (!parse.node) return false;
    window.at = parse.end;
    statements.accept(parse, this.indent.length);
    return true;
  }

  /** Deeper lines are the block of a head that asks for one, and else go on with it. */
  private statement(head: Parse, continued: boolean): void {
    const { statements, window } = this;
    const { start } = head;
    const goesOn = continued && (head.node ? head.block === undefined : statements.isUnfinished(head));
    const end = continued && (goesOn || !head.node) ? this.continuationEnd(start, head.end) : head.end;
    const parse = goesOn ? statements.parse(start, end) : head;
    window.at = end;
    if (parse.node) statements.accept(parse, this.indent.length);
    else {
      const wrapped = goesOn && statements.trace(parse).at === head.end;
      const help = wrapped ? "a line that is indented deeper continues the line above it" : undefined;
      statements.reject(parse, { help, last: !window.has(parse.end) });
    }
  }

  private text(text: TextToken, start: number, end: number): void {
    const { tokens } = this.window;
    const piece = tokens.pieceOf(start);
    const at = tokens.starts[start];
    this.window.at = end;
    this.statements.acceptText(text, piece, piece.lineStart(at), piece.lineEnd(at), this.indent.length);
  }

  /** The indentation of the line that a token opens. */
  private indentOf(token: number): string {
    const { tokens } = this.window;
    const piece = tokens.pieceOf(token);
    const { codes } = piece;
    const end = tokens.starts[token];
    let start = end;
    while (start > 0 && codes[start - 1] === SPACE) start--;
    const isUsual = piece.startsLine(start) && end - start < SPACES.length && !this.hasMetTabs;
    return isUsual ? SPACES[end - start] : this.unusualIndent(piece, piece.lineStart(end));
  }

  /** Tabs against spaces leave a line's depth unknown, so reading stops. */
  private unusualIndent({ codes, text, offset }: Piece, start: number): string {
    let end = start;
    while (isBlank(codes[end])) end++;
    const indent = text.slice(start, end);
    this.hasMetTabs ||= indent.includes("\t");
    const agrees = indent.startsWith(this.indent) || this.indent.startsWith(indent);
    if (agrees || this.statements.top.rule.text) return indent;
    const span = { start: offset + start, end: offset + end };
    this.statements.reporter.fatal("mixed-indentation", "the indentation mixes tabs and spaces", span, {
      label: "cannot be compared with the indentation above",
      help: "indent with spaces only, or with tabs only",
      site: this.statements.site(span),
    });
  }

  /** Whether a line begins at the token `line` and belongs to the statement that begins at `head`. */
  private continues(head: number, line: number): boolean {
    if (!this.window.has(line)) return false;
    const depth = this.indentOf(line).length;
    if (depth >= this.indent.length) return depth > this.indent.length;
    const { hanging } = this.layout;
    if (!hanging || depth <= this.statements.top.mark) return false;
    return hanging.line.test(this.lineFrom(line)) && hanging.head.test(this.lineFrom(head));
  }

  private lineFrom(token: number): string {
    const { tokens } = this.window;
    const piece = tokens.pieceOf(token);
    return piece.text.slice(tokens.starts[token], piece.lineEnd(tokens.starts[token]));
  }

  private continuationEnd(head: number, line: number): number {
    let end = line;
    do end = this.window.lineEnd(end);
    while (this.continues(head, end));
    return end;
  }
}
