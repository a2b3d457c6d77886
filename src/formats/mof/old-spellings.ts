import { OLD_TYPE_KEY, OLD_TYPES } from "../../../grammars/mof/schema.js";
import { isObject } from "./document.js";

/** The keys whose values have a `type`, or are lists of such values. */
const TYPED_KEYS: readonly string[] = ["function", "set", "root", "rows", "node_list", "args"];

/** Rewrites the spellings of the 0.x versions, and says whether there were any. Unknown keys stay as they are. */
export function modernise(value: unknown): boolean {
  let changed = false;
  const move = (object: Record<string, unknown>, from: string, to: string): void => {
    if (!Object.hasOwn(object, from) || Object.hasOwn(object, to)) return;
    object[to] = object[from];
    delete object[from];
    changed = true;
  };
  for (const pending = [value]; pending.length > 0; ) {
    const next = pending.pop();
    if (Array.isArray(next)) for (const element of next) pending.push(element);
    if (!isObject(next)) continue;
    for (const key of TYPED_KEYS) if (key in next) pending.push(next[key]);
    if (!("function" in next)) move(next, OLD_TYPE_KEY, "type");
    if (!OLD_TYPES.has(next.type)) continue;
    next.type = OLD_TYPES.get(next.type);
    if (next.type === "Variable") move(next, "variable", "name");
    changed = true;
  }
  return changed;
}
