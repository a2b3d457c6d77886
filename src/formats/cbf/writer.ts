import type { Place } from "../../conversion/places.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import { type Expression, isVariable, variableOf } from "../../model/expressions.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { sortedOrder } from "../../model/sorting.js";
import type { Terms } from "../../model/terms.js";
import { triangleEntry } from "../../model/triangle.js";
import { numberText } from "../../text/print-number.js";
import { TERMS_AT_ONCE } from "../algebra.js";
import { type Printing, Writer } from "../writer.js";
import { CONE_WORDS, POWER_WORDS, versionOf } from "./cones.js";
import { CbfLayout, type ConeBlocks, type MatrixShape, standardShape } from "./layout.js";

const SPACE = 32;
const ONE = 49;
/** Stands for the objective where a row's index would. */
const OBJECTIVE = -1;

function termCount(linear: Terms, rows: Int32Array): number {
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    count += isVariable(rows[row]) ? 1 : linear.end(rows[row]) - linear.start(rows[row]);
  }
  return count;
}

/** Prints a CBF file. Each line is begun, not ended, with `out.newline()`. */
export class CbfWriter extends Writer {
  /** For `POW` and `POW*`, the index of each distinct list of weights, by its lines. */
  private readonly weightTables: Record<string, Map<string, number>> = { POW: new Map(), "POW*": new Map() };
  private readonly coneNames: Map<ConstraintSet, string> = new Map();
  private readonly neededItems: Set<string> = new Set();
  private lowestVersion = 1;

  *file(): Printing {
    const { out, problem } = this;
    const { variables, matrixVariables, objective } = problem;
    const layout = new CbfLayout(problem, (set) => this.matrixShape(set));
    for (const set of [...new Set(layout.variableBlocks.sets), ...new Set(layout.rowBlocks.sets)]) {
      if (!this.coneNames.has(set)) this.coneNames.set(set, this.coneName(set));
    }
    out.text("VER").newline().number(this.lowestVersion);
    yield* this.weights();
    this.item("OBJSENSE", objective.sense === "maximize" ? "MAX" : "MIN");
    yield* this.tables();
    yield* this.list("PSDVAR", matrixVariables.sides.view());
    yield* this.cones("VAR", variables.count, layout.variableBlocks);
    yield* this.list("INT", variables.integers());
    yield* this.list(
      "PSDCON",
      layout.inequalities.map(({ side }) => side),
    );
    yield* this.cones("CON", layout.rows.length, layout.rowBlocks);
    yield* this.structure(layout.inequalities.map(({ constraint }) => problem.constraints.set(constraint)));

    const goal = Int32Array.from(objective.members);
    yield* this.products("OBJFCOORD", goal, true);
    yield* this.linear("OBJACOORD", goal, true);
    const constant = goal.length > 0 ? problem.expressions.constant(goal[0]) : 0;
    if (!Object.is(constant, 0)) this.item("OBJBCOORD", numberText(constant));
    yield* this.products("FCOORD", layout.rows.view(), false);
    yield* this.linear("ACOORD", layout.rows.view(), false);
    yield* this.constants(layout.rows.view());
    yield* this.inequalityTerms(layout.inequalities);
    yield* this.inequalityConstants(layout.inequalities);
    out.newline();
  }

  /** @internal */
  override places(): Place[] {
    const places: Place[] = [];
    const keep = (constraint: number, place: Place): void => {
      places[constraint] = place;
    };
    new CbfLayout(this.problem, (set) => this.matrixShape(set), keep);
    return places;
  }

  /** The name of a cone under VAR or CON. It is asked for before anything is printed. A subclass adds its own. */
  protected coneName(set: ConstraintSet): string {
    const words: Readonly<Record<string, string>> = { ...CONE_WORDS, ...POWER_WORDS };
    const word = words[set.type];
    if (!word) throw new TypeError(`the CBF writer has no cone for ${set.type}`);
    this.needVersion(versionOf(word));
    if (!("weights" in set)) return word;
    const table = this.weightTables[word];
    const lines = [set.weights.length, ...set.weights].map(numberText).join("\n");
    if (!table.has(lines)) table.set(lines, table.size);
    return `@${table.get(lines)}:${word}`;
  }

