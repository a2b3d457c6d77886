import { ALL_SETS, type MofSetType, type SetSyntax } from "../../../grammars/mof/sets.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { isObject, type SetJson } from "./document.js";

/** The model's names for the fields that it calls differently. */
const FIELDS: Readonly<Record<string, string>> = {
  side_dimension: "side",
  row_dim: "rows",
  column_dim: "columns",
  activate_on: "activateOn",
};

const SYNTAXES: ReadonlyMap<string, SetSyntax> = new Map(Object.entries(ALL_SETS));
const KEYS: ReadonlyMap<string, readonly string[]> = new Map(
  [...SYNTAXES].map(([type, { fields }]) => [type, Object.keys(fields)]),
);

/** The constraint programming sets. The format's own examples give some of them a wrong length. */
export const LENIENT_SETS: ReadonlySet<string> = new Set<MofSetType>([
  ...(["AllDifferent", "BinPacking", "Circuit", "CountAtLeast", "CountBelongs", "CountDistinct"] as const),
  ...(["CountGreaterThan", "Cumulative", "Path", "Table"] as const),
]);

/** The keys of a set besides `type`. */
export function keysOf(type: string): readonly string[] {
  return KEYS.get(type) ?? [];
}

const fieldOf = (type: string, key: string): string =>
  FIELDS[key] ?? (key === "set" && type.startsWith("Count") ? "values" : key);

export function setFromJson(json: SetJson): ConstraintSet {
  const set: Record<string, unknown> = { type: json.type };
  for (const key of keysOf(json.type)) {
    const value = json[key];
    set[fieldOf(json.type, key)] = isObject(value) ? setFromJson({ ...value, type: String(value.type) }) : value;
  }
  // The schema has checked the fields, and the model has each of the format's sets with the same ones.
  return set as ConstraintSet;
}

export function innerSet(set: ConstraintSet): ConstraintSet | undefined {
  return "set" in set ? set.set : undefined;
}

/** The minor version that a set needs. */
export function sinceOf(set: ConstraintSet | undefined): number {
  return set ? Math.max(SYNTAXES.get(set.type)?.since ?? 0, sinceOf(innerSet(set))) : 0;
}

/** Whether JSON can say the set: it is one of the format's, and all its numbers are finite. */
export function isMofSet(set: ConstraintSet): boolean {
  const fits = (value: unknown): boolean =>
    Array.isArray(value) ? value.every(fits) : typeof value !== "number" || Number.isFinite(value);
  const inner = innerSet(set);
  return SYNTAXES.has(set.type) && Object.values(set).every(fits) && (!inner || isMofSet(inner));
}

/** Whether a parser that reads plain digits as a machine integer could change the number: -0, or one from 2⁵³ up. */
export function isUnsafeAsInteger(value: number): boolean {
  return Object.is(value, -0) || Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

export function jsonNumber(value: number): string {
  if (!isUnsafeAsInteger(value)) return String(value);
  return value === 0 ? "-0.0" : value.toExponential();
}

export function jsonText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(jsonText).join(", ")}]`;
  if (typeof value === "number") return jsonNumber(value);
  return isObject(value) ? `{${setMembers(value)}}` : JSON.stringify(value);
}

/** The text of a set, without its braces. */
export function setMembers(set: Readonly<Record<string, unknown>>): string {
  const type = String(set.type);
  return `"type": "${type}"${keysOf(type)
    .map((key) => `, "${key}": ${jsonText(set[fieldOf(type, key)])}`)
    .join("")}`;
}
