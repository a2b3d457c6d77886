import { IntColumn } from "../columns.js";
import type { Problem } from "../problem.js";

/** Where a variable occurs: a constraint, and a place in the list of all members. */
export interface Use {
  readonly constraint: number;
  readonly place: number;
}

/** Reports the uses in one constraint that are worth keeping. */
export type UseFinder = (
  problem: Problem,
  constraint: number,
  found: (variable: number, place: number) => void,
) => void;

/** The uses of each variable, as linked lists in columns. A constraint is looked at once, when it is first needed. */
export class Uses {
  private seenConstraints = 0;
  /** For each variable, one more than its latest use. */
  private readonly latest: IntColumn = new IntColumn();
  /** For each use, one more than the same variable's use before it. */
  private readonly previous: IntColumn = new IntColumn();
  private readonly constraints: IntColumn = new IntColumn();
  private readonly places: IntColumn = new IntColumn();

  constructor(private readonly find: UseFinder) {}

  /** In the order of the constraints, the removed ones included. */
  of(problem: Problem, variable: number): Use[] {
    while (this.seenConstraints < problem.constraints.count) {
      this.find(problem, this.seenConstraints, this.add);
      this.seenConstraints++;
    }
    const uses: Use[] = [];
    for (let use = this.latest.get(variable) - 1; use >= 0; use = this.previous.data[use] - 1)
      uses.push({ constraint: this.constraints.data[use], place: this.places.data[use] });
    return uses.reverse();
  }

  private readonly add = (variable: number, place: number): void => {
    this.previous.push(this.latest.get(variable));
    this.constraints.push(this.seenConstraints);
    this.places.push(place);
    this.latest.set(variable, this.places.length);
  };
}
