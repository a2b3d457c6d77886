// Fixes for a value of the wrong kind. Each is offered only if its result fits the schema.

import { numberSpellings } from "../../../diagnostics/number-spellings.js";
import { type Proposal, unlessMany } from "../../../diagnostics/proposal.js";
import { listed, quote } from "../../../text/phrases.js";
import { fits } from "../checker.js";
import { isObject, type Members } from "../document.js";
import { otherKeys } from "../keys.js";
import type { Path } from "../paths.js";
import type { Shape } from "../shapes.js";
import { after, before, newText, newValue, proposal } from "./edits.js";
import { meantWords } from "./words.js";

/** The object that has the values under its needed keys, each under the first free key that it fits. */
function filled(shape: Shape, values: readonly unknown[]): Members[] {
  if (shape.needed === 0 || values.length !== shape.needed) return [];
  const left = [...values];
  const entries = shape.neededKeys.flatMap((key, k) => {
    const place = left.findIndex((value) => fits(shape.fields[k], value));
    return place < 0 ? [] : [[key, left.splice(place, 1)[0]]];
  });
  return left.length === 0 ? [Object.fromEntries(entries)] : [];
}

/** The objects that a bare value may stand for: a name for a variable, a word for a set, or a pair for a term. */
function objectsFor(shape: Shape, value: unknown): Members[] {
  const { variants } = shape;
  if (!variants) return [...filled(shape, [value]), ...(Array.isArray(value) ? filled(shape, value) : [])];
  const named = meantWords(value, variants.keys()).filter((type) => variants.get(type)?.needed === 0);
  if (named.length > 0) return named.map((type) => ({ type }));
  return [...variants].flatMap(([type, variant]) => filled(variant, [value]).map((members) => ({ type, ...members })));
}

/** The list that an object with names for keys stands for, as in `{"x": 2, "y": 3}` for terms. */
function listFor(items: Shape, object: Members): unknown[] {
  return Object.entries(object).map(([name, value]) =>
    isObject(value) && items.keys.includes("name") ? { name, ...value } : filled(items, [name, value])[0],
  );
}

/** The one value that a list or an object holds, besides a `type`. */
function contentOf(value: unknown): unknown {
  const parts = isObject(value) ? otherKeys(value, ["type"]).map((key) => value[key]) : value;
  return Array.isArray(parts) && parts.length === 1 ? parts[0] : undefined;
}

function unquotings(shape: Shape, text: string, path: Path): Proposal[] {
  const spellings = numberSpellings(text).filter((spelling) => fits(shape, Number(spelling)));
  return spellings.map((spelling) => {
    const title = spelling === text ? "remove the quotes" : `replace ${quote(`"${text}"`)} with ${quote(spelling)}`;
    return proposal(title, newText(path, spelling));
  });
}

export function wrongKindFixes(shape: Shape, value: unknown, path: Path): Proposal[] {
  const as = (title: string, other: unknown): Proposal[] =>
    fits(shape, other) ? [proposal(title, newValue(path, other))] : [];
  const asObject = (object: Members): Proposal[] => {
    const what =
      typeof object.type === "string"
        ? `of type ${quote(object.type)}`
        : `with ${listed(Object.keys(object).map(quote), "and")}`;
    return as(`write an object ${what}`, object);
  };
  const { items } = shape;
  const readings: (() => Proposal[])[] = [
    () => (typeof value === "string" ? unquotings(shape, value, path) : []),
    () => (typeof value === "number" && Number.isFinite(value) ? as("put it in quotes", String(value)) : []),
    () => (fits(shape, [value]) ? [proposal("put it in a list", before(path, "["), after(path, "]"))] : []),
    () => as(`take the value out of its ${Array.isArray(value) ? "list" : "object"}`, contentOf(value)),
    () => (shape.takesObjects ? unlessMany(objectsFor(shape, value)).flatMap(asObject) : []),
    () => (items && isObject(value) ? as("write a list", listFor(items, value)) : []),
    () => (items ? objectsFor(items, value).flatMap((object) => as("write a list", [object])) : []),
  ];
  for (const reading of readings) {
    const found = reading();
    if (found.length > 0) return unlessMany(found);
  }
  return [];
}
