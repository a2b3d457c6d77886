/** The variables, the rows or the matrices of the problem that was solved, as an answer may refer to them. */
export class Roster {
  count = 0;
  /** Whether an answer lists the items in their order, so that one without a name is known by its position. */
  isInOrder = false;
  private readonly indices: Map<string, number> = new Map();
  private readonly names: (string | undefined)[] = [];
  private readonly sizes: number[] = [];

  constructor(
    readonly noun: string,
    /** The names that writers and solvers make up for an item without one. The group is its index. */
    private readonly placeholder?: RegExp,
  ) {}

  add(index: number, name?: string, size = 1): void {
    this.count = Math.max(this.count, index + 1);
    if (size !== 1) this.sizes[index] = size;
    if (name === undefined) return;
    this.names[index] = name;
    if (!this.indices.has(name)) this.indices.set(name, index);
  }

  /** How many values the item has. */
  size(index: number): number {
    return this.sizes[index] ?? 1;
  }

  allNames(): Iterable<string> {
    return this.indices.keys();
  }

  isUnnamed(index: number): boolean {
    return index < this.count && this.names[index] === undefined;
  }

  /** The item with this name, or -1. Its `position` in the answer tells items of one name apart. */
  find(name: string, position: number = Number.NaN): number {
    if (this.names[position] === name) return position;
    const index = this.indices.get(name);
    if (index !== undefined) return index;
    const guess = this.isInOrder ? position : Number(this.placeholder?.exec(name)?.[1]);
    return this.isUnnamed(guess) ? guess : -1;
  }
}
