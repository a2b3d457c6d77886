import type { Place } from "../../conversion/places.js";
import { range } from "../../model/columns.js";
import { type Expression, isVariable, variableOf } from "../../model/expressions.js";
import { UNNAMED } from "../../model/names.js";
import type { ConstraintSet } from "../../model/set-types.js";
import type { SolutionValue, StoredSolution } from "../../model/solutions.js";
import { isExponential } from "../../model/variable-cones.js";
import { numberText } from "../../text/print-number.js";
import { Phrase, type Spellings } from "../../text/spellings.js";
import { SumPrinter, TERMS_AT_ONCE, WRAP_COLUMN } from "../algebra.js";
import { placesWithLast } from "../places.js";
import { remembering } from "../remembering.js";
import { spellNames } from "../spelling.js";
import { type Printing, Writer } from "../writer.js";
import { conePlaces } from "./cone-places.js";
import { escapeText, NAME_STYLE, spell } from "./names.js";
import { coneText, statusWord, VALUE_STATUSES } from "./words.js";

const [CON, CLOSE, END_CON, AT_MOST, AT_LEAST, EQUAL] = ["[con", "] ", " [/con]", " <= ", " >= ", " = "].map(
  (text) => new Phrase(text),
);
const SPACE = 32;
const COMMA = 44;

const text = (value: number): string => (Number.isFinite(value) ? numberText(value) : value > 0 ? "inf" : "-inf");

/** Outside quotes, `#` would start a comment that hides the closing tag. */
const problemNameText = (name: string): string => (name.includes("#") ? spell(name) : escapeText(name));

/** Prints an OPF file. Each line is begun, not ended, with `out.newline(indent)`. */
export class OpfWriter extends Writer {
  private readonly variableNames: Spellings = this.spellings("variables");
  private readonly constraintNames: Spellings = this.spellings("constraints");
  private readonly opening = remembering((set: ConstraintSet) => new Phrase(`[cone ${coneText(set)}`));
  private readonly sum: SumPrinter = new SumPrinter(this.out, this.variableNames, false);

  *file(): Printing {
    const { out, problem } = this;
    const { name, description } = problem;
    if (description !== undefined) {
      out.text("[comment]");
      for (const line of description.trim().split(/\r\n?|\n/))
        out.newline(line.trim() ? 2 : 0).text(escapeText(line.trim()));
      out.newline().text("[/comment]").newline().newline();
    }
    if (name !== undefined)
      out
        .text(`[problemname]${problemNameText(name)}[/problemname]`)
        .newline()
        .newline();
    out.text("[variables disallow_new_variables]");
    yield* this.spacedNames(problem.variables.count, (k) => k);
    out.newline().text("[/variables]");
    yield* this.sections();
    out.newline();
  }

  /** @internal */
  override places(): Place[] {
    const { constraints } = this.problem;
    return placesWithLast(
      this.problem,
      range(constraints.count).filter((index) => !constraints.isInterval(index)),
    );
  }

  /** Prints all sections after `[variables]`. A subclass adds its own. */
  protected *sections(): Printing {
    const { problem } = this;
    const { objective, constraints, variables, solutions, parameters } = problem;
    let rows = 0;
    for (let constraint = 0; constraint < constraints.count; constraint++)
      rows += Number(constraints.isInterval(constraint));
    let bounded = false;
    for (let variable = 0; variable < variables.count && !bounded; variable++) bounded = !variables.isFree(variable);
    const integers = variables.integers();
    if (objective.sense !== "feasibility") {
      const name = objective.name === undefined ? "" : ` ${spell(objective.name)}`;
      yield* this.section("objective", this.objective(objective.members[0]), ` ${objective.sense}${name}`);
    }
    if (rows > 0) yield* this.section("constraints", this.rows());
    if (bounded || rows < constraints.count) yield* this.section("bounds", this.boundsAndCones());
    if (integers.length > 0)
      yield* this.section(
        "integer",
        this.spacedNames(integers.length, (k) => integers[k]),
      );
    if (solutions.length > 0) yield* this.section("solutions", this.solutions());
    if (parameters.length > 0) yield* this.section("vendor", this.parameters(), " mosek");
  }

