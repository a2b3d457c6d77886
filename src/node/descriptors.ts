import { read, readSync, write, writeSync } from "node:fs";

/** Less than this is read or written at once: handing it to a thread would take longer than doing it. */
const SMALL = 1 << 16;
const RETRY_MS = 2;

/** Fills the start of `buffer` from a position in a file, and returns that part. */
export async function readAt(file: number, buffer: Uint8Array, position: number): Promise<Uint8Array> {
  if (buffer.length < SMALL) return buffer.subarray(0, readSync(file, buffer, 0, buffer.length, position));
  return new Promise((resolve, reject) =>
    read(file, buffer, 0, buffer.length, position, (error, count) =>
      error ? reject(error) : resolve(buffer.subarray(0, count)),
    ),
  );
}

/** Writes the start of `bytes`, and returns how many that was. */
async function writeSome(file: number, bytes: Uint8Array): Promise<number> {
  try {
    if (bytes.length < SMALL) return writeSync(file, bytes);
    return await new Promise((resolve, reject) =>
      write(file, bytes, (error, count) => (error ? reject(error) : resolve(count))),
    );
  } catch (error) {
    // A descriptor that the process was given may be set not to wait for its reader.
    if (!(error instanceof Error && "code" in error && error.code === "EAGAIN")) throw error;
    return new Promise((resolve) => setTimeout(resolve, RETRY_MS, 0));
  }
}

export async function writeAll(file: number, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length; ) at += await writeSome(file, bytes.subarray(at));
}
