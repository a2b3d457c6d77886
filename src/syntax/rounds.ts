import type { CstElement } from "chevrotain";
import { SLICED } from "./lazy-list.js";
import type { Shapes } from "./shapes.js";
import type { Tokens } from "./tokens.js";

/**
 * The list of a repetition whose rounds all have shapes. It is no array: it has a `length`, and `each` goes through it,
 * where each item holds only until the next.
 */
export class Rounds {
  // Declared only, since a defined field would be written twice for each statement.
  declare readonly length: number;
  declare private readonly head: readonly CstElement[] | undefined;
  declare private readonly shapes: Shapes;
  declare private readonly tokens: Tokens;
  declare private readonly start: number;
  declare private readonly end: number;

  /** `head` has the items that were stored under the label before the repetition began. */
  constructor(
    head: readonly CstElement[] | undefined,
    count: number,
    shapes: Shapes,
    tokens: Tokens,
    start: number,
    end: number,
  ) {
    this.length = count + (head ? head.length : 0);
    this.head = head;
    this.shapes = shapes;
    this.tokens = tokens;
    this.start = start;
    this.end = end;
  }

  get [SLICED](): this {
    return this;
  }

  each(action: (item: CstElement) => void): void {
    const { head, tokens, end } = this;
    const { list } = this.shapes;
    const numbers = tokens.shapes;
    if (head) for (let k = 0; k < head.length; k++) action(head[k]);
    for (let at = this.start; at < end; ) {
      const shape = list[numbers[at]];
      if (!shape) return;
      action(shape.at(tokens, at));
      at += shape.length;
    }
  }
}
