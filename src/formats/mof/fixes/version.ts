import type { Proposal } from "../../../diagnostics/proposal.js";
import { isObject } from "../document.js";
import { isReadable } from "../version.js";
import { newValue, proposal, replacingValue } from "./edits.js";

/** For a version that is given as `1.7`, `"1.7"` or `[1, 7]`. */
export function versionFixes(version: unknown): Proposal[] {
  const isPlain = [version].flat().every((part) => typeof part !== "object");
  const parts = isPlain ? /^v?(\d+)(?:[.,](\d+)(?:[.,]0)?)?$/.exec(String(version)) : null;
  if (!parts) return [];
  const [major, minor] = [Number(parts[1]), Number(parts[2] ?? 0)];
  return isReadable(major, minor) ? [replacingValue(["version"], version, { major, minor })] : [];
}

export function raisingMinor(version: unknown, minor: number): Proposal[] {
  if (!isObject(version) || version.major !== 1) return [];
  return [proposal(`declare version 1.${minor}`, newValue(["version", "minor"], minor))];
}
