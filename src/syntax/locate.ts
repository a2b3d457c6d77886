// Reading keeps only offsets. Lines, columns and excerpts come from a second pass, made only when there is a finding.

import type { Diagnostic, Fix, Label, Position } from "../diagnostics/diagnostic.js";
import { type Change, changed, inOrder, MOST_FIXES, type Proposal } from "../diagnostics/proposal.js";
import type { Finding, Span } from "../diagnostics/reporter.js";
import type { Reading, Source } from "./source.js";

/** How much of a long line is shown before a span, of the span, and after it. */
const BEFORE = 50;
const SPAN = 60;
const AFTER = 40;
/** How much text must be at hand past a span's start. */
const AHEAD = 600;
const CORRECTED_LINES = 4;

type Corrected = NonNullable<Diagnostic["corrected"]>;

/** A part of a string would keep the whole piece alive. */
const copied = (text: string): string => [...text].join("");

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

  /** Goes on to an offset, or to the end of the input. */
  *reach(offset: number): Reading<void> {
    while (!this.ended && this.offset + this.text.length < offset + AHEAD) {
      this.countTo(Math.min(offset, this.offset + this.text.length - 1));
      const kept = Math.max(this.offset, this.counted - AHEAD);
      const piece = yield* this.source.next();
      this.text = this.text.slice(kept - this.offset) + (piece ?? "");
      this.offset = kept;
      this.ended = piece === undefined;
    }
    this.countTo(Math.min(offset, this.offset + this.text.length));
  }

  /** An offset on the line that has been reached. */
  position(offset: number = this.counted): Position {
    return { offset, line: this.line, column: offset - this.lineStart + 1 };
  }

  /** For a span whose start has been reached. */
  label(span: Span): Label {
    const from = this.counted;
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
    const excerpt = { text: copied(this.slice(first, last)), column: first - this.lineStart + 1, cut: last < lineEnd };
    return { start: this.position(start), end: this.position(end), excerpt };
  }

  /** For changes in order, whose start has been reached. Those that lie far on are not shown. */
  corrected(changes: readonly Change[]): Corrected {
    const from = this.counted;
    const near = changes.filter(({ span }) => span.end <= from + AHEAD / 2);
    const end = near.at(-1)?.span.end;
    if (end === undefined) return [];
    const lineEnd = end + this.slice(end, from + AHEAD).split(/[\r\n]/, 1)[0].length;
    const first = from - this.lineStart <= BEFORE + SPAN ? this.lineStart : from - BEFORE;
    const last = lineEnd - end <= SPAN + AFTER ? lineEnd : end + AFTER;
    const lines = (text: string): string[] =>
      `${first > this.lineStart ? "…" : ""}${text}${last < lineEnd ? "…" : ""}`.split(/\r\n?|\n/);
    const before = this.slice(first, last);
    const unchanged = new Set(lines(before));
    return lines(changed(before, near, first))
      .map((text, k) => ({ line: this.line + k, text: copied(text) }))
      .filter(({ text }) => text.trim() !== "" && !unchanged.has(text))
      .slice(0, CORRECTED_LINES);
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
  return findings.flatMap(({ span, related, fixes = [] }) => [
    span,
    ...(related ? [related.span] : []),
    ...fixes.flatMap(({ changes }) => changes.map((change) => change.span)),
  ]);
}

/** The findings with offsets for their spans that are only paths. A fix whose place is not found is dropped. */
export function withOffsets(findings: readonly Finding[], placed: ReadonlyMap<Span, Span>): Finding[] {
  const offsets = (span: Span): Span => placed.get(span) ?? span;
  const isPlaced = ({ span }: Change): boolean => span.path === undefined || placed.has(span);
  return findings.map(({ related, fixes, ...finding }) => ({
    ...finding,
    span: offsets(finding.span),
    related: related && { ...related, span: offsets(related.span) },
    fixes: fixes
      ?.filter(({ changes }) => changes.every(isPlaced))
      .map((fix) => ({ ...fix, changes: fix.changes.map(({ span, text }) => ({ span: offsets(span), text })) })),
  }));
}

/** Turns findings into diagnostics, in the order of the input. */
export function* locate(findings: readonly Finding[], source: Source, file: string | undefined): Reading<Diagnostic[]> {
  const scanner = new Scanner(source);
  const visits: { readonly offset: number; visit(): void }[] = [];
  /** Gives a function that returns, after the pass, what `look` has seen at an offset. */
  const later = <Seen>(offset: number, look: () => Seen): (() => Seen) => {
    const seen: Seen[] = [];
    visits.push({ offset, visit: () => seen.push(look()) });
    return () => seen[0];
  };
  const labelOf = (span: Span, message: string | undefined): (() => Label) =>
    later(span.start, () => ({ ...scanner.label(span), ...(message ? { message } : {}) }));
  const fixOf = ({ title, changes }: Proposal): (() => Fix) => {
    const edits = inOrder(changes).map(({ span, text }) => {
      const [start, end] = [span.start, span.end].map((offset) => later(offset, () => scanner.position()));
      return { start, end, text };
    });
    return () => ({ title, edits: edits.map(({ start, end, text }) => ({ start: start(), end: end(), text })) });
  };
  const pending = findings.map(({ code, severity, message, span, label, related, help, fixes = [] }) => {
    const labels = [labelOf(span, label), ...(related ? [labelOf(related.span, related.label)] : [])];
    const offered = fixes.slice(0, MOST_FIXES).map(fixOf);
    const changes = inOrder(fixes[0]?.changes ?? []);
    const corrected = later((changes[0]?.span ?? span).start, () => scanner.corrected(changes));
    return (): Diagnostic => ({
      code,
      severity,
      message,
      labels: labels.map((get) => get()),
      ...(help ? { help } : {}),
      ...(offered.length > 0 ? { fixes: offered.map((get) => get()), corrected: corrected() } : {}),
      ...(file === undefined ? {} : { file }),
      ...(span.path ? { path: pathText(span.path) } : {}),
    });
  });
  for (const { offset, visit } of visits.sort((a, b) => a.offset - b.offset)) {
    yield* scanner.reach(offset);
    visit();
  }
  const rank = ({ code, labels }: Diagnostic): number =>
    code === "too-many-errors" ? Number.MAX_SAFE_INTEGER : labels[0].start.offset;
  return pending.map((get) => get()).sort((a, b) => rank(a) - rank(b));
}
