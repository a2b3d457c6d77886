// A long repetition reaches its visitor as a list whose items are parsed a slice at a time. It acts as an array.

export interface Slice<T> {
  readonly length: number;
  load(): T[];
}

export const SLICED: unique symbol = Symbol("sliced");

/** The items of a lazy list. A slice that has been handed out is kept, so that changes to its nodes last. */
class Sliced<T> {
  length = 0;
  /** Where each slice starts. The last has what is pushed later. */
  private readonly starts: number[] = [];
  private readonly kept: Map<number, T[]> = new Map();
  private current = 0;

  constructor(
    private readonly slices: readonly Slice<T>[],
    private readonly mostKept: number,
  ) {
    for (const { length } of slices) {
      this.starts.push(this.length);
      this.length += length;
    }
    this.starts.push(this.length);
    this.kept.set(slices.length, []);
  }

  get(index: number): T | undefined {
    return index < this.length ? this.sliceAt(index)[index - this.starts[this.current]] : undefined;
  }

  set(index: number, item: T): void {
    this.sliceAt(index)[index - this.starts[this.current]] = item;
    this.length = Math.max(this.length, index + 1);
  }

  *items(): Generator<T | undefined> {
    for (let index = 0; index < this.length; index++) yield this.get(index);
  }

  each(action: (item: T) => void): void {
    for (const [number, start] of this.starts.entries()) {
      const items = this.kept.get(number) ?? this.slices[number].load();
      each(start + items.length > this.length ? items.slice(0, Math.max(0, this.length - start)) : items, action);
    }
  }

  private sliceAt(index: number): T[] {
    const { starts, kept, slices } = this;
    const previous = this.current;
    while (starts[this.current] > index) this.current--;
    while (this.current < slices.length && starts[this.current + 1] <= index) this.current++;
    const known = kept.get(this.current);
    if (known) return known;
    if (kept.size > this.mostKept && previous < slices.length) kept.delete(previous);
    const items = slices[this.current].load();
    kept.set(this.current, items);
    return items;
  }
}

function indexOf(key: string | symbol): number | undefined {
  return typeof key === "string" && /^\d+$/.test(key) ? Number(key) : undefined;
}

/** Past `mostKept` slices, memory comes first: an item that is asked for again is then a new object. */
export function lazyList<T>(slices: readonly Slice<T>[], mostKept: number): T[] {
  const sliced = new Sliced(slices, mostKept);
  return new Proxy<T[]>([], {
    get(target, key) {
      if (key === SLICED) return sliced;
      if (key === "length") return sliced.length;
      if (key === Symbol.iterator) return () => sliced.items();
      const index = indexOf(key);
      return index === undefined ? Reflect.get(target, key) : sliced.get(index);
    },
    has: (target, key) => (indexOf(key) ?? Infinity) < sliced.length || Reflect.has(target, key),
    set(target, key, value) {
      const index = indexOf(key);
      if (index !== undefined) sliced.set(index, value);
      else if (key === "length") sliced.length = value;
      else return Reflect.set(target, key, value);
      return true;
    },
  });
}

/** Visits the items of any list. Of a lazy one it keeps nothing, so this is the way for a list that may be long. */
export function each<T>(
  list: (readonly T[] & { [SLICED]?: Pick<Sliced<T>, "each"> }) | undefined,
  action: (item: T) => void,
): void {
  if (list === undefined) return;
  const sliced = list[SLICED];
  if (sliced) sliced.each(action);
  else for (let at = 0; at < list.length; at++) action(list[at]);
}
