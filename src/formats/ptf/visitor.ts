import { type IToken, tokenMatcher } from "chevrotain";
import type * as cst from "../../../generated/ptf/cst.js";
import { Name } from "../../../grammars/ptf/tokens.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import { FILE_START, type Span } from "../../diagnostics/reporter.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { type ConstraintSet, interval } from "../../model/set-types.js";
import { each } from "../../syntax/lazy-list.js";
import { spanOf } from "../../syntax/tree.js";
import { quote } from "../../text/phrases.js";
import { isRowPlaceholder, unquote } from "./names.js";
import { NO_SET, PtfDeclarationVisitor } from "./visit-declarations.js";

type TextTaker = (line: string, offset: number) => void;

/** A line of free text that is not under another. */
interface Head {
  readonly word: string;
  readonly span: Span;
  hasBlock: boolean;
}

const DECLARING_RULES: ReadonlySet<string> = new Set(["variable", "member", "symmetricMatrix"]);

/** Lowers a PTF file. */
export class PtfVisitor extends PtfDeclarationVisitor implements cst.PtfMethods {
  private begun = false;
  private sectionCount = 0;
  /** Whether a whole section is missing through a fault, so that any name may have been declared there. */
  private lostSection = false;
  private takeText: TextTaker = () => {};
  private readonly description: string[] = [];
  private objectiveName: string | undefined;
  private goalSpan: Span | undefined;
  private clauses: ConstraintSet[][] = [];

  protected override beginSection(head: IToken): void {
    if (!this.begun) this.missingTask(spanOf(head), undefined);
    this.begun = true;
    this.sectionCount++;
  }

  otherSection({ Heading: [head] }: cst.OtherSectionCstChildren): void {
    const help = didYouMean(head.image, this.keywordsAt("section"));
    if (!this.begun) this.missingTask(spanOf(head), help);
    else {
      const details = { label: "its lines are not read", help };
      this.warning("skipped-section", `the unknown section ${quote(head.image)} is skipped`, head, details);
    }
    this.begun = true;
    this.collectText(() => {});
  }

  text(children: cst.TextCstChildren): void {
    this.takeText(children.Text[0].image.trimEnd(), children.Text[0].startOffset);
  }

  task(children: cst.TaskCstChildren): void {
    this.begun = true;
    if (children.Name) this.problem.name = this.name(children.Name[0]) || this.problem.name;
    const sections = this.sectionCount;
    const heads: Head[] = [];
    let margin = Infinity;
    this.collectText((line, offset) => {
      const text = line.trim();
      const indent = line.length - text.length;
      this.description.push(text);
      margin = Math.min(margin, indent);
      const [word] = /^\w{0,40}/.exec(text) ?? [""];
      if (indent > margin) heads[heads.length - 1].hasBlock = true;
      else heads.push({ word, span: { start: offset + indent, end: offset + indent + word.length }, hasBlock: false });
    });
    this.afterBlock(() => this.doubtText(heads, this.sectionCount > sections));
  }

  /** Sections may stand under `Task`, so free text there may be one with a slip in its heading. */
  private doubtText(heads: readonly Head[], amongSections: boolean): void {
    for (const { word, span, hasBlock } of heads.filter((head) => head.hasBlock || amongSections)) {
      const keywords = this.keywordsAt("taskLine");
      const meant = keywords.includes(word) ? "a heading has at most a name after it" : didYouMean(word, keywords);
      if (!meant && !(hasBlock && amongSections)) continue;
      this.warning("skipped-section", `${quote(word)} is read as free text, not as a section`, span, { help: meant });
    }
  }

  parameters(children: cst.ParametersCstChildren): void {
    this.beginSection(children.Parameters[0]);
    let margin: number | undefined;
    this.collectText((line) => {
      const indent = line.length - line.trimStart().length;
      margin = Math.min(margin ?? indent, indent);
      this.problem.parameters.push({ format: "ptf", value: " ".repeat(indent - margin) + line.trimStart() });
    });
  }

  objective(children: cst.ObjectiveCstChildren): void {
    this.beginSection(children.Objective[0]);
    this.objectiveName = (children.Name && this.name(children.Name[0])) || undefined;
    if (!this.goalSpan) this.problem.objective = { ...this.problem.objective, name: this.objectiveName };
  }

  goal({ Sense, expression }: cst.GoalCstChildren): void {
    if (this.goalSpan) this.replacedObjective(Sense[0], this.goalSpan);
    this.goalSpan = spanOf(Sense[0]);
    const sense = wordOf(Sense[0]) === "Minimize" ? "minimize" : "maximize";
    this.problem.objective = { sense, name: this.objectiveName, members: [this.optionalExpression(expression)] };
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
    const set = interval(...this.bounds(children.bounds[0].children));
    this.problem.constraints.members.push(this.optionalExpression(children.expression));
    return set;
  }

  conicBody(children: cst.ConicBodyCstChildren): ConstraintSet {
    const set = this.domainOf(children.domain[0]);
    const start = this.problem.constraints.members.length;
    if (children.row) this.row(children.row[0].children);
    each(children.nextRow, (next) => this.nextRow(next.children));
    this.afterBlock((damaged) => this.endCone(set, start, children.domain[0], damaged));
    return set ?? NO_SET;
  }

  disjunction(children: cst.DisjunctionCstChildren): ConstraintSet {
    const set: ConstraintSet = { type: "Disjunction", clauses: [] };
    this.clauses = [];
    const { clauses } = this;
    this.afterBlock((damaged) => damaged || this.checkSet({ ...set, clauses }, children.OR[0]));
    return { ...set, clauses };
  }

  row({ Name, expression }: cst.RowCstChildren): void {
    const { constraints, labels } = this.problem;
    if (Name && !isRowPlaceholder(Name[0].image)) labels.set(constraints.members.length, this.name(Name[0]));
    constraints.members.push(this.optionalExpression(expression));
  }

  nextRow({ row }: cst.NextRowCstChildren): void {
    if (row) this.row(row[0].children);
  }

  clause({ condition }: cst.ClauseCstChildren): void {
    this.clauses.push(condition ? [this.visit<ConstraintSet>(condition[0])] : []);
  }

  conjunct({ condition }: cst.ConjunctCstChildren): void {
    this.clauses.at(-1)?.push(this.visit<ConstraintSet>(condition[0]));
  }

  protected override skipped(rule: string, tokens: readonly IToken[]): void {
    this.begun = true;
    this.lostSection ||= rule === "section" || rule === "taskLine";
    if (!DECLARING_RULES.has(rule)) return;
    // The members in a block under a faulty head are not seen at all.
    this.lostSection ||= rule === "variable" && /^(?!inf)[a-z]/i.test(tokens.at(2)?.image ?? "");
    each(tokens, (token) => tokenMatcher(token, Name) && this.scope.excused.add(unquote(token.image)));
  }

  override finish(): void {
    if (!this.begun) this.missingTask(FILE_START, undefined);
    if (!this.lostSection) this.scope.check();
    if (this.reporter.errorCount > 0) return;
    this.scope.close();
    this.placeValues();
    if (this.description.length > 0) this.problem.description = this.description.join("\n");
  }

  private collectText(take: TextTaker): void {
    const outer = this.takeText;
    this.takeText = take;
    this.afterBlock(() => {
      this.takeText = outer;
    });
  }

  private missingTask(span: Span, help: string | undefined): void {
    this.error("missing-item", "a PTF file starts with a `Task` section", span, {
      help: help ?? "put a line with `Task` before this one",
    });
  }
}
