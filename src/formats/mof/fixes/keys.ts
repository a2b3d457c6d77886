// Fixes for an object that lacks keys, or whose `type` is unknown.

import { NEWEST_MINOR } from "../../../../grammars/mof/schema.js";
import { type Proposal, unlessMany } from "../../../diagnostics/proposal.js";
import { quote } from "../../../text/phrases.js";
import { fits, type MissingKeys } from "../checker.js";
import { isObject, type Members } from "../document.js";
import { jsonMembers } from "../json-text.js";
import { looksMeaningful, otherKeys } from "../keys.js";
import type { Shape } from "../shapes.js";
import { after, newKey, newValue, proposal, replacingValue, type Scene, together } from "./edits.js";
import { meantWords } from "./words.js";

/** What a key is taken to be by someone who leaves it out. */
const UNSPOKEN: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ["coefficient", 1],
  ["constant", 0],
  ["affine_terms", []],
  ["quadratic_terms", []],
  ["node_list", []],
  ["constraints", []],
  ["objective", { sense: "feasibility" }],
  ["version", { major: 1, minor: NEWEST_MINOR }],
]);

/** An object with more unknown keys than this is no slip of the pen. */
const MOST_STRAYS = 20;

function unspoken(key: string, { item, itemPath, path }: Scene): unknown {
  const isOfConstraint = path.length === itemPath.length + 1 && isObject(item.function);
  if (key !== "dimension" || !isOfConstraint) return UNSPOKEN.get(key);
  return Object.entries(item.function ?? {}).find(([name]) => ["variables", "constants", "rows"].includes(name))?.[1]
    .length;
}

/** For each missing key, the unknown key that stands in its place: one of a like name, or else one with a value that fits. */
export function renames(shape: Shape, object: Members, missing: readonly string[]): Map<string, string> {
  const strays = otherKeys(object, shape.keys);
  const found = new Map<string, string>();
  if (strays.length > MOST_STRAYS) return found;
  const open = (): string[] => missing.filter((key) => !found.has(key));
  const free = (): string[] => strays.filter((stray) => ![...found.values()].includes(stray));
  for (const stray of strays) {
    const [key] = meantWords(stray, open());
    if (key !== undefined) found.set(key, stray);
  }
  const mayStandFor = (stray: string, key: string): boolean => {
    const [field, value] = [shape.field(key), object[stray]];
    if (!field) return typeof value === "string" && shape.variants?.has(value) === true;
    // Any set may have been given its size, and a number beside a whole function may be anything.
    const isAside =
      stray === "dimension" || (UNSPOKEN.has(key) && typeof value === "number" && !looksMeaningful(stray));
    return !isAside && fits(field, value);
  };
  for (const key of open()) {
    const fitting = free().filter((stray) => mayStandFor(stray, key));
    const rivals = open().filter((other) => fitting.some((stray) => mayStandFor(stray, other)));
    if (fitting.length > 0 && fitting.length === rivals.length) found.set(key, fitting[0]);
  }
  return found;
}

function adding(members: Members, shape: Shape, object: Members, { path }: Scene): Proposal {
  const text = jsonMembers(members);
  // A fix for a faulty value may write at its end too.
  const isSound = (key: string): boolean => [shape.field(key) ?? []].flat().every((field) => fits(field, object[key]));
  const last = Object.keys(object).findLast(isSound) ?? Object.keys(object).at(-1);
  return proposal(
    `add ${quote(text)}`,
    last === undefined ? newValue(path, members) : after([...path, last], `, ${text}`),
  );
}

/** What gives an object the `missing` keys, if each is there under another name or goes without saying. */
function completion(shape: Shape, object: Members, missing: readonly string[], scene: Scene): Proposal[] | undefined {
  const renamed = renames(shape, object, missing);
  const added = missing.filter((key) => !renamed.has(key)).map((key) => [key, unspoken(key, scene)]);
  if (added.some(([, value]) => value === undefined)) return undefined;
  return [
    ...[...renamed].map(([key, stray]) =>
      proposal(`rename ${quote(stray)} to ${quote(key)}`, newKey([...scene.path, stray], key)),
    ),
    ...(added.length > 0 ? [adding(Object.fromEntries(added), shape, object, scene)] : []),
  ];
}

/** The types that need just the keys that an object has. */
function typesByKeys(union: Shape, object: Members): string[] {
  const count = otherKeys(object, ["type"]).length;
  const matches = [...(union.variants ?? [])].filter(
    ([, variant]) => variant.needed === count && fits(variant, object),
  );
  return count === 0 ? [] : unlessMany(matches.map(([type]) => type));
}

const retyping = (object: Members, type: string, { path }: Scene): Proposal =>
  replacingValue([...path, "type"], object.type, type);

export function missingKeyFixes({ shape, union, value: object, missing }: MissingKeys, scene: Scene): Proposal[] {
  const parts = completion(shape, object, missing, scene);
  const [key] = missing;
  const words = shape.variants ? typesByKeys(shape, object) : missing.length === 1 ? shape.field(key)?.words : [];
  const completed = parts
    ? [together(parts)]
    : unlessMany([...(words ?? [])]).map((word) => adding({ [key]: word }, shape, object, scene));
  // A key of another type shows that this may have been meant. So does a range with one end.
  const mayBeOtherType = otherKeys(object, shape.keys).length > 0 || object.type === "Interval";
  const [other] = union && mayBeOtherType ? typesByKeys(union, object) : [];
  return other ? [...completed, retyping(object, other, scene)] : completed;
}

export function unknownTypeFixes(union: Shape, object: Members, scene: Scene): Proposal[] {
  const named = meantWords(object.type, union.variants?.keys() ?? []);
  const variants = [...(union.variants ?? [])].filter(([type]) => named.includes(type));
  const fitting =
    named.length === 0
      ? typesByKeys(union, object)
      : variants.filter(([, shape]) => fits(shape, object)).map(([type]) => type);
  if (fitting.length > 0) return unlessMany(fitting).map((type) => retyping(object, type, scene));
  const completed = variants.flatMap(([type, shape]) => {
    const parts = completion(
      shape,
      object,
      shape.neededKeys.filter((key) => !Object.hasOwn(object, key)),
      scene,
    );
    return parts ? together([retyping(object, type, scene), ...parts]) : [];
  });
  return unlessMany(completed.length > 0 ? completed : named.map((type) => retyping(object, type, scene)));
}
