// Finds for each constraint of one problem the one of the other that it is to be compared with.

import type { Atom } from "./atoms.js";

/** Constraints with the same key are paired. One that has none stays for the next way. */
type Way = (atom: Atom) => string | undefined;

/** The cells of the grid are this many tolerances wide. */
const CELL_WIDTH = 100;
const GRID_SHIFTS: readonly number[] = [0.5, 0.25, 0.75];

function byNumbers(round: (value: number) => number): Way {
  return ({ shape, numbers }) =>
    [shape.key, ...[...numbers].map(([key, { value }]) => `${key} ${round(value)}`).sort()].join("\n");
}

/** From the surest way on. */
function ways(tolerance: number, byPosition: boolean): Way[] {
  const identical = byNumbers((value) => value);
  const sameNameAndShape: Way = ({ shape, name }) => name && `${shape.key}\n${name}`;
  // Numbers within the tolerance mostly share a cell of a coarse grid. Those that a border parts meet on a shifted one.
  const sameCells = (shift: number): Way =>
    byNumbers((value) => Math.floor(Math.asinh(value) / (CELL_WIDTH * tolerance) + shift));
  const sameSparsity = byNumbers(() => 0);
  const sameName: Way = ({ name }) => name;
  const inOrder: Way = ({ shape, name }) => (byPosition || name === undefined ? shape.key : undefined);
  const near = tolerance > 0 ? GRID_SHIFTS.map(sameCells) : [];
  return [identical, sameNameAndShape, ...near, sameSparsity, sameName, inOrder];
}

/** The partner in `second` of each atom of `first` that has one. `byPosition` lets named ones be paired in order. */
export function partnersOf(
  first: readonly Atom[],
  second: readonly Atom[],
  tolerance: number,
  byPosition: boolean,
): Map<Atom, Atom> {
  const partners = new Map<Atom, Atom>();
  let [left, right] = [first, second];
  for (const keyOf of ways(tolerance, byPosition)) {
    const waiting = new Map<string | undefined, Atom[]>();
    for (const atom of right.toReversed()) {
      const key = keyOf(atom);
      if (key === undefined) continue;
      const queue = waiting.get(key) ?? [];
      queue.push(atom);
      waiting.set(key, queue);
    }
    for (const atom of left) {
      const partner = waiting.get(keyOf(atom))?.pop();
      if (partner) partners.set(atom, partner);
    }
    const taken = new Set(partners.values());
    [left, right] = [left.filter((atom) => !partners.has(atom)), right.filter((atom) => !taken.has(atom))];
  }
  return partners;
}
