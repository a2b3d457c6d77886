import { isRange } from "../../bridges/demands/range-to-rows.js";
import { type Expression, isVariable, variableOf } from "../../model/expressions.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { isExponential } from "../../model/variable-cones.js";
import type { Output } from "../../text/output.js";
import { Phrase } from "../../text/spellings.js";
import { TERMS_AT_ONCE } from "../algebra.js";
import { asNumber, objectiveConstant, type QuadraticScale } from "../row-numbers.js";
import { RowWriter } from "../row-writer.js";
import type { Printing } from "../writer.js";
import { ColumnEntries, OBJECTIVE, QUADRATIC_SCALES, quadraticOrder, rowType } from "./layout.js";
import { setNamer } from "./names.js";

// Where the fields of the fixed format begin, from 0. A reader that guesses the format then reads the same either way.
const [TYPE, FIRST_NAME, SECOND_NAME, VALUE] = [1, 4, 14, 24];

/** CBC takes the word after `NAME` for the name, so `FREE` needs one before it. */
const NO_NAME = "unnamed";

const CONE_TYPES: Readonly<Record<string, string>> = {
  ExponentialCone: "PEXP",
  DualExponentialCone: "DEXP",
  PowerCone: "PPOW",
  DualPowerCone: "DPOW",
};

type BoundType = "LO" | "UP" | "FX" | "FR" | "MI" | "PL" | "BV" | "SC" | "SI";

/** Prints an MPS file in the free format. */
export class MpsWriter extends RowWriter {
  readonly #objectiveName: Phrase = new Phrase(this.problem.objective.name ?? "");
  readonly #setName: (stem: string) => string = setNamer(this.problem);
  readonly #boundSet: Phrase = new Phrase(this.#setName("BND"));
  #hasBounds = false;

  *file(): Printing {
    const { out } = this;
    const { name, objective } = this.problem;
    out
      .text("NAME")
      .tab(SECOND_NAME)
      .text(`${name || NO_NAME} FREE`);
    if (objective.sense === "maximize") out.newline().text("OBJSENSE").newline(FIRST_NAME).text("MAX");
    yield* this.#rows();
    yield* this.#columns();
    yield* this.#sides();
    yield* this.#ranges();
    yield* this.#bounds();
    yield* this.sections();
    this.section("ENDATA");
    out.newline();
  }

  /** Prints the sections between `BOUNDS` and `ENDATA`. A subclass adds its own. */
  protected *sections(): Printing {
    yield* this.#orderedSets();
    yield* this.#quadratics();
    yield* this.#cones();
    yield* this.#indicators();
  }

  /** The type of a set that goes under `CSECTION`. A subclass adds its own. */
  protected coneType(set: ConstraintSet): string | undefined {
    return CONE_TYPES[set.type];
  }

