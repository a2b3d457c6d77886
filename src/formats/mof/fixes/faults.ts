// Chooses the fixes for a value that does not fit the schema.

import { type Proposal, unlessMany } from "../../../diagnostics/proposal.js";
import { quote } from "../../../text/phrases.js";
import type { Fault } from "../checker.js";
import { isObject } from "../document.js";
import { proposal, replacingValue, type Scene, together, withoutEntry } from "./edits.js";
import { countingFromOne } from "./indices.js";
import { missingKeyFixes, unknownTypeFixes } from "./keys.js";
import { typeWithout } from "./open-ranges.js";
import { wrongKindFixes } from "./values.js";
import { meantWords } from "./words.js";

/** Whether the value is under a key of the item that need not be there. */
function isOptional({ path, itemPath, itemShape }: Scene): boolean {
  return path.length === itemPath.length + 1 && itemShape.keys.indexOf(String(path.at(-1))) >= itemShape.needed;
}

function openRange({ path, owner }: Scene): Proposal[] {
  const type = isObject(owner) ? typeWithout(owner, path.at(-1)) : undefined;
  return type ? [together([replacingValue([...path.slice(0, -1), "type"], "Interval", type), removal(path)])] : [];
}

const removal = (path: Scene["path"]): Proposal => proposal(`remove ${quote(String(path.at(-1)))}`, withoutEntry(path));

export function fixesFor(fault: Fault, scene: Scene): Proposal[] {
  const { shape, value } = fault;
  const { path } = scene;
  switch (fault.kind) {
    case "keys":
      return missingKeyFixes(fault, scene);
    case "variant":
      return unknownTypeFixes(shape, fault.value, scene);
    case "word":
      return unlessMany(meantWords(value, shape.words ?? [])).map((word) => replacingValue(path, value, word));
    case "minimum":
      return value === 0 ? countingFromOne(scene) : [];
    case "length":
      return [];
    case "type":
      if (value === null && isOptional(scene)) return [removal(path)];
      return [...openRange(scene), ...wrongKindFixes(shape, value, path)];
  }
}
