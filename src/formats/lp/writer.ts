import { type Expression, isVariable, variableOf } from "../../model/expressions.js";
import { SPACE } from "../../text/characters.js";
import { Phrase } from "../../text/spellings.js";
import { SumPrinter, TERMS_AT_ONCE } from "../algebra.js";
import { asNumber, objectiveConstant, type QuadraticScale } from "../row-numbers.js";
import { RowWriter } from "../row-writer.js";
import type { Printing } from "../writer.js";
import { leadingVariables, QUADRATIC_SCALES } from "./layout.js";

const [AT_MOST, AT_LEAST, EQUAL, FREE, SQUARE, TIMES] = [" <= ", " >= ", " = ", " free", " ^2", " *"].map(
  (text) => new Phrase(text),
);
const COLON = 58;
/** Of the further lines of a row. */
const INDENT = 3;

/**
 * Prints an LP file. A line may be broken before any name, so that it has at most one past the column of wrapping and
 * stays below the 510 characters that CPLEX reads.
 */
export class LpWriter extends RowWriter {
  readonly #sum: SumPrinter = new SumPrinter(this.out, this.variableSpellings, false);

  *file(): Printing {
    const { out } = this;
    out.text(this.problem.objective.sense === "maximize" ? "Maximize" : "Minimize");
    yield* this.#objective();
    this.section("Subject To");
    yield* this.rows();
    yield* this.sections();
    this.section("End");
    out.newline();
  }

  /** Prints what stands under `Subject To`. A subclass adds its own rows. */
  protected *rows(): Printing {
    const { out, rowLayout } = this;
    for (let row = 0; row < rowLayout.rowCount; row++) {
      const member = rowLayout.functions.data[row];
      this.#label(rowLayout.constraints.data[row]);
      const condition = rowLayout.conditionOf(row);
      if (condition) {
        out.spelling(this.variableSpellings, condition.variable).text(` = ${condition.value} ->`);
        this.#sum.gap();
      }
      if (!this.#shortFunction(member)) yield* this.#longFunction(member);
      this.#limit(rowLayout.lowers.data[row], rowLayout.uppers.data[row]);
      if (out.isFull) yield;
    }
  }

  /** Prints the sections between the rows and `End`. A subclass adds its own. */
  protected *sections(): Printing {
    const { rowLayout } = this;
    yield* this.#bounds();
    yield* this.#list("Generals", (variable) => rowLayout.isInteger(variable) && !rowLayout.isBinary(variable));
    yield* this.#list("Binaries", (variable) => rowLayout.isBinary(variable));
    yield* this.#list("Semi-Continuous", (variable) => rowLayout.isSemi(variable));
    yield* this.#orderedSets();
  }

  #label(constraint: number): void {
    this.out.newline(1).spelling(this.constraintSpellings, constraint).byte(COLON);
    this.#sum.begin(INDENT);
    this.#sum.gap();
  }

  *#objective(): Printing {
    const { out, problem } = this;
    const sum = this.#sum;
    const { objective, expressions, variables } = problem;
    const [member] = objective.members;
    const constant = objectiveConstant(problem);
    out.newline(1).text(`${objective.name}:`);
    sum.begin(INDENT);
    if (variables.count > 0 || constant !== 0) sum.gap();

