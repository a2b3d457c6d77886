import type { TableEntry } from "./sets.js";

/** An entry of a table, and what it adds to the total in the table's header. */
export interface Measured {
  readonly entry: TableEntry;
  readonly size: number;
}

/** Takes the next line, which must have one of these lengths and be `what`. It throws if not. */
export type TakeLine = (what: string, ...lengths: number[]) => readonly number[];

/** How each table lays out an entry. Each function takes one entry's lines and returns its size. */
const LAYOUTS: Readonly<Record<string, (take: TakeLine) => number>> = {
  // The number of subsystems, their sides, and those that are traced out.
  QCECONES(take) {
    const [count] = take("the number of subsystems", 1);
    take("the sides of the subsystems", count);
    take("the subsystems that are traced out");
    return count;
  },
  // Two lists of sparse operators. Each has a header: entries, operators, rows, columns, and whether it is complex.
  QKDCONES(take) {
    let size = 0;
    for (let list = 0; list < 2; list++) {
      const [entries, , , , complex] = take("a header of five numbers", 5);
      for (let k = 0; k < entries; k++) take("an operator, a row, a column and a value", complex ? 5 : 4);
      size += entries;
    }
    return size;
  },
  MGMCONES(take) {
    const [count] = take("the number of parameters", 1);
    for (let k = 0; k < count; k++) take("a power", 1);
    return count;
  },
};

export const TABLES: readonly string[] = Object.keys(LAYOUTS);

/** A line that is missing, or has the wrong number of values. */
export class Misfit extends Error {
  constructor(
    readonly line: number,
    what: string,
  ) {
    super(`expected ${what}`);
  }
}

/** Divides the lines of a table into its entries, or throws a `Misfit`. */
export function entriesOf(table: string, lines: TableEntry): Measured[] {
  const entries: Measured[] = [];
  let next = 0;
  const take: TakeLine = (what, ...lengths) => {
    if (next === lines.length || (lengths.length > 0 && !lengths.includes(lines[next].length)))
      throw new Misfit(next, what);
    return lines[next++];
  };
  while (next < lines.length) {
    const start = next;
    const size = LAYOUTS[table](take);
    entries.push({ entry: lines.slice(start, next), size });
  }
  return entries;
}