  /** The shape of a set that goes under PSDCON. A subclass adds its own. */
  protected matrixShape(set: ConstraintSet): MatrixShape | undefined {
    return standardShape(set);
  }

  /** Raises the file's version. Call it from `coneName`. */
  protected needVersion(version: number): void {
    this.lowestVersion = Math.max(this.lowestVersion, version);
  }

  /** Has an item printed even if it is empty. Call it from `coneName`. */
  protected needItem(keyword: string): void {
    this.neededItems.add(keyword);
  }

  /** A subclass prints its tables here, before the variables. */
  protected *tables(): Printing {}

  /** A subclass prints its items here, between the structure and the data. It gets the sets under PSDCON. */
  protected *structure(_matrixInequalities: readonly ConstraintSet[]): Printing {}

  /** Begins an item. */
  protected item(keyword: string, header: string | number): void {
    this.out.newline().newline().text(keyword).newline().text(String(header));
  }

  /** Prints an item that is a list of whole numbers, unless it is empty. */
  protected *list(keyword: string, numbers: ArrayLike<number>): Printing {
    this.countedItem(keyword, numbers.length);
    for (let k = 0; k < numbers.length; k++) if (this.out.newline().natural(numbers[k]).isFull) yield;
  }

  /** Begins an item of `count` entries, unless it is empty and nothing needs it. */
  private countedItem(keyword: string, count: number, header: string | number = count): void {
    if (count > 0 || this.neededItems.has(keyword)) this.item(keyword, header);
  }

  private *weights(): Printing {
    for (const [word, table] of Object.entries(this.weightTables)) {
      const chunks = [...table.keys()];
      const total = chunks.reduce((sum, lines) => sum + Number.parseInt(lines, 10), 0);
      if (chunks.length > 0) this.item(`${word}CONES`, `${chunks.length} ${total}`);
      for (const lines of chunks) if (this.out.newline().text(lines).isFull) yield;
    }
  }

  private *cones(keyword: string, total: number, { sets, sizes }: ConeBlocks): Printing {
    const { out } = this;
    this.countedItem(keyword, total, `${total} ${sets.length}`);
    for (let k = 0; k < sets.length; k++) {
      out.newline().text(this.coneNames.get(sets[k]) ?? "");
      if (out.byte(SPACE).natural(sizes.data[k]).isFull) yield;
    }
  }

  private *linear(keyword: string, rows: Int32Array, ofObjective: boolean): Printing {
    const { out } = this;
    const { linear } = this.problem.expressions;
    const count = termCount(linear, rows);
    this.countedItem(keyword, count);
    for (let row = 0; row < rows.length; row++) {
      const expression = rows[row];
      const index = ofObjective ? OBJECTIVE : row;
      if (isVariable(expression)) this.beginLine(index).natural(variableOf(expression)).byte(SPACE).byte(ONE);
      else {
        for (let at = linear.start(expression), end = linear.end(expression); at < end; at += TERMS_AT_ONCE) {
          this.terms(index, at, Math.min(end, at + TERMS_AT_ONCE));
          if (out.isFull) yield;
        }
      }
      if (out.isFull) yield;
    }
  }

  private beginLine(row: number): CbfWriter["out"] {
    return row === OBJECTIVE ? this.out.newline() : this.out.newline().natural(row).byte(SPACE);
  }

  private terms(row: number, start: number, end: number): void {
    const { first, coefficients } = this.problem.expressions.linear;
    for (let at = start; at < end; at++)
      this.beginLine(row).natural(first.data[at]).byte(SPACE).number(coefficients.data[at]);
  }

