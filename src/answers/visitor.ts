import type { IToken } from "chevrotain";
import type * as cst from "../../generated/solution/cst.js";
import { FILE_START, type Span } from "../diagnostics/reporter.js";
import { spanOf } from "../syntax/tree.js";
import { statusIn } from "./reported.js";
import { CsdpVisitor } from "./visit-csdp.js";
import { mentionOf } from "./visit-items.js";

/** The variables that SCIP adds when it reads a quadratic objective or an indicator constraint. */
const SCIPS_OWN: RegExp = /^(?:quadobjvar$|qmatrixvar$|indslack_)/;

/** Lowers a solution file. Its own methods are for the plain lists of SCIP, MIPLIB and Gurobi. */
export class SolutionVisitor extends CsdpVisitor implements cst.SolutionMethods {
  /** Where the answer begins, and whether it is a plain list. */
  #start: { readonly span: Span; readonly isPlain: boolean } | undefined;
  #hasObjective = false;

  status({ SolutionStatus, words }: cst.StatusCstChildren): void {
    this.#plainLine(SolutionStatus[0]);
    this.reported.setStatus(this.visit<string>(words[0]));
  }

  objective({ ObjectiveValue: [head], Value }: cst.ObjectiveCstChildren): void {
    if (this.#hasObjective) this.beginAnswer(head);
    this.#plainLine(head);
    this.#hasObjective = true;
    this.setObjective(Value[0]);
    if (this.reported.objective !== undefined) this.reported.levelIfLeftOut = 0;
  }

  noSolution({ NoSolution: [head] }: cst.NoSolutionCstChildren): void {
    this.#plainLine(head);
    if (this.reported.status === "unknown") this.reported.status = statusIn(head.image);
  }

  entry({ TextName, Value, Word }: cst.EntryCstChildren): void {
    this.#namedValue(TextName[0], Value[0], Word?.[0]);
  }

  numbers({ Real, remark }: cst.NumbersCstChildren): void {
    if (this.isNameless) return;
    if (this.solved.format === "sdpa" && !this.isInList) this.csdpLine(Real);
    else if (Real.length > 1 && (Real.length === 2 || this.isInList || this.solved.variables.find(Real[0].image) >= 0))
      this.#namedValue(Real[0], Real[1], remark?.[0]);
    else {
      const help = "CSDP's solution is read for an SDPA file, or with the map of a conversion to SDPA";
      this.reporter.fatal("unexpected-token", "expected a name with its value, found only numbers", spanOf(Real[0]), {
        help,
      });
    }
  }

  override finish(): void {
    if (this.#start || this.reporter.errorCount > 0) return;
    this.reporter.fatal("empty-input", "the file has no solution, and no status either", FILE_START);
  }

  protected beginAnswer(head: IToken): void {
    if (this.#start) {
      this.reporter.fatal("repeated-item", "this does not belong to the solution above", spanOf(head), {
        related: { span: this.#start.span, label: "that begins here" },
        help: "a file must have one solution",
      });
    }
    this.#start = { span: spanOf(head), isPlain: false };
  }

  #plainLine(head: IToken): void {
    if (this.#start?.isPlain) return;
    this.beginAnswer(head);
    this.#start = { span: spanOf(head), isPlain: true };
  }

  #namedValue(name: IToken, value: IToken, remark: IToken | undefined): void {
    if (this.isInList) {
      this.listEntry(name, value);
      return;
    }
    const { variables } = this.solved;
    this.#plainLine(name);
    this.reported.levelIfLeftOut = 0;
    const isScipsOwn = remark !== undefined && SCIPS_OWN.test(name.image) && variables.find(name.image) < 0;
    if (!isScipsOwn) this.give(variables, mentionOf(name), { level: this.number(value) });
  }
}
