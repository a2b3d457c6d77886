// The values that JSON lacks. Four numbers stand as the strings that `Number` reads.

import { isRecord, shown, wrong } from "../arguments.js";
import { at, mapItems } from "../paths.js";

/** The version of the form that is written. Every earlier one must keep opening. */
export const DATA_VERSION = 1;

const WORDS: ReadonlySet<unknown> = new Set(["Infinity", "-Infinity", "NaN", "-0"]);
/** In a set, where a field may be a number or a string, this goes before a string that could be misread. */
const ESCAPE = "'";

export function numberData(value: number): number | string {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? value : String(value);
}

export function numberFrom(data: unknown): number {
  if (typeof data !== "number" && !WORDS.has(data)) throw wrong("this", "a number", data);
  return Number(data);
}

export function finiteFrom(data: unknown): number {
  const value = numberFrom(data);
  if (!Number.isFinite(value)) throw wrong("this", "a finite number", value);
  return value;
}

export function textFrom(data: unknown): string {
  if (typeof data !== "string") throw wrong("this", "a string", data);
  return data;
}

/** Any tree of numbers, strings, truth values, lists and plain objects. */
export function treeData(value: unknown): unknown {
  if (typeof value === "number") return numberData(value);
  if (typeof value === "string") return WORDS.has(value) || value.startsWith(ESCAPE) ? ESCAPE + value : value;
  if (typeof value === "boolean" || value === null) return value;
  if (Array.isArray(value)) return Array.from(value, treeData);
  if (!isRecord(value)) throw new TypeError(`a set of this model holds ${shown(value)}, which is not plain data`);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, treeData(field)]));
}

/** Undoes `treeData`, for a tree of at most `depth` levels. */
export function treeFrom(data: unknown, depth: number): unknown {
  if (typeof data === "string") return WORDS.has(data) ? Number(data) : data.slice(data.startsWith(ESCAPE) ? 1 : 0);
  if (typeof data === "number" || typeof data === "boolean" || data === null) return data;
  if (depth === 0) throw new RangeError("this is nested too deeply; if that is intended, raise the limit `nesting`");
  if (Array.isArray(data)) return mapItems(data, (item) => treeFrom(item, depth - 1));
  if (!isRecord(data)) throw wrong("this", "a value of JSON", data);
  return Object.fromEntries(
    Object.entries(data).map(([key, field]) => [key, at(key, () => treeFrom(field, depth - 1))]),
  );
}