    const costs = new Float64Array(leadingVariables(problem, this.rowLayout));
    const isLeading = (variable: number): boolean => variable < costs.length;
    if (member !== undefined && costs.length > 0) {
      expressions.eachLinear(member, (variable, cost) => {
        if (isLeading(variable)) costs[variable] = cost;
      });
    }
    for (let variable = 0; variable < costs.length; variable++) {
      sum.term(variable, costs[variable]);
      if (out.isFull) yield;
    }
    if (member === undefined) return;
    if (isVariable(member)) {
      if (!isLeading(variableOf(member))) sum.term(variableOf(member), 1);
      return;
    }
    const { linear } = expressions;
    for (let at = linear.start(member), end = linear.end(member); at < end; at++) {
      if (!isLeading(linear.first.data[at])) sum.term(linear.first.data[at], linear.coefficients.data[at]);
      if (out.isFull) yield;
    }
    yield* this.#quadraticPart(member, QUADRATIC_SCALES.objective, costs.length > 0 || linear.has(member), " ]/2");
    if (constant !== 0) sum.constant(constant);
  }

  /** Prints a row's function, unless it is long or quadratic, so that the printing must be able to pause. */
  #shortFunction(member: Expression): boolean {
    if (isVariable(member)) {
      this.#sum.term(variableOf(member), 1);
      return true;
    }
    const { linear, quadratic } = this.problem.expressions;
    const start = linear.start(member);
    const end = linear.end(member);
    if (end - start > TERMS_AT_ONCE || quadratic.has(member)) return false;
    if (start === end) this.#sum.term(0, 0);
    else this.#sum.terms(linear, start, end);
    return true;
  }

  *#longFunction(member: Expression): Printing {
    const { linear } = this.problem.expressions;
    for (let at = linear.start(member), end = linear.end(member); at < end; at += TERMS_AT_ONCE) {
      this.#sum.terms(linear, at, Math.min(end, at + TERMS_AT_ONCE));
      if (this.out.isFull) yield;
    }
    yield* this.#quadraticPart(member, QUADRATIC_SCALES.row, linear.has(member), " ]");
  }

  *#quadraticPart(member: Expression, scale: QuadraticScale, followsTerms: boolean, closing: string): Printing {
    const { out, variableSpellings } = this;
    const sum = this.#sum;
    const { quadratic } = this.problem.expressions;
    if (!quadratic.has(member)) return;
    if (followsTerms) sum.gap();
    out.text("+ [ ");
    sum.begin(INDENT);
    for (let at = quadratic.start(member), end = quadratic.end(member); at < end; at++) {
      const first = quadratic.first.data[at];
      const second = quadratic.second.data[at];
      sum.term(first, quadratic.coefficients.data[at] * (first === second ? scale.square : scale.product));
      if (first === second) out.phrase(SQUARE);
      else {
        out.phrase(TIMES);
        sum.gap();
        out.spelling(variableSpellings, second);
      }
      if (out.isFull) yield;
    }
    out.text(closing);
  }

  /** A row without limits gets a number for -∞, as GLPK takes no word there. */
  #limit(lower: number, upper: number): void {
    if (upper === Infinity) this.out.phrase(AT_LEAST).number(asNumber(lower));
    else this.out.phrase(lower === -Infinity ? AT_MOST : EQUAL).number(asNumber(upper));
  }

  #bound(value: number): void {
    if (Number.isFinite(value)) this.out.number(value);
    else this.out.text(value > 0 ? "+inf" : "-inf");
  }

  *#bounds(): Printing {
    const { out, rowLayout, variableSpellings } = this;
    let isBegun = false;
    for (let variable = 0; variable < this.problem.variables.count; variable++) {
      const lower = rowLayout.lower(variable);
      const upper = rowLayout.upper(variable);
      const isSemi = rowLayout.isSemi(variable);
      const isDefault = Object.is(lower, 0) && upper === Infinity && !isSemi;
      if (isDefault || rowLayout.isBinary(variable)) continue;
      if (!isBegun) this.section("Bounds");
      isBegun = true;
      out.newline(1);
      if (lower === -Infinity && upper === Infinity) out.spelling(variableSpellings, variable).phrase(FREE);
      else if (Object.is(lower, upper) && !isSemi) {
        out.spelling(variableSpellings, variable).phrase(EQUAL);
        this.#bound(lower);
      } else {
        this.#bound(lower);
        out.phrase(AT_MOST).spelling(variableSpellings, variable).phrase(AT_MOST);
        this.#bound(upper);
      }
      if (out.isFull) yield;
    }
  }

  /** Prints a section that lists variables, unless it would be empty. */
  *#list(header: string, has: (variable: number) => boolean): Printing {
    const { out } = this;
    let isBegun = false;
    this.#sum.begin(1);
    for (let variable = 0; variable < this.problem.variables.count; variable++) {
      if (!has(variable)) continue;
      if (isBegun) this.#sum.gap();
      else out.newline().text(header).newline(1);
      isBegun = true;
      if (out.spelling(this.variableSpellings, variable).isFull) yield;
    }
  }

  *#orderedSets(): Printing {
    const { out } = this;
    const { orderedSets } = this.rowLayout;
    if (orderedSets.length > 0) this.section("SOS");
    for (const { constraint, set } of orderedSets) {
      out.newline(1).spelling(this.constraintSpellings, constraint).byte(COLON).byte(SPACE);
      out.text(set.type === "SOS1" ? "S1::" : "S2::");
      this.#sum.begin(INDENT);
      for (const [k, member] of this.problem.constraints.membersOf(constraint).entries()) {
        this.#sum.gap();
        if (out.spelling(this.variableSpellings, variableOf(member)).byte(COLON).number(set.weights[k]).isFull) yield;
      }
    }
  }
}
