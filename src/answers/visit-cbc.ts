import type * as cst from "../../generated/solution/cst.js";
import { quote } from "../text/phrases.js";
import type { Roster } from "./roster.js";
import { HighsVisitor } from "./visit-highs.js";
import { type Mention, mentionOf } from "./visit-items.js";

interface Line extends Mention {
  readonly position: number;
  readonly level: number;
  readonly dual: number;
}

const DIGITS = 8;
const LONGEST_NAME = 100;

/** For one such name in an LP file, CBC numbers all columns, or all rows, in place of their names. */
const isRefusedName = (name: string): boolean => name.length > LONGEST_NAME || name.includes("|");
const isNumbered = ({ name, position }: Line): boolean => name === `x${position}` || name === `cons${position}`;

/** Lowers the solution file of CBC. It may list rows before the columns, and may leave out what is 0. */
export abstract class CbcVisitor extends HighsVisitor {
  #lines: Line[] = [];

  cbc({ CbcStatus: [head], Value }: cst.CbcCstChildren): void {
    const { reported } = this;
    this.beginAnswer(head);
    reported.setStatus(head.image.replace(/ - objective value$/, ""));
    reported.digits = DIGITS;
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
    this.#giveList(this.solved.rows, this.#lines.slice(0, firstColumn));
    this.#giveList(this.solved.variables, this.#lines.slice(firstColumn));
    this.#lines = [];
  }

  #giveList(roster: Roster, lines: readonly Line[]): void {
    const mayLackNames = this.solved.format === "lp" && lines.length > 0 && lines.every(isNumbered);
    const refused = mayLackNames ? [...roster.allNames()].find(isRefusedName) : undefined;
    if (refused !== undefined) {
      const message = `CBC has replaced the names of the ${roster.noun}s, as it does not take ${quote(refused)}`;
      const help = `its LP names have no \`|\` and at most ${LONGEST_NAME} characters; rename that, or give CBC an MPS file`;
      this.reporter.fatal(`undeclared-${roster.noun}`, message, lines[0].span, { help });
    }
    this.beginList();
    for (const line of lines) this.give(roster, line, { level: line.level, dual: line.dual });
  }
}
