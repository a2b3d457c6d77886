import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/opf/cst.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import type { Span } from "../../diagnostics/reporter.js";
import { type Expression, variableOf } from "../../model/expressions.js";
import { UNNAMED } from "../../model/names.js";
import { interval } from "../../model/set-types.js";
import type { NameList } from "../../syntax/declarations.js";
import { each } from "../../syntax/lazy-list.js";
import { withImage } from "../../syntax/token.js";
import { spanOf, tokensOf } from "../../syntax/tree.js";
import type { Place } from "../../syntax/visitor.js";
import { quote } from "../../text/phrases.js";
import { type Limits, limitsOf, movingLeft, reportMixedComparisons } from "../comparisons.js";
import { ASSUMPTIONS, coneSet } from "../cone-words.js";
import { unquote } from "./names.js";
import { OpfTextVisitor } from "./visit-text.js";

/** Lowers an OPF file. */
export class OpfVisitor extends OpfTextVisitor implements cst.OpfMethods {
  #objectiveSpan: Span | undefined;
  #disallowed: Span | undefined;
  #lostDeclarations = false;
  /** The kinds of cone that need no further warning. */
  readonly #quietCones: Set<string> = new Set(["quad", "rquad"]);

  variables({ Word_disallow_new_variables: disallow, spacedName }: cst.VariablesCstChildren): void {
    const declare = (variable: number, start: number, end: number): void => {
      this.scope.variables.declareOnce(variable, { start, end }, "variable", this.reporter);
    };
    if (disallow) this.#disallowed = spanOf(disallow[0]);
    each(spacedName, (node) => this.spacedName(node.children, declare));
  }

  integer({ spacedName }: cst.IntegerCstChildren): void {
    const makeInteger = (variable: number): void => this.problem.variables.setInteger(variable, true);
    each(spacedName, (node) => this.spacedName(node.children, makeInteger));
  }

  spacedName(
    { Name = [] }: cst.SpacedNameCstChildren,
    visit?: (variable: number, start: number, end: number) => void,
  ): void {
    const { start, end } = spanOf(Name[0]);
    visit?.(variableOf(this.variableNamed(Name[0])), start, end);
  }

  nameList({ Name, nextName }: cst.NameListCstChildren): Expression[] {
    const listed = [this.variableNamed(Name[0])];
    each(nextName, (node) => listed.push(...this.nextName(node.children)));
    return listed;
  }

  nextName({ Name = [] }: cst.NextNameCstChildren): Expression[] {
    return Name.map((token) => this.variableNamed(token));
  }

