// Where a path leads. Links, relative steps and descriptors give one file many paths, so files are compared, not texts.

import { type BigIntStats, fstatSync, lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";

/** A path, or an open descriptor. */
export type Place = string | number;

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;

/** Linux follows no more than this either. */
const MOST_LINKS = 40;
/** Where Linux lists a process's descriptors, and where macOS and the BSDs list this one's. */
const DESCRIPTOR_PATH = /^\/(?:proc\/(?<process>\d+)(?:\/task\/\d+)?|dev)\/fd\/(?<descriptor>\d+)$/;

/** What `look` finds, or nothing. Whoever opens the file reports why it cannot be reached. */
function ifReachable<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** The real path of a folder, as far as it exists. */
function realFolder(folder: string): string {
  const parent = dirname(folder);
  const real = ifReachable(() => realpathSync.native(folder));
  return real ?? (parent === folder ? folder : join(realFolder(parent), basename(folder)));
}

/** The real path that opening `path` would reach or create. It stops at a descriptor, whose link is no path. */
export function followLinks(path: string): string {
  let current = path;
  for (let links = 0; links < MOST_LINKS; links++) {
    const folder = realFolder(dirname(current));
    const entry = join(folder, basename(current));
    if (isDescriptorPath(entry) || !ifReachable(() => lstatSync(entry))?.isSymbolicLink()) return entry;
    const target = readlinkSync(entry);
    // `join` would cancel a `..` against a link before it.
    current = isAbsolute(target) ? target : folder + sep + target;
  }
  return current;
}

export function isDescriptorPath(realPath: string): boolean {
  return DESCRIPTOR_PATH.test(realPath);
}

/** The descriptor of this process that a real path stands for, as that of /dev/stdout does for 1. */
export function ownDescriptor(realPath: string): number | undefined {
  const groups = DESCRIPTOR_PATH.exec(realPath)?.groups;
  return groups && Number(groups.process ?? process.pid) === process.pid ? Number(groups.descriptor) : undefined;
}

function statsOf(place: Place): BigIntStats | undefined {
  return ifReachable(() =>
    typeof place === "number" ? fstatSync(place, { bigint: true }) : statSync(place, { bigint: true }),
  );
}

/** A text that all places of one file share, also if the file is yet to be made. */
export function identityOf(place: Place): string {
  const stats = statsOf(place);
  // Some file systems number no files.
  if (stats && stats.ino !== 0n) return `file ${stats.dev} ${stats.ino}`;
  if (typeof place === "number") return `descriptor ${place}`;
  const ignoresCase = process.platform === "win32" || process.platform === "darwin";
  const path = ignoresCase ? followLinks(place).toLowerCase() : followLinks(place);
  return `path ${path}`;
}

/** Whether two outputs would replace each other, or run together. A terminal or /dev/null can take both. */
export function collide(first: Place, second: Place): boolean {
  return identityOf(first) === identityOf(second) && !statsOf(first)?.isCharacterDevice();
}

/** Whether writing `output` would change `input`. A terminal or a socket can be read and written at once. */
export function overwrites(output: Place, input: Place): boolean {
  return statsOf(input)?.isFile() === true && identityOf(input) === identityOf(output);
}

/** Whether an output is its input in disguise. To give one path twice is to ask for a conversion in place. */
export function overwritesUnasked(output: Place, input: Place): boolean {
  const isInPlace = typeof input === "string" && typeof output === "string" && resolve(input) === resolve(output);
  return !isInPlace && overwrites(output, input);
}
