// Follows a map backwards: from what a solver reports to the values of the original's items.

import { CONIC_FORM } from "../analysis/conic-form.js";
import { bindingRange, isUnlimited, relaxedRange, senseSign } from "../analysis/duals/limits.js";
import type { ConversionMap, MappedMatrix, MappedPart, MappedVariable } from "../conversion/map.js";
import { effectiveVariables, type Range } from "../model/bounds.js";
import { range } from "../model/columns.js";
import type { Problem } from "../model/problem.js";
import type { ConstraintSet } from "../model/set-types.js";
import { type SolutionValue, type StoredSolution, splitDual, type Values } from "../model/solutions.js";
import { triangleLength, trianglePlace } from "../model/triangle.js";
import type { Variables } from "../model/variables.js";
import { gather, jointStatus } from "./gather.js";
import { UNCONVERTED } from "./own-map.js";
import type { Reported } from "./reported.js";

/** In these, every bound is a row, so that no variable has a reduced cost. */
const WITHOUT_BOUNDS: readonly string[] = ["sdpa", "mof", CONIC_FORM];

/** A constraint that has become bounds of a variable, and so has a claim to that variable's reduced cost. */
interface Claim {
  readonly part: MappedPart;
  /** The bounds that it gives. None if they come from a cone. */
  readonly range: Range | undefined;
}

function claimedRange(set: ConstraintSet, { members: [link] }: MappedPart): Range | undefined {
  const limits = link && link.factor !== 0 ? relaxedRange(set, link.member) : undefined;
  if (!link || !limits) return undefined;
  const [first, second] = limits.map((limit) => link.factor * limit + link.shift);
  return link.factor > 0 ? [first, second] : [second, first];
}

class PullBack {
  private readonly objectiveFactor: number;
  private readonly hasDuals: boolean;
  /** By written variable. */
  private readonly claims: Map<number, Claim[]> = new Map();
  /** The written variables whose dual is that of their cone, as under CBF's VAR. */
  private readonly inCones: Set<number> = new Set();
  /** The duals of the constraints that have become bounds. */
  private readonly portions: Map<MappedPart, number> = new Map();
  /** With all their bounds, where the values of fixed ones may have been written into products. */
  private readonly stated: Variables | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly map: ConversionMap,
    private readonly reported: Reported,
  ) {
    const { quadratic, nodes } = problem.expressions;
    this.objectiveFactor = map.objectiveFactor ?? 1;
    this.hasDuals = reported.hasDuals;
    const mayHavePutIn = map.format !== UNCONVERTED && quadratic.length + nodes.length > 0;
    this.stated = mayHavePutIn ? effectiveVariables(problem, true) : undefined;
    for (const { index, to } of map.constraints) for (const part of to) this.notice(index, part);
  }

  variable({ index, to, bounds = [] }: MappedVariable): SolutionValue {
    if (to.kind === "matrix-entry")
      return { level: this.reported.matrices[to.index]?.[trianglePlace(to.row, to.column)]?.level };
    const [own, [ofRows]] = [this.reported.variables[to.index], gather(bounds, this.valueAt)];
    const point = { status: jointStatus(own?.status, ofRows?.status), level: this.level(to.index) };
    const dual = this.reducedCost(to.index) + (bounds.length > 0 ? (ofRows?.dual ?? Number.NaN) : 0);
    // A fixed variable has lost its slope where its value was put in.
    const isPutIn = this.stated !== undefined && this.stated.lower(index) === this.stated.upper(index);
    return Number.isNaN(dual) || isPutIn ? point : { ...point, ...this.shareOut(dual, index, to.index) };
  }

  matrixVariable({ index, to, cone = [] }: MappedMatrix): Values | undefined {
    if (to.kind === "matrix-variable") {
      const signed = (value: SolutionValue | undefined): SolutionValue => ({
        ...value,
        dual: value?.dual && this.objectiveFactor * value.dual,
      });
      return this.reported.matrices[to.index]?.map(signed);
    }
    const duals = gather(cone, this.valueAt);
    const length = triangleLength(this.problem.matrixVariables.side(index));
    return range(length).map((place) => ({ level: this.level(to.index + place), dual: duals[place]?.dual }));
  }

  /** It needs the variables to have had their turn. */
  members(): Values {
    const members: Values = [];
    for (const { index, to } of this.map.constraints) {
      const start = this.problem.constraints.start(index);
      gather(to, this.valueAt).forEach((value, k) => {
        members[start + k] = value;
      });
    }
    return members;
  }

  private notice(constraint: number, part: MappedPart): void {
    if (part.kind === "variables")
      for (const variable of range(part.members.length, part.index)) this.inCones.add(variable);
    if (part.kind !== "bounds") return;
    const claims = this.claims.get(part.index) ?? [];
    claims.push({ part, range: claimedRange(this.problem.constraints.set(constraint), part) });
    this.claims.set(part.index, claims);
  }

  private level(written: number): number | undefined {
    return this.reported.variables[written]?.level ?? this.reported.levelIfLeftOut;
  }

  /** With the original's sign. NaN if it is not known. */
  private reducedCost(written: number): number {
    if (!this.hasDuals) return Number.NaN;
    if (this.inCones.has(written)) return 0;
    const ifLeftOut = WITHOUT_BOUNDS.includes(this.map.format) ? 0 : Number.NaN;
    return this.objectiveFactor * (this.reported.variables[written]?.dual ?? ifLeftOut);
  }

  /** Gives the dual of a variable's bounds to the one that binds, and returns what its own bounds get. */
  private shareOut(dual: number, variable: number, written: number): SolutionValue {
    const { variables } = this.problem;
    const own: Range = [variables.lower(variable), variables.upper(variable)];
    const claims = this.claims.get(written) ?? [];
    const ranges = [own, ...claims.flatMap((claim) => (claim.range ? [claim.range] : []))];
    if (ranges.length <= claims.length) return {};
    const sign = senseSign(this.problem);
    const binding = bindingRange(ranges, sign * dual);
    // A dual of the wrong sign must stay in sight.
    const owner =
      binding >= 0
        ? binding
        : Math.max(
            0,
            ranges.findIndex((each) => !isUnlimited(each)),
          );
    for (const [k, { part }] of claims.entries())
      this.portions.set(part, owner === k + 1 ? this.objectiveFactor * dual : 0);
    return splitDual(owner === 0 ? dual : 0, ...own, sign < 0);
  }

  private readonly valueAt = (part: MappedPart, k: number): SolutionValue | undefined => {
    const { rows, variables, matrices, inequalities } = this.reported;
    const { index, places } = part;
    switch (part.kind) {
      case "constraint":
        return rows[index]?.[k];
      case "rows":
        return rows[index + k]?.[0];
      case "variables":
        return variables[index + k];
      case "matrix-variable":
        return matrices[index]?.[k];
      case "matrix-inequality":
        return inequalities[index] && { dual: inequalities[index].get(places?.[k] ?? k) ?? 0 };
      case "bounds":
        return { dual: this.portions.get(part) };
    }
  };
}

/** The levels of the original's variables, and the statuses and duals that the map leads back. */
export function pullBack(problem: Problem, map: ConversionMap, reported: Reported): Omit<StoredSolution, "header"> {
  const back = new PullBack(problem, map, reported);
  const variables = map.variables.map((variable) => back.variable(variable));
  return {
    variables,
    members: back.members(),
    matrices: map.matrixVariables.map((matrix) => back.matrixVariable(matrix)),
  };
}
