import type { Problem } from "./problem.js";
import type { ConstraintSet } from "./set-types.js";

/** MOSEK's formats and CBF list the members of the exponential cones in the reverse of the model's order. */
export function isExponential(set: ConstraintSet): boolean {
  return set.type === "ExponentialCone" || set.type === "DualExponentialCone";
}

/** The constraints that PTF and CBF can state as the domain of a run of variables. */
export class VariableCones {
  /** The constraint whose run starts at each variable. */
  readonly startingAt: Map<number, number> = new Map();
  private readonly chosen: Uint8Array;
  private readonly taken: Uint8Array;

  /** A cone qualifies if its members are consecutive variables that are in no earlier one. */
  constructor(problem: Problem, accepts: (set: ConstraintSet) => boolean = () => true) {
    const { constraints } = problem;
    const { data } = constraints.members;
    this.chosen = new Uint8Array(constraints.count);
    this.taken = new Uint8Array(problem.variables.count);
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      const start = constraints.start(constraint);
      const size = constraints.size(constraint);
      if (size === 0 || data[start] >= 0 || constraints.isInterval(constraint)) continue;
      const set = constraints.set(constraint);
      if (set.type === "Disjunction" || !accepts(set)) continue;
      const member = (k: number): number => ~data[isExponential(set) ? start + size - 1 - k : start + k];
      const first = member(0);
      let length = 0;
      while (length < size && member(length) === first + length && this.taken[first + length] === 0) length++;
      if (length < size) continue;
      this.taken.fill(1, first, first + size);
      this.chosen[constraint] = 1;
      this.startingAt.set(first, constraint);
    }
  }

  has(constraint: number): boolean {
    return this.chosen[constraint] === 1;
  }

  /** The constraints in the order of their variables. */
  inOrder(): number[] {
    return [...this.startingAt].sort(([a], [b]) => a - b).map(([, constraint]) => constraint);
  }

  covers(variable: number): boolean {
    return this.taken[variable] === 1;
  }
}
