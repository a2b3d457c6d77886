// How unlikely each kind of slip is. The search tries the cheapest edits first, and adds the costs of successive ones.

export const COST = {
  /** A form that the grammar declares, and one that fits only loosely. */
  habit: 0.25,
  looseHabit: 0.5,
  typography: 0.3,
  /** The text all but says what was meant: `=<`, a synonym, a tag with a slip. */
  evident: 0.45,
  misspelling: 0.4,
  perLetter: 0.1,
  likely: 0.55,
  /** A mark that is doubled, or ends a line as in a program. */
  idleMark: 0.8,
  usual: 1,
  lessUsual: 1.2,
  strayMark: 1.3,
  split: 1.4,
  doubtful: 1.5,
  rare: 2,
  remote: 2.5,
  lastResort: 4,
  /** Puts readings of one kind in order. */
  nudge: 0.05,
} as const;

/** Of the marks that are not lost or added at the usual cost. A sign or a point changes values. */
export const INSERTION_COSTS: Readonly<Record<string, number>> = { "+": 1.2, "*": 1.9, "-": 2.2, "^": 2.3, ".": 3 };
export const REMOVAL_COSTS: Readonly<Record<string, number>> = { "*": 1.5, "=": 2, ".": 2, "+": 2, "-": 2.5 };

/** A reading is offered beside the likeliest if it costs less than twice as much, and not much more. */
export const rivalBound = (cost: number): number => Math.min(2 * cost, cost + 1.2);
