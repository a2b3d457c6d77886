import { DEFAULT_LIMITS } from "../../diagnostics/limits.js";
import { Reporter } from "../../diagnostics/reporter.js";
import { drive, type Reading, Source } from "../../syntax/source.js";
import type { Decoded } from "../messages.js";

const MOST_MEGABYTES = 200;

function refuseIfHuge(bytes: number): void {
  if (bytes <= MOST_MEGABYTES * 1e6) return;
  throw new RangeError(`it holds more than ${MOST_MEGABYTES} MB; use the \`optformat\` command for it`);
}

async function unpacked(file: Blob): Promise<Blob> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  if (first !== 0x1f || second !== 0x8b) return file;
  const reader = file.stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; ; ) {
    const { done, value } = await reader.read().catch((): never => {
      throw new Error("its gzip data is damaged, cut short or in several parts");
    });
    if (done) return new Blob(parts);
    size += value.length;
    refuseIfHuge(size);
    parts.push(value);
  }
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
