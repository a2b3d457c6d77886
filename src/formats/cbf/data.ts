import type { Reporter } from "../../diagnostics/reporter.js";
import { maximum } from "../../model/sorting.js";
import { counted, formatCount } from "../../text/phrases.js";
import { Coordinates, LARGEST_INDEX } from "./coordinates.js";

/** What an index counts. */
export type Counted = "variables" | "rows" | "matrixVariables" | "matrixInequalities";

const NOUNS: Readonly<Record<Counted, readonly [one: string, many: string, keyword: string]>> = {
  variables: ["variable", "variables", "VAR"],
  rows: ["row", "rows", "CON"],
  matrixVariables: ["matrix variable", "matrix variables", "PSDVAR"],
  matrixInequalities: ["matrix inequality", "matrix inequalities", "PSDCON"],
};

/** The numbers in a CBF file, as they stand there. */
export class CbfData {
  variables = 0;
  rows = 0;
  objectiveConstant = 0;
  readonly psdVar: Coordinates = new Coordinates(1, false);
  readonly psdCon: Coordinates = new Coordinates(1, false);
  readonly objF: Coordinates = new Coordinates(3);
  readonly objA: Coordinates = new Coordinates(1);
  readonly f: Coordinates = new Coordinates(4);
  readonly a: Coordinates = new Coordinates(2);
  readonly b: Coordinates = new Coordinates(1);
  readonly h: Coordinates = new Coordinates(4);
  readonly d: Coordinates = new Coordinates(3);
  /** INT, and lists like it. */
  readonly lists: [Coordinates, Counted][] = [];

  constructor(private readonly reporter: Reporter) {}

  /** Reports each index that is out of range. What the `unknown` count could not be read. */
  checkRanges(unknown: ReadonlySet<string>): void {
    const check = (table: Coordinates, ...kinds: Counted[]): void => {
      for (const [k, kind] of kinds.entries()) if (!unknown.has(NOUNS[kind][2])) this.checkRange(table, k, kind);
    };
    for (const [table, kind] of this.lists) check(table, kind);
    check(this.objA, "variables");
    check(this.objF, "matrixVariables");
    check(this.f, "rows", "matrixVariables");
    check(this.a, "rows", "variables");
    check(this.b, "rows");
    check(this.h, "matrixInequalities", "variables");
    check(this.d, "matrixInequalities");
    if (!unknown.has("PSDVAR")) {
      this.checkEntries(this.objF, 0, this.psdVar);
      this.checkEntries(this.f, 1, this.psdVar);
    }
    if (!unknown.has("PSDCON")) {
      this.checkEntries(this.h, 0, this.psdCon);
      this.checkEntries(this.d, 0, this.psdCon);
    }
  }

  repeated(table: Coordinates, earlier: number, later: number): void {
    const mirrored = table.indices.some(({ data }) => data[earlier] !== data[later]);
    this.reporter.error("repeated-position", "this position is given twice", table.span(later), {
      related: { span: table.span(earlier), label: mirrored ? "its mirror image is given here" : "first given here" },
      help: mirrored ? "give each entry of a symmetric matrix in one triangle only" : "give each position once",
    });
  }

  private count(kind: Counted): number {
    if (kind === "variables" || kind === "rows") return this[kind];
    return (kind === "matrixVariables" ? this.psdVar : this.psdCon).length;
  }

  private checkRange(table: Coordinates, k: number, kind: Counted): void {
    const [one, many, keyword] = NOUNS[kind];
    const count = this.count(kind);
    const indices = table.column(k);
    if (maximum(indices) < count) return;
    for (let line = 0; line < indices.length; line++) {
      if (indices[line] < count) continue;
      if (count === 0) {
        this.outOfRange(table, line, k, one, `the file has no ${many}`, `declare them under ${keyword}`);
        return;
      }
      this.outOfRange(table, line, k, one, `${keyword} declares ${counted(count, one, many)}`);
    }
  }

  /** The last two indices of a line are a row and a column of the matrix in column `k`. */
  private checkEntries(table: Coordinates, k: number, list: Coordinates): void {
    const [matrices, sides] = [table.column(k), list.column(0)];
    const first = table.indices.length - 2;
    const [rows, columns] = [table.column(first), table.column(first + 1)];
    for (let line = 0; line < matrices.length; line++) {
      const side = matrices[line] < sides.length ? sides[matrices[line]] : 0;
      if (side === 0 || (rows[line] < side && columns[line] < side)) continue;
      const isRow = rows[line] >= side;
      const why = `the matrix has side ${formatCount(side)}`;
      this.outOfRange(table, line, isRow ? first : first + 1, isRow ? "matrix row" : "matrix column", why);
    }
  }

  private outOfRange(table: Coordinates, line: number, k: number, noun: string, why: string, help?: string): void {
    const index = table.indices[k].data[line];
    const message = `${index < LARGEST_INDEX ? `${noun} ${index}` : `this ${noun}`} is out of range: ${why}`;
    this.reporter.error("index-out-of-range", message, table.span(line, k), { help: help ?? "indices count from 0" });
  }
}
