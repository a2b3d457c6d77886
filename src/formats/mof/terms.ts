import * as validate from "../../../generated/mof/validate.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import { countKeys, isObject, type Term } from "./document.js";

/** The terms of a function in columns. */
export class TermList {
  /** The first term that has a key which the format does not define, or -1. */
  firstOdd = -1;
  readonly rows: IntColumn = new IntColumn();
  readonly first: IntColumn = new IntColumn();
  readonly second: IntColumn = new IntColumn();
  readonly coefficients: FloatColumn = new FloatColumn();

  constructor(
    readonly vector: boolean,
    readonly quadratic: boolean,
  ) {}

  /** The list for terms like this one. */
  static like(term: unknown, quadratic: boolean): TermList {
    return new TermList(isObject(term) && "scalar_term" in term, quadratic);
  }

  accepts(term: unknown): term is Term {
    if (this.vector) return (this.quadratic ? validate.vectorQuadraticTerm : validate.vectorAffineTerm)(term);
    return (this.quadratic ? validate.quadraticTerm : validate.affineTerm)(term);
  }

  push(term: Term, variable: (name: string) => number): void {
    // The schema has checked the term against this list's two flags.
    const { output_index: row, scalar_term: inner } = term as Extract<Term, { output_index: number }>;
    const scalar = (this.vector ? inner : term) as Exclude<Term, { output_index: number }> & Record<string, string>;
    const isOdd = countKeys(scalar) > (this.quadratic ? 3 : 2) || (this.vector && countKeys(term) > 2);
    if (isOdd && this.firstOdd < 0) this.firstOdd = this.first.length;
    if (this.vector) this.rows.push(Math.min(row - 1, 2 ** 31 - 1));
    this.first.push(variable(this.quadratic ? scalar.variable_1 : scalar.variable));
    if (this.quadratic) this.second.push(variable(scalar.variable_2));
    this.coefficients.push(scalar.coefficient);
  }

  clear(): this {
    this.rows.length = this.first.length = this.second.length = this.coefficients.length = 0;
    this.firstOdd = -1;
    return this;
  }
}

/** For an array of terms that was too long to keep as objects: its terms. The array keeps the first, for the schema. */
export const PACKED: WeakMap<object, TermList> = new WeakMap();

/** The place in the file of an element of such an array. */
export function placeInFile(array: object, index: number): number {
  return index === 0 ? 0 : index + (PACKED.get(array)?.first.length ?? 1) - 1;
}
