import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/cbf/cst.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import { inserting, type Proposal } from "../../diagnostics/proposal.js";
import { FILE_START, type Span } from "../../diagnostics/reporter.js";
import { asVariable } from "../../model/expressions.js";
import type { Sense } from "../../model/problem.js";
import { type ConstraintSet, isLinearCone, LINEAR_CONES, type SetOf } from "../../model/set-types.js";
import { LARGEST_SIDE } from "../../model/triangle.js";
import { isExponential } from "../../model/variable-cones.js";
import { numberOf, withImage } from "../../syntax/token.js";
import { spanOf } from "../../syntax/tree.js";
import { counted, formatCount, quote } from "../../text/phrases.js";
import { meaningOf } from "../keywords.js";
import { Assembler } from "./assemble.js";
import { CONE_WORDS, type ConeLine, geometricMean, NEWEST_VERSION, POWER_WORDS, versionOf } from "./cones.js";
import type { Coordinates } from "./coordinates.js";
import { CbfItemVisitor, type ItemChildren } from "./visit-items.js";

const COUNTING_ITEMS: readonly string[] = ["VAR", "CON", "PSDVAR", "PSDCON"];

/** The lines of VAR or CON. */
interface ConeList {
  readonly lines: ConeLine[];
  total?: IToken;
}

/** Lowers a CBF file. */
export class CbfVisitor extends CbfItemVisitor implements cst.CbfMethods {
  #version: number = NEWEST_VERSION;
  #sense: Sense = "minimize";
  #senseInsertions: Proposal[] = [];
  #integers: () => number[] = () => [];
  readonly #variableCones: ConeList = { lines: [] };
  readonly #rowCones: ConeList = { lines: [] };
  #lines: ConeLine[] = [];
  /** Equal lines of VAR and CON share one object, which is checked once. */
  readonly #known: Map<string, Map<number, ConeLine>> = new Map();
  readonly #checkedLines: Map<ConeLine, ConeLine> = new Map();
  readonly #powerTables: Map<string, number[][]> = new Map();
  #parameters: IToken[] = [];

