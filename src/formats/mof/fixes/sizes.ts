// Fixes for a set that does not match its function.

import { type Proposal, unlessMany } from "../../../diagnostics/proposal.js";
import { interval, LINEAR_CONES } from "../../../model/set-types.js";
import type { SetTable } from "../../../model/sets.js";
import { quote } from "../../../text/phrases.js";
import { type ConstraintJson, isObject, type Members } from "../document.js";
import type { Path } from "../paths.js";
import type { MofSets } from "../sets.js";
import { newValue, proposal, replacingValue } from "./edits.js";

/** A whole number in a set, and the set with another in its place. */
interface Dial {
  readonly steps: Path;
  turnedTo(value: number): Members;
}

function dialsOf(set: Members): Dial[] {
  return Object.entries(set).flatMap(([key, field]): Dial[] => {
    if (Number.isInteger(field)) return [{ steps: [key], turnedTo: (value) => ({ ...set, [key]: value }) }];
    return (isObject(field) ? dialsOf(field) : []).map(({ steps, turnedTo }) => ({
      steps: [key, ...steps],
      turnedTo: (value) => ({ ...set, [key]: turnedTo(value) }),
    }));
  });
}

/** The changes of one number that give a set `size` members. */
export function resizings(set: Members, path: Path, size: number, sets: MofSets, model: SetTable): Proposal[] {
  const fixes = dialsOf(set).flatMap(({ steps, turnedTo }) => {
    let [least, most] = [1, size];
    while (least < most) {
      const middle = Math.floor((least + most) / 2);
      if (model.dimension(sets.fromJson(turnedTo(middle))) < size) least = middle + 1;
      else most = middle;
    }
    const resized = sets.fromJson(turnedTo(least));
    if (model.dimension(resized) !== size || model.fault(resized)) return [];
    return proposal(`set ${quote(String(steps.at(-1)))} to ${least}`, newValue([...path, ...steps], least));
  });
  return unlessMany(fixes);
}

/** For a scalar function in a vector set, or the reverse, where the constraint has one member. */
export function reshapings({ function: fn, set }: ConstraintJson, path: Path): Proposal[] {
  if (fn.type === "VectorOfVariables" && fn.variables.length === 1) {
    const variable = { type: "Variable", name: fn.variables[0] };
    return [proposal("use a function of type `Variable`", newValue([...path, "function"], variable))];
  }
  const [, ends] = Object.entries(LINEAR_CONES).find(([type]) => type === set.type) ?? [];
  if (!ends?.some(Number.isFinite) || set.dimension !== 1) return [];
  return [replacingValue([...path, "set"], set, interval(...ends))];
}
