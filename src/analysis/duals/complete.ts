// Solvers often give the duals of rows alone. Those of bounds, of cones over plain variables and of matrix variables
// are then what is left of the gradient.

import type { Range } from "../../model/bounds.js";
import { range } from "../../model/columns.js";
import type { Problem } from "../../model/problem.js";
import {
  boundDual,
  rowDual,
  type SolutionValue,
  type StoredSolution,
  splitDual,
  storable,
} from "../../model/solutions.js";
import { triangleLength } from "../../model/triangle.js";
import { Gradient, multiplicity } from "./gradient.js";
import { bindingRange, isUnlimited, relaxedRange, senseSign } from "./limits.js";

/** The dual of a variable's own bounds. */
export const reducedCost = (value: SolutionValue | undefined): number | undefined => boundDual(value) ?? value?.dual;

export function hasDuals({ variables, members, matrices }: StoredSolution): boolean {
  return [variables, members, ...matrices].some((values) => values?.some((value) => rowDual(value) !== undefined));
}

/** A dual that is not known, and that has a slope in one variable alone. */
interface Gap {
  /** None for a member of a cone. */
  readonly range: Range | undefined;
  readonly multiplicity: number;
  fill(dual: number): void;
}

class Completion {
  readonly solution: StoredSolution;
  private readonly gradient: Gradient;
  /** By variable. */
  private readonly gaps: Map<number, Gap[]> = new Map();

  constructor(
    private readonly problem: Problem,
    given: StoredSolution,
  ) {
    const { header, variables, members, matrices } = given;
    this.solution = { header, variables: variables.slice(), members: members.slice(), matrices: matrices.slice() };
    this.gradient = new Gradient(problem, given);
  }

  constraint(constraint: number): void {
    const { constraints, expressions } = this.problem;
    const { members } = this.solution;
    const set = constraints.set(constraint);
    for (const [k, member] of constraints.membersOf(constraint).entries()) {
      const at = constraints.start(constraint) + k;
      const [dual, limits] = [rowDual(members[at]), relaxedRange(set, k)];
      const fill = (found: number): void => {
        members[at] = { ...members[at], dual: found };
      };
      const variable = expressions.soleVariable(member);
      if (dual !== undefined) this.gradient.add(member, -multiplicity(set, k) * dual);
      else if (limits && isUnlimited(limits)) fill(0);
      else if (variable < 0) this.gradient.add(member, Number.NaN);
      else this.gapsOf(variable).push({ range: limits, multiplicity: multiplicity(set, k), fill });
    }
  }

  variable(variable: number): void {
    const { variables } = this.solution;
    const bounds: Range = [this.problem.variables.lower(variable), this.problem.variables.upper(variable)];
    const given = reducedCost(variables[variable]);
    const fill = (dual: number): void => {
      variables[variable] = { ...variables[variable], ...splitDual(dual, ...bounds, senseSign(this.problem) < 0) };
    };
    const gaps = this.gaps.get(variable) ?? [];
    if (given === undefined && isUnlimited(bounds)) fill(0);
    else if (given === undefined) gaps.unshift({ range: bounds, multiplicity: 1, fill });
    const rest = this.gradient.variables.sum(variable) - (given ?? 0);
    if (Number.isFinite(rest)) this.shareOut(rest, gaps);
  }

  matrixVariable(matrix: number): void {
    const entries = this.solution.matrices[matrix];
    const length = triangleLength(this.problem.matrixVariables.side(matrix));
    // A side can be declared far larger than the file.
    if (!entries?.[length - 1]) return;
    this.solution.matrices[matrix] = range(length).map((place) => {
      const dual = rowDual(entries[place]) ?? storable(this.gradient.matrices[matrix].sum(place));
      return dual === undefined ? entries[place] : { ...entries[place], dual };
    });
  }

  /** Among limits, the one that binds takes all. A cone's member takes all only where it is alone. */
  private shareOut(rest: number, gaps: readonly Gap[]): void {
    const ranges = gaps.flatMap((gap) => (gap.range ? [gap.range] : []));
    if (ranges.length === gaps.length) {
      const binding = bindingRange(ranges, senseSign(this.problem) * rest);
      for (const [index, gap] of gaps.entries()) gap.fill(index === binding ? rest : 0);
    } else if (gaps.length === 1) gaps[0].fill(rest / gaps[0].multiplicity);
  }

  private gapsOf(variable: number): Gap[] {
    const gaps = this.gaps.get(variable) ?? [];
    this.gaps.set(variable, gaps);
    return gaps;
  }
}

/** The solution with the duals that follow from those that it has. None of those changes. */
export function withImpliedDuals(problem: Problem, solution: StoredSolution): StoredSolution {
  const completion = new Completion(problem, solution);
  for (let k = 0; k < problem.constraints.count; k++) completion.constraint(k);
  for (let k = 0; k < problem.variables.count; k++) completion.variable(k);
  for (let k = 0; k < problem.matrixVariables.count; k++) completion.matrixVariable(k);
  return completion.solution;
}
