import type { ConstraintSet } from "./set-types.js";

const KEPT = 8;

function isSame(first: unknown, second: unknown): boolean {
  if (!Array.isArray(first) || !Array.isArray(second) || first === second) return Object.is(first, second);
  return first.length === second.length && first.every((item, k) => Object.is(item, second[k]));
}

/** Whether each field of `first` is the same number, text, object or list of these in `second`. */
function isWithin(first: Readonly<Record<string, unknown>>, second: Readonly<Record<string, unknown>>): boolean {
  for (const key in first) if (!isSame(first[key], second[key])) return false;
  return true;
}

/** The last few distinct sets of a file. */
export class RecentSets {
  private readonly sets: ConstraintSet[] = [];
  private count = 0;

  share(set: ConstraintSet): ConstraintSet {
    for (const known of this.sets)
      if (known.type === set.type && isWithin(set, known) && isWithin(known, set)) return known;
    this.sets[this.count++ % KEPT] = set;
    return set;
  }
}
