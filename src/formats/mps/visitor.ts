import { type IToken, tokenMatcher } from "chevrotain";
import type * as cst from "../../../generated/mps/cst.js";
import { Real } from "../../../grammars/mps/tokens.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import { inserting, insertion, replacing } from "../../diagnostics/proposal.js";
import type { Span } from "../../diagnostics/reporter.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { asVariable, type Expression } from "../../model/expressions.js";
import type { Sense } from "../../model/problem.js";
import { type ConstraintSet, interval } from "../../model/set-types.js";
import { isExponential } from "../../model/variable-cones.js";
import { keywordFixes } from "../../syntax/keyword-guesses.js";
import { withImage } from "../../syntax/token.js";
import { spanOf } from "../../syntax/tree.js";
import { CUT_OFF } from "../../syntax/wording.js";
import { listed, quote } from "../../text/phrases.js";
import { ASSUMPTIONS, coneSet } from "../cone-words.js";
import { OrderedSets } from "../ordered-sets.js";
import { MpsQuadratics } from "./quadratics.js";
import { MpsBoundVisitor } from "./visit-bounds.js";

const SENSES: Readonly<Record<string, Sense>> = {
  ...{ MIN: "minimize", MINIMIZE: "minimize", MINIMISE: "minimize" },
  ...{ MAX: "maximize", MAXIMIZE: "maximize", MAXIMISE: "maximize" },
};
export const CONES: readonly string[] = [
  "QUAD",
  "RQUAD",
  ...Object.keys(ASSUMPTIONS).map((word) => word.toUpperCase()),
];

interface Cone {
  readonly name: string;
  readonly set: ConstraintSet;
  readonly members: readonly Expression[];
}

interface Condition {
  readonly variable: number;
  readonly activateOn: "one" | "zero";
  readonly span: Span;
}

/** Lowers an MPS file. */
export class MpsVisitor extends MpsBoundVisitor implements cst.MpsMethods {
  #sense: Sense | undefined;
  #senseComment: Span | undefined;
  #objectiveName: IToken | undefined;
  #hasEnd = false;
  readonly #given: Map<string, Span> = new Map();
  readonly #sets: OrderedSets = new OrderedSets(this.problem, this.reporter);
  readonly #quadratics: MpsQuadratics = new MpsQuadratics(this.reporter);
  readonly #cones: Cone[] = [];
  #members: Expression[] = [];
  readonly #conePlaces: Map<number, Span> = new Map();
  readonly #conditions: Map<number, Condition> = new Map();

