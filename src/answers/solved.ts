import { isCone } from "../analysis/near-cones.js";
import type { CommonOptions } from "../api/options.js";
import type { ConversionMap, MappedPart } from "../conversion/map.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { memberRange } from "../model/bounds.js";
import { range } from "../model/columns.js";
import { type Model, problemOf } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import { STANDARD_SETS } from "../model/sets.js";
import { triangleLength, triangleSide } from "../model/triangle.js";
import { quote } from "../text/phrases.js";
import { checkedMap } from "./check-map.js";
import { Misfit } from "./reported.js";
import { Roster } from "./roster.js";
import { upgraded } from "./upgrade-map.js";

const UNNAMED_VARIABLE: RegExp = /^(?:@?[xc]_?|HiGHS_C)(\d+)$/i;
const UNNAMED_ROW: RegExp = /^(?:@?[cr]_?|HiGHS_R|cons)(\d+)$/i;

const WITHOUT_MAP = "if this answers a converted problem, give the map of that conversion too";
const OLD_MAP = "this map is from 0.1.0 and does not list what was added; convert the problem again for a new one";

/** A block of an SDPA file. */
export interface Block {
  readonly side: number;
  readonly isDiagonal: boolean;
}

function hasDiscreteSet({ constraints }: Problem, constraint: number): boolean {
  if (constraints.isInterval(constraint)) return false;
  const set = constraints.set(constraint);
  return STANDARD_SETS.has(set.type) && !memberRange(set, 0) && !isCone(set);
}

/** The problem that an answer is for: the model itself, or what the map says that it became. */
export class Solved {
  readonly problem: Problem;
  readonly map: ConversionMap | undefined;
  readonly format: string | undefined;
  readonly variables: Roster = new Roster("variable", UNNAMED_VARIABLE);
  readonly rows: Roster;
  readonly matrices: Roster = new Roster("matrix variable");
  /** The matrix inequalities of CBF and SDPA. */
  readonly inequalities: Block[] = [];
  /** Whether each of `rows` is a whole constraint. In CBF, SDPA and a conic form it is one member. */
  hasWholeConstraints = true;

  /** @throws Misfit if the map is none, or that of another problem. */
  constructor(
    readonly model: Model,
    map: unknown,
    options: CommonOptions,
  ) {
    this.problem = problemOf(model);
    this.map = map === undefined ? undefined : upgraded(checkedMap(map, this.problem), model, options);
    this.format = this.map?.format ?? model.format;
    // A conversion splits and drops rows, so without its map a made-up name does not show which one is meant.
    this.rows = new Roster("constraint", this.map && UNNAMED_ROW);
    if (this.map) this.listMapped(this.map);
    else this.listOwn();
  }

  /** Whether the lists may lack what a conversion added. */
  get isPartlyKnown(): boolean {
    return this.map !== undefined && this.map.fingerprint === undefined;
  }

  /** Whether its solutions have no duals. */
  get isDiscrete(): boolean {
    const { problem } = this;
    return (
      problem.variables.integers().length > 0 ||
      range(problem.constraints.count).some((k) => hasDiscreteSet(problem, k))
    );
  }

  /** What to do about an answer that does not fit, if the map may be to blame. */
  get advice(): string | undefined {
    return !this.map ? WITHOUT_MAP : this.isPartlyKnown ? OLD_MAP : undefined;
  }

  unknownName(roster: Roster, name: string): Misfit {
    const fault = `the ${this.map ? "converted " : ""}problem has no ${roster.noun} ${quote(name)}`;
    const renamed =
      roster === this.variables ? this.map?.variables.find((each) => each.name === name)?.to.name : undefined;
    const guess = renamed
      ? `the conversion changed that name to ${quote(renamed)}`
      : didYouMean(name, roster.allNames());
    return new Misfit(fault, [guess, this.advice].filter(Boolean).join(" Or, ") || undefined);
  }

  private listOwn(): void {
    const { variables, matrixVariables, constraints } = this.problem;
    this.variables.count = variables.count;
    for (let j = 0; j < variables.names.extent; j++) this.variables.add(j, variables.names.get(j));
    for (let k = 0; k < matrixVariables.count; k++)
      this.matrices.add(k, matrixVariables.names.get(k), triangleLength(matrixVariables.side(k)));
    for (let k = 0; k < constraints.count; k++) this.rows.add(k, constraints.names.get(k), constraints.size(k));
    this.rows.isInOrder = this.format === "lp";
    if (this.format !== "sdpa") return;
    for (let k = 0; k < constraints.count; k++) {
      const set = constraints.set(k);
      if (set.type === "Indicator") continue;
      this.inequalities.push(
        "side" in set ? { side: set.side, isDiagonal: false } : { side: constraints.size(k), isDiagonal: true },
      );
    }
  }

  private listMapped({ variables, matrixVariables, constraints, ...map }: ConversionMap): void {
    for (const { to, bounds } of variables) {
      if (to.kind === "variable") this.variables.add(to.index, to.name);
      this.listParts(bounds);
    }
    for (const { index, to, cone } of matrixVariables) {
      if (to.kind === "variables") this.variables.add(to.index + to.size - 1);
      else this.matrices.add(to.index, to.name, triangleLength(this.problem.matrixVariables.side(index)));
      this.listParts(cone);
    }
    for (const { to } of constraints) this.listParts(to);
    for (const { index, name } of map.addedVariables ?? []) this.variables.add(index, name);
    this.listParts(map.addedConstraints);
  }

  private listParts(parts: readonly MappedPart[] = []): void {
    for (const { kind, index, name, members, side = triangleSide(members.length) } of parts) {
      if (kind === "constraint") this.rows.add(index, name, members.length);
      else if (kind === "matrix-variable") this.matrices.add(index, name, members.length);
      else if (kind !== "bounds") this.hasWholeConstraints = false;
      if (kind === "rows") this.rows.add(index + members.length - 1);
      if (kind === "matrix-inequality") this.inequalities[index] = { side: side ?? Number.NaN, isDiagonal: false };
    }
  }
}
