import type { SolutionHeader, Values } from "../model/solutions.js";

/** What a solver says of its run. `feasible` is a point that is not known to be optimal. */
export type AnswerStatus = "optimal" | "feasible" | "infeasible" | "unbounded" | "infeasible-or-unbounded" | "unknown";

/** An answer does not fit the problem, or a map does not. */
export class Misfit extends RangeError {
  constructor(
    readonly fault: string,
    readonly help?: string,
  ) {
    super(help ? `${fault}; ${help}` : fault);
  }
}

/** An answer in the terms of the problem that was solved. Every kind of answer is first brought into this form. */
export class Reported {
  status: AnswerStatus = "unknown";
  /** The status as a solver's file has it, which may say more, such as that time ran out. */
  words: string | undefined;
  /** How many digits its values have, if the solver is known to round them. */
  digits: number | undefined;
  objective: number | undefined;
  isBasic = false;
  /** That of a solution which a model stored. It stands in place of the three above. */
  header: SolutionHeader | undefined;
  /** The level of a variable that is not mentioned. */
  levelIfLeftOut: 0 | undefined;
  /** A variable's `dual` is its reduced cost. */
  variables: Values = [];
  /** For each row or constraint, its members. */
  rows: (Values | undefined)[] = [];
  matrices: (Values | undefined)[] = [];
  /** For each matrix inequality, its dual's entries by place in the triangle. Those left out are 0. */
  inequalities: (Map<number, number> | undefined)[] = [];

  get hasRowDuals(): boolean {
    return this.inequalities.length > 0 || this.rows.some((row) => row?.some((value) => value?.dual !== undefined));
  }

  get hasDuals(): boolean {
    return (
      this.hasRowDuals ||
      [this.variables, ...this.matrices].some((values) => values?.some((value) => value?.dual !== undefined))
    );
  }

  setStatus(words: string): void {
    [this.words, this.status] = [words, statusIn(words)];
  }

  forgetValues(): void {
    this.objective = this.levelIfLeftOut = undefined;
    [this.variables, this.rows, this.matrices, this.inequalities] = [[], [], [], []];
  }
}

/** The status in a solver's words, such as "Primal infeasible or unbounded" or "optimal solution found". */
export function statusIn(words: string): AnswerStatus {
  if (/^optimal/i.test(words)) return "optimal";
  if (/infeasible or unbounded/i.test(words)) return "infeasible-or-unbounded";
  if (/^(?:integer )?infeasible|^=infeas=/i.test(words)) return "infeasible";
  return /^unbounded/i.test(words) ? "unbounded" : "unknown";
}