  /** A last word `FREE` only tells CBC that the fields are not fixed. */
  problemName({ NAME: [keyword], Word = [] }: cst.ProblemNameCstChildren): void {
    const words = Word.map(({ image }) => image);
    this.reportIfGivenBefore(this.#given, "NAME", "`NAME`", spanOf(keyword));
    this.problem.name = (words.at(-1) === "FREE" ? words.slice(0, -1) : words).join(" ") || undefined;
  }

  objSense({ keyword, sense: [word] = [] }: cst.ObjSenseCstChildren): void {
    const key = word.image.toUpperCase();
    this.reportIfGivenBefore(this.#given, "OBJSENSE", "`OBJSENSE`", spanOf(keyword[0]));
    if (Object.hasOwn(SENSES, key)) this.#sense = SENSES[key];
    else {
      const fixes = keywordFixes(word.image, spanOf(word), Object.keys(SENSES));
      this.error("invalid-value", `expected \`MIN\` or \`MAX\`, found ${quote(word.image)}`, word, { fixes });
    }
  }

  senseComment({ SenseComment }: cst.SenseCommentCstChildren): void {
    this.#senseComment = spanOf(SenseComment[0]);
  }

  objName({ keyword, row: [name] }: cst.ObjNameCstChildren): void {
    this.reportIfGivenBefore(this.#given, "OBJNAME", "`OBJNAME`", spanOf(keyword[0]));
    this.#objectiveName = withImage(name, name.image);
  }

  sets(): void {
    this.afterBlock(() => this.#sets.endSection());
  }

  setLine({ type, words = [] }: cst.SetLineCstChildren): void {
    const all = [...(type ?? []), ...words];
    const [name, weight] = all.slice(-2);
    const isWeighted = weight !== undefined && all.length <= 3 && tokenMatcher(weight, Real);
    const owner = isWeighted && all.length === 3 ? this.name(all[0]) : undefined;
    const isOfOpenSet = owner !== undefined && owner === this.#sets.openName;
    if (type && !(isWeighted && (all.length === 2 || isOfOpenSet) && this.isColumn(name))) {
      // A number after the name is the set's priority, which only guides a solver's search.
      const own = words.length > 1 && tokenMatcher(words[words.length - 1], Real) ? words.at(-2) : words.at(-1);
      this.#sets.begin(type[0], own && this.name(own));
    } else if (owner !== undefined && !isOfOpenSet && this.#sets.names.has(owner)) {
      this.error("invalid-value", `this member does not follow the head of its set ${quote(owner)}`, all[0]);
    } else if (isWeighted) this.#sets.add(asVariable(this.columnNamed(name)), this.finite(weight), name);
    else this.error("unexpected-token", "expected a column and its weight in a special ordered set", { all });
  }

  quadratics({ keyword = [], RowName }: cst.QuadraticsCstChildren): void {
    this.lastColumn = -1;
    this.#quadratics.begin(wordOf(keyword[0]), RowName && this.rowNamed(RowName[0]));
  }

  /** The tokens under `row` are the columns that stand for the rows of the matrix. */
  quadraticEntry({ column, Blank = [], row, value }: cst.QuadraticEntryCstChildren): void {
    if (column) this.lastColumn = this.columnNamed(column[0]);
    if (this.lastColumn < 0) this.reportNoColumn(Blank[0]);
    for (const [k, name] of row.entries()) {
      this.#quadratics.push(this.lastColumn, this.columnNamed(name), this.finite(value[k]), spanOf(value[k]));
    }
  }

  cone({ Name, Real: parameter, type: [type] }: cst.ConeCstChildren): void {
    const word = type.image.toLowerCase();
    if (!CONES.includes(word.toUpperCase())) {
      const help = `the cones are ${listed(CONES.map(quote), "and")}`;
      this.refuse(`the cone ${quote(type.image)}`, type, help, keywordFixes(type.image, spanOf(type), CONES));
    }
    if (Object.hasOwn(ASSUMPTIONS, word)) this.unconfirmed(`the cone ${quote(type.image)}`, ASSUMPTIONS[word], type);
    const [name, exponent] = [this.name(Name[0]), parameter ? this.finite(parameter[0]) : 0];
    const members: Expression[] = [];
    this.#members = members;
    this.afterBlock((damaged) => {
      const set = coneSet(word, members.length, exponent);
      if (damaged || !this.checkSet(set, { parameter, type: [type] }) || !this.checkSize(set, members.length, type))
        return;
      this.#cones.push({
        name,
        set: this.recentEqualSet(set),
        members: isExponential(set) ? members.reverse() : members,
      });
    });
  }

  member({ column: [name] }: cst.MemberCstChildren): void {
    const column = this.columnNamed(name);
    const earlier = this.#conePlaces.get(column);
    if (earlier) {
      const details = {
        related: { span: earlier, label: "first here" },
        help: "the format allows a column in one cone only",
      };
      this.readersDiffer("cones", `${this.quotedVariable(column)} stands in a cone a second time`, name, details);
    } else this.#conePlaces.set(column, spanOf(name));
    this.#members.push(asVariable(column));
  }

  indicators(): void {}

  indicator({ RowName: [name], column, Real: [value] }: cst.IndicatorCstChildren): void {
    const [row, variable] = [this.rowNamed(name), this.columnNamed(column[0])];
    const activateOn = this.indicatorValue(variable, column[0], this.finite(value), value);
    const earlier = this.#conditions.get(row);
    if (row < 0) return;
    if (this.table.isFree(row))
      this.error("invalid-value", `the free row ${quote(name.image)} cannot have an indicator`, name);
    else if (earlier) {
      const related = { span: earlier.span, label: "first given here" };
      this.error("repeated-item", `the row ${quote(name.image)} has a second indicator`, name, { related });
    } else this.#conditions.set(row, { variable, activateOn, span: spanOf(name) });
  }

  endData({ ENDATA: [keyword] }: cst.EndDataCstChildren): void {
    this.#hasEnd = true;
    this.stopAtKeyword(keyword);
  }

  otherSection({ OtherHead: [head], Word }: cst.OtherSectionCstChildren): void {
    const keywords = this.language.keywordsAt("section");
    const help = didYouMean(head.image, keywords) ?? "a line of data starts with a blank";
    const indenting = { title: "indent the lines of data", changes: [insertion(head.startOffset, " ")] };
    const respellings = keywordFixes(head.image.replace(/:$/, ""), spanOf(head), keywords);
    const bare = head.image.endsWith(":") ? [replacing(spanOf(head), head.image, head.image.slice(0, -1))] : [];
    const fixes = Word ? [{ ...indenting, isProvisional: true }, ...respellings] : [...respellings, ...bare];
    this.refuse(`the section ${quote(head.image)}`, head, help, fixes);
  }

  /** @internal */
  protected override passingRules(): [object, string[]] {
    return [MpsVisitor.prototype, ["row", "column", "side", "bound", "quadraticEntry", "member"]];
  }

  override finish(length: number): void {
    if (!this.#hasEnd) {
      const fixes = ["ENDATA\n", "\nENDATA\n"].map((text) => ({ ...inserting(length, text), isProvisional: true }));
      this.error(
        "unexpected-end",
        "the file has no `ENDATA`",
        { start: length, end: length },
        { help: CUT_OFF, fixes },
      );
    }
    const objective = this.#objectiveRow();
    if (this.reporter.errorCount > 0) return;
    const { expressions, constraints } = this.problem;
    this.doubtLastColumn();
    this.table.makeExpressions();
    const hasOwn = objective < 0 && (this.#quadratics.isOfObjective || this.#sense !== undefined);
    const member = hasOwn ? expressions.finish(0) : objective;
    this.#quadratics.addTo(expressions, member);
    if (member >= 0) {
      const name = objective < 0 ? undefined : this.table.names.symbols.text(objective);
      this.problem.objective = { sense: this.#sense ?? "minimize", name, members: [member] };
    }
    for (let row = 0; row < this.table.count; row++) if (row !== objective) this.#addRow(row);
    this.#sets.addToProblem(this.onSet);
    for (const { name, set, members } of this.#cones) {
      for (const each of members) constraints.members.push(each);
      constraints.names.set(constraints.add(set), name);
    }
    this.settleDomains();
    this.closeVariables();
    if (!this.#senseComment || this.#sense) return;
    const help = "solvers ignore this comment of PuLP's too; to maximise, add `OBJSENSE` with `MAX` under it";
    this.readersDiffer("sense", "the objective is minimised, whatever this comment says", this.#senseComment, { help });
  }

  /** The row that `OBJNAME` names, else the first free one, or -1. */
  #objectiveRow(): number {
    const name = this.#objectiveName;
    const first = this.table.firstFree();
    const row = name ? this.rowNamed(name) : first;
    if (!name || row < 0 || row === first) return row;
    if (!this.table.isFree(row))
      this.error("invalid-value", `the objective ${quote(name.image)} is no row of type \`N\``, name);
    else {
      const help = "HiGHS ignores `OBJNAME`, and takes the first row of type `N`";
      this.readersDiffer("objname", `${quote(name.image)} is the objective`, name, { help });
    }
    return row;
  }

  #addRow(row: number): void {
    const { constraints } = this.problem;
    const [lower, upper] = this.table.limits(row);
    const condition = this.#conditions.size > 0 ? this.#conditions.get(row) : undefined;
    if (!(lower < upper)) this.checkBounds(lower, upper, this.table.names.span(row));
    if (condition) {
      for (const member of [asVariable(condition.variable), row]) constraints.members.push(member);
      constraints.add({ type: "Indicator", set: interval(lower, upper), activateOn: condition.activateOn });
    } else constraints.addInterval(row, lower, upper);
    constraints.names.setSymbol(constraints.count - 1, row);
  }
}
