import type { Terms } from "../model/terms.js";
import type { Output } from "../text/output.js";
import { Phrase, type Spellings } from "../text/spellings.js";

/** A line is broken before the first term that would start past this column. */
export const WRAP_COLUMN = 80;
/** How many terms of one function are printed between two chances to pause. */
export const TERMS_AT_ONCE = 8192;

const SPACE = 32;
const PLUS: Phrase = new Phrase("+ ");
const MINUS: Phrase = new Phrase("- ");

function isNegative(value: number): boolean {
  return value < 0 || (value === 0 && 1 / value < 0);
}

/** Prints sums such as `+ 2 x - y + 1`, and wraps them. */
export class SumPrinter {
  private indent = 0;
  private first = true;

  constructor(
    private readonly out: Output,
    private readonly variables: Spellings,
    /** Whether a positive first term has its sign too. */
    private readonly signsFirst: boolean,
  ) {}

  /** Starts a sum at the current place. Further lines get `indent`. */
  begin(indent: number): void {
    this.indent = indent;
    this.first = true;
  }

  /** Prints a blank, or begins a further line if this one is full. */
  gap(): void {
    if (this.out.column > WRAP_COLUMN) this.out.newline(this.indent);
    else this.out.byte(SPACE);
  }

  /** Separates a term from the one before, and prints its sign. */
  sign(value: number): void {
    const { out } = this;
    const negative = isNegative(value);
    if (!this.first) this.gap();
    if (negative || !this.first || this.signsFirst) out.phrase(negative ? MINUS : PLUS);
    this.first = false;
  }

  /** Prints the magnitude of a coefficient, unless it is 1. */
  magnitude(value: number): void {
    if (value !== 1 && value !== -1) this.out.number(Math.abs(value)).byte(SPACE);
  }

  term(variable: number, coefficient: number): void {
    this.sign(coefficient);
    this.magnitude(coefficient);
    this.out.spelling(this.variables, variable);
  }

  terms(terms: Terms, start: number, end: number): void {
    const variables = terms.first.data;
    const coefficients = terms.coefficients.data;
    for (let at = start; at < end; at++) {
      this.variables.expect(variables, at);
      this.term(variables[at], coefficients[at]);
    }
  }

  /** Prints the constant, unless it is 0 and the sum has other terms. */
  constant(value: number): void {
    if (!this.first && Object.is(value, 0)) return;
    this.sign(value);
    this.out.number(Math.abs(value));
  }
}
