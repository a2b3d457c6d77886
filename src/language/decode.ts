import { DEFAULT_LIMITS } from "../diagnostics/limits.js";
import { Reporter } from "../diagnostics/reporter.js";
import { startsLikeZstd, unpackedZstd } from "../node/zstd.js";
import { drive, Source, wholeText } from "../syntax/source.js";

export interface DecodedText {
  readonly text: string;
  /** Whether some bytes were not UTF-8, and were read as Latin-1. */
  readonly assumedLatin1: boolean;
}

export interface DecodeOptions {
  /** How large the file may be, packed or unpacked. By default 200 MB. */
  readonly maxBytes?: number;
}

async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

async function* gzipContents(file: Blob): AsyncGenerator<Uint8Array> {
  try {
    yield* chunksOf(file.stream().pipeThrough(new DecompressionStream("gzip")));
  } catch {
    throw new Error("the gzip archive is damaged, cut short or in several parts");
  }
}

async function* zstdContents(file: Blob): AsyncGenerator<Uint8Array> {
  // The size is limited here, not the ratio.
  for await (const chunk of unpackedZstd(chunksOf(file.stream()), Infinity)) {
    if (!(chunk instanceof Uint8Array)) throw new Error(chunk.message);
    yield chunk;
  }
}

async function unpacked(bytes: Uint8Array, maxBytes: number): Promise<Uint8Array> {
  const refuseIfHuge = (size: number): void => {
    if (size > maxBytes) throw new RangeError(`the file holds more than ${maxBytes.toLocaleString("en")} bytes`);
  };
  refuseIfHuge(bytes.length);
  const contents = bytes[0] === 0x1f && bytes[1] === 0x8b ? gzipContents : startsLikeZstd(bytes) && zstdContents;
  if (!contents) return bytes;
  const parts: BlobPart[] = [];
  let size = 0;
  for await (const chunk of contents(new Blob([bytes.slice()]))) {
    size += chunk.length;
    refuseIfHuge(size);
    parts.push(chunk.slice());
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

/**
 * A file's text for an editor: unpacked if it is gzip or zstd, and decoded as `read` decodes it.
 * @throws RangeError if the file is too large, and Error if its archive is damaged.
 */
export async function decode(bytes: Uint8Array, { maxBytes = 200e6 }: DecodeOptions = {}): Promise<DecodedText> {
  const reporter = new Reporter(DEFAULT_LIMITS);
  const text = drive(wholeText(new Source(reporter)), await unpacked(bytes, maxBytes));
  return { text, assumedLatin1: reporter.findings.some(({ code }) => code === "assumed-encoding") };
}
