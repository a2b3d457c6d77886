import { type Finding, HOLDS, UNKNOWN } from "./judge.js";
import { Slack } from "./tolerance.js";

/** An item that a solution does not satisfy. */
export interface Violation {
  /** Such as "constraint `c1`", or "the stored objective value". */
  readonly item: string;
  /** Infinity if a function has no value at the point. */
  readonly amount: number;
  /** The operation that has no value, such as "log(-4)". */
  readonly undefinedAt?: string;
}

/** Collects what has been found about the items of a problem. */
export class Tally {
  readonly violations: Violation[] = [];
  unchecked = 0;
  maxViolation = 0;

  add(findings: readonly Finding[], describe: (index: number) => string): void {
    for (const [index, { state, amount, undefinedAt }] of findings.entries()) {
      if (state === "unknown") this.unchecked++;
      else this.maxViolation = Math.max(this.maxViolation, amount);
      if (state === "violated")
        this.violations.push({ item: describe(index), amount, ...(undefinedAt ? { undefinedAt } : {}) });
    }
  }
}

/** Compares an objective value with the one that a solution states. */
export function storedAgainst(objective: number, stored: number | undefined, tolerance: number): Finding {
  if (stored === undefined || stored === objective) return HOLDS;
  const amount = Math.abs(objective - stored);
  if (Number.isNaN(amount)) return UNKNOWN;
  return { state: amount > new Slack(tolerance).of(objective) ? "violated" : "holds", amount };
}
