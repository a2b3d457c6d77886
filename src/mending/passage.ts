// A syntax error is mended in a passage: its statement, a few lines after it, and the heads of the blocks around it.
// That reads as a small file with the same error, however large the input is.

import type { Layout } from "../../grammars/shared/syntax.js";
import type { Change } from "../diagnostics/proposal.js";
import type { Span } from "../diagnostics/reporter.js";
import type { Site } from "../syntax/site.js";
import type { Reading, Source } from "../syntax/source.js";
import { ancestors, beforeBlanks, type Line, lineAt, linesFrom } from "./lines.js";

/** How many characters are taken before and after each part of a site. */
const BEFORE = 1000;
const AFTER = 3000;
const LINES_AFTER = 6;

/** Some of the input, and the offset of its start. */
export interface Stretch {
  readonly offset: number;
  text: string;
}

const padded = ({ start, end }: Span): Span => ({ start: Math.max(0, start - BEFORE), end: end + AFTER });

export function spansNeeded({ heads, parts }: Site): Span[] {
  return [...heads, ...parts].map(padded);
}

/** The text of the spans, in one pass. Those that touch share a stretch. */
export function* gather(spans: readonly Span[], source: Source): Reading<Stretch[]> {
  const wanted: (Stretch & { end: number })[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = wanted.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else wanted.push({ offset: start, end, text: "" });
  }
  for (let at = 0; at < (wanted.at(-1)?.end ?? 0); at = source.offset) {
    const piece = yield* source.next();
    if (piece === undefined) break;
    for (const each of wanted) each.text += piece.slice(Math.max(0, each.offset - at), Math.max(0, each.end - at));
  }
  return wanted;
}

export class Passage {
  text = "";
  /** Whether the input goes on after it. */
  readonly isCut: boolean;
  /** Where each of its parts starts in it and in the input. */
  private readonly parts: { readonly at: number; readonly offset: number; readonly length: number }[] = [];

  constructor(
    { heads, parts }: Site,
    private readonly stretches: readonly Stretch[],
    layout: Layout,
  ) {
    const first = layout.kind === "flow" ? this.fromLineStart(parts[0]) : this.withIndent(parts[0]);
    const above = this.contextOf(first, heads, layout);
    for (const head of above) if (head.end <= first.start) this.append(this.withIndent(head), "\n");
    const [last, ...others] = [first, ...parts.slice(1)].reverse();
    for (const part of others.reverse()) this.append(part, " ");
    const { offset, text } = this.stretchAt(last.start);
    const near = text.slice(0, last.end - offset + AFTER);
    const below = [...linesFrom(near, lineAt(near, last.end - offset), "down")];
    const isShort = text.length < last.end - offset + AFTER;
    this.isCut = !isShort || below.length > LINES_AFTER;
    // A line that may have been cut is left out, and one that is the statement's own ends at a blank.
    const whole = below.slice(0, isShort ? undefined : -1).slice(0, LINES_AFTER);
    const end = !this.isCut ? near.length : (whole.at(-1)?.end ?? near.search(/\s\S*$/));
    this.append({ start: last.start, end: Math.max(last.end, offset + end) }, "");
  }

  /** Where an offset of the input is in the passage. */
  within(offset: number): number | undefined {
    const part = this.parts.findLast((each) => each.offset <= offset && offset <= each.offset + each.length);
    return part && offset - part.offset + part.at;
  }

  /** The same changes to the input, unless one reaches across what is left out. */
  inInput(changes: readonly Change[]): Change[] | undefined {
    const moved = changes.flatMap(({ span, text }) => {
      const part = this.parts.findLast(({ at, length }) => at <= span.start && span.end <= at + length);
      if (!part) return [];
      return { span: { start: span.start - part.at + part.offset, end: span.end - part.at + part.offset }, text };
    });
    return moved.length === changes.length ? moved : undefined;
  }

  private stretchAt(offset: number): Stretch {
    return this.stretches.findLast((stretch) => stretch.offset <= offset) ?? { offset, text: "" };
  }

  private withIndent({ start, end }: Span): Span {
    const { offset, text } = this.stretchAt(start);
    return { start: offset + beforeBlanks(text, start - offset), end };
  }

  /** Where statements can share a line, a slip may have cut one in two. */
  private fromLineStart({ start, end }: Span): Span {
    const { offset, text } = this.stretchAt(start);
    const lineStart = offset + lineAt(text, start - offset).start;
    return start - lineStart < BEFORE ? { start: lineStart, end } : { start, end };
  }

  /** Where headings stand at the margin, a line that has passed for one has closed the block that it belongs to. */
  private contextOf(first: Span, heads: readonly Span[], layout: Layout): readonly Span[] {
    if (layout.kind === "indentation") return this.linesAbove(first, heads);
    if (layout.kind !== "lines" || !layout.columns || heads.length > 0) return heads;
    const [outermost] = this.linesAbove(first, heads);
    return outermost?.indent === "" ? [outermost] : heads;
  }

  /** A line may be meant to go with the one above it, or with any that this one stands under. */
  private linesAbove({ start }: Span, heads: readonly Span[]): Line[] {
    const lineOf = (at: number): Line => {
      const { offset, text } = this.stretchAt(at);
      const line = lineAt(text, at - offset);
      return { ...line, start: line.start + offset, end: line.end + offset };
    };
    const { offset, text } = this.stretchAt(start);
    const from = Math.max(0, start - BEFORE);
    const near = text.slice(from - offset, start - offset);
    const lines = [...linesFrom(near, lineAt(near, near.length), "up")].filter((line) => line.start > 0 || from === 0);
    const starts = [...lines.map((line) => line.start + from), ...heads.map((head) => head.start)];
    return ancestors(starts.sort((a, b) => b - a).map(lineOf)).reverse();
  }

  private append({ start, end }: Span, joint: string): void {
    const { offset, text } = this.stretchAt(start);
    const part = text.slice(start - offset, end - offset);
    this.parts.push({ at: this.text.length, offset: start, length: part.length });
    this.text += part + joint;
  }
}
