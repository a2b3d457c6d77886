// Nothing here needs Node, so `optformat/language` uses it too, also in browsers.

import type { InputFault } from "../syntax/source.js";
import { damaged, overgrown } from "./archive-faults.js";

export const MAGIC_LENGTH = 4;
const FRAME_MAGIC = 0xfd2fb528;
/** Its last four bits may be anything. */
const SKIPPABLE_MAGIC = 0x184d2a50;

/** From ZSTD_ErrorCode. */
const ERROR = { unknownPrefix: 10, windowTooLarge: 16, wrongChecksum: 22, wrongDictionary: 32 } as const;

export function startsLikeZstd(head: Uint8Array): boolean {
  if (head.length < MAGIC_LENGTH) return false;
  const magic = new DataView(head.buffer, head.byteOffset).getUint32(0, true);
  return magic === FRAME_MAGIC || (magic & ~0xf) === SKIPPABLE_MAGIC;
}

function faultOf(error: number, frameStart: number): InputFault {
  switch (error) {
    case ERROR.unknownPrefix:
      return damaged("zstd", `more data follows its end, at byte ${frameStart}`);
    case ERROR.wrongChecksum:
      return damaged("zstd", "its checksum does not match");
    case ERROR.windowTooLarge:
      return {
        code: "limit-exceeded",
        message: "the zstd archive asks for a window of more than 128 MB",
        help: "unpack it with `zstd -d --long=31`",
      };
    case ERROR.wrongDictionary:
      return {
        code: "damaged-archive",
        message: "the zstd archive cannot be unpacked without its dictionary",
        help: "unpack it with `zstd -d -D DICTIONARY`",
      };
    default:
      return damaged("zstd", `the frame at byte ${frameStart} is corrupt`);
  }
}

/**
 * The contents of all frames of an archive, each chunk valid until the next is asked for. A fault ends them if it is
 * damaged, or grows more than `ratio` times.
 */
export async function* unpackedZstd(
  packed: AsyncIterable<Uint8Array>,
  ratio: number,
): AsyncGenerator<Uint8Array | InputFault> {
  const decoder = await (await import("./zstd-decoder.js")).ZstdDecoder.create();
  let [offset, frameStart, given] = [0, 0, 0];
  for await (let rest of packed) {
    while (rest.length > 0) {
      const { taken, output, endsFrame, error } = decoder.step(rest);
      rest = rest.subarray(taken);
      offset += taken;
      given += output.length;
      const fault = error === undefined ? overgrown(offset, given, ratio) : faultOf(error, frameStart);
      if (fault) return yield fault;
      if (endsFrame) frameStart = offset;
      if (output.length > 0) yield output;
    }
  }
  if (frameStart < offset) yield damaged("zstd", "unexpected end of file");
}
