import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  open,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import type { Writable } from "node:stream";
import { writeAll } from "./descriptors.js";
import { followLinks, isDescriptorPath, ownDescriptor } from "./places.js";

/** A path, or a stream such as `process.stdout`, which is left open. */
export type Destination = string | Writable;

/** Bytes to be written. A chunk is given back once it has been stored. */
export interface Content {
  readonly chunks: Iterable<Uint8Array>;
  recycle?(chunk: Uint8Array): void;
}

/** An output that is complete, but has not yet taken its name. */
export interface Staged {
  commit(): Promise<void>;
  discard(): Promise<void>;
}

const IN_PLACE: Staged = { commit: async () => {}, discard: async () => {} };

/** @throws RangeError for a name that promises a packing which is only read. */
export function refuseUnwrittenPacking(destination: Destination): void {
  if (typeof destination !== "string" || !/\.zst$/i.test(destination)) return;
  throw new RangeError(`cannot write ${destination}: zstd is only read; end the name in .gz to pack the file`);
}

/** Prints each chunk while the one before is being stored. */
async function store(file: number, content: Content, gzip: boolean): Promise<void> {
  if (gzip) {
    const [{ createGzip }, { pipeline }] = await Promise.all([import("node:zlib"), import("node:stream/promises")]);
    return pipeline(content.chunks, createGzip({ chunkSize: 1 << 18 }), async (packed: AsyncIterable<Uint8Array>) => {
      for await (const chunk of packed) await writeAll(file, chunk);
    });
  }
  let pending: Promise<void> | undefined;
  try {
    for (const chunk of content.chunks) {
      await pending;
      pending = writeAll(file, chunk).then(() => content.recycle?.(chunk));
      // A failure is seen before the next chunk.
      pending.catch(() => {});
    }
  } finally {
    await pending;
  }
}

async function toStream(stream: Writable, { chunks }: Content): Promise<void> {
  // The callback gets the error too; without a listener it would also be thrown.
  const ignore = (): void => {};
  stream.on("error", ignore);
  for (const chunk of chunks) {
    await new Promise<void>((resolve, reject) => stream.write(chunk, (error) => (error ? reject(error) : resolve())));
  }
  stream.off("error", ignore);
}

/** Writes to a device, a pipe or an open descriptor, after what it already holds. */
async function writeThrough(path: string, content: Content, gzip: boolean, existing?: Stats): Promise<void> {
  const descriptor = ownDescriptor(path);
  // A file that is opened again has a position of its own, which the shell would write over. A socket cannot be opened.
  if (descriptor !== undefined && (existing?.isFile() || existing?.isSocket())) return store(descriptor, content, gzip);
  // Opening a pipe waits for its reader, which may be this very process.
  const file = await (await import("node:util")).promisify(open)(path, existing?.isFile() ? "a" : "w");
  try {
    await store(file, content, gzip);
  } finally {
    closeSync(file);
  }
}

async function writeBeside(path: string, content: Content, gzip: boolean, existing?: Stats): Promise<Staged> {
  if (existing) accessSync(path, constants.W_OK);
  const temporary = join(dirname(path), `.${basename(path).slice(0, 50)}.${Math.random().toString(36).slice(2)}.tmp`);
  const staged: Staged = {
    commit: async () => renameSync(temporary, path),
    discard: async () => rmSync(temporary, { force: true }),
  };
  const file = openSync(temporary, "wx");
  try {
    try {
      if (existing) fchmodSync(file, existing.mode);
      await store(file, content, gzip);
    } finally {
      closeSync(file);
    }
    return staged;
  } catch (error) {
    await staged.discard();
    throw error;
  }
}

/** Whether a path names a file in a folder that exists. `none/../a` does not, though its real path would. */
function canBeMade(path: string): boolean {
  return path !== "" && !path.endsWith("/") && !path.endsWith(sep) && existsSync(dirname(path));
}

/**
 * Writes to a temporary file beside the destination, so that a failure leaves an existing file as it was. A name that
 * ends in .gz is packed. A link is followed, and a stream, a descriptor, a device or a pipe is written to directly.
 */
export async function stage(destination: Destination, content: Content): Promise<Staged> {
  if (typeof destination !== "string") return toStream(destination, content).then(() => IN_PLACE);
  const existing = statSync(destination, { throwIfNoEntry: false });
  const path = followLinks(destination);
  const gzip = /\.gz$/i.test(destination);
  if (isDescriptorPath(path)) return writeThrough(path, content, gzip, existing).then(() => IN_PLACE);
  if (existing ? existing.isFile() : canBeMade(destination)) return writeBeside(path, content, gzip, existing);
  return writeThrough(destination, content, gzip, existing).then(() => IN_PLACE);
}

/** Gives a staged output its name, or removes it. */
export async function commit(staged: Staged): Promise<void> {
  try {
    await staged.commit();
  } catch (error) {
    await staged.discard();
    throw error;
  }
}
