import { type Link, NO_MEMBER, type Share } from "../bridges/bridge.js";
import { rowDual, type SolutionValue, splitDual } from "../model/solutions.js";

export type Links = readonly (Link | undefined)[];

const dualOf = ({ factor = 1, dual = 1 / factor }: Link): number => dual;

function scaled(shares: readonly Share[], factor: number): Share[] {
  return shares.map(([member, weight]) => [member, factor * weight]);
}

/** All that a member's dual adds to those of the original's members. */
function allShares(link: Link | undefined): readonly Share[] {
  if (!link || link.isRepeat) return [];
  const { member, shares = [] } = link;
  return member === NO_MEMBER ? shares : [[member, 1 / dualOf(link)], ...shares];
}

/** The old members that a link's dual adds to. */
export function sourcesOf(link: Link | undefined): number[] {
  return allShares(link).map(([member]) => member);
}

/** A link to the original's members. `inner` leads to the members that `outer` has a link for. */
export function follow(outer: Links, inner: Link | undefined): Link | undefined {
  if (!inner) return undefined;
  const through: Link | undefined = inner.member === NO_MEMBER ? undefined : outer[inner.member];
  const own = through && chain(through, inner);
  if (!inner.shares && !through?.shares) return own;
  const shares = [
    ...(inner.isRepeat ? [] : scaled(through?.shares ?? [], 1 / dualOf(inner))),
    ...(inner.shares ?? []).flatMap(([member, weight]) => scaled(allShares(outer[member]), weight)),
  ];
  return { member: NO_MEMBER, ...own, shares };
}

function chain(outer: Link, inner: Link): Link {
  const [a, b] = [outer.factor ?? 1, inner.factor ?? 1];
  return {
    member: outer.member,
    factor: a * b,
    shift: b * (outer.shift ?? 0) + (inner.shift ?? 0),
    dual: dualOf(outer) * dualOf(inner),
    side: outer.side ?? inner.side,
    isRepeat: outer.isRepeat ?? inner.isRepeat,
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
