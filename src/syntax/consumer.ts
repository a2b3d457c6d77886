import type { CstChildrenDictionary, CstNode, IToken } from "chevrotain";
import type { Span } from "../diagnostics/reporter.js";
import type { IntColumn } from "../model/columns.js";

export interface Progress {
  /** Whether the rest of the input is not wanted. */
  stopped: boolean;
  /** Gets the first token of that rest, if there is one. */
  onRest: ((span: Span, opensLine: boolean) => void) | undefined;
}

/** Takes the statements as they are parsed: a visitor, or the builder of a whole CST. */
export interface Consumer {
  /**
   * `owner` has the children of the node that the statement's block belongs to. Returns what to do at the end of that
   * block; `damaged` says that part of it was skipped.
   */
  statement(node: CstNode, owner: CstChildrenDictionary | undefined): ((damaged: boolean) => void) | undefined;
  /** A faulty statement of `rule` has been left out, with its block. */
  skipped(rule: string, tokens: readonly IToken[]): void;
  /** The next statement is free text. */
  freeText?(): void;
  /** There are no more statements, though blocks may still be open. */
  ended?(): void;
  readonly progress: Readonly<Progress>;
  /** The tables in which it looks up the spellings of names. */
  readonly memos: readonly IntColumn[];
  /** Whether it hands the nodes out, so that neither a token nor a list may be lazy. */
  readonly keepsTrees?: boolean;
}
