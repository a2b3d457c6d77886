// Says where in a nested argument a fault lies. The path is put together only when there is one.

import { listed, quote } from "../text/phrases.js";
import { type Fields, record, strayKey, wrong } from "./arguments.js";

type Key = string | number;

class FaultAt extends RangeError {
  constructor(
    readonly path: string,
    readonly fault: string,
  ) {
    super(`at ${path.replace(/^\./, "")}: ${fault}`);
  }
}

function located(key: Key, error: unknown): unknown {
  if (!(error instanceof RangeError)) return error;
  const step = typeof key === "number" ? `[${key}]` : /^[a-z]\w{0,59}$/i.test(key) ? `.${key}` : `[${quote(key)}]`;
  return error instanceof FaultAt ? new FaultAt(step + error.path, error.fault) : new FaultAt(step, error.message);
}

/** Runs `read`, and puts `key` before the path of a `RangeError` that it throws. */
export function at<T>(key: Key, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw located(key, error);
  }
}

export function required<T>(fields: Fields, key: string, read: (value: unknown) => T): T {
  return at(key, () => read(fields[key]));
}

export function optional<T>(fields: Fields, key: string, read: (value: unknown) => T): T | undefined {
  return fields[key] === undefined ? undefined : required(fields, key, read);
}

/** Reads each item of a list, and returns their number. */
export function eachItem(items: unknown, read: (item: unknown, index: number) => void): number {
  if (!Array.isArray(items)) throw wrong("this", "a list", items);
  let index = 0;
  try {
    for (; index < items.length; index++) read(items[index], index);
  } catch (error) {
    throw located(index, error);
  }
  return index;
}

export function mapItems<T>(items: unknown, read: (item: unknown, index: number) => T): T[] {
  const results: T[] = [];
  eachItem(items, (item, index) => results.push(read(item, index)));
  return results;
}

/** An object that has no fields but the `known` ones. */
export function withFields(value: unknown, what: string, known: readonly string[]): Fields {
  const fields = record(value, what);
  const stray = strayKey(fields, known);
  if (stray !== undefined)
    throw new RangeError(`${what} has no field ${quote(stray)}, only ${listed(known.map(quote), "and")}`);
  return fields;
}
