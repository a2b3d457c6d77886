import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/lp/cst.js";
import { AtLeast, AtMost } from "../../../grammars/lp/tokens.js";
import { reportSharedConstraintName } from "../../diagnostics/common.js";
import { sumError } from "../../model/exact-sum.js";
import { asVariable, type Expression, variableOf } from "../../model/expressions.js";
import { UNNAMED } from "../../model/names.js";
import { interval } from "../../model/set-types.js";
import { Declarations, type NameList } from "../../syntax/declarations.js";
import { withImage } from "../../syntax/token.js";
import { spanOf } from "../../syntax/tree.js";
import type { Place } from "../../syntax/visitor.js";
import { quote } from "../../text/phrases.js";
import { type Comparison, type Limits, limitsOf, movingLeft, reportMixedComparisons } from "../comparisons.js";
import { LpExpressionVisitor } from "./visit-expressions.js";

/** A function between two numbers. */
export interface Relation {
  readonly member: Expression;
  readonly lower: number;
  readonly upper: number;
}

function comparisonOf({ tokenType }: IToken): Comparison {
  return tokenType === AtMost ? "<=" : tokenType === AtLeast ? ">=" : "=";
}

/** The text of a label's token, without its colons and the blanks before them. */
function withoutColons(image: string): string {
  return image.slice(0, image.endsWith("::") ? -2 : -1).trimEnd();
}

/** Of all headings with a colon, only this one is followed by lines that pass for rows. In lower case it is a likely name. */
const looksLikeBounds = (name: string): boolean => name === "Bounds" || name === "BOUNDS";

/** Lowers LP's constraints. */
export abstract class LpRowVisitor extends LpExpressionVisitor {
  readonly #labels: Declarations = new Declarations(this.problem.constraints.names.symbols);

  /** The token of the name before a colon. */
  label({ Label, Name = [] }: cst.LabelCstChildren): IToken {
    if (!Label) return Name[0];
    const { image } = Label[0];
    if (image.endsWith("::")) this.unconfirmed("`::` after a label", "one colon", Label[0]);
    return withImage(Label[0], withoutColons(image));
  }

  /** Call this at a section's keyword. */
  protected beginSection(keyword: IToken): void {
    if (!this.wordVariables.has(keyword.image)) return;
    const message = `${quote(keyword.image)} starts a section here, though a variable has this name`;
    this.readersDiffer("keyword", message, keyword, { help: "HiGHS and SCIP misread such a name; give it another" });
  }

  rows({ SubjectTo, cuts }: cst.RowsCstChildren): void {
    if (SubjectTo) this.beginSection(SubjectTo[0]);
    if (cuts) this.warnOfUserCuts(cuts[0]);
  }

  row({ label, relation }: cst.RowCstChildren): void {
    const { constraints } = this.problem;
    const symbol = this.#labelSymbol(label);
    if (relation.length === 1) {
      const { member, lower, upper } = this.relation(relation[0].children);
      constraints.names.setSymbol(constraints.addInterval(member, lower, upper), symbol);
      return;
    }
    const [variable, activateOn] = this.#condition(relation[0].children);
    const { member, lower, upper } = this.relation(relation[1].children);
    for (const each of [asVariable(variable), member]) constraints.members.push(each);
    constraints.names.setSymbol(
      constraints.add({ type: "Indicator", set: interval(lower, upper), activateOn }),
      symbol,
    );
  }

