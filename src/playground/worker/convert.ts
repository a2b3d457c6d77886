import { prepare } from "../../api/write.js";
import { ConversionError, type Model } from "../../index.js";
import type { FormatId } from "../formats.js";
import type { Converted, Refused } from "../messages.js";

const PREVIEW_BYTES = 200_000;

/** Prints chunk by chunk, because an output can be longer than the longest string. */
function print(model: Model, format: FormatId): Converted {
  const { report, chunks, recycle } = prepare(model, format, {});
  const decoder = new TextDecoder();
  const parts: Blob[] = [];
  let preview = "";
  let previewBytes = 0;
  for (const chunk of chunks) {
    const shown = chunk.subarray(0, PREVIEW_BYTES - previewBytes);
    preview += decoder.decode(shown, { stream: true });
    previewBytes += shown.length;
    // The writer never prints into shared memory.
    parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
    recycle(chunk);
  }
  return { notes: report.notes, file: new Blob(parts), preview, previewBytes };
}

export function convertTo(model: Model, format: FormatId): Converted | Refused {
  try {
    return print(model, format);
  } catch (error) {
    if (error instanceof ConversionError) return { obstacles: error.obstacles, alternatives: error.alternatives };
    throw error;
  }
}
