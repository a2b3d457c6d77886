// UTF-8 that also carries lone surrogates (WTF-8), since any JavaScript string is a legal name.

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** What Windows-1252, the Latin-1 of most editors, puts at 0x80 to 0x9F. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Writes `text` at `at`, where there must be room for three bytes a character, and returns the end. */
export function encodeUtf8(text: string, bytes: Uint8Array, at: number): number {
  for (let k = 0; k < text.length; k++) {
    let code = text.charCodeAt(k);
    if (code < 0x80) {
      bytes[at++] = code;
      continue;
    }
    code = text.codePointAt(k) ?? code;
    if (code < 0x800) bytes[at++] = 0xc0 | (code >> 6);
    else {
      if (code < 0x10000) bytes[at++] = 0xe0 | (code >> 12);
      else {
        k++;
        bytes[at++] = 0xf0 | (code >> 18);
        bytes[at++] = 0x80 | ((code >> 12) & 63);
      }
      bytes[at++] = 0x80 | ((code >> 6) & 63);
    }
    bytes[at++] = 0x80 | (code & 63);
  }
  return at;
}

export function utf8Bytes(text: string): Uint8Array {
  const bytes = new Uint8Array(3 * text.length);
  return bytes.subarray(0, encodeUtf8(text, bytes, 0));
}

/** How many bytes the sequence that starts with `lead` has; 1 for a byte that starts none. */
export function sequenceLength(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** How many characters are made in one call. */
const SPREAD = 4096;
const LEAST_CODE: readonly number[] = [0, 0, 0x80, 0x800, 0x10000];

function codeAt(bytes: ArrayLike<number>, at: number, length: number): number | undefined {
  let code = bytes[at] & (0xff >> (length + 1));
  for (let k = 1; k < length; k++) {
    if ((bytes[at + k] & 0xc0) !== 0x80) return undefined;
    code = (code << 6) | (bytes[at + k] & 63);
  }
  return length > 1 && code >= LEAST_CODE[length] && code <= 0x10ffff ? code : undefined;
}

/** A byte that starts no character is read as Latin-1. */
function strayCode(byte: number): number {
  return byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
}

/** Decodes a few bytes as `decodeUtf8` does, for which a `TextDecoder` would take far longer. */
export function decodeBytes(bytes: readonly number[]): string {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes[at]);
    const code = bytes[at] < 0x80 ? bytes[at] : codeAt(bytes, at, length);
    text += String.fromCodePoint(code ?? strayCode(bytes[at]));
    at += code === undefined ? 1 : length;
  }
  return text;
}

/** Decodes UTF-8. A byte that is not UTF-8 is read as Latin-1, and `onStray` gets its place in the text. */
export function decodeUtf8(bytes: Uint8Array, onStray?: (index: number) => void): string {
  try {
    return strict.decode(bytes);
  } catch {
    const units = new Uint16Array(bytes.length);
    let count = 0;
    for (let at = 0; at < bytes.length; ) {
      const lead = bytes[at];
      const length = sequenceLength(lead);
      const code = lead < 0x80 ? lead : codeAt(bytes, at, length);
      if (code === undefined) {
        onStray?.(count);
        units[count++] = strayCode(lead);
      } else if (code < 0x10000) units[count++] = code;
      else {
        units[count++] = 0xd7c0 + (code >> 10);
        units[count++] = 0xdc00 | (code & 0x3ff);
      }
      at += code === undefined ? 1 : length;
    }
    let text = "";
    for (let at = 0; at < count; at += SPREAD) {
      // `apply` takes any array-like, and is much faster than spreading.
      text += String.fromCharCode.apply(null, units.subarray(at, Math.min(count, at + SPREAD)) as unknown as number[]);
    }
    return text;
  }
}