  objective({ Tag_objective: [tag], Sense, Name, expression }: cst.ObjectiveCstChildren): void {
    if (this.#objectiveSpan) this.replacedObjective(tag, this.#objectiveSpan);
    this.#objectiveSpan = spanOf(tag);
    this.problem.objective = {
      sense: wordOf(Sense[0]).startsWith("min") ? "minimize" : "maximize",
      name: (Name && this.name(Name[0])) || undefined,
      members: [this.functionOf(expression?.[0])],
    };
  }

  constraints(): void {
    this.enterSection();
  }

  con({ Name, left, middle, number, Comparison = [] }: cst.ConCstChildren): void {
    const before = left && this.soleNumber(left[0]);
    const after = middle && this.soleNumber(middle[0]);
    const inMiddle = number !== undefined || (before !== undefined && !after);
    const place = { left: inMiddle ? left : undefined, Comparison, middle: inMiddle ? undefined : middle, number };
    if (number && !middle && !before) {
      this.#doubledComparison(Comparison);
      return;
    }
    if (inMiddle ? !before : !after) {
      const help = "move all variables to one side";
      const fixes = left && middle && !number ? [movingLeft(Comparison[0], tokensOf(middle[0]))] : [];
      this.error("invalid-bound", "a function can only be compared with a number", place, { help, fixes });
      return;
    }
    const leading = inMiddle && before ? this.number(before) : undefined;
    const row = this.functionOf((inMiddle ? middle : left)?.[0]);
    const last = inMiddle ? number?.[0].children : after;
    const [low, high] = this.#limits(leading, Comparison, last && this.number(last), place);
    const [lower, upper] = [Number.isNaN(low) ? -Infinity : low, Number.isNaN(high) ? Infinity : high];
    this.checkBounds(lower, upper, place);
    this.#addRow(row, lower, upper, Name?.[0]);
  }

  bounds(): void {
    this.enterSection();
  }

  bound({ Tag_b: tag = [], before, after, subject = [], Comparison }: cst.BoundCstChildren): void {
    const leading = before && this.number(before[0].children);
    const variables = this.subject(subject[0].children);
    const place = { before, Comparison, after };
    const trailing = after && this.number(after[0].children);
    const [lower, upper] = Comparison ? this.#limits(leading, Comparison, trailing, place) : [-Infinity, Infinity];
    if (lower === Infinity || upper === -Infinity) this.checkBounds(lower, upper, place);
    else for (const variable of variables) this.scope.bound(variable, lower, upper, tag[0].startOffset);
  }

  /** The variables' numbers; -1 stands for all. */
  subject({ nameList }: cst.SubjectCstChildren): number[] {
    return nameList ? this.nameList(nameList[0].children).map(variableOf) : [-1];
  }

  cone({ kind = [], exponent, Name, nameList = [] }: cst.ConeCstChildren): void {
    const { scope } = this;
    const word = wordOf(kind[0]);
    if (!this.#quietCones.has(word)) this.unconfirmed(`the cone ${quote(word)}`, ASSUMPTIONS[word], kind[0]);
    this.#quietCones.add(word);
    const power = exponent ? this.finite(withImage(exponent[0], unquote(exponent[0].image))) : 0;
    const name = Name ? this.name(Name[0]) : "";
    const symbol = Name && name !== "" ? scope.rows.intern(name, Name[0]) : UNNAMED;
    const members = this.nameList(nameList[0].children);
    const set = coneSet(word, members.length, power);
    if (!this.checkSet(set, { kind, exponent }) || !this.checkSize(set, members.length, kind[0])) return;
    for (const member of members) this.problem.constraints.members.push(member);
    scope.addCone(this.recentEqualSet(set), symbol);
  }

  protected override skipped(rule: string): void {
    this.#lostDeclarations ||= rule === "section";
  }

  /** @internal */
  override nameLists(): NameList[] {
    return [
      { kind: "variable", names: this.scope.variables, needsDeclaring: this.#disallowed !== undefined },
      { kind: "constraint", names: this.scope.rows },
    ];
  }

  /** @internal */
  protected override passingRules(): [object, string[]] {
    return [OpfVisitor.prototype, ["constraintTag", "boundTag", "signedTerm", "spacedName", "nextName"]];
  }

  override finish(): void {
    const { variables } = this.scope;
    if (this.#disallowed && !this.#lostDeclarations) {
      const related = { span: this.#disallowed, label: "only the variables listed here may be used" };
      for (const symbol of variables.undeclared()) {
        const details = { label: "not in `[variables]`", related };
        variables.reportUndeclared(symbol, "undeclared-variable", "variable", details, this.reporter);
      }
    }
    if (this.reporter.errorCount > 0) return;
    this.placeValues(this.scope.close());
    this.finishFreeText();
  }

  #doubledComparison([first, second]: IToken[]): void {
    const changes = [{ span: { start: spanOf(first).end, end: spanOf(second).end }, text: "" }];
    const isRepeat = second.image === "=" || second.image === first.image;
    const fixes = isRepeat ? [{ title: `write one ${quote(first.image)}`, changes }] : [];
    this.error("invalid-bound", `expected a number after ${quote(first.image)}, found ${quote(second.image)}`, second, {
      fixes,
    });
  }

  /** What the numbers before and after a subject say about it. */
  #limits(before: number | undefined, comparisons: IToken[], after: number | undefined, place: Place): Limits {
    const limits = limitsOf(
      before,
      comparisons.map(({ image }) => image),
      after,
    );
    if (!limits) reportMixedComparisons(this.reporter, place);
    return limits ?? [Number.NaN, Number.NaN];
  }

  #addRow(row: Expression, lower: number, upper: number, token: IToken | undefined): void {
    const { constraints } = this.problem;
    const { rows, rowIndices } = this.scope;
    const name = token ? this.name(token) : "";
    const symbol = token && name !== "" ? rows.intern(name, token) : UNNAMED;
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
    if (token && symbol !== UNNAMED) this.scope.nameLastRow(symbol, spanOf(token));
  }
}
