import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/mps/cst.js";
import { FortranReal, Infinite } from "../../../grammars/mps/tokens.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import type { Span } from "../../diagnostics/reporter.js";
import { variableOf } from "../../model/expressions.js";
import type { NameList } from "../../syntax/declarations.js";
import { keywordFixes } from "../../syntax/keyword-guesses.js";
import { numberOf, startsWithMinus, withImage } from "../../syntax/token.js";
import { spanOf } from "../../syntax/tree.js";
import { quote } from "../../text/phrases.js";
import { SolverFileVisitor } from "../solver-visitor.js";
import { MpsRows } from "./rows.js";

const LIKE_SIDES: RegExp = /^rhs[\d_]*$/i;
const MARKERS: readonly string[] = ["'INTORG'", "'INTEND'"];
const NO_ROW = -1;
const NO_COLUMN = -1;

/** Lowers MPS's rows, with their coefficients and their sides. */
export abstract class MpsRowVisitor extends SolverFileVisitor {
  /** @internal */
  protected readonly table: MpsRows = new MpsRows(this.problem);
  /** @internal Whether a faulty line may have declared any name. */
  protected lostNames = false;
  /** @internal The column that a blank field repeats. */
  protected lastColumn: number = NO_COLUMN;
  #integerMarker: Span | undefined;
  #lastOfColumns: number = NO_COLUMN;
  #hasSides = false;
  /** `RHS`, `RANGES` or `BOUNDS`. */
  #section = "";
  /** For each of these, the name of the set that is read, and that of the last line. */
  readonly #sets: Map<string, { readonly first: string; last: string }> = new Map();
  readonly #reportedNames: Set<string> = new Set();

  override file(): void {
    this.spellingMemos.push(this.table.names.bySpelling);
  }

  remark(): void {}

  protected override finite(token: IToken): number {
    if (!Number.isNaN(numberOf(token)) || token.tokenType !== FortranReal) return super.finite(token);
    const help = "SCIP reads only the digits before the `D`; write `E`";
    this.readersDiffer("fortran", `the \`D\` of ${quote(token.image)} is read as \`E\``, token, { help });
    return super.finite(withImage(token, token.image.replace(/d/i, "e")));
  }

  protected override limit(token: IToken): number {
    if (token.tokenType !== Infinite) return super.limit(token);
    return startsWithMinus(token) ? -Infinity : Infinity;
  }

  rows({ keyword }: cst.RowsCstChildren): void {
    if (wordOf(keyword[0]) === "USERCUTS") this.warnOfUserCuts(keyword[0]);
  }

  row({ RowType, RowName: [name] }: cst.RowCstChildren): void {
    const { names } = this.table;
    const row = names.intern(this.name(name), name);
    if (names.declareOnce(row, spanOf(name), "row", this.reporter)) this.table.add(wordOf(RowType[0]));
  }

