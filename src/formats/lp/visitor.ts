import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/lp/cst.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import { replacing } from "../../diagnostics/proposal.js";
import type { Span } from "../../diagnostics/reporter.js";
import { variableOf } from "../../model/expressions.js";
import { spanOf } from "../../syntax/tree.js";
import { CUT_OFF } from "../../syntax/wording.js";
import { quote } from "../../text/phrases.js";
import { OrderedSets } from "../ordered-sets.js";
import { signOf } from "../signs.js";
import { meantHeading } from "./headings.js";
import { LpRowVisitor } from "./visit-rows.js";

const SEPARATORS: readonly number[] = [...",;"].map((mark) => mark.charCodeAt(0));
const SEVERAL_OBJECTIVES = "several objectives";

/** Lowers an LP file. */
export class LpVisitor extends LpRowVisitor implements cst.LpMethods {
  #hasObjective = false;
  #hasEnd = false;
  readonly #sets: OrderedSets = new OrderedSets(this.problem, this.reporter);

  override file(): void {
    this.spellingMemos.push(this.variableNames.bySpelling);
  }

  objective({ min, max = [], label, expression }: cst.ObjectiveCstChildren): void {
    const [keyword] = min ?? max;
    if (this.#hasObjective) this.refuse(SEVERAL_OBJECTIVES, keyword);
    if (wordOf(keyword) === "Maximise") {
      const help = "SCIP loses the objective at this spelling; write `Maximize`";
      this.readersDiffer("maximise", "`Maximise` is read as `Maximize`", keyword, { help });
    }
    this.#hasObjective = this.inObjective = true;
    const constant = expression ? this.expression(expression[0].children) : 0;
    this.inObjective = false;
    this.problem.objective = {
      sense: min ? "minimize" : "maximize",
      name: label && this.name(this.label(label[0].children)),
      members: [this.problem.expressions.finish(Number.isNaN(constant) ? 0 : constant)],
    };
  }

  furtherObjective({ Label }: cst.FurtherObjectiveCstChildren): void {
    this.refuse(SEVERAL_OBJECTIVES, Label[0], "if this is a constraint, put `Subject To` before it");
  }

  bounds({ BoundsHead }: cst.BoundsCstChildren): void {
    this.beginSection(BoundsHead[0]);
  }

  bound({ before, Name = [], Comparison, after }: cst.BoundCstChildren): void {
    const leading = before && this.number(before[0].children);
    const variable = variableOf(this.variableNamed(Name[0]));
    const trailing = after && this.number(after[0].children);
    const [lower, upper] = Comparison
      ? this.limits(leading, Comparison, trailing, Comparison[0])
      : [-Infinity, Infinity];
    if (this.domains.bound(variable, lower, upper)) {
      const related = { span: this.domains.span(variable), label: "ignored" };
      this.warning("replaced-value", `this replaces an earlier bound of ${this.quotedVariable(variable)}`, Name[0], {
        related,
      });
    }
    this.stateAt(variable, Name[0]);
  }

  generals({ GeneralsHead }: cst.GeneralsCstChildren): void {
    this.beginSection(GeneralsHead[0]);
  }

  general({ Name }: cst.GeneralCstChildren): void {
    this.domains.add(this.#listed(Name[0]), "integer");
  }

  binaries({ BinariesHead }: cst.BinariesCstChildren): void {
    this.beginSection(BinariesHead[0]);
  }

  binary({ Name }: cst.BinaryCstChildren): void {
    const variable = this.#listed(Name[0]);
    this.domains.add(variable, "integer");
    this.domains.add(variable, "binary");
  }

  semis({ SemisHead }: cst.SemisCstChildren): void {
    this.beginSection(SemisHead[0]);
  }

  semi({ Name, Comparison }: cst.SemiCstChildren): void {
    if (Comparison) {
      this.refuse("Xpress's threshold of a semicontinuous variable", Comparison[0], "give it as a lower bound");
    }
    this.domains.add(this.#listed(Name[0]), "semi");
  }

  sets({ SOS }: cst.SetsCstChildren): void {
    this.beginSection(SOS[0]);
    this.afterBlock(() => this.#sets.endSection());
  }

  setPart({ label, SosType, number = [] }: cst.SetPartCstChildren): void {
    const name = label && this.label(label[0].children);
    if (SosType) this.#sets.begin(SosType[0], name && this.name(name));
    else if (name) this.#sets.add(this.variableNamed(name), this.#weight(number[0]), name);
  }

  unsupported({ Unsupported: [keyword] }: cst.UnsupportedCstChildren): void {
    const word = wordOf(keyword);
    this.refuse(word.endsWith("multi-objectives") ? SEVERAL_OBJECTIVES : `Gurobi's ${quote(word)}`, keyword);
  }

  end({ End }: cst.EndCstChildren): void {
    this.#hasEnd = true;
    this.stopAtKeyword(End[0], this.wordVariables.has(End[0].image));
  }

  /** @internal */
  protected override passingRules(): [object, string[]] {
    return [LpVisitor.prototype, ["row", "bound", "general", "binary", "signedTerm", "signedProduct"]];
  }

  override finish(length: number): void {
    if (this.reporter.errorCount > 0) return;
    const end: Span = { start: length, end: length };
    if (!this.#hasEnd) this.warning("missing-end", "the file has no `End`", end, { help: CUT_OFF });
    for (let variable = 0; variable < this.variableNames.symbols.count; variable++)
      if (this.#endsInSeparator(variable)) this.#doubtSeparators(variable);
    this.#sets.addToProblem(this.onSet);
    for (let variable = 0; variable < this.domains.extent; variable++) this.#settleDomain(variable);
    this.closeVariables();
  }

  /** A variable in a list. A heading that is not known would pass for one, and its list for more of this one. */
  #listed(name: IToken): number {
    const known = this.variableNames.symbols.count;
    const variable = variableOf(this.variableNamed(name));
    if (variable < known) return variable;
    const advice = meantHeading(name.image, spanOf(name));
    if (advice) this.error("wrong-heading", `${quote(name.image)} starts no section here`, name, advice);
    else if (!this.#endsInSeparator(variable)) this.#doubtSeparators(variable);
    return variable;
  }

  #endsInSeparator(variable: number): boolean {
    const { symbols } = this.variableNames;
    return SEPARATORS.includes(symbols.bytes[symbols.end(variable) - 1]);
  }

  /** Commas and semicolons are legal in names, so `x,y` in a list and `x;` at the end of a line are new variables. */
  #doubtSeparators(variable: number): void {
    const { symbols } = this.variableNames;
    const [name, span] = [symbols.text(variable), this.variableNames.span(variable)];
    const parts = name.split(/[,;]/).filter((part) => part !== "");
    if (!/[,;]/.test(name) || !parts.every((part) => symbols.find(part) >= 0)) return;
    this.warning("doubtful-name", `${quote(name)} is read as a new variable`, span, {
      help: "a comma or a semicolon is part of a name, and separates nothing",
      fixes: [replacing(span, name, parts.join(" "))],
    });
  }

  #weight({ children: { Sign, Real, Infinite = [] } }: cst.NumberCstNode): number {
    if (!Real) this.error("not-finite", "a weight must be finite", Infinite[0]);
    return Real ? signOf(Sign) * this.finite(Real[0]) : 0;
  }

  #settleDomain(variable: number): void {
    const { domains } = this;
    const lower = domains.lower(variable);
    const upper = domains.upper(variable);
    if (upper < 0 && !domains.has(variable, "lower")) {
      const message = `${this.quotedVariable(variable)} keeps its lower bound 0, above its upper bound ${upper}`;
      const help = "the problem is then infeasible, though CBC takes the lower bound as -inf; state it";
      this.readersDiffer("negative-upper", message, domains.span(variable), { help });
    }
    if (!domains.has(variable, "binary")) return;
    if (lower < 0 || (upper > 1 && domains.has(variable, "upper"))) {
      const help = "SCIP and CBC agree; HiGHS and GLPK let the wider bounds win";
      const message = `the binary variable ${this.quotedVariable(variable)} stays within 0 and 1, though its bounds are wider`;
      this.readersDiffer("wide-binary", message, domains.span(variable), { help });
    }
    domains.bound(variable, lower < 0 ? 0 : Number.NaN, Math.min(upper, 1));
  }
}
