// A fix as it is proposed while reading, in offsets.

import { quote } from "../text/phrases.js";
import type { Span } from "./reporter.js";

/** `text` is to stand in the place of `span`. */
export interface Change {
  readonly span: Span;
  readonly text: string;
}

/** One way to mend a fault. Its changes do not overlap. */
export interface Proposal {
  /** What to do, such as "insert `]`". */
  readonly title: string;
  readonly changes: readonly Change[];
  /** Whether it is a guess, to be offered only if the whole file has been read with it and has no new error. */
  readonly isProvisional?: boolean;
  /** @internal Whether its result is legal but rare, so that other readings come first. */
  readonly isUnusual?: boolean;
}

export const MOST_FIXES = 3;

/** Where many readings are equally likely, any fix would be a guess. */
export const unlessMany = <Reading>(readings: Reading[]): Reading[] => (readings.length > MOST_FIXES ? [] : readings);

export function insertion(offset: number, text: string): Change {
  return { span: { start: offset, end: offset }, text };
}

/** Proposes `text` in the place of `old`, which stands at `span`. */
export function replacing(span: Span, old: string, text: string): Proposal {
  return { title: `replace ${quote(old)} with ${quote(text)}`, changes: [{ span, text }] };
}

export function inserting(offset: number, text: string, shown: string = text.trim()): Proposal {
  return { title: `insert ${quote(shown)}`, changes: [insertion(offset, text)] };
}

export function inOrder(changes: readonly Change[]): Change[] {
  return changes.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
}

/** `text`, which begins at `offset`, after the changes. */
export function changed(text: string, changes: readonly Change[], offset = 0): string {
  let [result, at] = ["", 0];
  for (const change of inOrder(changes)) {
    result += text.slice(at, change.span.start - offset) + change.text;
    at = change.span.end - offset;
  }
  return result + text.slice(at);
}
