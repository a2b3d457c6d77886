import { type IToken, tokenMatcher } from "chevrotain";
import type * as cst from "../../../generated/ptf/cst.js";
import { Name } from "../../../grammars/ptf/tokens.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import type { Span } from "../../diagnostics/reporter.js";
import { type ConstraintSet, interval } from "../../model/set-types.js";
import type { NameList } from "../../syntax/declarations.js";
import { each } from "../../syntax/lazy-list.js";
import { spanOf } from "../../syntax/tree.js";
import { isRowPlaceholder, unquote } from "./names.js";
import { NO_SET } from "./visit-declarations.js";
import { PtfTextVisitor } from "./visit-text.js";

const DECLARING_RULES: ReadonlySet<string> = new Set(["variable", "member", "symmetricMatrix"]);

/** Lowers a PTF file. */
export class PtfVisitor extends PtfTextVisitor implements cst.PtfMethods {
  /** Whether the open `Objective` section has had its line. */
  #hasGoal = false;
  #objectiveName: string | undefined;
  #goalSpan: Span | undefined;
  #clauses: ConstraintSet[][] = [];

  objective(children: cst.ObjectiveCstChildren): void {
    this.beginSection(children.Objective[0]);
    this.#hasGoal = false;
    this.#objectiveName = (children.Name && this.name(children.Name[0])) || undefined;
    if (!this.#goalSpan) this.problem.objective = { ...this.problem.objective, name: this.#objectiveName };
  }

  goal({ Sense, expression }: cst.GoalCstChildren): void {
    if (this.#goalSpan && this.#hasGoal) {
      const related = { span: this.#goalSpan, label: "the first" };
      this.error("repeated-item", "this section has a second objective", Sense[0], { related });
    } else if (this.#goalSpan) this.replacedObjective(Sense[0], this.#goalSpan);
    this.#hasGoal = true;
    this.#goalSpan = spanOf(Sense[0]);
    const sense = wordOf(Sense[0]) === "Minimize" ? "minimize" : "maximize";
    this.problem.objective = { sense, name: this.#objectiveName, members: [this.optionalExpression(expression)] };
  }

  constraints(children: cst.ConstraintsCstChildren): void {
    this.beginSection(children.Constraints[0]);
  }

  constraint({ Name, constraintBody = [] }: cst.ConstraintCstChildren): void {
    const { constraints } = this.problem;
    const symbol = this.constraintName(Name?.[0]);
    const set = this.visit<ConstraintSet>(constraintBody[0]);
    this.afterBlock(() => constraints.names.setSymbol(constraints.add(set), symbol));
  }

  // The next three push their members, now or in their block, and return their set.

  linearBody(children: cst.LinearBodyCstChildren): ConstraintSet {
    const [lower, upper] = this.bounds(children.bounds[0].children);
    this.problem.constraints.members.push(this.optionalExpression(children.expression));
    return interval(lower, upper);
  }

  conicBody(children: cst.ConicBodyCstChildren): ConstraintSet {
    const set = this.domainOf(children.domain[0]);
    const start = this.problem.constraints.members.length;
    if (children.row || children.nextRow) this.row(children.row?.[0].children ?? {});
    each(children.nextRow, (next) => this.nextRow(next.children));
    this.afterBlock((damaged) => this.endCone(set, start, children.domain[0], damaged));
    return set ?? NO_SET;
  }

  disjunction(children: cst.DisjunctionCstChildren): ConstraintSet {
    const set: ConstraintSet = { type: "Disjunction", clauses: [] };
    this.#clauses = [];
    const clauses = this.#clauses;
    this.afterBlock((damaged) => damaged || this.checkSet({ ...set, clauses }, children.OR[0]));
    return { ...set, clauses };
  }

  row({ Name, expression }: cst.RowCstChildren): void {
    const { constraints, labels } = this.problem;
    if (Name && !isRowPlaceholder(Name[0].image)) labels.set(constraints.members.length, this.name(Name[0]));
    constraints.members.push(this.optionalExpression(expression));
  }

  nextRow({ row }: cst.NextRowCstChildren): void {
    this.row(row?.[0].children ?? {});
  }

  clause({ condition }: cst.ClauseCstChildren): void {
    this.#clauses.push(condition ? [this.visit<ConstraintSet>(condition[0])] : []);
  }

  conjunct({ condition }: cst.ConjunctCstChildren): void {
    this.#clauses.at(-1)?.push(this.visit<ConstraintSet>(condition[0]));
  }

  protected override skipped(rule: string, tokens: readonly IToken[]): void {
    super.skipped(rule, tokens);
    if (!DECLARING_RULES.has(rule)) return;
    // The members in a block under a faulty head are not seen at all.
    this.lostSection ||= rule === "variable" && /^(?!inf)[a-z]/i.test(tokens.at(2)?.image ?? "");
    each(tokens, (token) => tokenMatcher(token, Name) && this.scope.excused.add(unquote(token.image)));
  }

  /** @internal */
  override nameLists(): NameList[] {
    const { variables, matrixVariables, constraints, matrices } = this.scope;
    return [
      { kind: "variable", names: variables, needsDeclaring: true },
      { kind: "variable", names: matrixVariables, needsDeclaring: true, slots: ["product.Name"] },
      { kind: "matrix", names: matrices, needsDeclaring: true, slots: ["weightedMatrix.Name"] },
      { kind: "constraint", names: constraints },
    ];
  }

  /** @internal */
  protected override passingRules(): [object, string[]] {
    return [
      PtfVisitor.prototype,
      [
        "constraint",
        "row",
        "variable",
        "member",
        "symmetricMatrix",
        "integerNames",
        "signedTerm",
        "matrixEntry",
        "nextMember",
      ],
    ];
  }

  override finish(): void {
    this.finishFreeText();
    if (!this.lostSection) this.scope.check();
    if (this.reporter.errorCount > 0) return;
    this.scope.close();
    this.placeValues();
  }
}
