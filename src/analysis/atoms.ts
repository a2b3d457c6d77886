// The pieces that `diff` compares. Each has a key, which is exact, and a text for messages, which may be shortened or
// escaped and so decides nothing.

import { quote } from "../text/phrases.js";

export interface Label {
  readonly key: string;
  readonly text: string;
}

/** One number of a problem. */
export interface Quantity {
  /** Such as "the coefficient of `x`". */
  readonly what: string;
  readonly value: number;
  /** Whether it counts or picks something, so that no tolerance applies. */
  readonly exact: boolean;
}

/** A variable, the objective, a constraint, or one row or side of a constraint. */
export interface Atom {
  readonly item: string;
  readonly name: string | undefined;
  /** All that is no number: the kind of set or limit, and the graphs. */
  readonly shape: Label;
  /** By their keys. A missing one is 0. */
  readonly numbers: ReadonlyMap<string, Quantity>;
}

/** The keys that the two problems of one comparison share. */
export class Vocabulary {
  private readonly numbers: Map<string, number> = new Map();

  constructor(private readonly byName: boolean) {}

  /** The same number for the same text, and for no other. */
  number(text: string): number {
    const number = this.numbers.get(text) ?? this.numbers.size;
    this.numbers.set(text, number);
    return number;
  }

  label(list: "variables" | "matrixVariables", name: string | undefined, index: number): Label {
    const prefix = list === "variables" ? "x" : "X";
    if (!this.byName || name === undefined) return { key: `${prefix}#${index}`, text: `#${index}` };
    return { key: prefix + this.number(`name ${name}`), text: quote(name) };
  }
}

/** An atom in the making. */
export class Draft {
  private readonly numbers: Map<string, Quantity> = new Map();
  private readonly words: string[] = [];
  private readonly demands: string[] = [];

  get isEmpty(): boolean {
    return this.numbers.size === 0 && this.demands.length === 0;
  }

  put(what: string, value: number, key: string = what): void {
    if (value !== 0) this.numbers.set(key, { what, value, exact: false });
  }

  putExact(what: string, value: number): void {
    if (value !== 0) this.numbers.set(what, { what, value, exact: true });
  }

  /** Adds to the shape what messages show. */
  say(words: string): void {
    this.words.push(words);
  }

  /** Adds to the shape what must be equal, but is not shown. */
  demand(key: string): void {
    this.demands.push(key);
  }

  finish(item: string, name?: string): Atom {
    const shape = { key: JSON.stringify([this.words, this.demands]), text: this.words.join(" ") };
    return { item, name, shape, numbers: this.numbers };
  }
}
