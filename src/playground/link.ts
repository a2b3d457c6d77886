// A link carries a model in its fragment, which browsers do not send to the host: `#model=`, then JSON, gzipped, in
// base64url. Links outlive releases, so the keys must keep their meaning. Anyone may have made one.

import { type FormatId, formatId } from "./formats.js";

export interface Linked {
  readonly text: string;
  readonly fileName: string;
  readonly readAs?: FormatId;
  readonly to?: FormatId;
}

export const LINK_START = "#model=";
const LONGEST_FRAGMENT = 16_000;
const MOST_UNPACKED_BYTES = 200_000;
const LONGEST_FILE_NAME = 255;

/** Nothing if the model is too large for a link. */
export async function fragmentOf(linked: Linked): Promise<string | undefined> {
  if (linked.text.length > MOST_UNPACKED_BYTES) return undefined;
  const json = new Blob([JSON.stringify(linked)]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const fragment = LINK_START + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return json.size <= MOST_UNPACKED_BYTES && fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}

/** Stops as soon as there is too much, and gives nothing then. */
async function unpacked(base64url: string): Promise<string | undefined> {
  const binary = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_UNPACKED_BYTES) return undefined;
    parts.push(next.value);
  }
  return new Blob(parts).text();
}

/** The model in a fragment that has `LINK_START`, or why there is none. */
export async function linkedBy(fragment: string): Promise<Linked | "too large" | "damaged"> {
  try {
    const json = fragment.length > LONGEST_FRAGMENT ? undefined : await unpacked(fragment.slice(LINK_START.length));
    if (json === undefined) return "too large";
    const { text, fileName, readAs, to }: Record<string, unknown> = JSON.parse(json);
    if (typeof text !== "string" || typeof fileName !== "string") return "damaged";
    return { text, fileName: fileName.slice(-LONGEST_FILE_NAME), readAs: formatId(readAs), to: formatId(to) };
  } catch {
    return "damaged";
  }
}
