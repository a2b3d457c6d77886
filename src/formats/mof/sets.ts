import { ALL_SETS, type SetSyntax, type SetSyntaxes } from "../../../grammars/mof/sets.js";
import type { ConstraintSet, StandardSets } from "../../model/set-types.js";
import { isObject, type Members, type SetJson } from "./document.js";
import { jsonMembers } from "./json-text.js";

type Entries = typeof ALL_SETS;
type FieldsInModel<Entry> =
  Entry extends SetSyntax<infer Keys, infer Renamed>
    ? Exclude<keyof Keys, keyof Renamed> | Renamed[keyof Renamed]
    : never;
type InOnlyOne<A, B> = (Exclude<A, B> | Exclude<B, A>) & string;
type Mismatch<T extends keyof Entries> = T extends keyof StandardSets
  ? `the field ${InOnlyOne<FieldsInModel<Entries[T]>, keyof StandardSets[T]>} of ${T} is not in both StandardSets and MOF's entry`
  : `StandardSets in src/model/set-types.ts lacks ${T}`;
type None<Mismatches extends never> = Mismatches;

/** Makes the type checker name each set and field of the format that the model lacks. */
export type EntriesMatchModel = None<{ [T in keyof Entries]: Mismatch<T> }[keyof Entries]>;

const STANDARD: ReadonlyMap<string, SetSyntax> = new Map(Object.entries(ALL_SETS));

export const isStandardSet = (type: string): boolean => STANDARD.has(type);

export const standardKeysOf = (type: string): string[] => Object.keys(STANDARD.get(type)?.fields ?? {});

export const isLenient = (set: ConstraintSet): boolean => STANDARD.get(set.type)?.isLenient === true;

export function innerSet(set: ConstraintSet): ConstraintSet | undefined {
  return "set" in set && isObject(set.set) ? set.set : undefined;
}

/** The minor version that a set needs. */
export function sinceOf(set: ConstraintSet | undefined): number {
  return set ? Math.max(STANDARD.get(set.type)?.since ?? 0, sinceOf(innerSet(set))) : 0;
}

/** The value of a field, with each set in it converted. */
function withSets(value: unknown, convert: (set: Members) => unknown): unknown {
  if (!Array.isArray(value)) return isObject(value) ? convert(value) : value;
  return typeof value[0] === "object" ? value.map((each) => withSets(each, convert)) : value;
}

/** The sets of one dialect, and their way between JSON and the model. */
export class MofSets {
  private readonly keys: ReadonlyMap<string, readonly string[]>;

  constructor(syntaxes: SetSyntaxes) {
    this.keys = new Map(Object.entries(syntaxes).map(([type, { fields }]) => [type, Object.keys(fields)]));
  }

  types(): string[] {
    return [...this.keys.keys()];
  }

  has(type: string): boolean {
    return this.keys.has(type);
  }

  /** The keys of a set besides `type`. */
  keysOf(type: string): readonly string[] {
    return this.keys.get(type) ?? [];
  }

  readonly fromJson = (json: Members): ConstraintSet => {
    const type = String(json.type);
    const set: Record<string, unknown> = { type };
    for (const key of this.keysOf(type)) set[fieldOf(type, key)] = withSets(json[key], this.fromJson);
    // The schema has checked the fields, and the model has each of the format's sets with the same ones.
    return set as ConstraintSet;
  };

  readonly toJson = (set: Members): SetJson => {
    const type = String(set.type);
    const json: Record<string, unknown> & SetJson = { type };
    for (const key of this.keysOf(type)) json[key] = withSets(set[fieldOf(type, key)], this.toJson);
    return json;
  };

  /** The text of a set, without its braces. */
  members(set: ConstraintSet): string {
    return jsonMembers(this.toJson(set));
  }
}

function fieldOf(type: string, key: string): string {
  return STANDARD.get(type)?.inModel?.[key] ?? key;
}
