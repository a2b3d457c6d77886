import type { Place } from "../../conversion/places.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { entryAt, sortedOrder } from "../../model/sorting.js";
import { SPACE } from "../../text/characters.js";
import { type Printing, Writer } from "../writer.js";
import { type BlockShape, SdpaEntries, SdpaLayout } from "./layout.js";

/** Prints a file in SDPA's sparse format. Each line is begun, not ended, with `out.newline()`. */
export class SdpaWriter extends Writer {
  #layout: SdpaLayout | undefined;

  /** It is made when it is first needed, as a subclass's `blockShape` may use that subclass's fields. */
  get #blocks(): SdpaLayout {
    this.#layout ??= new SdpaLayout(this.problem, (set) => this.blockShape(set));
    return this.#layout;
  }

  *file(): Printing {
    const { out } = this;
    const { sizes } = this.#blocks;
    out.natural(this.problem.variables.count).newline().natural(sizes.length);
    yield* this.#line(sizes);
    yield* this.#line(this.#costs());
    yield* this.#entries();
    yield* this.#switches();
    yield* this.sections();
    out.newline();
  }

  /** @internal */
  override places(): Place[] {
    return this.#blocks.places(super.places());
  }

  /** The shape of a set that is a block of its own. A subclass adds its own. */
  protected blockShape(set: ConstraintSet): BlockShape | undefined {
    const isSparse = set.type === "MatrixInequality" || set.type === "RankOneMatrixInequality";
    return isSparse || set.type === "PositiveSemidefiniteConeTriangle" ? set : undefined;
  }

  /** Prints the sections after the entries. A subclass adds its own. */
  protected *sections(): Printing {
    const { variables, constraints } = this.problem;
    const isRankOne = (constraint: number): boolean => constraints.type(constraint) === "RankOneMatrixInequality";
    yield* this.list("INTEGER", variables.integers());
    yield* this.list(
      "RANK1",
      this.#blocks.blocks.flatMap(({ constraint }, block) => (isRankOne(constraint) ? block : [])),
    );
  }

  /** Prints a section in SCIP-SDP's manner, unless it is empty. It takes indices from 0, and prints them from 1. */
  protected *list(keyword: string, indices: ArrayLike<number>): Printing {
    const { out } = this;
    if (indices.length > 0) out.newline().text(`*${keyword}`);
    for (let k = 0; k < indices.length; k++) {
      out.newline().text("*");
      if (out.natural(indices[k] + 1).isFull) yield;
    }
  }

  #costs(): Float64Array {
    const { variables, objective, expressions } = this.problem;
    const costs = new Float64Array(variables.count);
    for (const member of objective.members) {
      expressions.eachLinear(member, (variable, cost) => {
        if (cost !== 0) costs[variable] = cost;
      });
    }
    return costs;
  }

  *#line(numbers: ArrayLike<number>): Printing {
    const { out } = this;
    out.newline();
    for (let k = 0; k < numbers.length; k++) {
      if (k > 0) out.byte(SPACE);
      if (out.number(numbers[k]).isFull) yield;
    }
  }

  #entry(matrix: number, block: number, row: number, column: number, value: number): void {
    this.out.newline().number(matrix).byte(SPACE).natural(block).byte(SPACE);
    this.out.natural(row).byte(SPACE).natural(column).byte(SPACE).number(value);
  }

  *#entries(): Printing {
    const { matrices, blocks, rows, columns, values } = new SdpaEntries(this.problem, this.#blocks);
    const order = sortedOrder(matrices.view(), blocks.view(), rows.view(), columns.view());
    for (let k = 0; k < values.length; k++) {
      const at = entryAt(order, k);
      this.#entry(matrices.data[at], blocks.data[at], rows.data[at], columns.data[at], values.data[at]);
      if (this.out.isFull) yield;
    }
  }

  /** An entry of matrix -k makes its row hold only when variable k is 1. */
  *#switches(): Printing {
    const { constraints, expressions } = this.problem;
    const { blocks, indicators, diagonalSize } = this.#blocks;
    let row = diagonalSize - indicators.length;
    for (const constraint of indicators) {
      row++;
      const variable = expressions.soleVariable(constraints.firstMember(constraint));
      this.#entry(-(variable + 1), blocks.length + 1, row, row, 1);
      if (this.out.isFull) yield;
    }
  }
}
