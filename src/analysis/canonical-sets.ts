// A set as `diff` compares it.

import { plainSum } from "../model/exact-sum.js";
import type { ConstraintSet } from "../model/set-types.js";
import type { SetTable } from "../model/sets.js";
import { byWeight } from "../model/violations/discrete.js";
import type { Draft } from "./atoms.js";

/** The fields that count or pick something. */
const EXACT_FIELDS: ReadonlySet<string> = new Set([
  ...["dimension", "side", "rows", "columns", "places"],
  ...["n", "partitions", "values", "from", "to"],
]);

/** The one spelling of a set that has several. */
export function plainSet(set: ConstraintSet): ConstraintSet {
  if (set.type === "PowerCone" || set.type === "DualPowerCone") {
    const type = set.type === "PowerCone" ? "WeightedPowerCone" : "DualWeightedPowerCone";
    return plainSet({ type, dimension: 3, weights: [set.exponent, 1 - set.exponent] });
  }
  if (set.type === "WeightedPowerCone" || set.type === "DualWeightedPowerCone") {
    const sum = plainSum(set.weights);
    return { ...set, weights: set.weights.map((weight) => weight / sum) };
  }
  if (set.type === "Scaled" && set.set.type === "PositiveSemidefiniteConeTriangle") {
    return { type: "ScaledPositiveSemidefiniteConeTriangle", side: set.set.side };
  }
  return set.type === "MatrixInequality" ? { type: "PositiveSemidefiniteConeTriangle", side: set.side } : set;
}

function addField(draft: Draft, path: string, value: unknown, exact: boolean): void {
  if (typeof value === "number") draft[exact ? "putExact" : "put"](`the set's ${path}`, value);
  else if (Array.isArray(value)) {
    draft.putExact(`the length of the set's ${path}`, value.length);
    for (const [k, each] of value.entries()) addField(draft, `${path}.${k}`, each, exact);
  } else if (typeof value === "object" && value) addFields(draft, `${path}.`, value);
  else if (value !== undefined) {
    draft.say(String(value));
    draft.demand(path);
  }
}

function addFields(draft: Draft, prefix: string, fields: object): void {
  for (const [key, value] of Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1)))
    addField(draft, prefix + key, value, EXACT_FIELDS.has(key));
}

export function addSet(draft: Draft, set: ConstraintSet, table: SetTable): void {
  const { type, ...fields } = set;
  draft.say(table.title(type));
  draft.demand(type);
  addFields(draft, "", fields);
  // Weights within a tolerance of each other can still put the members in another order.
  if (set.type === "SOS2") {
    for (const [place, k] of byWeight(set.weights).entries()) draft.putExact(`the place of member ${k}`, place);
  }
}