  private *products(keyword: string, rows: Int32Array, ofObjective: boolean): Printing {
    const { out } = this;
    const { products } = this.problem.expressions;
    const { entries } = this.problem.matrices;
    if (products.length === 0) return;
    let count = 0;
    for (const expression of rows) {
      if (isVariable(expression)) continue;
      for (let at = products.start(expression); at < products.end(expression); at++) {
        count += entries.end(products.second.data[at]) - entries.start(products.second.data[at]);
      }
    }
    this.countedItem(keyword, count);
    for (let row = 0; row < rows.length; row++) {
      if (isVariable(rows[row])) continue;
      for (let term = products.start(rows[row]); term < products.end(rows[row]); term++) {
        const matrix = products.second.data[term];
        for (let at = entries.start(matrix), end = entries.end(matrix); at < end; at++) {
          this.beginLine(ofObjective ? OBJECTIVE : row).natural(products.first.data[term]);
          this.entry(
            entries.first.data[at],
            entries.second.data[at],
            products.coefficients.data[term] * entries.coefficients.data[at],
          );
          if (out.isFull) yield;
        }
      }
    }
  }

  private entry(row: number, column: number, value: number): void {
    this.out.byte(SPACE).natural(row).byte(SPACE).natural(column).byte(SPACE).number(value);
  }

  private hasConstant(expression: Expression): boolean {
    return !Object.is(this.problem.expressions.constant(expression), 0);
  }

  private *constants(rows: Int32Array): Printing {
    let count = 0;
    for (let row = 0; row < rows.length; row++) if (this.hasConstant(rows[row])) count++;
    this.countedItem("BCOORD", count);
    if (count === 0) return;
    for (let row = 0; row < rows.length; row++) {
      if (
        this.hasConstant(rows[row]) &&
        this.beginLine(row).number(this.problem.expressions.constant(rows[row])).isFull
      )
        yield;
    }
  }

  /** HCOORD lists one matrix after another, so the entries' terms are sorted by variable. */
  private *inequalityTerms(inequalities: CbfLayout["inequalities"]): Printing {
    const { constraints, expressions } = this.problem;
    const [matrices, variables, rows, columns] = [0, 1, 2, 3].map(() => new IntColumn());
    const values = new FloatColumn();
    inequalities.forEach(({ constraint, places }, matrix) => {
      constraints.membersOf(constraint).forEach((member, k) => {
        const [row, column] = triangleEntry(places?.[k] ?? k);
        expressions.eachLinear(member, (variable, coefficient) => {
          matrices.push(matrix);
          variables.push(variable);
          rows.push(row);
          columns.push(column);
          values.push(coefficient);
        });
      });
    });
    this.countedItem("HCOORD", values.length);
    const order = sortedOrder(matrices.view(), variables.view());
    for (let k = 0; k < values.length; k++) {
      const at = order ? order[k] : k;
      this.beginLine(matrices.data[at]).natural(variables.data[at]);
      this.entry(rows.data[at], columns.data[at], values.data[at]);
      if (this.out.isFull) yield;
    }
  }

  private *inequalityConstants(inequalities: CbfLayout["inequalities"]): Printing {
    const { constraints, expressions } = this.problem;
    const given = ({ constraint }: { constraint: number }): number =>
      constraints.membersOf(constraint).filter((member) => this.hasConstant(member)).length;
    const count = inequalities.reduce((sum, inequality) => sum + given(inequality), 0);
    this.countedItem("DCOORD", count);
    for (const [matrix, { constraint, places }] of inequalities.entries()) {
      for (const [k, member] of constraints.membersOf(constraint).entries()) {
        if (!this.hasConstant(member)) continue;
        this.out.newline().natural(matrix);
        this.entry(...triangleEntry(places?.[k] ?? k), expressions.constant(member));
        if (this.out.isFull) yield;
      }
    }
  }
}
