import {
  AFFINE_RANK,
  type Expression,
  type Expressions,
  isVariable,
  NONLINEAR_RANK,
  QUADRATIC_RANK,
  VARIABLE_RANK,
  variableOf,
} from "../../model/expressions.js";
import { reachable } from "../../model/graph.js";
import { graphOf } from "../../model/graph-of.js";
import type { Terms } from "../../model/terms.js";
import type { Output } from "../../text/output.js";
import { Phrase, type Spellings } from "../../text/spellings.js";
import { TERMS_AT_ONCE } from "../algebra.js";
import type { Printing } from "../writer.js";
import { isUnsafeAsInteger, jsonNumber } from "./json-text.js";

const VARIABLE: Phrase = new Phrase('{"type": "Variable", "name": ');
const AFFINE: Phrase = new Phrase('{"type": "ScalarAffineFunction", "terms": [');
const CONSTANT: Phrase = new Phrase('], "constant": ');
const COMMA: Phrase = new Phrase(", ");
const OUTPUT_INDEX: Phrase = new Phrase('{"output_index": ');
const SCALAR_TERM: Phrase = new Phrase(', "scalar_term": ');
const COEFFICIENT: Phrase = new Phrase('{"coefficient": ');
const OF_VARIABLE: Phrase = new Phrase(', "variable": ');
const OF_FIRST: Phrase = new Phrase(', "variable_1": ');
const OF_SECOND: Phrase = new Phrase(', "variable_2": ');
const CLOSE = 125;
/** Stands for a scalar function where a row's number would. */
const SCALAR = 0;
/** Stands for a linear term where a second variable would. */
const NO_SECOND = -1;

export function printNumber(out: Output, value: number): void {
  if (isUnsafeAsInteger(value)) out.text(jsonNumber(value));
  else out.number(value);
}

/** Prints functions, all but their closing braces. */
export class FunctionPrinter {
  private isFirst = true;

  constructor(
    private readonly out: Output,
    private readonly expressions: Expressions,
    private readonly names: Spellings,
  ) {}

  /** Prints a scalar function, if it is a variable or a short affine one. */
  short(member: Expression): boolean {
    const { out, expressions } = this;
    const { linear } = expressions;
    if (isVariable(member)) out.phrase(VARIABLE).spelling(this.names, variableOf(member));
    else if (expressions.rank(member) > AFFINE_RANK || linear.end(member) - linear.start(member) > TERMS_AT_ONCE)
      return false;
    else {
      out.phrase(AFFINE);
      this.isFirst = true;
      this.terms(linear, SCALAR, linear.start(member), linear.end(member));
      printNumber(out.phrase(CONSTANT), expressions.constant(member));
    }
    return true;
  }

  *print(members: ArrayLike<Expression>, vector: boolean): Printing {
    const { out, expressions } = this;
    if (!vector && this.short(members[0])) return;
    const rank = expressions.highestRank(members);
    const shape = vector ? "Vector" : "Scalar";
    if (rank === VARIABLE_RANK) {
      out.text('{"type": "VectorOfVariables", "variables": ');
      return yield* this.list(members.length, (k) => out.spelling(this.names, variableOf(members[k])));
    }
    if (rank === NONLINEAR_RANK) return yield* this.graph(Array.from(members), shape);
    const isQuadratic = rank === QUADRATIC_RANK;
    out.text(`{"type": "${shape}${isQuadratic ? 'QuadraticFunction", "affine_terms' : 'AffineFunction", "terms'}": [`);
    yield* this.allTerms(expressions.linear, members, vector);
    if (isQuadratic) {
      out.text('], "quadratic_terms": [');
      yield* this.allTerms(expressions.quadratic, members, vector);
    }
    if (!vector) return printNumber(out.phrase(CONSTANT), expressions.constant(members[0]));
    out.text('], "constants": ');
    yield* this.list(members.length, (k) => printNumber(out, expressions.constant(members[k])));
  }

  *list(count: number, print: (k: number) => unknown): Printing {
    const { out } = this;
    out.text("[");
    for (let k = 0; k < count; k++) {
      if (k > 0) out.phrase(COMMA);
      print(k);
      if (out.isFull) yield;
    }
    out.text("]");
  }

  private *allTerms(terms: Terms, members: ArrayLike<Expression>, vector: boolean): Printing {
    this.isFirst = true;
    for (let k = 0; k < members.length; k++) {
      const member = members[k];
      const row = vector ? k + 1 : SCALAR;
      if (!isVariable(member)) {
        for (let at = terms.start(member); at < terms.end(member); at += TERMS_AT_ONCE) {
          this.terms(terms, row, at, Math.min(terms.end(member), at + TERMS_AT_ONCE));
          if (this.out.isFull) yield;
        }
      } else if (terms === this.expressions.linear) this.term(row, 1, variableOf(member), NO_SECOND);
      if (this.out.isFull) yield;
    }
  }

  private terms({ first, second, coefficients }: Terms, row: number, start: number, end: number): void {
    const pairs = second.length > 0;
    for (let at = start; at < end; at++) {
      this.names.expect(first.data, at);
      this.term(row, coefficients.data[at], first.data[at], pairs ? second.data[at] : NO_SECOND);
    }
  }

  private term(row: number, coefficient: number, first: number, second: number): void {
    const { out, names } = this;
    if (!this.isFirst) out.phrase(COMMA);
    this.isFirst = false;
    if (row !== SCALAR) out.phrase(OUTPUT_INDEX).natural(row).phrase(SCALAR_TERM);
    printNumber(out.phrase(COEFFICIENT), coefficient);
    if (second === NO_SECOND) out.phrase(OF_VARIABLE).spelling(names, first);
    else out.phrase(OF_FIRST).spelling(names, first).phrase(OF_SECOND).spelling(names, second);
    out.byte(CLOSE);
    if (row !== SCALAR) out.byte(CLOSE);
  }

  /** Every operator goes to `node_list`, so shared nodes stay shared and nothing nests. Leaves stand where they are used. */
  private *graph(members: readonly Expression[], shape: string): Printing {
    const { out, expressions } = this;
    const roots = members.map((member) => graphOf(expressions, member));
    const { nodes } = expressions;
    const operators = reachable(nodes, roots).filter((index) => nodes[index].type === "operator");
    const numbers = new Map(operators.map((index, k) => [index, k + 1]));
    const operand = (index: number): void => {
      const node = nodes[index];
      if (node.type === "variable") out.text('{"type": "variable", "name": ').spelling(this.names, node.variable);
      else if (node.type === "number") out.text(`{"type": "real", "value": ${jsonNumber(node.value)}`);
      else if (node.type === "operator") out.text(`{"type": "node", "index": ${numbers.get(index)}`);
      else out.text(`{"type": "complex", "real": ${jsonNumber(node.real)}, "imag": ${jsonNumber(node.imaginary)}`);
      out.byte(CLOSE);
    };
    out.text(`{"type": "${shape}NonlinearFunction", ${shape === "Vector" ? '"rows"' : '"root"'}: `);
    if (shape === "Vector") yield* this.list(roots.length, (k) => operand(roots[k]));
    else operand(roots[0]);
    out.text(', "node_list": ');
    yield* this.list(operators.length, (k) => {
      const node = nodes[operators[k]];
      if (node.type !== "operator") return;
      out.text(`{"type": ${JSON.stringify(node.operator)}, "args": [`);
      node.operands.forEach((index, place) => {
        if (place > 0) out.phrase(COMMA);
        operand(index);
      });
      out.text("]}");
    });
  }
}
