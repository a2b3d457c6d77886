import type { Place } from "../../conversion/places.js";
import { type Expression, isVariable, variableOf } from "../../model/expressions.js";
import { UNNAMED } from "../../model/names.js";
import { type ConstraintSet, isInterval, lowerEnd, upperEnd } from "../../model/set-types.js";
import { VariableCones } from "../../model/variable-cones.js";
import { Phrase, type Spellings } from "../../text/spellings.js";
import { SumPrinter, TERMS_AT_ONCE, WRAP_COLUMN } from "../algebra.js";
import { placesWithLast } from "../places.js";
import { remembering } from "../remembering.js";
import { spellNames } from "../spelling.js";
import { type Printing, Writer } from "../writer.js";
import { domainText, rowOrder } from "./domains.js";
import { NAME_STYLE, PLACEHOLDERS, spell } from "./names.js";
import { SolutionPrinter } from "./write-solutions.js";

const [SPACE, OPEN, CLOSE, COMMA, SEMICOLON, BRACKET, CLOSE_BRACKET] = [..." (),;[]"].map((text) => text.charCodeAt(0));
const NO_LOWER: Phrase = new Phrase("-inf");
const NO_UPPER: Phrase = new Phrase("+inf");

/** Prints a PTF file. Each line is begun, not ended, with `out.newline(indent)`. */
export class PtfWriter extends Writer {
  private readonly variableNames: Spellings = this.spellings("variables", PLACEHOLDERS.variable);
  private readonly matrixVariableNames: Spellings = this.spellings("matrixVariables", PLACEHOLDERS.matrixVariable);
  private readonly matrixNames: Spellings = this.spellings("matrices", PLACEHOLDERS.matrix);
  private readonly constraintNames: Spellings = this.spellings("constraints");
  private readonly cones: VariableCones = new VariableCones(this.problem);
  private readonly sum: SumPrinter = new SumPrinter(this.out, this.variableNames, true);

  *file(): Printing {
    const { out, problem } = this;
    out.text(`Task ${spell(problem.name ?? "")}`);
    for (const line of problem.description?.split("\n") ?? []) out.newline(4).text(line);
    yield* this.sections();
    out.newline();
  }

  /** @internal */
  override places(): Place[] {
    return placesWithLast(this.problem, this.cones.inOrder());
  }

  /** Prints all sections after `Task`. A subclass adds its own. */
  protected *sections(): Printing {
    const { out, problem } = this;
    yield* this.objective();
    yield* this.constraints();
    yield* this.variables();
    yield* this.integers();
    yield* this.matrices();
    if (problem.parameters.length > 0) out.newline().text("Parameters");
    for (const { value } of problem.parameters) out.newline(4).text(value);
    if (problem.solutions.length === 0) return;
    yield* new SolutionPrinter(problem, out, this.cones, this.variableNames, this.matrixVariableNames).print();
  }

  /** What stands in the brackets of a cone, such as `QUAD(3)`. A subclass adds its own sets. */
  protected domain(set: ConstraintSet): string {
    return domainText(set);
  }

  private readonly bracketed = remembering((set: ConstraintSet) => new Phrase(`[${this.domain(set)}]`));

  private spellings(list: "variables" | "matrixVariables" | "matrices" | "constraints", prefix?: string): Spellings {
    return spellNames(this.problem[list].names, this.problem[list].count, NAME_STYLE, prefix);
  }

  private *objective(): Printing {
    const { sense, name, members } = this.problem.objective;
    if (sense === "feasibility" && name === undefined) return;
    this.out.newline().text(name === undefined ? "Objective" : `Objective ${spell(name)}`);
    if (sense === "feasibility") return;
    this.out.newline(4).text(sense === "minimize" ? "Minimize " : "Maximize ");
    if (!this.shortExpression(members[0], 8)) yield* this.longExpression(members[0]);
  }

  /** Prints an expression, unless it is so long that the printing must be able to pause. */
  private shortExpression(expression: Expression, indent: number): boolean {
    const { linear } = this.problem.expressions;
    const { sum } = this;
    sum.begin(indent);
    if (isVariable(expression)) sum.term(variableOf(expression), 1);
    else if (linear.end(expression) - linear.start(expression) > TERMS_AT_ONCE) return false;
    else {
      sum.terms(linear, linear.start(expression), linear.end(expression));
      this.endExpression(expression);
    }
    return true;
  }

  private *longExpression(expression: Expression): Printing {
    const { linear } = this.problem.expressions;
    for (let at = linear.start(expression), end = linear.end(expression); at < end; at += TERMS_AT_ONCE) {
      this.sum.terms(linear, at, Math.min(end, at + TERMS_AT_ONCE));
      if (this.out.isFull) yield;
    }
    this.endExpression(expression);
  }

  private endExpression(expression: Expression): void {
    const { out, sum } = this;
    const { expressions } = this.problem;
    const { products } = expressions;
    for (let at = products.start(expression), end = products.end(expression); at < end; at++) {
      sum.sign(products.coefficients.data[at]);
      out.text("<");
      sum.magnitude(products.coefficients.data[at]);
      out.spelling(this.matrixNames, products.second.data[at]).byte(SEMICOLON);
      out.spelling(this.matrixVariableNames, products.first.data[at]).text(">");
    }
    sum.constant(expressions.constant(expression));
  }

