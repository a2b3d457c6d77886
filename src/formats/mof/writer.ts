import { UNNAMED } from "../../model/names.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { Phrase, type Spellings } from "../../text/spellings.js";
import { remembering } from "../remembering.js";
import { spellNames } from "../spelling.js";
import { type Printing, Writer, type WriterContext } from "../writer.js";
import { jsonText } from "./json-text.js";
import { NAME_STYLE } from "./names.js";
import type { MofSets } from "./sets.js";
import { lowestMinor } from "./version.js";
import { FunctionPrinter, printNumber } from "./write-functions.js";

const NAME: Phrase = new Phrase('{"name": ');
const AFTER_NAME: Phrase = new Phrase(', "function": ');
const WITHOUT_NAME: Phrase = new Phrase('{"function": ');
/** For each shape of interval, the end of the function and the set up to its first number. */
const INTERVALS: readonly Phrase[] = [
  '"LessThan", "upper"',
  '"GreaterThan", "lower"',
  '"EqualTo", "value"',
  '"Interval", "lower"',
].map((start) => new Phrase(`}, "set": {"type": ${start}: `));
const UPPER: Phrase = new Phrase(', "upper": ');
const COMMA = 44;
const CLOSE = 125;

/** Prints a MathOptFormat document, with one variable or constraint a line. */
export class MofWriter extends Writer {
  private readonly variableNames: Spellings = this.spellings("variables");
  private readonly constraintNames: Spellings = this.spellings("constraints");
  private readonly functions: FunctionPrinter = new FunctionPrinter(
    this.out,
    this.problem.expressions,
    this.variableNames,
  );
  private readonly setText = remembering((set: ConstraintSet) => new Phrase(`}, "set": {${this.sets.members(set)}`));

  constructor(
    context: WriterContext,
    private readonly sets: MofSets,
  ) {
    super(context);
  }

  *file(): Printing {
    const { out, problem } = this;
    out.text("{");
    for (const key of ["name", "author", "description"] as const) {
      if (problem[key] !== undefined) out.newline(2).text(`"${key}": ${JSON.stringify(problem[key])},`);
    }
    out.newline(2).text(`"version": {"major": 1, "minor": ${lowestMinor(problem)}},`);
    const unknown = problem.unknownKeys.get("root")?.own;
    if (unknown) out.newline(2).text(`${unknown},`);
    yield* this.variables();
    yield* this.objective();
    yield* this.constraints();
    out.newline().text("}").newline();
  }

  private spellings(list: "variables" | "constraints"): Spellings {
    return spellNames(this.problem[list].names, this.problem[list].count, NAME_STYLE);
  }

  private unknown(members: string | undefined): void {
    if (members) this.out.text(`, ${members}`);
  }

  private *variables(): Printing {
    const { out } = this;
    const { variables, variableKeys, solutions } = this.problem;
    out.newline(2).text('"variables": [');
    for (let variable = 0; variable < variables.count; variable++) {
      if (variable > 0) out.byte(COMMA);
      out.newline(4).phrase(NAME).spelling(this.variableNames, variable);
      const level = solutions[0]?.variables[variable]?.level;
      if (level !== undefined) printNumber(out.text(', "primal_start": '), level);
      if (variableKeys.size > 0) this.unknown(variableKeys.get(variable)?.own);
      if (out.byte(CLOSE).isFull) yield;
    }
    (variables.count > 0 ? out.newline(2) : out).text("],");
  }

  private *objective(): Printing {
    const { out } = this;
    const { sense, members, vector = false } = this.problem.objective;
    const keys = this.problem.unknownKeys.get("objective");
    out.newline(2).text(`"objective": {"sense": "${sense === "feasibility" ? sense : sense.slice(0, 3)}"`);
    if (sense !== "feasibility") {
      out.phrase(AFTER_NAME);
      yield* this.functions.print(members, vector);
      this.unknown(keys?.function);
      out.byte(CLOSE);
    }
    this.unknown(keys?.own);
    out.text("},");
  }

  private *constraints(): Printing {
    const { out, functions } = this;
    const { constraints, constraintKeys, sets, solutions } = this.problem;
    out.newline(2).text('"constraints": [');
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      if (constraint > 0) out.byte(COMMA);
      out.newline(4);
      if (constraints.names.symbol(constraint) === UNNAMED) out.phrase(WITHOUT_NAME);
      else out.phrase(NAME).spelling(this.constraintNames, constraint).phrase(AFTER_NAME);
      const scalar = constraints.isInterval(constraint) || sets.isScalar(constraints.type(constraint));
      if (!scalar || !functions.short(constraints.firstMember(constraint))) {
        yield* functions.print(constraints.membersOf(constraint), !scalar);
      }
      const keys = constraintKeys.size > 0 ? constraintKeys.get(constraint) : undefined;
      this.unknown(keys?.function);
      this.set(constraint);
      this.unknown(keys?.set);
      out.byte(CLOSE);
      if (solutions.length > 0) this.starts(constraint, scalar);
      this.unknown(keys?.own);
      if (out.byte(CLOSE).isFull) yield;
    }
    (constraints.count > 0 ? out.newline(2) : out).text("]");
  }

  private set(constraint: number): void {
    const { out } = this;
    const { constraints } = this.problem;
    if (constraints.isInterval(constraint)) {
      const shape = constraints.shape(constraint);
      printNumber(
        out.phrase(INTERVALS[shape]),
        shape === 0 ? constraints.upper(constraint) : constraints.lower(constraint),
      );
      if (shape === 3) printNumber(out.phrase(UPPER), constraints.upper(constraint));
      return;
    }
    out.phrase(this.setText(constraints.set(constraint)));
  }

  /** MathOptInterface negates MOSEK's duals when maximizing. */
  private starts(constraint: number, scalar: boolean): void {
    const { constraints, solutions, objective } = this.problem;
    const values = solutions[0].members.slice(constraints.start(constraint), constraints.end(constraint));
    const sign = objective.sense === "maximize" ? -1 : 1;
    const print = (key: string, numbers: number[]): unknown =>
      this.out.text(`, "${key}": ${jsonText(scalar ? numbers[0] : numbers)}`);
    if (values[0]?.level !== undefined)
      print(
        "primal_start",
        values.map((value) => value?.level ?? 0),
      );
    if (values[0]?.dual !== undefined)
      print(
        "dual_start",
        values.map((value) => sign * (value?.dual ?? 0)),
      );
  }
}
