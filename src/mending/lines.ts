import type { Span } from "../diagnostics/reporter.js";
import { isLineEnd } from "../text/characters.js";

/** A line without its line end. */
export interface Line extends Span {
  readonly text: string;
  readonly indent: string;
}

export function lineAt(text: string, offset: number): Line {
  let [start, end] = [offset, offset];
  while (start > 0 && !isLineEnd(text.charCodeAt(start - 1))) start--;
  while (end < text.length && !isLineEnd(text.charCodeAt(end))) end++;
  const line = text.slice(start, end);
  return { start, end, text: line, indent: line.slice(0, line.search(/[^ \t]|$/)) };
}

/** The lines before or after one, the nearest first, but no blank ones and no `#` comments. */
export function* linesFrom(text: string, from: Line, direction: "up" | "down"): Generator<Line> {
  for (let line = from; direction === "up" ? line.start > 0 : line.end < text.length; ) {
    line = lineAt(text, direction === "up" ? line.start - 1 : line.end + 1);
    if (!/^\s*(?:#|$)/.test(line.text)) yield line;
  }
}

/** Of some lines that go upwards, the first and each that is indented less than all before it. */
export function ancestors(lines: Iterable<Line>): Line[] {
  const found: Line[] = [];
  for (const line of lines) {
    if (line.indent.length < (found.at(-1)?.indent.length ?? Infinity)) found.push(line);
    if (line.indent === "") break;
  }
  return found;
}

/** The first offset from this one on that has no blank. */
export function pastBlanks(text: string, offset: number): number {
  while (/\s/.test(text.charAt(offset))) offset++;
  return offset;
}

/** The start of the spaces and tabs that end at an offset. */
export function beforeBlanks(text: string, offset: number): number {
  while (/[ \t]/.test(text.charAt(offset - 1))) offset--;
  return offset;
}
