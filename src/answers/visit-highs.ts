import type { IToken } from "chevrotain";
import type * as cst from "../../generated/solution/cst.js";
import type { SolutionValue, ValueStatus } from "../model/solutions.js";
import { spanOf } from "../syntax/tree.js";
import { CUT_OFF } from "../syntax/wording.js";
import { counted } from "../text/phrases.js";
import type { Roster } from "./roster.js";
import { ItemVisitor, mentionOf } from "./visit-items.js";

/** By the number that HiGHS prints. */
const BASIS: readonly ValueStatus[] = ["at-lower", "basic", "at-upper", "super-basic", "unknown"];

/** What a section's lists give. An older basis is not read, as it has no names. */
type Content = "level" | "dual" | "status" | "nameless";

/** Lowers the solution file of HiGHS. */
export abstract class HighsVisitor extends ItemVisitor {
  #content: Content = "level";
  #hasColumns = false;
  /** The list that is being read, and how many lines it has had. */
  #list: { readonly roster: Roster; length: number } | undefined;

  /** Called at the first line of a solver's answer. */
  protected abstract beginAnswer(head: IToken): void;

  protected get isInList(): boolean {
    return this.#list !== undefined;
  }

  highs({ ModelStatus, words }: cst.HighsCstChildren): void {
    this.beginAnswer(ModelStatus[0]);
    this.reported.setStatus(this.visit<string>(words[0]));
  }

  section({ PrimalValues, DualValues, BasisVersion, words }: cst.SectionCstChildren): void {
    const { reported } = this;
    const [state, span] = [this.visit<string>(words[0]), spanOf(words[0].children.Word[0])];
    const ofBasis = BasisVersion?.[0].image.endsWith(" v1") ? "nameless" : "status";
    this.#content = PrimalValues ? "level" : DualValues ? "dual" : ofBasis;
    this.#hasColumns = false;
    if (BasisVersion) reported.isBasic = state === "Valid";
    if (PrimalValues && state === "Feasible" && reported.status === "unknown") reported.status = "feasible";
    this.afterBlock((damaged) => {
      if (damaged || state === "None" || this.#hasColumns) return;
      this.error("missing-item", "no `# Columns` follows this", span, { help: this.atEnd ? CUT_OFF : undefined });
    });
  }

  highsObjective({ Value }: cst.HighsObjectiveCstChildren): void {
    this.setObjective(Value[0]);
  }

  figure(): void {}

  list({ Columns, count: [token] }: cst.ListCstChildren): void {
    const roster = Columns ? this.solved.variables : this.solved.rows;
    const [list, span] = [{ roster, length: 0 }, spanOf(token)];
    // A point without nonzeros has the count 0.
    const [count, isSparse] = [Math.abs(this.number(token)), this.number(token) <= 0];
    this.#list = list;
    this.#hasColumns ||= Columns !== undefined;
    if (Columns && this.#content === "level") this.reported.levelIfLeftOut = 0;
    this.beginList();
    this.afterBlock((damaged) => {
      this.#list = undefined;
      if (damaged || this.#content === "nameless") return;
      const stated = `this list has ${counted(count, Columns ? "column" : "row")}`;
      if (list.length !== count)
        this.error("count-mismatch", `${stated} by its count, but ${list.length} in fact`, span, {
          help: this.atEnd ? CUT_OFF : undefined,
        });
      else if (Columns && !isSparse && count < roster.count && this.#content === "level")
        this.error("count-mismatch", `${stated}, but the problem has ${roster.count}`, span, {
          help: this.solved.advice,
        });
    });
  }

  protected listEntry(name: IToken, value: IToken): void {
    if (!this.#list || this.#content === "nameless") return;
    const mention = mentionOf(name, this.#list.length++);
    // Each section lists all names, and one error for each is enough.
    if (this.#content !== "level" && this.reporter.errorCount > 0) return;
    this.give(this.#list.roster, mention, this.#valueOf(value));
  }

  #valueOf(token: IToken): SolutionValue {
    const number = this.number(token);
    if (this.#content === "status") return { status: BASIS[number] };
    return this.#content === "level" ? { level: number } : { dual: number };
  }

  /** Whether a line of numbers is a basis without names. */
  protected get isNameless(): boolean {
    return this.isInList && this.#content === "nameless";
  }
}
