/** Files that users mistake for a model, by how their text begins. Bytes that are not UTF-8 appear as Latin-1. */
const FOREIGN: readonly (readonly [pattern: RegExp, what: string, help: string])[] = [
  [/^version https:\/\/git-lfs/, "a Git LFS pointer, not the file itself", "fetch the file with `git lfs pull`"],
  [/^\s*<(?:!doctype html|html|head|body)/i, "an HTML page", "download the raw file, not the page that shows it"],
  [/^\s*<\?xml/, "an XML document", "save the problem in a format of plain text, such as MPS"],
  [/^\{\\rtf/, "a rich text document", "save it as plain text"],
  [/^###CBF/, "a crystallography image, which also uses the ending .cbf", "only the Conic Benchmark Format is read"],
  [/^(?:\(µ\/ý|[P-_]\*M\p{Cc})/u, "compressed with zstd", "unpack it, or read it with `optformat/node`"],
  [/^ý7zXZ/, "compressed with xz", "unpack it with `xz -d`"],
  [/^%PDF-/, "a PDF document", "check that it is the right file"],
  [/^7z¼¯'/, "a 7-Zip archive", "unpack it first"],
  [/^[^\0]{1,99}\0[\s\S]{157,255}ustar[\0 ]/, "a tar archive", "unpack it first"],
  [/^BZh\d1AY/, "compressed with bzip2", "unpack it with `bzip2 -d`"],
];

/** lp_solve's own format also uses the ending .lp: it starts with `max:` or `min:`, perhaps after comments. */
const LP_SOLVE: RegExp = /^\s*(?:\/\*|\/\/|(?:min|max)(?:imi[sz]e)?[ \t]*:)[\s\S]*;/i;

export interface Foreign {
  readonly message: string;
  readonly help: string;
}

/** What a file is, if it is certainly not a model. */
export function certainlyForeign(head: string): Foreign | undefined {
  const known = FOREIGN.find(([pattern]) => pattern.test(head));
  if (known) return { message: `this file is ${known[1]}`, help: known[2] };
  if (head.startsWith("PK\x03\x04")) return { message: "this file is a zip archive", help: "unpack it first" };
  if (!head.startsWith("\x1f‹")) return undefined;
  return { message: "this input is compressed with gzip", help: "unpack it, or read it with `optformat/node`" };
}

/** What a file seems to be, given that it does not begin like any known format. */
export function seeminglyForeign(head: string): Foreign | undefined {
  if (head.includes("\0")) return { message: "this file is binary, not text", help: "check that it is the right file" };
  if (!LP_SOLVE.test(head.slice(0, 8192))) return undefined;
  return { message: "this file is in lp_solve's own LP format", help: "have lp_solve save it as MPS, with `-wfmps`" };
}
