import type { Place } from "../conversion/places.js";
import { FloatColumn, IntColumn } from "../model/columns.js";
import { type Expression, variableOf } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import { type IntervalSet, isInterval, lowerEnd, type SetOf, upperEnd } from "../model/set-types.js";
import { placesWithLast } from "./places.js";

/** The switch of an indicator constraint, and the value at which its row holds. */
export interface Condition {
  readonly variable: number;
  readonly value: 0 | 1;
}

/** A variable that is 0 or within its bounds. */
export interface Semi {
  readonly constraint: number;
  readonly set: SetOf<"Semicontinuous" | "Semiinteger">;
}

export interface OrderedSet {
  readonly constraint: number;
  readonly set: SetOf<"SOS1" | "SOS2">;
}

/** Shares a problem's constraints out among the sections of an LP or MPS file. */
export class RowLayout {
  /** For each row, its constraint, its function and its limits. Indicator constraints are rows too. */
  readonly constraints: IntColumn = new IntColumn();
  readonly functions: IntColumn = new IntColumn();
  readonly lowers: FloatColumn = new FloatColumn();
  readonly uppers: FloatColumn = new FloatColumn();
  /** By row. */
  readonly conditions: Map<number, Condition> = new Map();
  /** By variable. */
  readonly semis: Map<number, Semi> = new Map();
  readonly orderedSets: OrderedSet[] = [];
  /** Cones, and the sets of dialects. */
  readonly others: number[] = [];

  constructor(private readonly problem: Problem) {
    const { constraints } = problem;
    for (const column of [this.constraints, this.functions, this.lowers, this.uppers])
      column.reserve(constraints.count);
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      if (constraints.isInterval(constraint))
        this.addRow(
          constraint,
          constraints.firstMember(constraint),
          constraints.lower(constraint),
          constraints.upper(constraint),
        );
      else this.addOther(constraint);
    }
  }

  get rowCount(): number {
    return this.constraints.length;
  }

  /** The lower bound that the file states for a variable. */
  lower(variable: number): number {
    return this.semiOf(variable)?.set.lower ?? this.problem.variables.lower(variable);
  }

  upper(variable: number): number {
    return this.semiOf(variable)?.set.upper ?? this.problem.variables.upper(variable);
  }

  isInteger(variable: number): boolean {
    return this.problem.variables.isInteger(variable) || this.semiOf(variable)?.set.type === "Semiinteger";
  }

  isSemi(variable: number): boolean {
    return this.semiOf(variable) !== undefined;
  }

  /** Whether it is an integer with exactly the bounds 0 and 1. */
  isBinary(variable: number): boolean {
    const { variables } = this.problem;
    return variables.isInteger(variable) && Object.is(variables.lower(variable), 0) && variables.upper(variable) === 1;
  }

  conditionOf(row: number): Condition | undefined {
    return this.conditions.size > 0 ? this.conditions.get(row) : undefined;
  }

  /** The rows come first when the file is read back, then the special ordered sets, the cones and the semis. */
  places(): Place[] {
    const semis = [...this.semis].sort(([a], [b]) => a - b).map(([, semi]) => semi.constraint);
    const sets = this.orderedSets.map(({ constraint }) => constraint);
    return placesWithLast(this.problem, [...sets, ...this.others, ...semis]);
  }

  private semiOf(variable: number): Semi | undefined {
    return this.semis.size > 0 ? this.semis.get(variable) : undefined;
  }

  private addRow(constraint: number, member: Expression, lower: number, upper: number): void {
    this.constraints.push(constraint);
    this.functions.push(member);
    this.lowers.push(lower);
    this.uppers.push(upper);
  }

  private addIndicator(constraint: number, limits: IntervalSet, value: Condition["value"]): void {
    const { constraints, expressions } = this.problem;
    const [flag, member] = constraints.membersOf(constraint);
    this.conditions.set(this.rowCount, { variable: expressions.soleVariable(flag), value });
    this.addRow(constraint, member, lowerEnd(limits), upperEnd(limits));
  }

  private addOther(constraint: number): void {
    const { constraints } = this.problem;
    const set = constraints.set(constraint);
    if (set.type === "Indicator" && isInterval(set.set))
      this.addIndicator(constraint, set.set, set.activateOn === "one" ? 1 : 0);
    else if (set.type === "Semicontinuous" || set.type === "Semiinteger")
      this.semis.set(variableOf(constraints.firstMember(constraint)), { constraint, set });
    else if (set.type === "SOS1" || set.type === "SOS2") this.orderedSets.push({ constraint, set });
    else this.others.push(constraint);
  }
}
