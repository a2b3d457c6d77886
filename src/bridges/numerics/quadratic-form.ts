import { IntColumn } from "../../model/columns.js";
import { ExactSum, productError } from "../../model/exact-sum.js";

/** Adds to the entry in a row and a column, and so to its mirror image. Both are labels from 0 up. */
export type AddEntry = (row: number, column: number, value: number) => void;

/** For each label, one more than its node. It is shared, so that a small matrix costs nothing for large labels. */
const NODES: IntColumn = new IntColumn();
const END_OF_LIST = -1;

/** The entries as they were given, with a list through those of each row. */
interface Given {
  readonly columns: number[];
  readonly values: number[];
  readonly next: number[];
}

/** A number that this multiplies without rounding has about 40 significant bits at most. */
const THIRTEEN_BITS: number = 2 ** 13 - 1;

/** Whether a number is too short to be the result of rounding, as 82 and 0.25 are and 0.1 is not. */
const isShort = (value: number): boolean => productError(value, THIRTEEN_BITS) === 0;

/** The symmetric matrix Q of a quadratic form, with repeats added up exactly. Nodes are numbered as they come. */
export class QuadraticForm {
  readonly labels: number[] = [];
  readonly diagonal: number[] = [];
  /** How many entries each node has off the diagonal. */
  readonly degrees: number[] = [];
  /** Whether some entry of the node's row may have been rounded. */
  readonly rounded: boolean[] = [];
  /** For each node, the sizes of those terms of its square that may have been rounded, added up. */
  readonly roundedSquares: number[] = [];
  /** Row i has the nonzero entries left of the diagonal, from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: number[] = [0];
  readonly columns: number[] = [];
  readonly values: number[] = [];

  constructor(fill: (add: AddEntry) => void) {
    const given: Given = { columns: [], values: [], next: [] };
    const heads: number[] = [];
    const nodeOf = (label: number): number => {
      if (NODES.get(label) === 0) {
        NODES.set(label, this.labels.push(label));
        heads.push(END_OF_LIST);
      }
      return NODES.data[label] - 1;
    };
    fill((row, column, value) => {
      const j = nodeOf(column);
      const i = nodeOf(row);
      given.next.push(heads[Math.max(i, j)]);
      heads[Math.max(i, j)] = given.values.length;
      given.columns.push(Math.min(i, j));
      given.values.push(value);
    });
    for (const label of this.labels) NODES.data[label] = 0;
    const sums: (ExactSum | number | undefined)[] = [];
    for (const head of heads) this.addRow(given, head, sums);
  }

  get size(): number {
    return this.labels.length;
  }

  get isZero(): boolean {
    return this.values.length === 0 && this.diagonal.every((entry) => entry === 0);
  }

  /** Visits the entries off the diagonal, each once. */
  eachPair(visit: (i: number, j: number, value: number) => void): void {
    const { starts, columns, values } = this;
    for (let i = 0; i < this.size; i++) {
      for (let at = starts[i]; at < starts[i + 1]; at++) visit(i, columns[at], values[at]);
    }
  }

  /** A number that vᵀQv does not exceed. It is summed exactly, as its terms may cancel to any depth. */
  curvature(v: Float64Array): number {
    const sum = new ExactSum();
    const add = (entry: number, a: number, b: number): void => {
      if (a !== 0 && b !== 0) sum.addProduct(entry * a, b).addProduct(productError(entry, a), b);
    };
    for (let i = 0; i < this.size; i++) add(this.diagonal[i], v[i], v[i]);
    this.eachPair((i, j, value) => add(value, 2 * v[i], v[j]));
    return sum.bound(1);
  }

  /** Adds the next row, from its list of given entries. `sums` has room for each column, and is left empty. */
  private addRow(given: Given, head: number, sums: (ExactSum | number | undefined)[]): void {
    const row = this.diagonal.push(0) - 1;
    this.degrees.push(0);
    this.rounded.push(false);
    this.roundedSquares.push(0);
    sums.push(undefined);
    const columns: number[] = [];
    for (let at = head; at !== END_OF_LIST; at = given.next[at]) {
      const column = given.columns[at];
      const value = given.values[at];
      const sum = sums[column];
      if (!isShort(value)) {
        this.rounded[row] = this.rounded[column] = true;
        if (column === row) this.roundedSquares[row] += Math.abs(value);
      }
      if (sum === undefined) columns.push(column);
      sums[column] = sum === undefined ? value : (typeof sum === "number" ? new ExactSum().add(sum) : sum).add(value);
    }
    for (const column of columns.reverse()) {
      const sum = sums[column] ?? 0;
      sums[column] = undefined;
      const value = typeof sum === "number" ? sum : sum.value;
      if (typeof sum !== "number" && sum.remainder !== 0) this.rounded[row] = this.rounded[column] = true;
      if (column === row) this.diagonal[row] = value;
      else if (value !== 0) this.addPair(row, column, value);
    }
    this.starts.push(this.values.length);
  }

  private addPair(row: number, column: number, value: number): void {
    this.columns.push(column);
    this.values.push(value);
    this.degrees[row]++;
    this.degrees[column]++;
  }
}