  relation(children: cst.RelationCstChildren): Relation {
    const { before, expression, after, Comparison = [], Name } = children;
    if (Name) this.#refuseName(Name[0], Comparison[0]);
    const leading = before && this.number(before[0].children);
    const terms = this.problem.expressions.linear.length + this.problem.expressions.quadratic.length;
    const constant = expression ? this.expression(expression[0].children) : Number.NaN;
    const hasTerms = this.problem.expressions.linear.length + this.problem.expressions.quadratic.length > terms;
    const [low, high] = this.limits(leading, Comparison, after && this.number(after[0].children), Comparison[0]);
    const lower = Number.isNaN(low) ? -Infinity : low;
    const upper = Number.isNaN(high) ? Infinity : high;
    if (!(lower < upper)) this.checkBounds(lower, upper, { before, Comparison, after });
    if (before && after) {
      const help = "MathOptInterface writes this; CBC misreads it, and HiGHS, SCIP and GLPK refuse it";
      this.readersDiffer("range", "this is read as a range", { before, Comparison, after }, { help });
    }
    if (Number.isNaN(constant) || constant === 0) return { member: this.problem.expressions.finish(0), lower, upper };
    if (hasTerms) {
      const help = "HiGHS drops the constant; SCIP, GLPK and CPLEX refuse it; move it to the other side";
      this.readersDiffer("constant", "the constant among these terms is kept", { expression }, { help });
    }
    return this.#withConstant(constant, lower, upper);
  }

  /** @internal */
  override nameLists(): NameList[] {
    return [
      { kind: "variable", names: this.variableNames },
      { kind: "constraint", names: this.#labels },
    ];
  }

  /** @internal What the numbers before and after a subject say about it. */
  protected limits(before: number | undefined, comparisons: IToken[], after: number | undefined, place: Place): Limits {
    const limits = limitsOf(before, comparisons.map(comparisonOf), after);
    if (!limits) reportMixedComparisons(this.reporter, place);
    return limits ?? [Number.NaN, Number.NaN];
  }

  /** Declares a constraint's name, and returns its symbol. */
  #labelSymbol(label: cst.LabelCstNode[] | undefined): number {
    if (!label) return UNNAMED;
    const token = this.label(label[0].children);
    const name = this.name(token);
    if (looksLikeBounds(name)) this.#doubtHeading(token, label[0]);
    const labels = this.#labels;
    const symbol = labels.intern(name, label[0].children.Label?.[0] ?? token);
    if (labels.isDeclared(symbol)) reportSharedConstraintName(this.reporter, name, spanOf(token), labels.span(symbol));
    else labels.declare(symbol, spanOf(token));
    return symbol;
  }

  #doubtHeading(name: IToken, label: cst.LabelCstNode): void {
    const colon = { start: spanOf(name).end, end: spanOf(label).end };
    this.warning("doubtful-name", `${quote(name.image)} is read as the name of a row, and starts no section`, label, {
      help: "a heading has no colon",
      fixes: [{ title: "remove `:`", changes: [{ span: colon, text: "" }] }],
    });
  }

  /** The constant moves to the sides where that is exact, and else stays in the function. */
  #withConstant(constant: number, lower: number, upper: number): Relation {
    const { expressions } = this.problem;
    const isExact = (side: number): boolean => Math.abs(side) === Infinity || sumError(side, -constant) === 0;
    if (!isExact(lower) || !isExact(upper)) return { member: expressions.finish(constant), lower, upper };
    return { member: expressions.finish(0), lower: lower - constant, upper: upper - constant };
  }

  /** The `b = 1` before an arrow. */
  #condition(children: cst.RelationCstChildren): [variable: number, activateOn: "one" | "zero"] {
    const { before, expression, after, Comparison = [] } = children;
    const { term, signedTerm } = expression?.[0].children ?? {};
    const name = signedTerm || term?.[0].children.Real ? undefined : term?.[0].children.Name?.[0];
    if (!name || before || !after || comparisonOf(Comparison[0]) !== "=") {
      this.error("invalid-value", "an indicator's condition is a variable, `=`, and 0 or 1", children);
      return [0, "one"];
    }
    const variable = variableOf(this.variableNamed(name));
    return [variable, this.indicatorValue(variable, name, this.number(after[0].children), after[0])];
  }

  #refuseName(name: IToken, comparison: IToken): void {
    if (/^S[12]$/.test(name.image)) {
      this.refuse("Xpress's way to state a special ordered set", name, "state it in an `SOS` section");
    }
    const help = "move all variables to the left side";
    this.error("invalid-bound", "a function can only be compared with a number", name, {
      help,
      fixes: [movingLeft(comparison, [name])],
    });
  }
}
