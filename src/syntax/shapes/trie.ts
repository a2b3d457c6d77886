const MOST_STATES = 6000;

/** The number of what is not in the trie yet. */
export const UNKNOWN_PATH = -1;

/** Gives numbers to sequences of kinds, of which none begins with another. It can have several roots; the first is 0. */
export class Trie {
  /** An entry is the row of the next state, the complement of a number, or 0. */
  private table: Int32Array;
  private states = 1;

  constructor(private readonly width: number) {
    this.table = new Int32Array(16 * width);
  }

  get isFull(): boolean {
    return this.states > MOST_STATES;
  }

  /** The number of the sequence at `start`. */
  find(root: number, kinds: Uint16Array, start: number): number {
    const { table } = this;
    let entry = table[root + kinds[start]];
    for (let at = start + 1; entry > 0; at++) entry = table[entry + kinds[at]];
    return ~entry;
  }

  set(root: number, kinds: Uint16Array, start: number, last: number, number: number): void {
    let row = root;
    for (let at = start; at < last; at++) {
      const next = this.table[row + kinds[at]] > 0 ? this.table[row + kinds[at]] : this.addRoot();
      this.table[row + kinds[at]] = next;
      row = next;
    }
    this.table[row + kinds[last]] = ~number;
  }

  addRoot(): number {
    const row = this.states++ * this.width;
    if (row === this.table.length) {
      const table = new Int32Array(4 * row);
      table.set(this.table);
      this.table = table;
    }
    return row;
  }
}
