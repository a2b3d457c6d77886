export type SolutionKind = "interior" | "basic" | "integer" | "start";
export type ProblemStatus = "unknown" | "feasible" | "infeasible" | "ill-posed" | "infeasible-or-unbounded";
export type SolutionStatus = "unknown" | "feasible" | "optimal" | "infeasibility-certificate" | "ill-posed-certificate";
export type ValueStatus = "unknown" | "basic" | "super-basic" | "at-lower" | "at-upper" | "fixed" | "infinite";

/**
 * What a solution says about one variable, one member of a constraint or one matrix entry. Duals have MOSEK's signs:
 * those of a lower bound are positive when minimizing and negative when maximizing.
 */
export interface SolutionValue {
  readonly status?: ValueStatus;
  /** The value of the variable or of the function. */
  readonly level?: number;
  readonly lowerDual?: number;
  readonly upperDual?: number;
  /** The dual of a whole row or of a cone's member. */
  readonly dual?: number;
}

/** What a solution says about itself. Each pair is primal, then dual. */
export interface SolutionHeader {
  /** `start` is MathOptFormat's starting point. */
  readonly kind: SolutionKind;
  readonly problemStatus?: readonly [ProblemStatus, ProblemStatus?];
  readonly status?: readonly [SolutionStatus, SolutionStatus?];
  /** Whether the status holds only within looser tolerances. */
  readonly near?: boolean;
  readonly objective?: readonly [number | undefined, number | undefined];
}

/** Values by index; an item that the solution does not mention has none. */
export type Values = (SolutionValue | undefined)[];

export interface StoredSolution {
  header: SolutionHeader;
  variables: Values;
  /** By place in the list of all constraints' members. */
  members: Values;
  /** For each matrix variable, its triangle. */
  matrices: (Values | undefined)[];
}

export function emptySolution(header: SolutionHeader): StoredSolution {
  return { header, variables: [], members: [], matrices: [] };
}

/** The dual of both bounds together. */
export function boundDual(value: SolutionValue | undefined): number | undefined {
  if (value?.lowerDual === undefined && value?.upperDual === undefined) return undefined;
  return (value.lowerDual ?? 0) - (value.upperDual ?? 0);
}

/** The one dual of a row. */
export function rowDual(value: SolutionValue | undefined): number | undefined {
  return value?.dual ?? boundDual(value);
}

/** Gives the dual of an interval to the end that it belongs to. */
export function splitDual(dual: number, lower: number, upper: number, maximize: boolean): SolutionValue {
  const atLower = upper === Infinity || (lower > -Infinity && dual > 0 !== maximize);
  return atLower ? { lowerDual: dual, upperDual: 0 } : { lowerDual: 0, upperDual: 0 - dual };
}

/** A value that a solution can store: a finite one, or nothing. */
export function storable(value: number | undefined): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}
