// A large file is a few sequences of kinds of token, over and over. A rule builds the same tree for each such shape, so
// that tree is kept, and its tokens are moved to wherever the shape stands next.

import type { CstNode } from "chevrotain";
import type { LazyToken } from "../token.js";
import type { Tokens } from "../tokens.js";
import type { Rounds } from "./rounds.js";

/** The tree of one shape. It stands for the tokens that it was moved to last. */
export class Shape {
  /** The tokens that it takes, besides those of its `rounds`. */
  readonly length: number;

  constructor(
    readonly node: CstNode,
    private readonly tokens: readonly LazyToken[],
    /** For a round of a repetition, whether no other follows. For a statement, whether it is one line, whatever follows. */
    readonly isComplete: boolean,
    /** A repetition of any length within it, and how many of its tokens come before that. */
    readonly rounds: Rounds | undefined = undefined,
    private readonly before: number = tokens.length,
  ) {
    this.length = tokens.length;
  }

  /** Points it at other columns, and so lets go of those that it has stood in. */
  park(columns: Tokens): void {
    for (const token of this.tokens) token.columns = columns;
    this.rounds?.park(columns);
  }

  /** `resumed` is the token after the `rounds`. Returns the token after the shape. */
  moveTo(columns: Tokens, start: number, resumed: number): number {
    const { tokens, before, length } = this;
    if (tokens[0].columns !== columns) this.park(columns);
    for (let k = 0; k < before; k++) tokens[k].index = start + k;
    if (this.rounds === undefined) return start + length;
    for (let k = before; k < length; k++) tokens[k].index = resumed + k - before;
    return resumed + length - before;
  }
}
