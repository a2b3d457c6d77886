import type { CstChildrenDictionary, CstNode, IToken } from "chevrotain";
import type { Span } from "../diagnostics/reporter.js";
import type { Memo } from "../model/memo.js";

export interface Progress {
  /** Whether the rest of the input is not wanted. */
  stopped: boolean;
  /** Gets the first token of that rest, if there is one. */
  onRest: ((span: Span, opensLine: boolean) => void) | undefined;
}

/** What a consumer promises not to keep, so that trees and the columns of tokens can be reused. */
export interface Passing {
  /** It keeps no node or token of these once their visit is over, and goes through a list of them only with `each`. */
  readonly rules: ReadonlySet<string>;
  /** Whether the promise covers a rule within those. It does not cover a plug-in's. */
  knows(rule: string): boolean;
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
  readonly memos: readonly Memo[];
  readonly passing?: Passing;
  /** Whether it hands the nodes out, so that neither a token nor a list may be lazy. */
  readonly keepsTrees?: boolean;
}
