import type { IntColumn } from "../model/columns.js";
import { type Names, UNNAMED } from "../model/names.js";
import { counted } from "../text/phrases.js";
import type { Notes } from "./notes.js";

/** Changes the names in a list so that no two items share one. Names that are in order stay as they are. */
export class Namer {
  private readonly owners: IntColumn;
  private readonly suffixes: Map<string, number> = new Map();

  constructor(
    private readonly names: Names,
    private readonly notes: Notes,
    /** Whether a name is in use outside the list. */
    private readonly isReserved: (name: string) => boolean = () => false,
  ) {
    this.owners = names.owners();
  }

  isTaken(name: string): boolean {
    const symbol = this.names.symbols.find(name);
    return (symbol >= 0 && this.owners.get(symbol) !== 0) || this.isReserved(name);
  }

  /** Gives an item `stem` as its name, or else the first free one of `stem_2`, `stem_3`, …. */
  give(index: number, stem: string): void {
    let name = stem;
    if (this.isTaken(name)) {
      let suffix = this.suffixes.get(stem) ?? 2;
      while (this.isTaken(`${stem}_${suffix}`)) suffix++;
      this.suffixes.set(stem, suffix + 1);
      name = `${stem}_${suffix}`;
    }
    this.names.set(index, name);
    this.owners.set(this.names.symbol(index), index + 1);
  }

  rename(index: number, stem: string, why: "repeated" | "illegal"): void {
    this.give(index, stem);
    this.notes.add("rename", `${why}-names`, 1, (count) => `changed ${counted(count, `${why} name`)}`);
  }

  /** Items for which `isApart` holds may share names with the others, but not among themselves. */
  renameRepeats(isApart: (index: number) => boolean = () => false): this {
    const { names } = this;
    const seen = new Uint8Array(names.symbols.count);
    for (let index = 0; index < names.extent; index++) {
      const symbol = names.symbol(index);
      if (symbol === UNNAMED) continue;
      const group = isApart(index) ? 2 : 1;
      if (seen[symbol] & group) this.rename(index, names.symbols.text(symbol), "repeated");
      seen[symbol] |= group;
    }
    return this;
  }

  /** Passes each name that has one of the `suspect` bytes through `legal`. */
  renameIllegal(suspect: readonly number[], legal: (name: string) => string): this {
    const { symbols } = this.names;
    if (!suspect.some((byte) => symbols.bytes.includes(byte))) return this;
    for (let index = 0; index < this.names.extent; index++) {
      const name = this.names.get(index);
      if (name !== undefined && legal(name) !== name) this.rename(index, legal(name), "illegal");
    }
    return this;
  }

  /** Names the unnamed among the first `count` items after their indices. */
  nameAll(count: number, prefix: string): this {
    for (let index = 0; index < count; index++) {
      if (this.names.symbol(index) === UNNAMED) this.give(index, `${prefix}${index}`);
    }
    return this;
  }
}