  private bounds(lower: number, upper: number): void {
    const { out } = this;
    out.byte(BRACKET);
    if (lower === -Infinity) out.phrase(NO_LOWER);
    else out.number(lower);
    if (upper === Infinity) out.byte(SEMICOLON).phrase(NO_UPPER);
    else if (!Object.is(lower, upper)) out.byte(SEMICOLON).number(upper);
    out.byte(CLOSE_BRACKET);
  }

  private *constraints(): Printing {
    const { out, cones } = this;
    const { constraints } = this.problem;
    if (constraints.count > cones.count) out.newline().text("Constraints");
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      if (cones.has(constraint)) continue;
      out.newline(4);
      if (constraints.names.symbol(constraint) !== UNNAMED) out.spelling(this.constraintNames, constraint).byte(SPACE);
      if (constraints.isInterval(constraint)) {
        const member = constraints.firstMember(constraint);
        this.bounds(constraints.lower(constraint), constraints.upper(constraint));
        out.byte(SPACE);
        if (!this.shortExpression(member, 8)) yield* this.longExpression(member);
      } else yield* this.condition(constraints.set(constraint), constraints.start(constraint), 4);
      if (out.isFull) yield;
    }
  }

  /** Prints a set, and its members from `start` on, in a statement that is indented by `indent`. */
  private *condition(set: ConstraintSet, start: number, indent: number): Printing {
    const { out } = this;
    const { constraints, labels, sets } = this.problem;
    if (set.type === "Disjunction") return yield* this.disjunction(set.clauses, start);
    const scalar = isInterval(set);
    if (scalar) this.bounds(lowerEnd(set), upperEnd(set));
    else out.phrase(this.bracketed(set));
    const order = rowOrder(set);
    for (let k = 0, size = sets.dimension(set); k < size; k++) {
      const at = start + (order?.[k] ?? k);
      const label = scalar ? undefined : labels.get(at);
      if (scalar) out.byte(SPACE);
      else out.newline(indent + 4);
      if (label !== undefined) out.text(`${spell(label)}: `);
      const member = constraints.members.data[at];
      if (!this.shortExpression(member, indent + (scalar ? 4 : 8))) yield* this.longExpression(member);
      if (out.isFull) yield;
    }
  }

  private *disjunction(clauses: readonly (readonly ConstraintSet[])[], start: number): Printing {
    const { out } = this;
    out.text("[OR]");
    for (const clause of clauses) {
      const indent = clause.length === 1 ? 8 : 12;
      if (clause.length !== 1) out.newline(8).text("[AND]");
      for (const set of clause) {
        out.newline(indent);
        yield* this.condition(set, start, indent);
        start += this.problem.sets.dimension(set);
      }
    }
  }

  private *variables(): Printing {
    const { out, cones, problem } = this;
    const { variables, matrixVariables, constraints } = problem;
    if (variables.count + matrixVariables.count > 0) out.newline().text("Variables");
    for (let variable = 0, index = 0; variable < variables.count; variable++) {
      const inCone = cones.covers(variable);
      const cone = inCone ? cones.startingAt(variable) : -1;
      if (cone >= 0) {
        if (constraints.names.symbol(cone) === UNNAMED) out.newline(4).text(PLACEHOLDERS.variableCone).natural(index);
        else out.newline(4).spelling(this.constraintNames, cone);
        out.byte(SPACE).phrase(this.bracketed(constraints.set(cone)));
        index++;
      }
      out.newline(inCone ? 8 : 4).spelling(this.variableNames, variable);
      if (!variables.isFree(variable)) {
        out.byte(SPACE);
        this.bounds(variables.lower(variable), variables.upper(variable));
      }
      if (out.isFull) yield;
    }
    for (let matrix = 0; matrix < matrixVariables.count; matrix++) {
      out
        .newline(4)
        .spelling(this.matrixVariableNames, matrix)
        .text(` [PSD(${matrixVariables.side(matrix)})]`);
      if (out.isFull) yield;
    }
  }

  private *integers(): Printing {
    const { out } = this;
    for (const [k, variable] of this.problem.variables.integers().entries()) {
      if (k === 0) out.newline().text("Integers");
      if (k === 0 || out.column > WRAP_COLUMN) out.newline(4);
      else out.byte(SPACE);
      out.spelling(this.variableNames, variable);
      if (out.isFull) yield;
    }
  }

  private *matrices(): Printing {
    const { out } = this;
    const { matrices } = this.problem;
    const { first, second, coefficients } = matrices.entries;
    if (matrices.count > 0) out.newline().text("SymmetricMatrixes");
    for (let matrix = 0; matrix < matrices.count; matrix++) {
      out.newline(4).spelling(this.matrixNames, matrix).text(" SYMMAT(").natural(matrices.side(matrix)).byte(CLOSE);
      for (let at = matrices.entries.start(matrix), end = matrices.entries.end(matrix); at < end; at++) {
        if (out.column > WRAP_COLUMN) out.newline(8);
        else out.byte(SPACE);
        out.byte(OPEN).natural(first.data[at]).byte(COMMA).natural(second.data[at]).byte(COMMA);
        out.number(coefficients.data[at]).byte(CLOSE);
        if (out.isFull) yield;
      }
    }
  }
}
