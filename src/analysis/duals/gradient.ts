// The gradient of the Lagrangian, ∇f₀ - Σ y·∇f, which is 0 where duals are feasible. An entry off the diagonal of a
// triangle counts twice, so the dual of a semidefinite cone is a matrix like its members.

import { type Expression, isVariable } from "../../model/expressions.js";
import { reachable } from "../../model/graph.js";
import { type Coordinates, coordinatesOf, isCertificate } from "../../model/point.js";
import type { Problem } from "../../model/problem.js";
import type { ConstraintSet } from "../../model/set-types.js";
import type { StoredSolution } from "../../model/solutions.js";
import { trianglePlace } from "../../model/triangle.js";
import { countsTwice } from "../../model/violations/matrices.js";

export const multiplicity = (set: ConstraintSet, member: number): number => (countsTwice(set, member) ? 2 : 1);

/** Sums by index, each with the size of its largest summand. One that is not known is NaN. */
export class Sums {
  private readonly sums: number[] = [];
  private readonly sizes: number[] = [];

  add(index: number, summand: number): void {
    this.sums[index] = this.sum(index) + summand;
    this.sizes[index] = Math.max(this.size(index), Math.abs(summand));
  }

  sum(index: number): number {
    return this.sums[index] ?? 0;
  }

  size(index: number): number {
    return this.sizes[index] ?? 0;
  }
}

export class Gradient {
  readonly variables: Sums = new Sums();
  /** For each matrix variable, by place in its triangle. */
  readonly matrices: readonly Sums[];
  private readonly point: Coordinates;
  /** The nonlinear nodes that have been looked at. */
  private readonly nodes: Map<number, true> = new Map();

  /** It starts as the objective's gradient. A certificate has no objective, and several have no one gradient. */
  constructor(
    private readonly problem: Problem,
    solution: StoredSolution,
  ) {
    const { members } = problem.objective;
    this.point = coordinatesOf(solution);
    this.matrices = Array.from({ length: problem.matrixVariables.count }, () => new Sums());
    if (!isCertificate(solution)) for (const member of members) this.add(member, members.length > 1 ? Number.NaN : 1);
  }

  /** A `weight` of NaN makes the slope unknown in all variables of the function. So does a nonlinear part in its own. */
  add(member: Expression, weight: number): void {
    if (weight === 0) return;
    const { expressions, matrices } = this.problem;
    const { quadratic, products } = expressions;
    expressions.eachLinear(member, (variable, coefficient) => this.variables.add(variable, weight * coefficient));
    if (isVariable(member)) return;
    for (let at = quadratic.start(member); at < quadratic.end(member); at++) {
      const [i, j, factor] = [quadratic.first.data[at], quadratic.second.data[at], weight * expressions.monomial(at)];
      this.variables.add(i, factor * this.point.variable(j));
      this.variables.add(j, factor * this.point.variable(i));
    }
    for (let at = products.start(member); at < products.end(member); at++) {
      const [sums, factor] = [this.matrices[products.first.data[at]], weight * products.coefficients.data[at]];
      matrices.eachEntry(products.second.data[at], (i, j, entry) => sums.add(trianglePlace(i, j), factor * entry));
    }
    if (expressions.root(member) >= 0) this.forgetUnder(expressions.root(member));
  }

  private forgetUnder(root: number): void {
    const { nodes } = this.problem.expressions;
    for (const index of reachable(nodes, [root], this.nodes)) {
      const node = nodes[index];
      this.nodes.set(index, true);
      if (node.type === "variable") this.variables.add(node.variable, Number.NaN);
    }
  }
}
