import type { Reporter, Span } from "../../diagnostics/reporter.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import { plainSum } from "../../model/exact-sum.js";
import type { Expressions } from "../../model/expressions.js";
import { entryAt, sortedOrder } from "../../model/sorting.js";

/** A quadratic section. Without a row, it is the objective's. */
interface Section {
  readonly keyword: string;
  readonly row: number | undefined;
}

/** The entries that one section gives for a pair of columns, on either side of the diagonal. */
interface Pair {
  readonly keyword: string;
  readonly i: number;
  readonly j: number;
  readonly below: number[];
  readonly above: number[];
  /** That of the last entry. */
  readonly span: Span;
}

/** The entries of an MPS file's quadratic sections. */
export class MpsQuadratics {
  private readonly sections: Section[] = [];
  private readonly owners: IntColumn = new IntColumn();
  private readonly firsts: IntColumn = new IntColumn();
  private readonly seconds: IntColumn = new IntColumn();
  private readonly values: FloatColumn = new FloatColumn();
  private readonly starts: FloatColumn = new FloatColumn();
  private readonly lengths: IntColumn = new IntColumn();

  constructor(private readonly reporter: Reporter) {}

  get isOfObjective(): boolean {
    return this.sections.some(({ row }) => row === undefined);
  }

  begin(keyword: string, row: number | undefined): void {
    this.sections.push({ keyword, row });
  }

  push(first: number, second: number, value: number, { start, end }: Span): void {
    this.owners.push(this.sections.length - 1);
    this.firsts.push(first);
    this.seconds.push(second);
    this.values.push(value);
    this.starts.push(start);
    this.lengths.push(end - start);
  }

  /** Gives the rows' expressions their quadratic terms. */
  addTo(expressions: Expressions, objective: number): void {
    const [owners, firsts, seconds] = [this.owners.view(), this.firsts.view(), this.seconds.view()];
    const rows = owners.map((section) => this.sections[section].row ?? objective);
    const larger = firsts.map((first, at) => Math.max(first, seconds[at]));
    const smaller = firsts.map((first, at) => Math.min(first, seconds[at]));
    const order = sortedOrder(rows, owners, smaller, larger);
    for (let start = 0, end = 0; start < rows.length; start = end) {
      const lead = entryAt(order, start);
      const [below, above]: number[][] = [[], []];
      let last = lead;
      for (; end < rows.length; end++) {
        const entry = entryAt(order, end);
        if (owners[entry] !== owners[lead] || larger[entry] !== larger[lead] || smaller[entry] !== smaller[lead]) break;
        (firsts[entry] >= seconds[entry] ? below : above).push(this.values.data[entry]);
        last = entry;
      }
      const span = { start: this.starts.data[last], end: this.starts.data[last] + this.lengths.data[last] };
      const { keyword } = this.sections[owners[lead]];
      this.addPair(expressions, { keyword, i: smaller[lead], j: larger[lead], below, above, span });
      if (end === rows.length || rows[entryAt(order, end)] !== rows[lead]) expressions.quadratic.close(rows[lead]);
    }
  }

  /** QCMATRIX adds x′Qx, and the others ½·x′Qx. QCMATRIX and QMATRIX list both triangles, and the others one. */
  private addPair(expressions: Expressions, { keyword, i, j, below, above, span }: Pair): void {
    const listsBoth = keyword === "QMATRIX" || keyword === "QCMATRIX";
    const isSymmetric = i === j || plainSum(below) === plainSum(above);
    if (keyword === "QMATRIX" && !isSymmetric) {
      const help = "`QMATRIX` lists both triangles of a symmetric matrix; for one triangle, write `QUADOBJ`";
      this.reporter.error("invalid-value", "this entry differs from its mirror image", span, { help });
    } else if (listsBoth && !isSymmetric) {
      const help =
        "`QCMATRIX` lists both triangles; SCIP reads it as it stands too, but others may refuse it or skip one";
      this.warn("asymmetric", "this entry differs from its mirror image, and is read as it stands", span, help);
    } else if (below.length > 1 || above.length > 1 || (!listsBoth && below.length + above.length > 1)) {
      const help = listsBoth ? "give each entry once" : "if both triangles are meant, write `QMATRIX`";
      this.warn("mirrored", "this entry is added to an earlier one, or to its mirror image", span, help);
    }
    const values = keyword === "QMATRIX" ? below : [...below, ...above];
    const merged =
      listsBoth && values.length === 2 && isSymmetric && Number.isFinite(plainSum(values))
        ? [plainSum(values)]
        : values;
    for (const value of merged) {
      if (keyword === "QCMATRIX") expressions.pushMonomial(i, j, value);
      else expressions.quadratic.pushPair(i, j, value);
    }
  }

  private warn(kind: string, message: string, span: Span, help: string): void {
    this.reporter.warning("readers-differ", message, span, { help }, kind);
  }
}
