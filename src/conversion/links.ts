import type { Link } from "../bridges/bridge.js";
import { rowDual, type SolutionValue, splitDual } from "../model/solutions.js";

export type Links = readonly (Link | undefined)[];

/** A link to a member's own origin. */
export function chain(outer: Link | undefined, inner: Link | undefined): Link | undefined {
  if (!outer || !inner) return undefined;
  const [a, b] = [outer.factor ?? 1, inner.factor ?? 1];
  return {
    member: outer.member,
    factor: a * b,
    shift: b * (outer.shift ?? 0) + (inner.shift ?? 0),
    dual: (outer.dual ?? 1 / a) * (inner.dual ?? 1 / b),
    side: outer.side ?? inner.side,
  };
}

/** The duals of both bounds, from whatever duals a value has. */
export function boundDuals(value: SolutionValue, lower: number, upper: number, maximize: boolean): SolutionValue {
  if (value.lowerDual !== undefined || value.upperDual !== undefined)
    return { lowerDual: value.lowerDual, upperDual: value.upperDual };
  return value.dual === undefined ? {} : splitDual(value.dual, lower, upper, maximize);
}

/** What a value of an old member says about the new one. A `ray` ignores constants. */
export function carried(value: SolutionValue, link: Link, maximize: boolean, ray: boolean): SolutionValue {
  const { factor = 1, shift = 0, dual: scale = 1 / factor, side } = link;
  const level = value.level === undefined || factor === 0 ? undefined : factor * value.level + (ray ? 0 : shift);
  if (factor === 1 && scale === 1 && !side) return { ...value, level };
  const halves = boundDuals(value, 0, 1, maximize);
  const own =
    side === "lower" ? halves.lowerDual : side === "upper" ? halves.upperDual && 0 - halves.upperDual : rowDual(value);
  const otherEnd = side !== undefined && value.status === (side === "lower" ? "at-upper" : "at-lower");
  return { status: factor > 0 ? (otherEnd ? "basic" : value.status) : undefined, level, dual: own && scale * own };
}