  /** Prints a top-level tag around `body`. */
  protected *section(tag: string, body: Iterable<void>, rest = ""): Printing {
    this.out.newline().newline().text(`[${tag}${rest}]`);
    yield* body;
    this.out.newline().text(`[/${tag}]`);
  }

  /** The text of a variable's name, with quotes where it needs them. */
  protected variableName(variable: number): string {
    return spell(this.problem.variables.names.get(variable) ?? "");
  }

  private spellings(list: "variables" | "constraints"): Spellings {
    return spellNames(this.problem[list].names, this.problem[list].count, NAME_STYLE);
  }

  private *spacedNames(count: number, variable: (k: number) => number): Printing {
    const { out } = this;
    for (let k = 0; k < count; k++) {
      if (k === 0 || out.column > WRAP_COLUMN) out.newline(2);
      else out.byte(SPACE);
      out.spelling(this.variableNames, variable(k));
      if (out.isFull) yield;
    }
  }

  private *objective(expression: Expression): Printing {
    this.out.newline(2);
    if (!this.shortExpression(expression, 2)) yield* this.longExpression(expression);
  }

  /** Prints an expression, unless it is long or quadratic, so that the printing must be able to pause. */
  private shortExpression(expression: Expression, indent: number): boolean {
    const { expressions } = this.problem;
    const { linear } = expressions;
    this.sum.begin(indent);
    if (isVariable(expression)) this.sum.term(variableOf(expression), 1);
    else {
      const start = linear.start(expression);
      if (linear.end(expression) - start > TERMS_AT_ONCE || expressions.quadratic.has(expression)) return false;
      this.sum.terms(linear, start, linear.end(expression));
      this.sum.constant(expressions.constant(expression));
    }
    return true;
  }

  private *longExpression(expression: Expression): Printing {
    const { out, sum, variableNames } = this;
    const { expressions } = this.problem;
    const { linear, quadratic } = expressions;
    for (let at = linear.start(expression), end = linear.end(expression); at < end; at += TERMS_AT_ONCE) {
      sum.terms(linear, at, Math.min(end, at + TERMS_AT_ONCE));
      if (out.isFull) yield;
    }
    for (let at = quadratic.start(expression), end = quadratic.end(expression); at < end; at++) {
      const first = quadratic.first.data[at];
      const second = quadratic.second.data[at];
      const entry = quadratic.coefficients.data[at];
      // Half of a subnormal number may not be a double.
      const grouped = first === second && expressions.monomial(at) * 2 !== entry;
      sum.sign(entry);
      if (grouped) out.text("0.5 ( ");
      sum.magnitude(grouped ? entry : expressions.monomial(at));
      out.spelling(variableNames, first);
      if (first === second) out.text(grouped ? " ^ 2 )" : " ^ 2");
      else out.text(" * ").spelling(variableNames, second);
      if (out.isFull) yield;
    }
    sum.constant(expressions.constant(expression));
  }

  private lowerLimit(lower: number, upper: number): void {
    if (lower > -Infinity && upper < Infinity && !Object.is(lower, upper)) this.out.number(lower).phrase(AT_MOST);
  }

  private lastLimit(lower: number, upper: number): void {
    const { out } = this;
    if (upper < Infinity) out.phrase(Object.is(lower, upper) ? EQUAL : AT_MOST).number(upper);
    else if (lower > -Infinity) out.phrase(AT_LEAST).number(lower);
    else out.phrase(AT_LEAST).text("-inf");
  }

  private *rows(): Printing {
    const { out } = this;
    const { constraints } = this.problem;
    for (let row = 0; row < constraints.count; row++) {
      if (!constraints.isInterval(row)) continue;
      out.newline(2).phrase(CON);
      if (constraints.names.symbol(row) !== UNNAMED) out.byte(SPACE).spelling(this.constraintNames, row);
      out.phrase(CLOSE);
      const member = constraints.firstMember(row);
      this.lowerLimit(constraints.lower(row), constraints.upper(row));
      if (!this.shortExpression(member, 6)) yield* this.longExpression(member);
      this.lastLimit(constraints.lower(row), constraints.upper(row));
      out.phrase(END_CON);
      if (out.isFull) yield;
    }
  }

