import type { Gunzip } from "node:zlib";
import type { Chunk } from "../syntax/source.js";
import { damaged, overgrown } from "./archive-faults.js";

const UNPACKED_CHUNK_SIZE = 1 << 18;
const MAGIC: readonly number[] = [0x1f, 0x8b];

export function startsLikeGzip(head: Uint8Array): boolean {
  return MAGIC.every((byte, at) => head[at] === byte);
}

function isZlibError(error: unknown): error is Error {
  return error instanceof Error && "code" in error && String(error.code).startsWith("Z_");
}

/**
 * Hands the archive to zlib, and returns the offset of the first byte of data that it left unread. At a zero byte after
 * a member, zlib stops without a word. That is right for padding, but not if anything else follows.
 */
async function feed(gunzip: Gunzip, packed: AsyncIterable<Uint8Array>): Promise<number | undefined> {
  let offset = 0;
  for await (const chunk of packed) {
    const hasStopped = gunzip.bytesWritten < offset;
    if (!hasStopped) await new Promise<unknown>((taken) => gunzip.write(chunk, taken));
    const taken = Math.max(0, gunzip.bytesWritten - offset);
    const stray = chunk.subarray(taken).findIndex((byte) => byte !== 0);
    if (stray >= 0) return offset + taken + stray;
    offset += chunk.length;
  }
  return undefined;
}

/** The contents of all members of an archive. A fault ends them if it is damaged, or grows more than `ratio` times. */
export async function* unpackedGzip(packed: AsyncIterable<Uint8Array>, ratio: number): AsyncGenerator<Chunk> {
  const gunzip = (await import("node:zlib")).createGunzip({ chunkSize: UNPACKED_CHUNK_SIZE });
  const feeding = feed(gunzip, packed);
  feeding.then(
    () => gunzip.end(),
    (error) => gunzip.destroy(error),
  );
  let given = 0;
  try {
    for await (const chunk of gunzip) {
      given += chunk.length;
      const fault = overgrown(gunzip.bytesWritten, given, ratio);
      if (fault) return yield fault;
      yield chunk;
    }
    const unread = await feeding;
    if (unread !== undefined) yield damaged("gzip", `more data follows its end, at byte ${unread}`);
  } catch (error) {
    if (!isZlibError(error)) throw error;
    yield damaged("gzip", error.message);
  }
}
