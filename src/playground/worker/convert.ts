import { ConversionError, type Model, mergeNotes, write } from "../../index.js";
import type { FormatId } from "../formats.js";
import type { Converted, Refused } from "../messages.js";

const PREVIEW_BYTES = 200_000;

function print(model: Model, format: FormatId): Converted {
  const { text, notes } = write(model, format);
  const { read, written } = new TextEncoder().encodeInto(text, new Uint8Array(PREVIEW_BYTES));
  return { notes: mergeNotes(notes), file: new Blob([text]), preview: text.slice(0, read), previewBytes: written };
}

export function convertTo(model: Model, format: FormatId): Converted | Refused {
  try {
    return print(model, format);
  } catch (error) {
    if (error instanceof ConversionError) return { obstacles: error.obstacles, alternatives: error.alternatives };
    if (error instanceof RangeError && /string length/i.test(error.message))
      throw new Error("the converted text is too long for a browser; use the `optformat` command for it");
    throw error;
  }
}
