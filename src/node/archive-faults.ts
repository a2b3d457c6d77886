import { limitHelp } from "../diagnostics/limits.js";
import type { InputFault } from "../syntax/source.js";

/** Up to this size, an archive may unpack to any multiple of its own. */
const FREELY_UNPACKED = 1 << 26;

export function damaged(packing: "gzip" | "zstd", reason: string): InputFault {
  return {
    code: "damaged-archive",
    message: `the ${packing} archive is damaged: ${reason}`,
    help: "fetch or pack the file again",
  };
}

/** A fault, if `taken` bytes of an archive have given more than `ratio` times as many. */
export function overgrown(taken: number, given: number, ratio: number): InputFault | undefined {
  if (given <= Math.max(FREELY_UNPACKED, taken * ratio)) return undefined;
  const message = `the archive unpacks to too many times its size: the limit is ${ratio}`;
  return { code: "limit-exceeded", message, help: limitHelp("unpackRatio") };
}
