import { closeSync, createReadStream, mkdtempSync, openSync, readSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { type CommonOptions, type ReadOptions, report } from "../api/options.js";
import { limitsFrom } from "../diagnostics/limits.js";
import type { StartScanning } from "../syntax/ahead/scan-ahead.js";
import type { Chunk, Reading } from "../syntax/source.js";
import { readAt, writeAll } from "./descriptors.js";
import { startsLikeGzip, unpackedGzip } from "./gzip.js";
import { ScanThread } from "./scan-thread.js";
import { MAGIC_LENGTH, startsLikeZstd, unpackedZstd } from "./zstd.js";

/** A path, or a stream of bytes such as `process.stdin`. */
export type Input = string | AsyncIterable<Uint8Array>;

const CHUNK_SIZE = 1 << 20;
/** A stream is kept in memory up to this size, for the second pass that places diagnostics, and on disk past it. */
const KEPT_IN_MEMORY = 1 << 25;

/** Bytes that can be gone through more than once. A chunk is valid until the next is asked for. */
interface Bytes {
  readonly size?: number;
  /** The descriptor of a file that is not packed. */
  readonly plainFile?: number;
  chunks(): AsyncGenerator<Uint8Array>;
  close(): Promise<void>;
}

/** Reads one chunk ahead, so that the disk and the parser work at once. */
async function* fileChunks(file: number, size: number): AsyncGenerator<Uint8Array> {
  const buffers = [0, 1].map(() => Buffer.allocUnsafeSlow(Math.min(CHUNK_SIZE, size + 1)));
  let pending = readAt(file, buffers[0], 0);
  try {
    for (let position = 0; ; ) {
      const chunk = await pending;
      if (chunk.length === 0) return;
      position += chunk.length;
      pending = readAt(file, buffers.reverse()[0], position);
      // A failure is seen when the chunk is due.
      pending.catch(() => {});
      yield chunk;
    }
  } finally {
    await pending.catch(() => {});
  }
}

/** A stream, with a copy of what has been read of it. */
class Spool implements Bytes {
  private readonly kept: Uint8Array[] = [];
  private length = 0;
  private overflow: number | undefined;
  private readonly rest: AsyncIterator<Uint8Array>;

  constructor(stream: AsyncIterable<Uint8Array>) {
    this.rest = stream[Symbol.asyncIterator]();
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    yield* this.kept.slice();
    if (this.overflow !== undefined) yield* fileChunks(this.overflow, CHUNK_SIZE);
    for (let next = await this.rest.next(); !next.done; next = await this.rest.next()) {
      const chunk = Buffer.from(next.value);
      this.length += chunk.length;
      if (this.length <= KEPT_IN_MEMORY) this.kept.push(chunk);
      else {
        this.overflow ??= await namelessFile();
        await writeAll(this.overflow, chunk);
      }
      yield chunk;
    }
  }

  async close(): Promise<void> {
    if (this.overflow !== undefined) closeSync(this.overflow);
    await this.rest.return?.();
  }
}

/** A file that is gone once it is closed, however the process ends. */
async function namelessFile(): Promise<number> {
  const folder = mkdtempSync(join((await import("node:os")).tmpdir(), "optformat-"));
  try {
    return openSync(join(folder, "input"), "a+");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function isPacked(file: number): boolean {
  const head = new Uint8Array(MAGIC_LENGTH);
  readSync(file, head, 0, head.length, 0);
  return startsLikeGzip(head) || startsLikeZstd(head);
}

function bytesOf(input: Input): Bytes {
  if (typeof input !== "string") return new Spool(input);
  const stats = statSync(input);
  if (!stats.isFile() || stats.size === 0) return new Spool(createReadStream(input));
  const file = openSync(input, "r");
  const plainFile = isPacked(file) ? undefined : file;
  return {
    size: stats.size,
    plainFile,
    chunks: () => fileChunks(file, stats.size),
    close: async () => closeSync(file),
  };
}

/** The input's chunks, unpacked if it starts like a gzip or zstd file, whatever its name. */
async function* contents(bytes: Bytes, options: CommonOptions): AsyncGenerator<Chunk> {
  const chunks = bytes.chunks();
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < MAGIC_LENGTH) {
    const next = await chunks.next();
    if (next.done) break;
    head = head.length === 0 && next.value.length >= MAGIC_LENGTH ? next.value : Buffer.concat([head, next.value]);
  }
  async function* counted(): AsyncGenerator<Uint8Array> {
    let done = head.length;
    report(options, { phase: "reading", bytes: done, totalBytes: bytes.size });
    if (done > 0) yield head;
    for await (const chunk of chunks) {
      done += chunk.length;
      report(options, { phase: "reading", bytes: done, totalBytes: bytes.size });
      yield chunk;
    }
  }
  const unpacked = startsLikeGzip(head) ? unpackedGzip : startsLikeZstd(head) ? unpackedZstd : undefined;
  try {
    yield* unpacked?.(counted(), limitsFrom(options.limits).unpackRatio) ?? counted();
  } finally {
    await chunks.return(undefined);
  }
}

/** Runs a reading on a file or a stream. */
export function driveInput<T>(reading: Reading<T>, input: Input, options: CommonOptions): Promise<T> {
  return driveScanned(() => reading, input, { ...options, thread: false });
}

/** @internal The same for a reading that can have a second thread scan for it. */
export async function driveScanned<T>(
  begin: (startScanning: StartScanning | undefined) => Reading<T>,
  input: Input,
  options: ReadOptions,
): Promise<T> {
  const bytes = bytesOf(input);
  const { plainFile, size = 0 } = bytes;
  let thread: ScanThread | undefined;
  let chunks = contents(bytes, options);
  try {
    if (plainFile !== undefined) thread = await ScanThread.forFile(plainFile, size, CHUNK_SIZE, options.thread);
    const reading = begin(thread?.start);
    for (let step = reading.next(); ; ) {
      if (step.done) return step.value;
      if (step.value === "next") step = reading.next((await chunks.next()).value);
      else {
        await chunks.return(undefined);
        chunks = contents(bytes, { limits: options.limits, signal: options.signal });
        step = reading.next();
      }
    }
  } finally {
    await chunks.return(undefined);
    await thread?.stop();
    await bytes.close();
  }
}