  ver({ keyword, Natural: [version] }: cst.VerCstChildren): void {
    this.beginItem(keyword[0]);
    this.#senseInsertions = ["MIN", "MAX"].map((sense) =>
      inserting(spanOf(version).end, `\n\nOBJSENSE\n${sense}`, `OBJSENSE ${sense}`),
    );
    const number = Number(version.image);
    if (number >= 1 && number <= NEWEST_VERSION) this.#version = number;
    else {
      const help = `versions 1 to ${NEWEST_VERSION} can be read`;
      this.error("unsupported-version", `CBF version ${quote(version.image)} is not supported`, version, { help });
    }
  }

  objSense({ keyword, Sense }: cst.ObjSenseCstChildren): void {
    this.beginItem(keyword[0]);
    this.#sense = wordOf(Sense[0]) === "MIN" ? "minimize" : "maximize";
  }

  int(children: cst.IntCstChildren): void {
    this.#integers = this.indexList(children, "variables");
  }

  change({ keyword }: cst.ChangeCstChildren): void {
    this.warning("further-instances", "only the first instance in this file is read", keyword[0], {
      label: "the next one starts here",
    });
    this.stop();
  }

  powCones({ keyword, counts }: cst.PowConesCstChildren): void {
    const word = wordOf(keyword[0]);
    this.beginItem(keyword[0]);
    this.#parameters = [];
    this.afterBlock((damaged) => {
      const table = damaged ? undefined : this.#weightTable(counts);
      if (table) this.#powerTables.set(word, table);
      else this.damaged.add(word);
    });
  }

  parameter({ Real }: cst.ParameterCstChildren): void {
    // The token's text is a slice that would keep its whole piece of the input alive.
    this.#parameters.push(withImage(Real[0], [...Real[0].image].join("")));
  }

  var(children: cst.VarCstChildren): void {
    this.data.variables = this.#coneList(children, this.#variableCones, "variable");
  }

  con(children: cst.ConCstChildren): void {
    this.data.rows = this.#coneList(children, this.#rowCones, "row");
  }

  coneLine({ cone = [] }: cst.ConeLineCstChildren): void {
    const line = this.visit<ConeLine>(cone[0]);
    let checked = this.#checkedLines.get(line);
    if (!checked) {
      checked = this.#checked(line, spanOf(cone[0]));
      this.#checkedLines.set(line, checked);
    }
    this.#lines.push(checked);
  }

  plainCone({ PlainCone: [name], Natural }: cst.PlainConeCstChildren): ConeLine {
    const size = numberOf(Natural[0]);
    const word = wordOf(name);
    return this.#sharedLine(word, size, () => {
      this.#checkVersion(name);
      if (word.startsWith("GMEANABS")) {
        this.unconfirmed(quote(word), `the ${word.endsWith("*") ? "dual " : ""}radial geometric mean cone`, name);
        return () => geometricMean(word, size);
      }
      const type = meaningOf(CONE_WORDS, name);
      const fixed = type === "ExponentialCone" || type === "DualExponentialCone";
      return () => (fixed ? { type } : { type, dimension: size });
    });
  }

  powerCone({ TableIndex: [index], PowerCone: [name], Natural }: cst.PowerConeCstChildren): ConeLine {
    const size = numberOf(Natural[0]);
    return this.#sharedLine(index.image + wordOf(name), size, () => {
      const keyword = `${wordOf(name)}CONES`;
      this.#checkVersion(name);
      return () => {
        const weights = this.tableEntry(keyword, this.#powerTables.get(keyword), index);
        return weights && { type: meaningOf(POWER_WORDS, name), dimension: size, weights };
      };
    });
  }

  /** `lower` is called for the first line with this cone and size. */
  #sharedLine(cone: string, size: number, lower: () => ConeLine["set"]): ConeLine {
    const bySize = this.#known.get(cone) ?? new Map<number, ConeLine>();
    const known = bySize.get(size);
    if (known) return known;
    const line = { size, set: lower() };
    this.#known.set(cone, bySize.set(size, line));
    return line;
  }

  /** The entry that `@k:` names in the table under `keyword`, or nothing and an error. */
  protected tableEntry<T>(keyword: string, table: readonly T[] | undefined, index: IToken): T | undefined {
    const entry = table?.[Number(index.image.slice(1, -1))];
    if (entry === undefined && !this.lostItem && (table || !this.given.has(keyword))) {
      const why = table ? `${keyword} has ${counted(table.length, "entry", "entries")}` : `the file has no ${keyword}`;
      this.error("index-out-of-range", `${quote(index.image)} is out of range: ${why}`, index);
    }
    return entry;
  }

  /** The set of the matrix inequality with this index. A subclass may put another in its place. */
  protected matrixInequalitySet(set: SetOf<"MatrixInequality">, _index: number): ConstraintSet {
    return set;
  }

  /** @internal */
  protected override passingRules(): [object, string[]] {
    return [CbfVisitor.prototype, ["single", "pair", "triplet", "quadruplet", "quintuplet"]];
  }

  override finish(length: number): void {
    const { data, given } = this;
    for (const word of this.lostItem ? [] : given.size === 0 ? ["VER"] : ["OBJSENSE"]) {
      if (given.has(word)) continue;
      const fixes = word === "OBJSENSE" ? this.#senseInsertions : [];
      this.error("missing-item", `the file has no ${quote(word)}`, given.get("VER") ?? FILE_START, { fixes });
    }
    const most = Math.min(this.reporter.limits.declaredSize + length, 2 ** 31 - 2);
    for (const { total } of [this.#variableCones, this.#rowCones]) {
      if (total && Number(total.image) > most) {
        this.reporter.pastLimit("declaredSize", "the file declares far more than it uses", spanOf(total));
      }
    }
    this.#checkSides(data.psdVar, most);
    this.#checkSides(data.psdCon, most);
    // A set may take memory for each member, so one whose size no total vouches for is not made.
    for (const { lines, total } of [this.#variableCones, this.#rowCones])
      for (const line of lines) if (total || line.size < 100) line.set();
    const unknown = COUNTING_ITEMS.filter((word) => this.damaged.has(word) || (this.lostItem && !given.has(word)));
    const errors = this.reporter.errorCount;
    data.checkRanges(new Set(unknown));
    if (unknown.length === 0 && this.reporter.errorCount === errors) this.#assemble();
  }

  #assemble(): void {
    const { data, problem } = this;
    const { variables, constraints } = problem;
    const assembler = new Assembler(data, problem);
    variables.count = data.variables;
    for (const side of data.psdVar.column(0)) problem.matrixVariables.add(side);
    for (const [list] of data.lists) assembler.checkDistinct(list, 0, undefined, 0, list.length);
    assembler.rows();
    problem.objective = { sense: this.#sense, members: [assembler.objective()] };
    const inequalities = assembler.matrixInequalities();
    if (this.reporter.errorCount > 0) return;

    this.#addCones(this.#variableCones, true);
    for (const variable of this.#integers()) variables.setInteger(variable, true);
    inequalities.forEach(({ places, members }, index) => {
      for (const member of members) constraints.members.push(member);
      const side = data.psdCon.indices[0].data[index];
      constraints.add(this.matrixInequalitySet({ type: "MatrixInequality", side, places }, index));
    });
    this.#addCones(this.#rowCones, false);
  }

  #addCones({ lines }: ConeList, ofVariables: boolean): void {
    const { variables, constraints } = this.problem;
    let start = 0;
    for (const line of lines) {
      const set = line.set();
      const end = start + line.size;
      if (set && ofVariables && isLinearCone(set)) {
        if (set.type !== "Reals") variables.setAllBounds(start, end, ...LINEAR_CONES[set.type]);
      } else if (set) {
        const reversed = isExponential(set);
        const first = reversed ? end - 1 : start;
        constraints.members.pushSequence(
          line.size,
          ofVariables ? asVariable(first) : first,
          reversed === ofVariables ? 1 : -1,
        );
        constraints.add(set);
      }
      start = end;
    }
  }

  #coneList({ keyword, counts }: ItemChildren, list: ConeList, noun: string): number {
    const lines = this.beginItem(keyword[0]) ? list.lines : [];
    this.#lines = lines;
    this.afterBlock((damaged) => {
      const total = lines.reduce((sum, line) => sum + line.size, 0);
      const sound =
        this.checkCount(counts[1], lines.length, "cone", damaged) && this.checkCount(counts[0], total, noun, damaged);
      if (sound) list.total = counts[0];
      else this.damaged.add(wordOf(keyword[0]));
    });
    return Number(counts[0].image);
  }

  /** A line whose set is made once, and checked against its size. An empty linear cone is passed over. */
  #checked(line: ConeLine, span: Span): ConeLine {
    let result: { set: ConstraintSet | undefined } | undefined;
    const check = (set: ConstraintSet | undefined): ConstraintSet | undefined => {
      if (!set || (line.size === 0 && isLinearCone(set))) return undefined;
      return this.checkSet(set, span) && this.checkSize(set, line.size, span, true) ? set : undefined;
    };
    const set = (): ConstraintSet | undefined => {
      result ??= { set: check(line.set()) };
      return result.set;
    };
    return { size: line.size, set };
  }

  #checkVersion(cone: IToken): void {
    const needed = versionOf(wordOf(cone));
    if (needed <= this.#version) return;
    const message = `${quote(wordOf(cone))} needs version ${needed}, but the file declares version ${this.#version}`;
    this.warning("newer-than-version", message, cone);
  }

  #checkSides(list: Coordinates, most: number): void {
    list.column(0).forEach((side, line) => {
      if (side === 0) this.error("matrix-size", "a matrix needs a side of at least 1", list.span(line, 0));
      if (side > Math.min(most, LARGEST_SIDE)) {
        this.reporter.pastLimit("declaredSize", "this side is too large", list.span(line, 0));
      }
    });
  }

  /** Divides a table's lines into chunks: a length, then that many weights. */
  #weightTable(counts: readonly IToken[]): number[][] | undefined {
    const parameters = this.#parameters;
    const table: number[][] = [];
    for (let at = 0; at < parameters.length; at += 1 + table[table.length - 1].length) {
      const length = Number(parameters[at].image);
      const left = parameters.length - at - 1;
      if (!Number.isInteger(length) || length < 1 || length > left) {
        const message = `this should be the number of a cone's weights, from 1 to the ${formatCount(left)} that follow`;
        this.error("count-mismatch", message, parameters[at]);
        return undefined;
      }
      table.push(parameters.slice(at + 1, at + 1 + length).map((token) => this.finite(token)));
    }
    const weights = parameters.length - table.length;
    return this.checkCount(counts[0], table.length, "cone") && this.checkCount(counts[1], weights, "weight")
      ? table
      : undefined;
  }
}
