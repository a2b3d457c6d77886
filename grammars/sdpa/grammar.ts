// SDPA's sparse format, with SCIP-SDP's lists.

import type { TokenType } from "chevrotain";
import { Grammar, type Rule } from "../shared/grammar.js";
import type { Layout, Syntax } from "../shared/syntax.js";
import { LineEnd } from "../shared/tokens.js";
import * as t from "./tokens.js";

const LAYOUT: Layout = { kind: "lines", hashComments: false };

export class SdpaGrammar extends Grammar {
  /** The lists after the entries. A subclass adds its own. */
  protected lists(): Rule[] {
    return [this.integers, this.rankOnes];
  }

  /** A keyword, and a `line` for each item. */
  protected LIST(keyword: TokenType, line: Rule): void {
    this.CONSUME(keyword, { LABEL: "keyword" });
    this.OPTION(() => this.CONSUME(t.Remark));
    this.CONSUME(LineEnd);
    this.BLOCK(line);
  }

  readonly file: Rule = this.RULE("file", () => this.STATEMENTS(this.line));

  readonly line: Rule = this.CHOICE("line", () => [this.numbers, ...this.lists(), this.strayIndex, this.nearItem]);

  /**
   * In turn: the number of variables, the number of blocks, the blocks' sizes, the costs, and then an entry on each
   * line: `matrix block i j value`. Only the counts say where the sizes and the costs end.
   */
  readonly numbers: Rule = this.CONSTRUCT("numbers", "a line of numbers", () => {
    this.AT_LEAST_ONE(() => this.CONSUME(t.Real));
    this.OPTION(() => this.CONSUME(t.Remark));
    this.CONSUME(LineEnd);
  });

  readonly integers: Rule = this.CONSTRUCT("integers", "`*INTEGER`", () => this.LIST(t.IntegerHead, this.index));

  readonly rankOnes: Rule = this.CONSTRUCT("rankOnes", "`*RANK1`", () => this.LIST(t.RankOneHead, this.index));

  /** `*3`. */
  readonly index: Rule = this.RULE("index", () => {
    this.CONSUME(t.Index);
    this.OPTION(() => this.CONSUME(t.Remark));
    this.CONSUME(LineEnd);
  });

  readonly nearItem: Rule = this.RULE("nearItem", () => {
    this.CONSUME(t.NearItem);
    this.CONSUME(LineEnd);
  });

  /** Outside a list, such a line is a comment. */
  readonly strayIndex: Rule = this.RULE("strayIndex", () => {
    this.CONSUME(t.Index);
    this.MANY(() => this.OR([t.Real, t.Remark, t.Word].map((type) => ({ ALT: () => this.CONSUME(type) }))));
    this.CONSUME(LineEnd);
  });
}

export const SDPA_SYNTAX: Syntax<SdpaGrammar> = { tokens: t.SDPA_TOKENS, grammar: SdpaGrammar, layout: LAYOUT };