  columns(): void {
    this.lastColumn = NO_COLUMN;
    this.afterBlock(() => {
      if (this.#integerMarker) this.warning("missing-end", "this marker has no `'INTEND'`", this.#integerMarker);
      this.#integerMarker = undefined;
      this.#lastOfColumns = this.lastColumn;
    });
  }

  column({ column, Blank = [], row, value = [], mark }: cst.ColumnCstChildren): void {
    if (mark) this.#marker(mark[0]);
    else if (column) this.#enterColumn(column[0]);
    else if (this.lastColumn === NO_COLUMN) {
      this.reportNoColumn(Blank[0]);
      return;
    }
    for (let k = 0; row && k < row.length; k++) {
      const index = this.rowNamed(row[k]);
      if (index === NO_ROW || !this.table.push(index, this.lastColumn, this.finite(value[k]))) continue;
      const help = "HiGHS keeps the first; SCIP adds them, except in the objective; GLPK and CBC refuse the file";
      this.readersDiffer("coefficient", "this coefficient is added to an earlier one", row[k], { help });
    }
  }

  sides({ keyword }: cst.SidesCstChildren): void {
    this.#hasSides ||= wordOf(keyword[0]) === "RHS";
    this.enterSets(keyword[0]);
  }

  side({ set, row = [], value = [] }: cst.SideCstChildren): void {
    if (!this.isOfFirstSet(set?.[0])) return;
    const { table } = this;
    const values = this.#section === "RHS" ? table.sides : table.ranges;
    for (let k = 0; k < row.length; k++) {
      const index = this.rowNamed(row[k]);
      if (index === NO_ROW) continue;
      if (values.has(index))
        this.warning("replaced-value", `this replaces an earlier value of ${quote(row[k].image)}`, row[k]);
      if (!table.isFree(index)) values.set(index, this.limit(value[k]));
      else if (values === table.sides) values.set(index, this.finite(value[k]));
      else this.warning("skipped-section", `${quote(row[k].image)} is a free row, so its range is skipped`, row[k]);
    }
  }

  /** The row that a name token stands for, or -1 and an error. */
  protected rowNamed(token: IToken): number {
    const { names } = this.table;
    const known = this.recall(names, token);
    if (known >= 0) return known;
    const name = this.name(token);
    const row = names.symbols.find(name);
    if (row < 0 && !this.lostNames && !this.#reportedNames.has(name)) {
      this.#reportedNames.add(name);
      const details = { label: "not in `ROWS`", ...names.suggest(name, spanOf(token)) };
      this.error("undeclared-constraint", `row ${quote(name)} is not declared`, token, details);
    }
    return row;
  }

  /** The column that a name token stands for. One that `COLUMNS` lacks is made, with a warning. */
  protected columnNamed(token: IToken): number {
    const { variableNames } = this;
    const column = variableOf(this.variableNamed(token));
    if (variableNames.isDeclared(column)) return column;
    if (!this.lostNames) {
      const { help = "HiGHS and SCIP do the same in `BOUNDS`; other readers may refuse it", fixes } =
        variableNames.suggest(this.name(token), spanOf(token));
      const message = `${quote(token.image)} is not in \`COLUMNS\`, and is made a column`;
      this.readersDiffer("column", message, token, { help, fixes });
    }
    variableNames.declare(column, spanOf(token));
    return column;
  }

  /** @internal */
  protected reportNoColumn(blank: IToken): void {
    if (!this.lostNames)
      this.error("missing-item", "this line has no column, and there is none above it to repeat", blank);
  }

  /** @internal Begins a section whose lines belong to named sets. */
  protected enterSets(keyword: IToken): void {
    this.#section = wordOf(keyword);
  }

  /** @internal Of a section's sets, the first is read. A line that names none goes with the one above. */
  protected isOfFirstSet(token: IToken | undefined): boolean {
    const sets = this.#sets.get(this.#section);
    const name = token?.image;
    if (!token || name === undefined || name === sets?.last) return sets?.last === sets?.first;
    if (!sets) this.#sets.set(this.#section, { first: name, last: name });
    else sets.last = name;
    if (!sets || name === sets.first) return true;
    const help = "SCIP and CBC do the same; HiGHS merges the sets, and GLPK refuses the file";
    const message = `the set ${quote(name)} is skipped; only the first, ${quote(sets.first)}, is read`;
    this.readersDiffer("sets", message, token, { help });
    return false;
  }

  /** @internal */
  override nameLists(): NameList[] {
    return [
      { kind: "variable", names: this.variableNames },
      {
        kind: "constraint",
        names: this.table.names,
        slots: ["objName.row", "row.RowName", "column.row", "side.row", "quadratics.RowName", "indicator.RowName"],
      },
    ];
  }

  protected override skipped(rule: string): void {
    this.lostNames ||= rule === "section" || rule === "row" || rule === "column";
  }

  #enterColumn(token: IToken): void {
    const { variableNames } = this;
    const column = variableOf(this.variableNamed(token));
    if (column !== this.lastColumn) {
      if (!variableNames.isDeclared(column)) variableNames.declare(column, spanOf(token));
      else {
        const related = { span: variableNames.span(column), label: "begun here" };
        const help = "HiGHS makes a second variable, and SCIP refuses the file; keep a column's lines together";
        this.readersDiffer("resumed", `the column ${quote(token.image)} goes on here`, token, { related, help });
      }
    }
    this.lastColumn = column;
    if (!this.#integerMarker) return;
    this.domains.add(column, "integer");
    this.domains.add(column, "marked");
  }

  /** @internal Without their heading, the right-hand sides read as one more column. */
  protected doubtLastColumn(): void {
    const { variableNames } = this;
    const last = this.#lastOfColumns;
    if (this.#hasSides || last === NO_COLUMN) return;
    const [name, span] = [variableNames.symbols.text(last), variableNames.span(last)];
    if (!LIKE_SIDES.test(name)) return;
    this.warning("doubtful-name", `${quote(name)} is read as a column, and every right-hand side as 0`, span, {
      help: "if these are the right-hand sides, put `RHS` on a line above them",
    });
  }

  #marker(mark: IToken): void {
    const word = mark.image.toUpperCase();
    if (!MARKERS.includes(word)) {
      const fixes = keywordFixes(mark.image, spanOf(mark), MARKERS);
      this.refuse(`the marker ${quote(mark.image)}`, mark, "the markers are `'INTORG'` and `'INTEND'`", fixes);
    }
    this.#integerMarker = word === "'INTORG'" ? spanOf(mark) : undefined;
  }
}
