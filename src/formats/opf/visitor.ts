import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/opf/cst.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import type { Span } from "../../diagnostics/reporter.js";
import type { Expression } from "../../model/expressions.js";
import { UNNAMED } from "../../model/names.js";
import { interval } from "../../model/set-types.js";
import { spanOf } from "../../syntax/tree.js";
import type { Place } from "../../syntax/visitor.js";
import { quote } from "../../text/phrases.js";
import { unescapeText } from "./names.js";
import { OpfSolutionVisitor } from "./visit-solutions.js";
import { ASSUMPTIONS, coneSet } from "./words.js";

/** NaN where a statement gives none. */
type Limits = [lower: number, upper: number];

/** Lowers an OPF file. */
export class OpfVisitor extends OpfSolutionVisitor implements cst.OpfMethods {
  private chunks: string[] | undefined;
  private readonly comments: string[] = [];
  private inSection = false;
  private objectiveSpan: Span | undefined;
  private disallowed: Span | undefined;
  private lostDeclarations = false;

  /** Passes the text of the current statement's block to `take`. */
  protected collectText(take: (text: string) => void): void {
    const chunks: string[] = [];
    this.chunks = chunks;
    this.afterBlock(() => {
      this.chunks = undefined;
      take(chunks.join("").trim());
    });
  }

  text(children: cst.TextCstChildren): void {
    this.chunks?.push(children.Text[0].image);
  }

  comment(): void {
    if (this.inSection) return;
    this.collectText((text) => {
      const lines = unescapeText(text).split(/\r\n?|\n/);
      if (text !== "") this.comments.push(lines.map((line) => line.trim()).join("\n"));
    });
  }

  problemName(): void {
    this.collectText((text) => {
      this.problem.name = unescapeText(text).replace(/\r\n?/g, "\n") || undefined;
    });
  }

  hints(): void {}

  hint(): void {}

  variables({ Word_disallow_new_variables: disallow, spacedName = [] }: cst.VariablesCstChildren): void {
    const { variables } = this.scope;
    if (disallow) this.disallowed = spanOf(disallow[0]);
    for (const node of spacedName) {
      this.spacedName(node.children, (variable, start, end) => {
        if (variables.isDeclared(variable)) variables.declareOnce(variable, { start, end }, "variable", this.reporter);
        else variables.declare(variable, start, end);
      });
    }
  }

  integer({ spacedName = [] }: cst.IntegerCstChildren): void {
    for (const node of spacedName) {
      this.spacedName(node.children, (variable) => this.problem.variables.setInteger(variable, true));
    }
  }

  spacedName(
    { NameRun, Name }: cst.SpacedNameCstChildren,
    visit?: (variable: number, start: number, end: number) => void,
  ): void {
    const { cursor } = this;
    if (Name) visit?.(~this.variableNamed(Name[0]), spanOf(Name[0]).start, spanOf(Name[0]).end);
    if (!NameRun) return;
    cursor.load(NameRun[0]);
    this.runs.names((variable) => visit?.(variable, cursor.offset(cursor.nameStart), cursor.offset(cursor.at)));
  }

  nameList({ Name, nextName = [] }: cst.NameListCstChildren): Expression[] {
    return [this.variableNamed(Name[0]), ...nextName.flatMap((node) => this.nextName(node.children))];
  }

  nextName({ ListRun, Name = [] }: cst.NextNameCstChildren): Expression[] {
    const listed = Name.map((token) => this.variableNamed(token));
    if (!ListRun) return listed;
    this.cursor.load(ListRun[0]);
    this.runs.names((variable) => listed.push(~variable));
    return listed;
  }

  objective({ Tag_objective: [tag], Sense, Name, expression }: cst.ObjectiveCstChildren): void {
    if (this.objectiveSpan) this.replacedObjective(tag, this.objectiveSpan);
    this.objectiveSpan = spanOf(tag);
    this.problem.objective = {
      sense: wordOf(Sense[0]).startsWith("min") ? "minimize" : "maximize",
      name: (Name && this.name(Name[0])) || undefined,
      members: [this.functionOf(expression?.[0])],
    };
  }

  constraints(): void {
    this.enterSection();
  }

  con({ ConRun, Name, left, middle, number, Comparison }: cst.ConCstChildren): void {
    if (ConRun) {
      this.cursor.load(ConRun[0]);
      this.runs.cons();
    }
    if (!Comparison) return;
    const before = left && this.soleNumber(left[0]);
    const after = middle && this.soleNumber(middle[0]);
    const inMiddle = number !== undefined || (before !== undefined && !after);
    const place = { left: inMiddle ? left : undefined, Comparison, middle: inMiddle ? undefined : middle, number };
    if (inMiddle ? !before : !after) {
      const help = "move all variables to one side";
      this.error("invalid-bound", "a function can only be compared with a number", place, { help });
      return;
    }
    const leading = inMiddle && before ? this.number(before) : undefined;
    const row = this.functionOf((inMiddle ? middle : left)?.[0]);
    const last = inMiddle ? number?.[0].children : after;
    const [low, high] = this.limits(leading, Comparison, last && this.number(last), place);
    const [lower, upper] = [Number.isNaN(low) ? -Infinity : low, Number.isNaN(high) ? Infinity : high];
    this.checkBounds(lower, upper, place);
    this.addRow(row, lower, upper, Name?.[0]);
  }

