// Puts the dual and the status of an original member together from those of the members that it became.

import type { MappedMember, MappedPart } from "../conversion/map.js";
import { type SolutionValue, storable, type ValueStatus, type Values } from "../model/solutions.js";

const OPPOSITE: Partial<Record<ValueStatus, ValueStatus>> = { "at-lower": "at-upper", "at-upper": "at-lower" };

const isAtLimit = (status: ValueStatus | undefined): boolean =>
  status === "at-lower" || status === "at-upper" || status === "fixed";

/** Something that stands as several is at a limit if one of them is. */
export function jointStatus(first: ValueStatus | undefined, second: ValueStatus | undefined): ValueStatus | undefined {
  return isAtLimit(second) && !isAtLimit(first) ? second : (first ?? second);
}

/** What is known of one original member. A sum with an unknown summand is NaN. */
class Gathered {
  private sum: number | undefined;
  /** A row that ties the member to a new variable has its whole dual. That variable's cone only repeats it. */
  private ofTies: number | undefined;
  private status: ValueStatus | undefined;

  add(summand: number): void {
    this.sum = (this.sum ?? 0) + summand;
  }

  follow({ factor, dual: scale }: MappedMember, { status, dual = Number.NaN }: SolutionValue): void {
    if (factor === 0) this.ofTies = (this.ofTies ?? 0) + dual / scale;
    else {
      this.add(dual / scale);
      this.status = jointStatus(this.status, factor < 0 && status ? (OPPOSITE[status] ?? status) : status);
    }
  }

  get value(): SolutionValue {
    return { status: this.status, dual: storable(this.ofTies) ?? storable(this.sum) };
  }
}

/** The statuses and duals of an item's members. `valueAt` gives those of a part's. */
export function gather(
  parts: readonly MappedPart[],
  valueAt: (part: MappedPart, position: number) => SolutionValue | undefined,
): Values {
  const members: Gathered[] = [];
  const of = (member: number): Gathered => {
    members[member] ??= new Gathered();
    return members[member];
  };
  for (const part of parts) {
    for (const [k, link] of part.members.entries()) if (link) of(link.member).follow(link, valueAt(part, k) ?? {});
    for (const { from, member, weight } of part.shares ?? [])
      of(member).add(weight * (valueAt(part, from)?.dual ?? Number.NaN));
  }
  return members.map(({ value }) => value);
}