  private *boundsAndCones(): Printing {
    const { out } = this;
    const { variables, constraints } = this.problem;
    const alike = (a: number, b: number): boolean =>
      Object.is(variables.lower(a), variables.lower(b)) && Object.is(variables.upper(a), variables.upper(b));
    let same = 1;
    while (same < variables.count && alike(0, same)) same++;
    for (let next = 0; next < variables.count; ) {
      const first = next++;
      if (variables.isFree(first)) continue;
      out.newline(2).text("[b] ");
      const [lower, upper] = [variables.lower(first), variables.upper(first)];
      if (upper === Infinity) out.number(lower).phrase(AT_MOST);
      else this.lowerLimit(lower, upper);
      if (same === variables.count && same > 1) {
        out.text("*");
        next = same;
      } else out.spelling(this.variableNames, first);
      for (; next < variables.count && out.column < WRAP_COLUMN && alike(first, next); next++) {
        out.byte(COMMA).byte(SPACE).spelling(this.variableNames, next);
      }
      if (upper < Infinity) this.lastLimit(lower, upper);
      out.text(" [/b]");
      if (out.isFull) yield;
    }
    for (let cone = 0; cone < constraints.count; cone++) if (!constraints.isInterval(cone)) yield* this.cone(cone);
  }

  /** Prints a constraint that is no row, within `[bounds]`. A subclass prints its own tags here. */
  protected *cone(constraint: number): Printing {
    const { out } = this;
    const { constraints } = this.problem;
    const set = constraints.set(constraint);
    out.newline(2).phrase(this.opening(set));
    if (constraints.names.symbol(constraint) !== UNNAMED) out.byte(SPACE).spelling(this.constraintNames, constraint);
    out.text("]");
    const members = constraints.membersOf(constraint);
    if (isExponential(set)) members.reverse();
    for (let k = 0; k < members.length; k++) {
      if (k > 0) out.byte(COMMA);
      if (k > 0 && out.column > WRAP_COLUMN) out.newline(6);
      else out.byte(SPACE);
      out.spelling(this.variableNames, variableOf(members[k]));
      if (out.isFull) yield;
    }
    out.text(" [/cone]");
  }

  private *solutions(): Printing {
    const places = conePlaces(this.problem);
    for (const solution of this.problem.solutions) {
      this.out.newline(2).text(`[solution ${solution.header.kind} status=${statusWord(solution.header).word}]`);
      yield* this.solutionEntries(solution, places);
      this.out.newline(2).text("[/solution]");
    }
  }

  private *solutionEntries({ variables, members }: StoredSolution, places: ReadonlyMap<number, number>): Printing {
    const { out } = this;
    const { constraints } = this.problem;
    const items = ({ status = "unknown", level, lowerDual, upperDual, dual }: SolutionValue, key: string): string => {
      const values = Object.entries({ lvl: level, sl: lowerDual, su: upperDual, [key]: dual });
      const given = values.map(([name, value]) =>
        value === undefined || Number.isNaN(value) ? "" : ` ${name}=${text(value)}`,
      );
      return `] sk=${VALUE_STATUSES[status]}${given.join("")}`;
    };
    for (let variable = 0; variable < this.problem.variables.count; variable++) {
      const dual = members[places.get(variable) ?? -1]?.dual;
      const value = dual === undefined ? variables[variable] : { ...variables[variable], dual };
      if (value)
        out
          .newline(4)
          .text("[var ")
          .spelling(this.variableNames, variable)
          .text(`${items(value, "sn")} [/var]`);
      if (out.isFull) yield;
    }
    for (let row = 0; row < constraints.count; row++) {
      const value = constraints.isInterval(row) ? members[constraints.start(row)] : undefined;
      if (value)
        out
          .newline(4)
          .text("[con ")
          .spelling(this.constraintNames, row)
          .text(`${items(value, "y")} [/con]`);
      if (out.isFull) yield;
    }
  }

  private *parameters(): Printing {
    const { out } = this;
    out.newline(2).text("[parameters]");
    for (const { name = "", value } of this.problem.parameters) {
      out.newline(4).text(`[p ${spell(name)}] ${value} [/p]`);
      if (out.isFull) yield;
    }
    out.newline(2).text("[/parameters]");
  }
}
