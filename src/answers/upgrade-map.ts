// A map of 0.1.0 does not say what the conversion added. Where converting again gives a map that says all the same of
// the original's items, that one is used. Otherwise the old one serves for those items alone.

import { catalogOf } from "../api/catalog.js";
import type { CommonOptions } from "../api/options.js";
import { prepare } from "../api/write.js";
import type { ConversionMap } from "../conversion/map.js";
import { ConversionError } from "../diagnostics/errors.js";
import type { Model } from "../model/model.js";

/** Whether `newer` has all that `older` has. Lists must be equally long, and a null says nothing. */
function says(newer: unknown, older: unknown): boolean {
  if (older === null) return true;
  if (typeof older !== "object" || typeof newer !== "object" || newer === null) return newer === older;
  if (Array.isArray(older) && !(Array.isArray(newer) && newer.length === older.length)) return false;
  return Object.entries(older).every(([key, value]) => says(Reflect.get(newer, key), value));
}

function convertedAgain(model: Model, format: string, { plugins, limits }: CommonOptions): ConversionMap | undefined {
  if (!catalogOf({ plugins }).formats.some(({ name }) => name === format)) return undefined;
  try {
    return prepare(model, format, { plugins, limits, map: true }).report.map;
  } catch (error) {
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

export function upgraded(map: ConversionMap, model: Model, options: CommonOptions): ConversionMap {
  if (map.fingerprint !== undefined) return map;
  const fresh = convertedAgain(model, map.format, options);
  return fresh && says(fresh, map) ? fresh : map;
}
