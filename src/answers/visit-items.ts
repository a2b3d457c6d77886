import type { IToken } from "chevrotain";
import type * as cst from "../../generated/solution/cst.js";
import { reportGivenTwice } from "../diagnostics/common.js";
import type { Proposal } from "../diagnostics/proposal.js";
import type { Span } from "../diagnostics/reporter.js";
import { respelling } from "../diagnostics/suggest.js";
import type { SolutionValue } from "../model/solutions.js";
import { numberOf } from "../syntax/token.js";
import { spanOf } from "../syntax/tree.js";
import { Visitor, type VisitorContext } from "../syntax/visitor.js";
import { counted, quote } from "../text/phrases.js";
import { Reported } from "./reported.js";
import type { Roster } from "./roster.js";
import type { Solved } from "./solved.js";

/** A name in a solution file. */
export interface Mention {
  readonly name: string;
  readonly span: Span;
  /** Its place in its list, if the file shows that. */
  readonly position?: number;
}

export const mentionOf = (token: IToken, position?: number): Mention => ({
  name: token.image,
  span: spanOf(token),
  position,
});

/** A solution file has no way to spell a name with a blank. */
const isOneWord = ({ changes }: Proposal): boolean => changes.every(({ text }) => !/\s/.test(text));

/** What the files of all solvers have in common: names with values. */
export abstract class ItemVisitor extends Visitor {
  readonly reported: Reported = new Reported();
  /** For each item that the current list has had, the offset of its name. */
  #offsets: number[] = [];

  constructor(
    context: VisitorContext,
    protected readonly solved: Solved,
  ) {
    super(context);
  }

  words({ Word }: cst.WordsCstChildren): string {
    return Word.map(({ image }) => image).join(" ");
  }

  protected beginList(): void {
    this.#offsets = [];
  }

  protected number(token: IToken): number {
    const value = numberOf(token);
    if (Number.isFinite(value)) return value;
    this.error("not-finite", "the values of a solution must be finite", token);
    return 0;
  }

  /** Solvers print an infinite objective value when they have no point. */
  protected setObjective(token: IToken): void {
    const value = numberOf(token);
    this.reported.objective = Number.isFinite(value) ? value : undefined;
  }

  /** Adds to what is known of a variable or a row. */
  protected give(roster: Roster, mention: Mention, value: SolutionValue): void {
    const { variables, rows } = this.reported;
    const index = this.#find(roster, mention);
    if (index < 0) return;
    if (roster === this.solved.variables) variables[index] = { ...variables[index], ...value };
    else rows[index] = [{ ...rows[index]?.[0], ...value }];
  }

  /** The item's index, or -1 after an error. */
  #find(roster: Roster, { name, span, position }: Mention): number {
    const index = roster.find(name, position);
    const first = this.#offsets[index];
    if (index < 0) {
      const { fault, help } = this.solved.unknownName(roster, name);
      const fixes = respelling(name, span, roster.allNames()).fixes?.filter(isOneWord);
      this.error(`undeclared-${roster.noun}`, fault, span, { help, fixes });
    } else if (first !== undefined)
      reportGivenTwice(this.reporter, name, span, { start: first, end: first + name.length });
    else if (roster.size(index) !== 1) {
      const message = `${quote(name)} has ${counted(roster.size(index), "member")}, so it is no row`;
      this.error("solution-shape", message, span, { help: this.solved.advice });
    } else {
      this.#offsets[index] = span.start;
      return index;
    }
    return -1;
  }
}