  bounds(): void {
    this.enterSection();
  }

  bound(children: cst.BoundCstChildren): void {
    const { BoundRun, Tag_b: tag, before, after, subject, Comparison } = children;
    if (BoundRun) {
      this.cursor.load(BoundRun[0]);
      this.runs.bounds();
    }
    if (!tag || !subject) return;
    const leading = before && this.number(before[0].children);
    const variables = this.subject(subject[0].children);
    const place = { before, Comparison, after };
    const trailing = after && this.number(after[0].children);
    const [lower, upper] = Comparison ? this.limits(leading, Comparison, trailing, place) : [-Infinity, Infinity];
    if (lower === Infinity || upper === -Infinity) this.checkBounds(lower, upper, place);
    else for (const variable of variables) this.scope.bound(variable, lower, upper, tag[0].startOffset);
  }

  /** The variables' numbers; -1 stands for all. */
  subject({ nameList }: cst.SubjectCstChildren): number[] {
    return nameList ? this.nameList(nameList[0].children).map((member) => ~member) : [-1];
  }

  cone({ ConeRun, kind, exponent, Name, nameList }: cst.ConeCstChildren): void {
    const { scope } = this;
    if (ConeRun) {
      this.cursor.load(ConeRun[0]);
      this.runs.cones();
    }
    if (!kind || !nameList) return;
    const word = wordOf(kind[0]);
    if (!scope.quietCones.has(word)) this.unconfirmed(`the cone ${quote(word)}`, ASSUMPTIONS[word], kind[0]);
    scope.quietCones.add(word);
    const power = exponent ? this.finite({ ...exponent[0], image: this.name(exponent[0]) }) : 0;
    const name = Name ? this.name(Name[0]) : "";
    const symbol = name === "" ? UNNAMED : scope.rows.symbols.intern(name);
    const members = this.nameList(nameList[0].children);
    const set = coneSet(word, members.length, power);
    if (!this.checkSet(set, { kind, exponent }) || !this.checkSize(set, members.length, kind[0])) return;
    for (const member of members) this.problem.constraints.members.push(member);
    scope.addCone(set, symbol);
  }

  vendor({ otherVendor }: cst.VendorCstChildren): void {
    if (otherVendor) this.otherVendor(otherVendor[0].children);
  }

  otherVendor({ Name }: cst.OtherVendorCstChildren): void {
    const message = `the section of the unknown vendor ${quote(this.name(Name[0]))} is skipped`;
    this.warning("skipped-section", message, Name[0]);
  }

  parameters(): void {}

  parameter({ Name }: cst.ParameterCstChildren): void {
    this.collectText((text) => {
      this.problem.parameters.push({ format: "opf", name: this.name(Name[0]), value: text.replace(/\r\n?/g, "\n") });
    });
  }

  protected override skipped(rule: string): void {
    this.lostDeclarations ||= rule === "section";
  }

  override finish(): void {
    const { variables } = this.scope;
    if (this.disallowed && !this.lostDeclarations) {
      const related = { span: this.disallowed, label: "only the variables listed here may be used" };
      for (const symbol of variables.undeclared()) {
        const details = { label: "not in `[variables]`", related };
        variables.reportUndeclared(symbol, "undeclared-variable", "variable", details, this.reporter);
      }
    }
    if (this.reporter.errorCount > 0) return;
    this.placeValues(this.scope.close());
    if (this.comments.length > 0) this.problem.description = this.comments.join("\n");
  }

  private enterSection(): void {
    this.inSection = true;
    this.afterBlock(() => {
      this.inSection = false;
    });
  }

  /** What the numbers before and after a subject say about it. */
  private limits(before: number | undefined, comparisons: IToken[], after: number | undefined, place: Place): Limits {
    const [first, last = first] = comparisons.map((token) => token.image);
    const limits: Limits = [Number.NaN, Number.NaN];
    if (comparisons.length === 2 && (first !== last || first === "=")) {
      this.error("invalid-bound", "the two comparisons must both be `<=` or both be `>=`", place);
      return limits;
    }
    if (before !== undefined && first !== ">=") limits[0] = before;
    if (before !== undefined && first !== "<=") limits[1] = before;
    if (after !== undefined && last !== "<=") limits[0] = after;
    if (after !== undefined && last !== ">=") limits[1] = after;
    return limits;
  }

  private addRow(row: Expression, lower: number, upper: number, token: IToken | undefined): void {
    const { constraints } = this.problem;
    const { rows, rowIndices } = this.scope;
    const name = token ? this.name(token) : "";
    const symbol = name === "" ? UNNAMED : rows.symbols.intern(name);
    if (token && symbol !== UNNAMED && rows.isDeclared(symbol)) {
      this.warning("replaced-constraint", `this constraint replaces the earlier ${quote(name)}`, token, {
        related: { span: rows.span(symbol), label: "replaced" },
        help: "give them different names to keep both",
      });
      constraints.members.data[constraints.start(rowIndices.get(symbol))] = row;
      constraints.replaceSet(rowIndices.get(symbol), interval(lower, upper));
      return;
    }
    constraints.addInterval(row, lower, upper);
    if (token && symbol !== UNNAMED) this.scope.nameLastRow(symbol, spanOf(token).start, spanOf(token).end);
  }
}
