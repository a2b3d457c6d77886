import type { Problem } from "../model/problem.js";

/** How many items a conversion may add for each that the problem has, besides the limit. */
const GROWTH_PER_ITEM = 20;

/** Thrown to end a conversion that would be too large. */
export class TooLarge extends Error {}

function sizeOf({ variables, constraints, expressions, matrices }: Problem): number {
  const terms = expressions.linear.length + expressions.quadratic.length + expressions.products.length;
  return variables.count + constraints.members.length + terms + matrices.entries.length + expressions.nodes.length;
}

/** Holds a growing problem to the limit `growth`. */
export class Budget {
  private readonly most: number;

  constructor(
    private readonly problem: Problem,
    growth: number,
  ) {
    this.most = growth + (GROWTH_PER_ITEM + 1) * sizeOf(problem);
  }

  reserve(growth: number): void {
    if (sizeOf(this.problem) + growth > this.most) throw new TooLarge();
  }
}
