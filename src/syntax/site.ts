import type { IToken } from "chevrotain";
import type { Span } from "../diagnostics/reporter.js";
import { spanOf } from "./tree.js";
import type { Mismatch } from "./wording.js";

/** Where a syntax error stands in the file's structure. */
export interface Site {
  /** Those of the blocks that it is in or, by indentation, has just left. */
  readonly heads: readonly Span[];
  /** The statement up to the fault. The middle of a long one is left out. */
  readonly parts: readonly Span[];
  /** The rule that was due, and how the statement fails it. */
  readonly rule: string;
  readonly mismatch?: Mismatch;
}

declare module "../diagnostics/reporter.js" {
  interface Details {
    /** @internal Only a syntax error has one. */
    readonly site?: Site;
    /** @internal Whether the help is only a guess, which a fix replaces. */
    readonly isGuess?: boolean;
  }
}

/** Tokens that are further apart than this have had others between them. */
const WIDEST_GAP = 200;

/** The stretches that a statement's tokens stand in, and then the fault's. */
export function partsOf(tokens: readonly IToken[], fault: Span): Span[] {
  const parts: Span[] = [];
  for (const { start, end } of [...tokens.map(spanOf), fault]) {
    const last = parts.at(-1);
    if (last && start - last.end <= WIDEST_GAP) parts[parts.length - 1] = { ...last, end: Math.max(last.end, end) };
    else parts.push({ start, end });
  }
  return parts;
}
