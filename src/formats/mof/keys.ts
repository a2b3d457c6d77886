// Keys that the schema does not name. The format allows them, and gives them no meaning.

import type { Fields, Schema } from "../../../grammars/mof/fields.js";
import { LEAVES, SCALAR_FUNCTIONS, TERMS, VECTOR_FUNCTIONS } from "../../../grammars/mof/functions.js";
import { ALL_SETS } from "../../../grammars/mof/sets.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import type { UnknownKeys } from "../../model/problem.js";
import { listed, quote } from "../../text/phrases.js";
import { at, type Path } from "./paths.js";

type Kept = UnknownKeys["own"];

/** The keys that an object must have. */
export const keysIn = (object: Schema): readonly string[] => object.required ?? [];

export const keysByType = (table: Readonly<Record<string, Fields>>): ReadonlyMap<string, readonly string[]> =>
  new Map(Object.entries(table).map(([type, fields]) => [type, ["type", ...Object.keys(fields)]]));

/** The keys that mean something in some function, set, term or node. */
const MEANINGFUL: ReadonlySet<string> = new Set([
  ...[SCALAR_FUNCTIONS, VECTOR_FUNCTIONS, LEAVES].flatMap((table) => Object.values(table).flatMap(Object.keys)),
  ...Object.values(ALL_SETS).flatMap(({ fields }) => Object.keys(fields)),
  ...Object.values(TERMS).flatMap(keysIn),
]);

/** Other tools' words for the parts of a problem, in lower case and without separators. */
const PROBLEM_WORDS: readonly RegExp[] = [
  /^(?:(?:lower|upper|low|up|lo|hi|min|max|minimum|maximum|[lu])(?:b|bnd|bound|limit|value|val)?|bound|range|fix|fixed)s?$/,
  /^(?:is)?(?:int|integer|integral|integrality|bin|binary|boolean|zeroone|discrete|non(?:negative|positive)|semi\w+)s?$/,
  /^(?:domain|vtype|var(?:iable)?type|[lr]hs|sense|offset|coeff?|cost|obj|power|args|sos[12]?|m(?:in|ax)imi[sz]e)s?$/,
  /^(?:\w*constraint|objective|function|(?:linear|quadratic)(?:term)?)s?$/,
];
/** Values that give a variable a domain under any key, as in `"type": "Integer"`. */
const DOMAIN: RegExp = /^(?:int|integer|bin|binary|bool|boolean|zeroone|semi-?(?:continuous|integer))$/i;

export function looksMeaningful(key: string): boolean {
  const word = key.toLowerCase().replace(/[-_ ]/g, "");
  return (key !== "name" && MEANINGFUL.has(key.toLowerCase())) || PROBLEM_WORDS.some((words) => words.test(word));
}

/** Whether reading may have changed a number in the value. */
function isInexact(value: unknown): boolean {
  if (typeof value === "object") return Object.values(value ?? {}).some(isInexact);
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

const named = (keys: readonly string[]): string =>
  keys.length === 1 ? `the key ${quote(keys[0])} is` : `the keys ${listed(keys.map(quote), "and")} are`;

export const otherKeys = (object: object, known: readonly string[]): string[] =>
  Object.keys(object).filter((key) => !known.includes(key));

/** The other members of an object as text, to be written again. Those that look meaningful get a warning. */
export function keepOthers(reporter: Reporter, object: object, known: readonly string[], path: Path): Kept {
  const members = Object.entries(object).filter(([key]) => !known.includes(key));
  const ofVariable = path[0] === "variables";
  const namesDomain = (value: unknown): boolean => ofVariable && typeof value === "string" && DOMAIN.test(value);
  const misleading = members.filter(([key, value]) => looksMeaningful(key) || namesDomain(value)).map(([key]) => key);
  if (misleading.length > 0) {
    const help = ofVariable
      ? "bounds and integrality are constraints, with a `Variable` function and a set such as `Interval` or `Integer`"
      : "MathOptFormat has no such key in this place, so it is only copied to MOF output";
    reporter.warning("skipped-section", `${named(misleading)} not part of the problem`, at(path), { help });
  }
  for (const [key] of members.filter(([, value]) => isInexact(value))) {
    const message = `a number under ${quote(key)} may not be kept exactly`;
    reporter.warning("skipped-section", message, at([...path, key]), { help: "a string keeps all its digits" });
  }
  return members.map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`).join(", ") || undefined;
}

export function refuseKeys(reporter: Reporter, keys: readonly string[], path: Path): void {
  const help = "to skip it could change the problem; remove it, or use a type that has it";
  if (keys.length > 0) reporter.error("invalid-value", `${named(keys)} not read in this object`, at(path), { help });
}

/** Reports keys that have no place in the model. */
export function skipKeys(reporter: Reporter, keys: readonly string[], path: Path): void {
  refuseKeys(reporter, keys.filter(looksMeaningful), path);
  const harmless = keys.filter((key) => !looksMeaningful(key));
  const help = "unknown keys of a term, a node, the version or a set within a set are not kept";
  if (harmless.length > 0) reporter.warning("skipped-section", `${named(harmless)} skipped`, at(path), { help });
}
