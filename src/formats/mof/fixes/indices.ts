// The fix for rows and nodes that are counted from 0.

import type { Proposal } from "../../../diagnostics/proposal.js";
import { quote } from "../../../text/phrases.js";
import { isObject, type Members } from "../document.js";
import type { Path } from "../paths.js";
import { PACKED } from "../terms.js";
import { newValue, type Scene } from "./edits.js";

/** For each key that is an index, the list of the function that it counts in. */
const COUNTED: ReadonlyMap<unknown, string> = new Map([
  ["output_index", "constants"],
  ["index", "node_list"],
]);
const MOST_VALUES = 50_000;
const DEEPEST = 100;

/** A function may have many zeros, and all have one fix. */
const KNOWN: WeakMap<object, Proposal[]> = new WeakMap();

/** Each index under `key` in a function, unless the function is too large to be looked through. */
function indicesIn(fn: Members, key: string, base: Path): [Path, number][] | undefined {
  const found: [Path, number][] = [];
  const pending: [Path, unknown][] = [[base, fn]];
  for (const [path, value] of pending) {
    if (path.at(-1) === key && Number.isInteger(value)) found.push([path, Number(value)]);
    if (typeof value !== "object" || value === null) continue;
    if (PACKED.has(value) || pending.length > MOST_VALUES || path.length > DEEPEST) return undefined;
    for (const [step, part] of Array.isArray(value) ? value.entries() : Object.entries(value))
      pending.push([[...path, step], part]);
  }
  return found;
}

function renumbering(fn: Members, key: string, length: number, path: Path): Proposal[] {
  const indices = indicesIn(fn, key, path);
  if (!indices?.every(([, index]) => index >= 0 && index < length)) return [];
  return [
    { title: `count each ${quote(key)} from 1`, changes: indices.map(([place, index]) => newValue(place, index + 1)) },
  ];
}

export function countingFromOne({ path, item, itemPath }: Scene): Proposal[] {
  const key = String(path.at(-1));
  const fn = item.function;
  if (!isObject(fn) || !COUNTED.has(key)) return [];
  const list = fn[COUNTED.get(key) ?? ""];
  if (!Array.isArray(list)) return [];
  const fixes = KNOWN.get(fn) ?? renumbering(fn, key, list.length, [...itemPath, "function"]);
  KNOWN.set(fn, fixes);
  return fixes;
}
