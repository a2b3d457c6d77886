import { read, readSync, write, writeSync } from "node:fs";

/** Less than this is read or written at once: handing it to a thread would take longer than doing it. */
const SMALL = 1 << 16;

/** Fills the start of `buffer` from a position in a file, and returns that part. */
export async function readAt(file: number, buffer: Uint8Array, position: number): Promise<Uint8Array> {
  if (buffer.length < SMALL) return buffer.subarray(0, readSync(file, buffer, 0, buffer.length, position));
  return new Promise((resolve, reject) =>
    read(file, buffer, 0, buffer.length, position, (error, count) =>
      error ? reject(error) : resolve(buffer.subarray(0, count)),
    ),
  );
}

export async function writeAll(file: number, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length; ) {
    const rest = bytes.subarray(at);
    at +=
      bytes.length < SMALL
        ? writeSync(file, rest)
        : await new Promise<number>((resolve, reject) =>
            write(file, rest, (error, count) => (error ? reject(error) : resolve(count))),
          );
  }
}
