import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  open,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Writable } from "node:stream";
import { writeAll } from "./descriptors.js";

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

/**
 * Writes to a temporary file beside the destination, so that a failure leaves an existing file as it was. A name that
 * ends in .gz is packed. A stream, a device or a pipe is written to directly.
 */
export async function stage(destination: Destination, content: Content): Promise<Staged> {
  if (typeof destination !== "string") return toStream(destination, content).then(() => IN_PLACE);
  const existing = statSync(destination, { throwIfNoEntry: false });
  const direct = existing !== undefined && !existing.isFile();
  if (existing) accessSync(destination, constants.W_OK);
  const path = existing && !direct ? realpathSync.native(destination) : destination;
  const temporary = join(dirname(path), `.${basename(path).slice(0, 50)}.${Math.random().toString(36).slice(2)}.tmp`);
  const staged: Staged = direct
    ? IN_PLACE
    : { commit: async () => renameSync(temporary, path), discard: async () => rmSync(temporary, { force: true }) };
  // Opening a pipe waits for its reader, which may be this very process.
  const file = direct ? await (await import("node:util")).promisify(open)(path, "w") : openSync(temporary, "wx");
  try {
    try {
      if (existing && !direct) fchmodSync(file, existing.mode);
      await store(file, content, /\.gz$/i.test(destination));
    } finally {
      closeSync(file);
    }
    return staged;
  } catch (error) {
    await staged.discard();
    throw error;
  }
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
