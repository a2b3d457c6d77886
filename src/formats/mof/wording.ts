// The messages for values that do not fit the schema.

import { counted, listed, quote } from "../../text/phrases.js";
import type { Fault } from "./checker.js";
import { isObject } from "./document.js";
import { renames } from "./fixes/keys.js";
import { meantWords } from "./fixes/words.js";
import { NOT_FINITE, ONLY_FINITE } from "./json-faults.js";
import type { Shape, Shapes } from "./shapes.js";

export interface Wording {
  readonly code: "missing-item" | "unknown-type" | "invalid-value";
  readonly message: string;
  readonly help?: string;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  number: "a number",
  integer: "a whole number",
  string: "a string",
  array: "a list",
  object: "an object",
};

function described(value: unknown): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  return Array.isArray(value) ? "a list" : isObject(value) ? "an object" : quote(String(value));
}

/** `JSON.stringify` and its like write `null` for an infinity, and other programs a string. */
export const standsForInfinity = (value: unknown): boolean =>
  value === null || (typeof value === "string" && NOT_FINITE.test(value));

function didYouMean(word: unknown, known: Iterable<string>): string | undefined {
  const [meant] = meantWords(word, known);
  return meant && `did you mean ${quote(meant)}?`;
}

function expected(wanted: string, found: string | number, help?: string): Wording {
  return { code: "invalid-value", message: `expected ${wanted}, found ${found}`, help };
}

function unknownType(type: unknown, union: Shape, { set }: Shapes): Wording {
  if (typeof type !== "string") return expected(TYPE_NAMES.string, described(type));
  const isVectorSet = union.title === "vector set";
  const message =
    isVectorSet && set.variants?.has(type)
      ? `${quote(type)} is not a vector set`
      : `there is no ${isVectorSet ? set.title : union.title} ${quote(type)}`;
  return { code: "unknown-type", message, help: didYouMean(type, union.variants?.keys() ?? []) };
}

export function wordingOf(fault: Fault, shapes: Shapes): Wording {
  const { shape, value } = fault;
  switch (fault.kind) {
    case "keys": {
      const [key] = fault.missing;
      const stray = renames(shape, fault.value, fault.missing).get(key);
      const help = stray && `did you mean ${quote(key)} instead of ${quote(stray)}?`;
      return { code: "missing-item", message: `this object has no ${quote(key)}`, help };
    }
    case "variant":
      return unknownType(fault.value.type, shape, shapes);
    case "word": {
      const words = shape.words ?? [];
      return expected(listed(words.map(quote), "or"), described(value), didYouMean(value, words));
    }
    case "minimum":
      return expected(`at least ${shape.minimum}`, described(value));
    case "length": {
      const length = Array.isArray(value) ? value.length : 0;
      const [side, limit] = length < shape.fewest ? ["least", shape.fewest] : ["most", shape.most];
      return expected(`at ${side} ${counted(limit, "element")}`, length);
    }
    case "type": {
      const names = shape.types.map((type) => TYPE_NAMES[type]);
      const isBound = shape.takesFractions && names.length === 1 && standsForInfinity(value);
      return expected(listed(names, "or"), described(value), isBound ? ONLY_FINITE : undefined);
    }
  }
}
