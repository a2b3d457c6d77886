import type { Adjustment } from "../bridges/adjustments/adjustment.js";
import type { Detour } from "../bridges/detours.js";
import type { Expression } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import type { ConstraintSet } from "../model/set-types.js";
import type { Courtesies } from "./capabilities.js";
import type { Planner } from "./planner.js";

export interface TargetOptions {
  readonly name: string;
  readonly planner: Planner;
  /** The limit of that name. */
  readonly growth: number;
  /** The format that the problem was read from, unless a program built it. */
  readonly source?: string;
}

/** The format that one conversion leads to. */
export class Target {
  readonly planner: Planner;
  /** None for a file of the target's own format, which keeps its structure. */
  readonly courtesies: Courtesies;
  readonly adjustments: readonly Adjustment[];
  private readonly detours: readonly Detour[];

  constructor({ name, planner, source }: TargetOptions) {
    this.planner = planner;
    this.courtesies = (source !== name && planner.holds.courtesies) || {};
    const courteous = this.courtesies.detours?.filter((each) => source !== undefined || !each.sparesBuiltModels) ?? [];
    this.detours = [...(planner.holds.demands ?? []), ...courteous];
    this.adjustments = [...(planner.holds.adjustments ?? []), ...(this.courtesies.adjustments ?? [])];
  }

  get takesDetours(): boolean {
    return this.detours.length > 0;
  }

  /** The way round a constraint whose set the format holds, but not in this form. It gets the outer members. */
  detourFor(problem: Problem, set: ConstraintSet, first: Expression, last: Expression): Detour | undefined {
    for (const detour of this.detours) if (detour.avoids(problem, set, first, last)) return detour;
    return undefined;
  }
}
