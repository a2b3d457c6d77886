import type { IToken } from "chevrotain";
import { trianglePlace } from "../model/triangle.js";
import { each } from "../syntax/lazy-list.js";
import { spanOf } from "../syntax/tree.js";
import { counted } from "../text/phrases.js";
import { CbcVisitor } from "./visit-cbc.js";

/** Matrix 1 has the values of the constraints, which are worked out again. */
const SLACK_MATRIX = 1;
const DUAL_MATRIX = 2;
const ENTRY_LENGTH = 5;

/** Lowers the file in which CSDP answers an SDPA file. */
export abstract class CsdpVisitor extends CbcVisitor {
  #hasVariables = false;

  protected csdpLine(tokens: readonly IToken[]): void {
    if (this.#hasVariables) this.#matrixEntry(tokens);
    else this.#variables(tokens);
    this.#hasVariables = true;
  }

  /** A converted problem has its diagonal block last, as the map's rows. */
  get #diagonalRows(): number {
    return this.solved.map ? this.solved.rows.count : 0;
  }

  #variables(tokens: readonly IToken[]): void {
    const { reported, solved } = this;
    this.beginAnswer(tokens[0]);
    if (tokens.length !== solved.variables.count) {
      const message = `this line has ${counted(tokens.length, "value")}, but the problem has ${counted(solved.variables.count, "variable")}`;
      this.reporter.fatal("count-mismatch", message, spanOf(tokens[0]), { help: solved.advice });
    }
    each(tokens, (token) => reported.variables.push({ level: this.number(token) }));
  }

  /** The entries that are left out are 0. */
  #beginDuals(): void {
    this.reported.inequalities = Array.from(this.solved.inequalities, () => new Map());
    this.reported.rows = Array.from({ length: this.#diagonalRows }, () => [{ dual: 0 }]);
  }

  #matrixEntry(tokens: readonly IToken[]): void {
    const { reported, solved } = this;
    if (tokens.length !== ENTRY_LENGTH) {
      this.error(
        "count-mismatch",
        `an entry has ${ENTRY_LENGTH} numbers, but this line has ${tokens.length}`,
        tokens[0],
      );
      return;
    }
    const [matrix, block, i, j, dual] = tokens.map((token) => this.number(token));
    const isRows = block === solved.inequalities.length + 1;
    const { side = 0, isDiagonal = false } = isRows
      ? { side: this.#diagonalRows, isDiagonal: true }
      : (solved.inequalities[block - 1] ?? {});
    const isWithin = (index: number): boolean => Number.isInteger(index) && index >= 1 && index <= side;
    if (
      (matrix !== SLACK_MATRIX && matrix !== DUAL_MATRIX) ||
      !isWithin(i) ||
      !isWithin(j) ||
      (isDiagonal && i !== j)
    ) {
      const span = { start: spanOf(tokens[0]).start, end: spanOf(tokens[3]).end };
      this.error("index-out-of-range", "the problem that was solved has no such entry", span, { help: solved.advice });
    } else if (matrix === DUAL_MATRIX) {
      if (reported.inequalities.length + reported.rows.length === 0) this.#beginDuals();
      if (isRows) reported.rows[i - 1] = [{ dual }];
      else reported.inequalities[block - 1]?.set(trianglePlace(i - 1, j - 1), dual);
    }
  }
}
