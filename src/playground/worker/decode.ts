import { type DecodedText, decode } from "../../language/index.js";

const MOST_MEGABYTES = 200;
const TOO_LARGE: string = `it holds more than ${MOST_MEGABYTES} MB; use the \`optformat\` command for it`;

export async function decodeFile(file: Blob): Promise<DecodedText> {
  const maxBytes = MOST_MEGABYTES * 1e6;
  if (file.size > maxBytes) throw new Error(TOO_LARGE);
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return await decode(bytes, { maxBytes });
  } catch (error) {
    throw error instanceof RangeError ? new Error(TOO_LARGE) : error;
  }
}
