// Finds the item that a program means by a name, an index or an object.

import { quote } from "../text/phrases.js";
import { type Fields, isRecord, wrong } from "./arguments.js";
import type { IntColumn } from "./columns.js";
import { type Names, UNNAMED } from "./names.js";
import type { Problem } from "./problem.js";

/** An item by its name, by its index, or as the model shows it. */
export type Reference = string | number | { readonly index: number };

/** An object that stands for a scalar variable, and not for a matrix variable or a constraint. */
export type VariableObject = { readonly index: number; readonly side?: never; readonly functions?: never };

/** A `Reference` to a scalar variable. */
export type VariableReference = string | number | VariableObject;

/** A `Reference` to a matrix variable. */
export type MatrixVariableReference =
  string | number | { readonly index: number; readonly integer?: never; readonly functions?: never };

/** A `Reference` to a constraint. */
export type ConstraintReference =
  string | number | { readonly index: number; readonly integer?: never; readonly side?: never };

export type List = "variables" | "matrixVariables" | "constraints";

/** The items that are removed, but keep their indices for now. */
export type Removed = Readonly<Record<List, Set<number>>>;

export const NOUNS: Readonly<Record<List, string>> = {
  variables: "variable",
  matrixVariables: "matrix variable",
  constraints: "constraint",
};

/** The list that an object is an item of, by the field that only those have. A bare `{ index }` may be of any. */
export function listOf(item: Fields): List | undefined {
  if (Array.isArray(item.functions)) return "constraints";
  if (typeof item.side === "number") return "matrixVariables";
  return typeof item.integer === "boolean" ? "variables" : undefined;
}

const traitOf = (list: List, index: number, field: string, value: unknown): string =>
  `${list} ${index} ${field} ${typeof value} ${typeof value === "string" ? value : ""}`;

/** The names and indices of a problem's items, as it changes. */
export class Directory {
  private readonly owners: Map<Names, IntColumn> = new Map();
  private readonly namesakes: Map<Names, ReadonlyMap<number, number>> = new Map();
  /** The names and types that items had before an edit. An object that shows one of them still means its item. */
  private readonly past: Set<string> = new Set();
  readonly removed: Removed = { variables: new Set(), matrixVariables: new Set(), constraints: new Set() };

  constructor(private readonly problem: () => Problem) {}

  /** The index of the first item with this name that has not been removed, or -1. */
  find(list: List, name: string): number {
    const { names } = this.problem()[list];
    const symbol = names.symbols.find(name);
    if (symbol < 0) return -1;
    const owners = this.ownersOf(names);
    const owner = owners.get(symbol) - 1;
    if (!this.removed[list].has(owner)) return owner;
    const heir = this.heirOf(list, owner);
    owners.set(symbol, heir + 1);
    return heir;
  }

  /** The index of an item that has not been removed. */
  resolve(list: List, reference: unknown): number {
    const index = this.resolveEvenIfRemoved(list, reference);
    if (!this.removed[list].has(index)) return index;
    const name = this.problem()[list].names.get(index);
    throw new RangeError(`${NOUNS[list]} ${name === undefined ? `#${index}` : quote(name)} has been removed`);
  }

  resolveEvenIfRemoved(list: List, reference: unknown): number {
    if (typeof reference === "string" || typeof reference === "number") return this.indexOf(list, reference);
    const noun = NOUNS[list];
    if (!isRecord(reference) || typeof reference.index !== "number")
      throw wrong(`a ${noun}`, "a name, an index or an object with an index", reference);
    const own = listOf(reference) ?? list;
    const label = typeof reference.name === "string" ? quote(reference.name) : `#${reference.index}`;
    if (own !== list) throw new RangeError(`a ${noun} is needed here, but ${label} is a ${NOUNS[own]}`);
    const index = this.indexOf(list, reference.index);
    if (!this.resembles(list, index, reference))
      throw new RangeError(`${noun} ${label} is of another model: this one has a different ${noun} at index ${index}`);
    return index;
  }

  private checkUnused(list: List, name: string | undefined): void {
    if (name !== undefined && this.find(list, name) >= 0)
      throw new RangeError(`there is already a ${NOUNS[list]} ${quote(name)}`);
  }

  /** Names the next item of a list, and returns its index. */
  claim(list: List, name: string | undefined): number {
    this.checkUnused(list, name);
    const { names, count } = this.problem()[list];
    const owners = this.ownersOf(names);
    names.set(count, name);
    if (name !== undefined) owners.set(names.symbol(count), count + 1);
    return count;
  }

  rename(list: List, index: number, name: string | undefined): void {
    const { names } = this.problem()[list];
    const [former, symbol] = [names.get(index), names.symbol(index)];
    if (name === former) return;
    this.checkUnused(list, name);
    const owners = this.ownersOf(names);
    if (symbol !== UNNAMED && owners.get(symbol) === index + 1) owners.set(symbol, this.heirOf(list, index) + 1);
    this.past.add(traitOf(list, index, "name", former));
    names.set(index, name);
    if (name !== undefined) owners.set(names.symbol(index), index + 1);
  }

  /** To be called before a constraint gets a set of another type. */
  rememberType(constraint: number): void {
    this.past.add(traitOf("constraints", constraint, "type", this.problem().constraints.type(constraint)));
  }

  /** The next item that has the name of this one, or -1. In a file, constraints may share a name. */
  private heirOf(list: List, index: number): number {
    const { names } = this.problem()[list];
    const namesakes = this.namesakes.get(names) ?? names.namesakes();
    this.namesakes.set(names, namesakes);
    for (let next = namesakes.get(index); next !== undefined; next = namesakes.get(next))
      if (names.symbol(next) === names.symbol(index) && !this.removed[list].has(next)) return next;
    return -1;
  }

  private indexOf(list: List, key: string | number): number {
    const index = typeof key === "string" ? this.find(list, key) : key;
    if (Number.isInteger(index) && index >= 0 && index < this.problem()[list].count) return index;
    throw new RangeError(`there is no ${NOUNS[list]} ${typeof key === "string" ? quote(key) : `with index ${key}`}`);
  }

  /** Whether an object agrees with the item at its index as that is or was, in its name and its shape. */
  private resembles(list: List, index: number, item: Fields): boolean {
    const problem = this.problem();
    const showsName = item.name !== undefined || listOf(item) !== undefined;
    const agrees = (field: string, given: unknown, own: string | undefined): boolean =>
      given === own || this.past.has(traitOf(list, index, field, given));
    if (showsName && !agrees("name", item.name, problem[list].names.get(index))) return false;
    if (typeof item.side === "number") return item.side === problem.matrixVariables.side(index);
    if (!Array.isArray(item.functions)) return true;
    const hasOtherSet = isRecord(item.set) && !agrees("type", item.set.type, problem.constraints.type(index));
    return !hasOtherSet && item.functions.length === problem.constraints.size(index);
  }

  private ownersOf(names: Names): IntColumn {
    const owners = this.owners.get(names) ?? names.owners();
    this.owners.set(names, owners);
    return owners;
  }
}