  /** Begins a line with a variable's name, and goes on to the next field. */
  #lineOf(variable: number): Output {
    return this.out.newline(FIRST_NAME).spelling(this.variableSpellings, variable).tab(SECOND_NAME);
  }

  /** Ends a line with the name of a constraint or the objective, and a value. */
  #rowValue(constraint: number, value: number): void {
    const { out } = this;
    if (constraint === OBJECTIVE) out.phrase(this.#objectiveName);
    else out.spelling(this.constraintSpellings, constraint);
    out.tab(VALUE).number(value);
  }

  *#rows(): Printing {
    const { out, problem, rowLayout } = this;
    this.section("ROWS");
    out.newline(TYPE).text("N").tab(FIRST_NAME).phrase(this.#objectiveName);
    for (let row = 0; row < rowLayout.rowCount; row++) {
      out
        .newline(TYPE)
        .byte(rowType(problem, rowLayout, row).charCodeAt(0))
        .tab(FIRST_NAME);
      if (out.spelling(this.constraintSpellings, rowLayout.constraints.data[row]).isFull) yield;
    }
  }

  #marker(word: "INTORG" | "INTEND"): void {
    this.out.newline(FIRST_NAME).text(`MARKER    'MARKER'                 '${word}'`);
  }

  /** `SI` makes a semi-integer, which HiGHS would read as continuous between markers. */
  #isMarked(variable: number): boolean {
    return this.rowLayout.isInteger(variable) && !this.rowLayout.isSemi(variable);
  }

  *#columns(): Printing {
    const { out, problem } = this;
    const entries = new ColumnEntries(problem, this.rowLayout);
    const { starts } = entries;
    let amongIntegers = false;
    this.section("COLUMNS");
    for (let variable = 0; variable < problem.variables.count; variable++) {
      if (this.#isMarked(variable) !== amongIntegers) {
        amongIntegers = !amongIntegers;
        this.#marker(amongIntegers ? "INTORG" : "INTEND");
      }
      const end = starts[variable + 1];
      // Only an entry declares a column.
      if (starts[variable] === end) this.#entry(variable, OBJECTIVE, 0);
      for (let at = starts[variable]; at < end; at += TERMS_AT_ONCE) {
        this.#entries(variable, entries, at, Math.min(end, at + TERMS_AT_ONCE));
        if (out.isFull) yield;
      }
      if (out.isFull) yield;
    }
    if (amongIntegers) this.#marker("INTEND");
  }

  #entries(variable: number, { constraints, values }: ColumnEntries, start: number, end: number): void {
    for (let at = start; at < end; at++) {
      this.constraintSpellings.expect(constraints, at);
      this.#entry(variable, constraints[at], values[at]);
    }
  }

  #entry(variable: number, constraint: number, value: number): void {
    this.#lineOf(variable);
    this.#rowValue(constraint, value);
  }

  #setEntry(set: Phrase, constraint: number, value: number): void {
    this.out.newline(FIRST_NAME).phrase(set).tab(SECOND_NAME);
    this.#rowValue(constraint, value);
  }

  *#sides(): Printing {
    const { problem, rowLayout } = this;
    const set = new Phrase(this.#setName("RHS"));
    const constant = objectiveConstant(problem);
    this.section("RHS");
    if (constant !== 0) this.#setEntry(set, OBJECTIVE, -constant);
    for (let row = 0; row < rowLayout.rowCount; row++) {
      const type = rowType(problem, rowLayout, row);
      const side = type === "G" ? rowLayout.lowers.data[row] : rowLayout.uppers.data[row];
      if (type !== "N" && !Object.is(side, 0)) this.#setEntry(set, rowLayout.constraints.data[row], asNumber(side));
      if (this.out.isFull) yield;
    }
  }

  *#ranges(): Printing {
    const { constraints, lowers, uppers, rowCount } = this.rowLayout;
    const set = new Phrase(this.#setName("RNG"));
    let isBegun = false;
    for (let row = 0; row < rowCount; row++) {
      if (!isRange(lowers.data[row], uppers.data[row])) continue;
      if (!isBegun) this.section("RANGES");
      isBegun = true;
      this.#setEntry(set, constraints.data[row], uppers.data[row] - lowers.data[row]);
      if (this.out.isFull) yield;
    }
  }

  #bound(type: BoundType, variable: number, value?: number): void {
    const { out } = this;
    if (!this.#hasBounds) this.section("BOUNDS");
    this.#hasBounds = true;
    out.newline(TYPE).text(type).tab(FIRST_NAME).phrase(this.#boundSet).tab(SECOND_NAME);
    out.spelling(this.variableSpellings, variable);
    if (value !== undefined) out.tab(VALUE).number(asNumber(value));
  }

  /** Readers differ on an integer's defaults, and on the lower bound under a negative upper one, so those are stated. */
  #boundsOf(variable: number): void {
    const { rowLayout } = this;
    const lower = rowLayout.lower(variable);
    const upper = rowLayout.upper(variable);
    const isInteger = rowLayout.isInteger(variable);
    if (rowLayout.isSemi(variable)) {
      this.#bound("LO", variable, lower);
      this.#bound(isInteger ? "SI" : "SC", variable, upper);
    } else if (rowLayout.isBinary(variable)) this.#bound("BV", variable);
    else if (lower === -Infinity && upper === Infinity) this.#bound("FR", variable);
    else if (Object.is(lower, upper)) this.#bound("FX", variable, lower);
    else {
      if (lower === -Infinity) this.#bound("MI", variable);
      else if (!Object.is(lower, 0) || isInteger || upper < 0) this.#bound("LO", variable, lower);
      if (upper < Infinity) this.#bound("UP", variable, upper);
      else if (isInteger) this.#bound("PL", variable);
    }
  }

  *#bounds(): Printing {
    for (let variable = 0; variable < this.problem.variables.count; variable++) {
      this.#boundsOf(variable);
      if (this.out.isFull) yield;
    }
  }

  *#orderedSets(): Printing {
    const { out } = this;
    const { orderedSets } = this.rowLayout;
    if (orderedSets.length > 0) this.section("SOS");
    for (const { constraint, set } of orderedSets) {
      out.newline(TYPE).text(set.type === "SOS1" ? "S1" : "S2");
      out.tab(FIRST_NAME).spelling(this.constraintSpellings, constraint);
      for (const [k, member] of this.problem.constraints.membersOf(constraint).entries())
        if (this.#lineOf(variableOf(member)).number(set.weights[k]).isFull) yield;
    }
  }

  *#quadratics(): Printing {
    const { out, rowLayout } = this;
    const { objective, expressions } = this.problem;
    const isQuadratic = (member: Expression): boolean => !isVariable(member) && expressions.quadratic.has(member);
    for (const member of objective.members.filter(isQuadratic)) {
      this.section("QUADOBJ");
      yield* this.#matrix(member, QUADRATIC_SCALES.objective, false);
    }
    for (let row = 0; row < rowLayout.rowCount; row++) {
      if (!isQuadratic(rowLayout.functions.data[row])) continue;
      out
        .newline()
        .text("QCMATRIX")
        .tab(SECOND_NAME)
        .spelling(this.constraintSpellings, rowLayout.constraints.data[row]);
      yield* this.#matrix(rowLayout.functions.data[row], QUADRATIC_SCALES.row, true);
    }
  }

  *#matrix(member: Expression, scale: QuadraticScale, withMirror: boolean): Printing {
    const { quadratic } = this.problem.expressions;
    const print = (i: number, j: number, value: number): void => {
      this.#lineOf(i).spelling(this.variableSpellings, j).tab(VALUE).number(value);
    };
    for (const at of quadraticOrder(this.problem, member)) {
      const i = Math.min(quadratic.first.data[at], quadratic.second.data[at]);
      const j = Math.max(quadratic.first.data[at], quadratic.second.data[at]);
      const value = quadratic.coefficients.data[at] * (i === j ? scale.square : scale.product);
      print(i, j, value);
      if (withMirror && i !== j) print(j, i, value);
      if (this.out.isFull) yield;
    }
  }

  *#cones(): Printing {
    const { out } = this;
    const { constraints } = this.problem;
    for (const constraint of this.rowLayout.others) {
      const set = constraints.set(constraint);
      const type = this.coneType(set);
      if (type === undefined) continue;
      out.newline().text("CSECTION").tab(SECOND_NAME).spelling(this.constraintSpellings, constraint);
      out
        .tab(VALUE)
        .number("exponent" in set ? set.exponent : 0)
        .text(` ${type}`);
      const members = constraints.membersOf(constraint);
      for (const member of isExponential(set) ? members.reverse() : members)
        if (out.newline(FIRST_NAME).spelling(this.variableSpellings, variableOf(member)).isFull) yield;
    }
  }

  *#indicators(): Printing {
    const { out } = this;
    const { conditions, constraints } = this.rowLayout;
    if (conditions.size > 0) this.section("INDICATORS");
    for (const [row, { variable, value }] of conditions) {
      out.newline(TYPE).text("IF").tab(FIRST_NAME).spelling(this.constraintSpellings, constraints.data[row]);
      if (out.tab(SECOND_NAME).spelling(this.variableSpellings, variable).tab(VALUE).natural(value).isFull) yield;
    }
  }
}
