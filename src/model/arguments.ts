// Checks of the builder's arguments. Types do not reach a program in JavaScript, nor a value that came from JSON.

import { listed, quote } from "../text/phrases.js";

export type Fields = Readonly<Record<string, unknown>>;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice("[object ".length, -1);

/** Whether a value is an object with fields, and no list, Map or promise. */
export function isRecord(value: unknown): value is Fields {
  return tagOf(value) === "Object";
}

/** A wrong argument, for a message. */
export function shown(value: unknown): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "bigint") return `the BigInt ${value}`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "a list";
  return isRecord(value) ? "an object" : `an object of type ${tagOf(value)}`;
}

export function wrong(what: string, wanted: string, value: unknown): RangeError {
  return new RangeError(`${what} must be ${wanted}, not ${shown(value)}`);
}

export function finite(value: unknown, what: string): number {
  if (typeof value !== "number" || !Number.isFinite(value)) throw wrong(what, "a finite number", value);
  return value;
}

export function truth(value: unknown, what: string): boolean {
  if (typeof value !== "boolean") throw wrong(what, "true or false", value);
  return value;
}

/** A name or a description. An empty one is none. */
export function optionalText(value: unknown, what: string): string | undefined {
  if (value === undefined || value === null || value === "") return undefined;
  if (typeof value !== "string") throw wrong(what, "a string", value);
  return value;
}

export function record(value: unknown, what: string): Fields {
  if (!isRecord(value)) throw wrong(what, "a plain object", value);
  return value;
}

/** A copy of a list, in which a hole is `undefined`. */
export function list(value: unknown, what: string): unknown[] {
  if (!Array.isArray(value)) throw wrong(what, "a list", value);
  return Array.from(value);
}

/** The first key that has a value and is not `known`. */
export function strayKey(fields: Fields, known: readonly string[]): string | undefined {
  return Object.keys(fields).find((key) => !known.includes(key) && fields[key] !== undefined);
}

/** Refuses an option that is neither `known` nor `harmless`. */
export function checkOptions(options: unknown, known: readonly string[], harmless: readonly string[] = []): void {
  const stray = strayKey(record(options, "the options"), [...known, ...harmless]);
  if (stray !== undefined)
    throw new RangeError(`there is no option ${quote(stray)} here, only ${listed(known.map(quote), "and")}`);
}

export function checkBounds(lower: unknown, upper: unknown): void {
  if (!(typeof lower === "number" && lower < Infinity && typeof upper === "number" && upper > -Infinity)) {
    throw new RangeError(`${shown(lower)} and ${shown(upper)} are not a lower and an upper bound`);
  }
}

export function oneOf<Word extends string>(value: unknown, what: string, words: readonly Word[]): Word {
  const word = words.find((each) => each === value);
  if (word === undefined) throw wrong(what, listed(words.map(quote), "or"), value);
  return word;
}

/** An index into a list of `count` items. */
export function indexBelow(value: unknown, count: number, what: string): number {
  if (typeof value !== "number" || !Number.isInteger(value) || value < 0 || value >= count)
    throw wrong(what, `an index below ${count}`, value);
  return value;
}

/** A copy without the fields that are `undefined`. */
export function withoutBlanks<T extends object>(fields: T): T {
  const copy: Partial<T> = {};
  for (const key in fields) if (fields[key] !== undefined) copy[key] = fields[key];
  // A field that is left out reads as it did before.
  return copy as T;
}
