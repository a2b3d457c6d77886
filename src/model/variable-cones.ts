import { IntColumn } from "./columns.js";
import { asVariable, isVariable, variableOf } from "./expressions.js";
import type { Problem } from "./problem.js";
import type { ConstraintSet } from "./set-types.js";

/** MOSEK's formats and CBF list the members of the exponential cones in the reverse of the model's order. */
export function isExponential(set: ConstraintSet): boolean {
  return set.type === "ExponentialCone" || set.type === "DualExponentialCone";
}

/** The constraints that PTF and CBF can state as the domain of a run of variables. */
export class VariableCones {
  count = 0;
  private readonly chosen: Uint8Array;
  /** For each variable, one more than the constraint that has it. */
  private readonly owners: IntColumn = new IntColumn();

  /** A cone qualifies if its members are consecutive variables that are in no earlier one. */
  constructor(problem: Problem, accepts: (set: ConstraintSet) => boolean = () => true) {
    const { constraints } = problem;
    const { data } = constraints.members;
    this.chosen = new Uint8Array(constraints.count);
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      const start = constraints.start(constraint);
      const size = constraints.size(constraint);
      if (size === 0 || !isVariable(data[start]) || constraints.isInterval(constraint)) continue;
      const set = constraints.set(constraint);
      if (set.type === "Disjunction" || !accepts(set)) continue;
      const step = isExponential(set) ? -1 : 1;
      const head = step < 0 ? start + size - 1 : start;
      if (!isVariable(data[head])) continue;
      const first = variableOf(data[head]);
      let length = 0;
      while (length < size && data[head + step * length] === asVariable(first + length) && !this.covers(first + length))
        length++;
      if (length < size) continue;
      for (let k = size - 1; k >= 0; k--) this.owners.set(first + k, constraint + 1);
      this.chosen[constraint] = 1;
      this.count++;
    }
  }

  has(constraint: number): boolean {
    return this.chosen[constraint] === 1;
  }

  covers(variable: number): boolean {
    return this.owners.get(variable) !== 0;
  }

  /** The constraint whose run starts at the variable, or -1. */
  startingAt(variable: number): number {
    const owner = this.owners.get(variable);
    return variable === 0 || owner !== this.owners.get(variable - 1) ? owner - 1 : -1;
  }

  /** The constraints in the order of their variables. */
  inOrder(): number[] {
    const constraints: number[] = [];
    for (let variable = 0; variable < this.owners.length; variable++) {
      if (this.startingAt(variable) >= 0) constraints.push(this.startingAt(variable));
    }
    return constraints;
  }
}
