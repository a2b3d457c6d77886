import type * as cst from "../../generated/solution/cst.js";
import { statusIn } from "./reported.js";
import { HighsVisitor } from "./visit-highs.js";
import { type Mention, mentionOf } from "./visit-items.js";

interface Line extends Mention {
  readonly position: number;
  readonly level: number;
  readonly dual: number;
}

/** Lowers the solution file of CBC. It may list rows before the columns, and may leave out what is 0. */
export abstract class CbcVisitor extends HighsVisitor {
  #lines: Line[] = [];

  cbc({ CbcStatus: [head], Value }: cst.CbcCstChildren): void {
    const { reported } = this;
    this.beginAnswer(head);
    reported.status = statusIn(head.image);
    reported.levelIfLeftOut = 0;
    reported.isBasic = reported.status === "optimal";
    this.setObjective(Value[0]);
    // It prints where it stopped, whether or not that is a solution.
    const hasNoPoint = reported.status === "unbounded" || head.image.includes("no integer solution");
    this.afterBlock(() => {
      this.#giveLines();
      if (hasNoPoint) reported.forgetValues();
    });
  }

  cbcLine({ index, Name, level, dual }: cst.CbcLineCstChildren): void {
    const numbers = { position: this.number(index[0]), level: this.number(level[0]), dual: this.number(dual[0]) };
    this.#lines.push({ ...mentionOf(Name[0]), ...numbers });
  }

  /** The columns begin where the count starts again, or else at the first name that is not a row's alone. */
  #firstColumn(): number {
    const { variables, rows } = this.solved;
    const lines = this.#lines;
    const restart = lines.findIndex(({ position }, k) => k > 0 && position <= lines[k - 1].position);
    if (restart >= 0) return restart;
    const first = lines.findIndex(({ name }) => variables.find(name) >= 0 || rows.find(name) < 0);
    return first < 0 ? lines.length : first;
  }

  #giveLines(): void {
    const firstColumn = this.#firstColumn();
    for (const [k, line] of this.#lines.entries()) {
      if (k === 0 || k === firstColumn) this.beginList();
      this.give(k < firstColumn ? this.solved.rows : this.solved.variables, line, {
        level: line.level,
        dual: line.dual,
      });
    }
    this.#lines = [];
  }
}
