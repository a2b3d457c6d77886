import { DEFAULT_LIMITS } from "../../diagnostics/limits.js";
import { Reporter } from "../../diagnostics/reporter.js";
import { MAGIC_LENGTH, startsLikeZstd, unpackedZstd } from "../../node/zstd.js";
import { drive, type Reading, Source } from "../../syntax/source.js";
import type { Decoded } from "../messages.js";

const MOST_MEGABYTES = 200;

function refuseIfHuge(bytes: number): void {
  if (bytes <= MOST_MEGABYTES * 1e6) return;
  throw new RangeError(`it holds more than ${MOST_MEGABYTES} MB; use the \`optformat\` command for it`);
}

async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

async function* gzipContents(file: Blob): AsyncGenerator<Uint8Array> {
  try {
    yield* chunksOf(file.stream().pipeThrough(new DecompressionStream("gzip")));
  } catch {
    throw new Error("its gzip data is damaged, cut short or in several parts");
  }
}

async function* zstdContents(file: Blob): AsyncGenerator<Uint8Array> {
  // The page limits the size, not the ratio.
  for await (const chunk of unpackedZstd(chunksOf(file.stream()), Infinity)) {
    if (!(chunk instanceof Uint8Array)) throw new Error(chunk.message);
    yield chunk;
  }
}

async function unpacked(file: Blob): Promise<Blob> {
  const head = new Uint8Array(await file.slice(0, MAGIC_LENGTH).arrayBuffer());
  const isGzip = head[0] === 0x1f && head[1] === 0x8b;
  if (!isGzip && !startsLikeZstd(head)) return file;
  const parts: BlobPart[] = [];
  let size = 0;
  for await (const chunk of isGzip ? gzipContents(file) : zstdContents(file)) {
    size += chunk.length;
    refuseIfHuge(size);
    parts.push(chunk.slice());
  }
  return new Blob(parts);
}

function* wholeText(source: Source): Reading<string> {
  const pieces: string[] = [];
  for (let piece = yield* source.next(); piece !== undefined; piece = yield* source.next()) pieces.push(piece);
  return pieces.join("");
}

/** A file's text, decoded as the library decodes it. */
export async function decode(file: Blob): Promise<Decoded> {
  refuseIfHuge(file.size);
  const bytes = new Uint8Array(await (await unpacked(file)).arrayBuffer());
  const reporter = new Reporter(DEFAULT_LIMITS);
  const text = drive(wholeText(new Source(reporter)), bytes);
  return { text, assumedLatin1: reporter.findings.some(({ code }) => code === "assumed-encoding") };
}
