import { IntColumn } from "./columns.js";
import { Symbols } from "./symbols.js";

export const UNNAMED = -1;

/** The optional names of a list of items. The empty string is no name. */
export class Names {
  constructor(
    /** Only ever appended to, so copies share it. */
    readonly symbols: Symbols = new Symbols(),
    private readonly ids: IntColumn = new IntColumn(),
  ) {}

  /** No item from this index on has a name. */
  get extent(): number {
    return this.ids.length;
  }

  symbol(index: number): number {
    return this.ids.get(index) - 1;
  }

  setSymbol(index: number, symbol: number): void {
    if (symbol !== UNNAMED || index < this.ids.length) this.ids.set(index, symbol + 1);
  }

  get(index: number): string | undefined {
    const symbol = this.symbol(index);
    return symbol === UNNAMED ? undefined : this.symbols.text(symbol);
  }

  /** An item as users are shown it: with no `name` key if it has none. */
  item(index: number): { index: number; name?: string } {
    const name = this.get(index);
    return name === undefined ? { index } : { index, name };
  }

  set(index: number, name: string | undefined): void {
    this.setSymbol(index, name ? this.symbols.intern(name) : UNNAMED);
  }

  countNamed(): number {
    let count = 0;
    for (let index = 0; index < this.ids.length; index++) if (this.ids.data[index] !== 0) count++;
    return count;
  }

  /** For each symbol, one more than the index of the first item that bears it. */
  owners(): IntColumn {
    const owners = new IntColumn();
    for (let index = this.ids.length - 1; index >= 0; index--) {
      if (this.ids.data[index] !== 0) owners.set(this.ids.data[index] - 1, index + 1);
    }
    return owners;
  }

  /** For each item that shares its name with a later one, the next of those. */
  namesakes(): Map<number, number> {
    const [next, latest] = [new Map<number, number>(), new Int32Array(this.symbols.count)];
    for (let index = 0; index < this.ids.length; index++) {
      const symbol = this.symbol(index);
      if (symbol === UNNAMED) continue;
      if (latest[symbol] !== 0) next.set(latest[symbol] - 1, index);
      latest[symbol] = index + 1;
    }
    return next;
  }

  /** A function from a name to the first item that bears it now, or -1. */
  finder(): (name: string) => number {
    const owners = this.owners();
    return (name) => {
      const symbol = this.symbols.find(name);
      return symbol < 0 ? -1 : owners.get(symbol) - 1;
    };
  }

  copy(): Names {
    return new Names(this.symbols, this.ids.copy());
  }
}
