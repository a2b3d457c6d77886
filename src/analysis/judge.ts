// Whether values lie in a set, within a tolerance. Each member of a row or a cone has a slack by its own size. What is
// discrete has the bare tolerance, whatever its size.

import { memberRange, type Range } from "../model/bounds.js";
import type { ConstraintSet, SetOf } from "../model/set-types.js";
import type { SetTable } from "../model/sets.js";
import { binary, fraction, outside } from "../model/violations/discrete.js";
import { countsTwice } from "../model/violations/matrices.js";
import { isNear, isStandardCone } from "./near-cones.js";
import { Slack } from "./tolerance.js";
import { total, type Value } from "./values.js";

/** How a condition fares. It is `unknown` if what is known does not decide it. */
export interface Finding {
  readonly state: "holds" | "violated" | "unknown";
  /** How far it is off, also within the tolerance. NaN if it is unknown. */
  readonly amount: number;
  /** The operation that has no value, if that is what violates it. */
  readonly undefinedAt?: string;
}

export const HOLDS: Finding = { state: "holds", amount: 0 };
export const UNKNOWN: Finding = { state: "unknown", amount: Number.NaN };
/** A broken logical condition has no distance, and counts 1. */
const BROKEN: Finding = { state: "violated", amount: 1 };

const SEVERITY: Readonly<Record<Finding["state"], number>> = { holds: 0, unknown: 1, violated: 2 };

function isWorse(a: Finding, b: Finding): boolean {
  return a.state === b.state ? a.amount > b.amount : SEVERITY[a.state] > SEVERITY[b.state];
}

export function allOf(findings: readonly Finding[]): Finding {
  return findings.reduce((worst, each) => (isWorse(each, worst) ? each : worst), HOLDS);
}

function anyOf(findings: readonly Finding[]): Finding {
  return findings.reduce((best, each) => (isWorse(best, each) ? each : best));
}

export function within(amount: number, slack: number): Finding {
  return Number.isNaN(amount) ? UNKNOWN : { state: amount > slack ? "violated" : "holds", amount };
}

export function withoutValue({ undefinedAt }: Value): Finding | undefined {
  return undefinedAt === undefined ? undefined : { state: "violated", amount: Infinity, undefinedAt };
}

export class Judge {
  private readonly slack: Slack;

  constructor(
    private readonly sets: SetTable,
    private readonly tolerance: number,
  ) {
    this.slack = new Slack(tolerance);
  }

  /** A function between two limits. Where it `isWhole`, its size gives it no more slack. */
  row(value: Value, [lower, upper]: Range, isWhole = false): Finding {
    const { activity, constant } = value;
    if (Number.isNaN(activity)) return withoutValue(value) ?? UNKNOWN;
    const amount = outside(activity, lower - constant, upper - constant);
    return within(amount, isWhole ? this.tolerance : this.slack.of(activity));
  }

  integrality(value: number): Finding {
    return within(fraction(value), this.tolerance);
  }

  /** F may be positive only where x is at its lower bound, and negative only where it is at its upper one. */
  private complementarity(f: Value, x: Value, [lower, upper]: Range): Finding {
    const gap = (bound: number): Finding => this.row(x, [bound, bound]);
    const unlessAt = (bound: number, sign: Range): Finding =>
      anyOf([this.row(f, sign), ...(Number.isFinite(bound) ? [gap(bound)] : [])]);
    const conditions = [this.row(x, [lower, upper]), unlessAt(lower, [-Infinity, 0]), unlessAt(upper, [0, Infinity])];
    return withoutValue(f) ?? allOf(conditions);
  }

  /** `boundsOf` gives those of a member that something is complementary to. */
  set(set: ConstraintSet, values: readonly Value[], boundsOf?: (k: number) => Range): Finding {
    if (values.length !== this.sets.dimension(set) || this.sets.fault(set)) return UNKNOWN;
    if (memberRange(set, 0)) return allOf(values.map((value, k) => this.row(value, memberRange(set, k) ?? [0, 0])));
    switch (set.type) {
      case "Semicontinuous":
        return anyOf([this.row(values[0], [0, 0], true), this.row(values[0], [set.lower, set.upper])]);
      case "Scaled":
        return this.set(set.set, unscaled(set.set, values));
      case "Disjunction":
        return this.disjunction(set, values);
      case "Indicator":
        return this.indicator(set, values);
      case "Reified":
        return this.reified(set, values);
      case "Complements": {
        const half = values.length / 2;
        const pair = (f: Value, k: number): Finding =>
          this.complementarity(f, values[half + k], boundsOf?.(half + k) ?? [0, Infinity]);
        return allOf(values.slice(0, half).map(pair));
      }
      default:
        return values.map(withoutValue).find(Boolean) ?? this.asAWhole(set, values.map(total));
    }
  }

  /** A cone, a combinatorial set, or the set of a plug-in. */
  private asAWhole(set: ConstraintSet, point: readonly number[]): Finding {
    const { tolerance } = this;
    const amount = point.every(Number.isFinite) ? this.sets.violation(set, point) : Number.NaN;
    if (Number.isNaN(amount) || tolerance === 0 || !isStandardCone(set)) return within(amount, tolerance);
    // Rounding beside a large member can hide the amount, but it is no less than the tolerance.
    return isNear(set, point, this.slack)
      ? { state: "holds", amount }
      : { state: "violated", amount: Math.max(amount, tolerance) };
  }

  private disjunction({ clauses }: SetOf<"Disjunction">, values: readonly Value[]): Finding {
    const split = this.sets.splitClauses(clauses, values);
    return anyOf(split.map((clause) => allOf(clause.map(({ set, members }) => this.set(set, members)))));
  }

  /** A switch must be 0 or 1. `then` judges what follows from the one that it is nearer to. */
  private switched(flag: Value, then: (isOne: boolean) => Finding): Finding {
    const value = total(flag);
    if (Number.isNaN(value)) return withoutValue(flag) ?? UNKNOWN;
    return allOf([within(binary(value), this.tolerance), then(value > 0.5)]);
  }

  private indicator({ set, activateOn }: SetOf<"Indicator">, [flag, ...values]: readonly Value[]): Finding {
    return this.switched(flag, (isOne) => (isOne === (activateOn === "one") ? this.set(set, values) : HOLDS));
  }

  private reified({ set }: SetOf<"Reified">, [flag, ...values]: readonly Value[]): Finding {
    const inner = this.set(set, values);
    if (inner.state === "unknown" || inner.undefinedAt !== undefined) return this.switched(flag, () => inner);
    // A point that is outside by less than the tolerance may have either flag.
    const negation = inner.amount > 0 ? HOLDS : BROKEN;
    return this.switched(flag, (isOne) => (isOne ? inner : negation));
  }
}

function unscaled(set: ConstraintSet, values: readonly Value[]): Value[] {
  return values.map((value, k) =>
    countsTwice(set, k)
      ? { ...value, activity: value.activity / Math.SQRT2, constant: value.constant / Math.SQRT2 }
      : value,
  );
}
