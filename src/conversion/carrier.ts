import type { At, Link, NewVariable } from "../bridges/bridge.js";
import type { Expression } from "../model/expressions.js";
import { coordinatesOf, isCertificate, valueAt } from "../model/point.js";
import type { Problem } from "../model/problem.js";
import { rowDual, type SolutionValue, splitDual, storable, type Values } from "../model/solutions.js";
import { boundDuals, carried } from "./links.js";
import type { Notes } from "./notes.js";

function withBoundDuals(
  old: SolutionValue | undefined,
  { lowerDual = 0, upperDual = 0 }: SolutionValue,
): SolutionValue {
  return { ...old, lowerDual: (old?.lowerDual ?? 0) + lowerDual, upperDual: (old?.upperDual ?? 0) + upperDual };
}

/** Carries solutions from each original constraint to what takes its place. */
export class Carrier {
  private readonly points: At[];
  private readonly maximize: boolean;
  /** For each solution, the values of the members being rewritten. */
  private values: Values[] = [];
  private hadDuals: boolean[] = [];
  private readonly linked: Set<number> = new Set();
  /** For each solution, the variables whose bounds' duals have been lost. */
  private readonly unknownBounds: Set<number>[];

  constructor(
    private readonly problem: Problem,
    private readonly notes: Notes,
  ) {
    this.maximize = problem.objective.sense === "maximize";
    this.unknownBounds = problem.solutions.map(() => new Set());
    this.points = problem.solutions.map((solution) => {
      const point = coordinatesOf(solution);
      return (expression) => (isCertificate(solution) ? Number.NaN : valueAt(problem, point, expression));
    });
  }

  begin(values: Values[]): void {
    this.values = values;
    this.hadDuals = values.map((each) => each.some(rowDual));
    this.linked.clear();
  }

  end(): void {
    const lost = this.values.flatMap((values) => values.filter((value, k) => rowDual(value) && !this.linked.has(k)));
    this.notes.drop(
      "dual-values",
      lost.length,
      "dual value of a reformulated constraint",
      "dual values of reformulated constraints",
    );
  }

  variable(variable: number, formula: NewVariable["value"]): void {
    this.problem.solutions.forEach(({ variables }, k) => {
      const level = formula && storable(formula(this.points[k]));
      if (level !== undefined) variables[variable] = { level };
    });
  }

  /** Gives values to the new member at `place`, if the original had some. */
  member(place: number, expression: Expression, link: Link | undefined): void {
    this.problem.solutions.forEach(({ members }, k) => {
      if (!this.values[k]?.length) return;
      const value = this.follow(k, link);
      const level = value.level ?? storable(this.points[k](expression));
      if (level !== undefined || rowDual(value) !== undefined) members[place] = { ...value, level };
    });
  }

  entry(matrix: number, place: number, expression: Expression, link: Link | undefined): void {
    this.problem.solutions.forEach(({ matrices }, k) => {
      const [level, dual] = [storable(this.points[k](expression)), rowDual(this.follow(k, link))];
      if (level === undefined && dual === undefined) return;
      const entries = matrices[matrix] ?? [];
      entries[place] = { level, dual };
      matrices[matrix] = entries;
    });
  }

  /** Adds the duals of a constraint that has become a variable's bounds to that variable's. */
  bound(variable: number, lower: number, upper: number, link: Link | undefined): void {
    this.problem.solutions.forEach((_, k) => {
      const { lowerDual, upperDual } = boundDuals(this.follow(k, link), lower, upper, this.maximize);
      if (lowerDual !== undefined || upperDual !== undefined) this.addBoundDuals(k, variable, { lowerDual, upperDual });
      else if (this.hadDuals[k]) this.forgetBoundDuals(k, variable);
    });
  }

  /** A member no longer has this slope in a fixed variable, so the dual of that variable's bounds takes up its part. */
  loseSlope(variable: number, slope: (at: At) => number, link: Link | undefined): void {
    this.problem.solutions.forEach((_, k) => {
      const value = link && this.values[k]?.[link.member];
      const dual = value && rowDual(carried(value, link, this.maximize, false));
      const part = dual && storable(dual * slope(this.points[k]));
      if (part) this.addBoundDuals(k, variable, splitDual(part, 0, 0, this.maximize));
    });
  }

  private addBoundDuals(solution: number, variable: number, duals: SolutionValue): void {
    const { variables } = this.problem.solutions[solution];
    if (!this.unknownBounds[solution].has(variable)) variables[variable] = withBoundDuals(variables[variable], duals);
  }

  /** A new bound takes an unknown part of a dual that is lost, so what the variable had would be wrong. */
  private forgetBoundDuals(solution: number, variable: number): void {
    const { variables } = this.problem.solutions[solution];
    const old = variables[variable];
    if (old) variables[variable] = { ...old, lowerDual: undefined, upperDual: undefined };
    this.unknownBounds[solution].add(variable);
  }

  private follow(solution: number, link: Link | undefined): SolutionValue {
    const value = link && this.values[solution]?.[link.member];
    if (!value) return {};
    this.linked.add(link.member);
    return carried(value, link, this.maximize, isCertificate(this.problem.solutions[solution]));
  }
}
