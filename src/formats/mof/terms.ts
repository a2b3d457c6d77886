import { TERMS } from "../../../grammars/mof/functions.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import { entryAt, type Order, sortedOrder } from "../../model/sorting.js";
import { BATCH, type Symbols } from "../../model/symbols.js";
import type { Terms } from "../../model/terms.js";
import { encodeUtf8 } from "../../text/utf8.js";
import type { AffineTerm, QuadraticTerm, Term, VectorTerm } from "./document.js";
import { keysIn } from "./keys.js";

/** The keys under which a function lists terms. */
export const TERM_KEYS = ["terms", "affine_terms", "quadratic_terms"] as const;
export type TermKey = (typeof TERM_KEYS)[number];

const ROW_KEYS: readonly string[] = keysIn(TERMS.vectorAffineTerm);
const LAST_ROW = 2 ** 31 - 1;
/** The bytes for a batch of names, and the most that one character takes. */
const [ROOM, WIDEST] = [1 << 14, 3];

/** Numbers names in batches, since one look-up at a time would wait for memory each time. */
class NameColumn {
  private readonly column: IntColumn = new IntColumn();
  private readonly bytes: Uint8Array = new Uint8Array(ROOM + WIDEST);
  private readonly view: DataView = new DataView(this.bytes.buffer);
  private readonly ranges: Int32Array = new Int32Array(2 * BATCH);
  private count = 0;
  private used = 0;

  constructor(private readonly symbols: Symbols) {}

  push(name: string): void {
    if (this.count === BATCH || this.used + WIDEST * name.length > ROOM) this.numbers();
    if (WIDEST * name.length > ROOM) this.column.push(this.symbols.intern(name));
    else {
      this.ranges[2 * this.count] = this.used;
      this.used = encodeUtf8(name, this.bytes, this.used);
      this.ranges[2 * this.count++ + 1] = this.used;
    }
  }

  numbers(): IntColumn {
    if (this.count > 0) this.symbols.internAll(this.view, this.ranges, this.count);
    for (let k = 0; k < this.count; k++) this.column.push(this.ranges[2 * k]);
    this.count = this.used = 0;
    return this.column;
  }
}

/** The terms of a function in columns. */
export class TermList {
  /** Counted from 0. A scalar function has none. */
  readonly rows: IntColumn = new IntColumn();
  /** The variable of each term, or its two variables one after the other. */
  readonly variables: NameColumn;
  /** Each key that the format does not define, with the first term that has it. */
  readonly unknownKeys: Map<string, number> = new Map();
  private readonly coefficients: FloatColumn = new FloatColumn();
  private readonly scalarKeys: readonly string[];
  /** The terms by rows, and how many of them `moveRow` has moved. */
  private order: Order;
  private moved = 0;

  constructor(
    readonly vector: boolean,
    readonly quadratic: boolean,
    symbols: Symbols,
  ) {
    this.variables = new NameColumn(symbols);
    this.scalarKeys = keysIn(quadratic ? TERMS.quadraticTerm : TERMS.affineTerm);
  }

  get length(): number {
    return this.coefficients.length;
  }

  /** Most terms have only the keys that they need, and the schema's check has told the caller so. */
  push(term: Term, mayHaveOtherKeys: boolean): void {
    // The schema has checked the term against this list's two flags, which say what it has.
    const outer = term as VectorTerm;
    const scalar = (this.vector ? outer.scalar_term : term) as AffineTerm & QuadraticTerm;
    if (mayHaveOtherKeys) {
      if (this.vector) this.noteKeys(outer, ROW_KEYS);
      this.noteKeys(scalar, this.scalarKeys);
    }
    if (this.vector) this.rows.push(Math.min(outer.output_index - 1, LAST_ROW));
    this.variables.push(this.quadratic ? scalar.variable_1 : scalar.variable);
    if (this.quadratic) this.variables.push(scalar.variable_2);
    this.coefficients.push(scalar.coefficient);
  }

  /** Pushes the terms of a row. Rows must be asked for in turn. */
  moveRow(row: number, into: Terms): void {
    const { vector, quadratic, rows } = this;
    const variables = this.variables.numbers().data;
    if (row === 0 && vector) this.order = sortedOrder(rows.view());
    for (; this.moved < this.length; this.moved++) {
      const term = entryAt(this.order, this.moved);
      if (vector && rows.data[term] !== row) return;
      if (quadratic) into.second.push(variables[2 * term + 1]);
      into.push(variables[quadratic ? 2 * term : term], this.coefficients.data[term]);
    }
  }

  clear(): this {
    this.rows.length = this.variables.numbers().length = this.coefficients.length = this.moved = 0;
    if (this.unknownKeys.size > 0) this.unknownKeys.clear();
    return this;
  }

  private noteKeys(object: object, known: readonly string[]): void {
    for (const key in object)
      if (!known.includes(key) && !this.unknownKeys.has(key)) this.unknownKeys.set(key, this.length);
  }
}

/** For an array of terms that was too long to keep as objects: its terms. The array keeps the first, for the schema. */
export const PACKED: WeakMap<object, TermList> = new WeakMap();

/** The place in the file of an element of such an array. */
export function placeInFile(array: object, index: number): number {
  return index === 0 ? 0 : index + (PACKED.get(array)?.length ?? 1) - 1;
}
