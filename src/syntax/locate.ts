// Reading keeps only offsets. Lines, columns and excerpts come from a second pass, made only when there is a finding.

import type { Diagnostic, Label } from "../diagnostics/diagnostic.js";
import type { Finding, Span } from "../diagnostics/reporter.js";
import type { Reading, Source } from "./source.js";

/** How much of a long line is shown before a span, of the span, and after it. */
const BEFORE = 50;
const SPAN = 60;
const AFTER = 40;
/** How much text must be at hand past a span's start. */
const AHEAD = 600;

/** Counts lines through the input, and keeps a little text around the current place. */
class Scanner {
  private text = "";
  private offset = 0;
  /** Lines have been counted up to here. */
  private counted = 0;
  private line = 1;
  private lineStart = 0;
  private ended = false;

  constructor(private readonly source: Source) {}

  *label(span: Span): Reading<Label> {
    while (!this.ended && this.offset + this.text.length < span.start + AHEAD) {
      this.countTo(Math.min(span.start, this.offset + this.text.length - 1));
      const kept = Math.max(this.offset, this.counted - AHEAD);
      const piece = yield* this.source.next();
      this.text = this.text.slice(kept - this.offset) + (piece ?? "");
      this.offset = kept;
      this.ended = piece === undefined;
    }
    const from = Math.min(span.start, this.offset + this.text.length);
    this.countTo(from);
    const [rest] = this.slice(from, from + AHEAD).split(/[\r\n]/, 1);
    const lineEnd = from + rest.length;
    const word = span.word === undefined ? undefined : [...rest.matchAll(/\S+/g)][span.word];
    const start = word ? from + word.index : from;
    const end = word
      ? start + word[0].length
      : Math.max(start, Math.min(span.end, from + rest.trimEnd().length, start + SPAN));
    const short = lineEnd - this.lineStart <= BEFORE + SPAN;
    const first = short ? this.lineStart : Math.max(this.lineStart, start - BEFORE);
    const last = short ? lineEnd : Math.min(lineEnd, end + AFTER);
    const at = (offset: number): Label["start"] => ({ offset, line: this.line, column: offset - this.lineStart + 1 });
    // Joining copies the excerpt, which would otherwise keep the whole piece alive.
    const text = [...this.slice(first, last)].join("");
    return { start: at(start), end: at(end), excerpt: { text, column: at(first).column, cut: last < lineEnd } };
  }

  private slice(start: number, end: number): string {
    return this.text.slice(start - this.offset, end - this.offset);
  }

  private countTo(end: number): void {
    const { text, offset } = this;
    for (let at = this.counted - offset; at < end - offset; at++) {
      const code = text.charCodeAt(at);
      if (code > 13 || (code !== 10 && (code !== 13 || text.charCodeAt(at + 1) === 10))) continue;
      this.line++;
      this.lineStart = offset + at + 1;
    }
    this.counted = Math.max(this.counted, end);
  }
}

/** `$.constraints[0].set`. */
function pathText(path: readonly (string | number)[]): string {
  const step = (key: string | number): string =>
    typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return `$${path.slice(0, 12).map(step).join("")}${path.length > 12 ? "…" : ""}`;
}

export function spansOf(findings: readonly Finding[]): Span[] {
  return findings.flatMap(({ span, related }) => (related ? [span, related.span] : [span]));
}

/** Turns findings into diagnostics, in the order of the input. `placed` has the offsets of spans that are paths. */
export function* locate(
  findings: readonly Finding[],
  source: Source,
  file: string | undefined,
  placed: ReadonlyMap<Span, Span> = new Map(),
): Reading<Diagnostic[]> {
  const scanner = new Scanner(source);
  const offsets = (span: Span): Span => placed.get(span) ?? span;
  const labels = new Map<Span, Label>();
  for (const span of spansOf(findings).sort((a, b) => offsets(a).start - offsets(b).start)) {
    labels.set(span, yield* scanner.label(offsets(span)));
  }
  const labelled = (span: Span, message: string | undefined): Label[] => {
    const label = labels.get(span);
    return label ? [message ? { ...label, message } : label] : [];
  };
  const rank = ({ code, labels }: Diagnostic): number =>
    code === "too-many-errors" ? Number.MAX_SAFE_INTEGER : labels[0].start.offset;
  const diagnostics = findings.map(
    ({ code, severity, message, span, label, related, help }): Diagnostic => ({
      code,
      severity,
      message,
      labels: [...labelled(span, label), ...(related ? labelled(related.span, related.label) : [])],
      ...(help ? { help } : {}),
      ...(file === undefined ? {} : { file }),
      ...(span.path ? { path: pathText(offsets(span).path ?? span.path) } : {}),
    }),
  );
  return diagnostics.sort((a, b) => rank(a) - rank(b));
}
