// `JSON.parse` keeps the last of two equal keys, so a lost `}, {` would silently lose a constraint.

import { reportGivenTwice } from "../../diagnostics/common.js";
import type { Reporter, Span } from "../../diagnostics/reporter.js";
import type { Segment } from "../../syntax/window.js";

const [QUOTE, COLON, BACKSLASH, OPEN, CLOSE] = [...'":\\{}'].map((text) => text.charCodeAt(0));

/** The keys of one object so far, each with its first place. */
export type Keys = Map<string, Span>;

/** Where the string that starts at `start` has its closing quote, or the end of the text. */
export function stringEnd(text: string, start: number): number {
  let at = start + 1;
  for (let code = text.charCodeAt(at); at < text.length && code !== QUOTE; code = text.charCodeAt(at)) {
    at += code === BACKSLASH ? 2 : 1;
  }
  return at;
}

/** It meets every value outside a run, so it builds no list of an object's values, as `eachObject` does. */
function keysWithin(value: unknown): number {
  let count = 0;
  for (const pending = [value]; pending.length > 0; ) {
    // Only objects and arrays come after the first value, and a scalar has no keys either way.
    const next = pending.pop() as Record<string, unknown>;
    if (Array.isArray(next)) {
      for (const element of next) if (typeof element === "object") pending.push(element);
    } else if (typeof next === "object") {
      for (const key in next) {
        count++;
        if (typeof next[key] === "object") pending.push(next[key]);
      }
    }
  }
  return count;
}

/** At least the number of keys in sound JSON: the colons that follow a quote or white space. */
function mostKeysIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) {
    if (text.charCodeAt(at - 1) <= QUOTE) count++;
  }
  return count;
}

export function mayRepeatKeys(text: string, parsed: unknown): boolean {
  return typeof parsed === "object" && keysWithin(parsed) < mostKeysIn(text);
}

/** Collects keys that an object has twice. They are reported last, so that the cuts in the text change nothing. */
export class RepeatedKeys {
  private readonly found: { key: string; span: Span; first: Span }[] = [];

  constructor(private readonly reporter: Reporter) {}

  add(keys: Keys, key: string, span: Span): void {
    const first = keys.get(key);
    if (!first) keys.set(key, span);
    else if (this.found.length <= this.reporter.limits.errors) this.found.push({ key, span, first });
  }

  /** Looks through a sound stretch, unless its parsed `value` shows that no key was lost. */
  search({ text, offset }: Segment, value: unknown): void {
    if (!mayRepeatKeys(text, value)) return;
    const open: Keys[] = [];
    let [start, end] = [0, 0];
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === OPEN) open.push(new Map());
      else if (code === CLOSE) open.pop();
      else if (code === QUOTE) {
        start = at;
        at = stringEnd(text, at);
        end = at + 1;
      } else if (code === COLON) {
        const plain = text.slice(start + 1, end - 1);
        const key: string = plain.includes("\\") ? JSON.parse(`"${plain}"`) : plain;
        this.add(open[open.length - 1], key, { start: offset + start, end: offset + end });
      }
    }
  }

  report(): void {
    for (const { key, span, first } of this.found) reportGivenTwice(this.reporter, key, span, first);
  }
}
