import type { Catalog } from "../api/catalog.js";
import { detect } from "../api/detect.js";
import type { ReadOptions } from "../api/options.js";
import { DEFAULT_LIMITS } from "../diagnostics/limits.js";
import { Reporter, StopReading } from "../diagnostics/reporter.js";
import type { Format } from "../formats/format.js";
import { drive, Source } from "../syntax/source.js";

/** The format that reading takes a text to be in. Where reading gives up, as on an empty text, the file's name counts. */
export function formatOfText(text: string, catalog: Catalog, options: ReadOptions): Format | undefined {
  if (options.format !== undefined) return catalog.format(options.format);
  try {
    return drive(detect(new Source(undefined), new Reporter(DEFAULT_LIMITS), catalog, options), text);
  } catch (error) {
    // A pattern can use up the stack on one huge token.
    if (!(error instanceof StopReading || error instanceof RangeError)) throw error;
    return catalog.formatOfFile(options.file ?? "");
  }
}
