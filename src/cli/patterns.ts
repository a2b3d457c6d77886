// The shells of Windows pass `*.cbf` on as it is, and leave it to each program to find the files.

import { existsSync, readdirSync } from "node:fs";
import { sep, win32 } from "node:path";
import { counted } from "../text/phrases.js";
import { UsageError } from "./failures.js";

/** The only two that Windows knows. Brackets and braces are ordinary in its names. */
const WILDCARD = /[*?]/;
const SEPARATOR = /[\\/]/;
const SPECIAL_IN_REGEXP = /[$()+.[\]^{|}]/g;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || ".").sort();
  } catch {
    return [];
  }
}

/** The paths that go on from `prefix` and match each of `parts` in turn. */
function matches(prefix: string, [part, ...rest]: readonly string[]): string[] {
  const source = part.replace(SPECIAL_IN_REGEXP, "\\$&").replaceAll("?", ".").replace(/\*+/g, ".*");
  const pattern = new RegExp(`^${source}$`, "isu");
  const names = WILDCARD.test(part) ? namesIn(prefix).filter((name) => pattern.test(name)) : [part];
  const paths = names.map((name) => prefix + name);
  return rest.length === 0 ? paths.filter(existsSync) : paths.flatMap((path) => matches(path + sep, rest));
}

/** The files that an input stands for. A pattern that matches none stays, and is reported as a missing file. */
export function expandPattern(input: string, platform: NodeJS.Platform = process.platform): string[] {
  if (platform !== "win32" || !WILDCARD.test(input) || existsSync(input)) return [input];
  const { root } = win32.parse(input);
  const files = matches(root, input.slice(root.length).split(SEPARATOR));
  return files.length > 0 ? files : [input];
}

export function expandPatterns(inputs: readonly string[]): string[] {
  return inputs.flatMap((input) => expandPattern(input));
}

/** For a command that takes one input in this place. A second match must never be taken for an output. */
export function onlyMatch(input: string): string {
  const files = expandPattern(input);
  if (files.length > 1) throw new UsageError(`${input} matches ${counted(files.length, "file")}, but one is needed`);
  return files[0];
}
