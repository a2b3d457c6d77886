// Knows the schema's words by their bytes, so that the scanner makes no string for them.

import { WORDS } from "../../../generated/mof/read.js";
import { DOUBLE_QUOTE } from "../../text/characters.js";

const CHUNK = 4;
const SPELLINGS: Uint8Array = new TextEncoder().encode(WORDS.join(""));
const SPELLINGS_VIEW: DataView = new DataView(SPELLINGS.buffer, SPELLINGS.byteOffset);
/** Where each word starts in SPELLINGS, and where the last ends. */
const STARTS: Int32Array = new Int32Array(WORDS.length + 1);
/** WORDS is sorted, so those with one initial stand together: from its entry in the first of these up to the second. */
const FIRSTS: Int32Array = new Int32Array(256);
const ENDS: Int32Array = new Int32Array(256);

WORDS.forEach((word, k) => {
  const initial = word.charCodeAt(0);
  STARTS[k + 1] = STARTS[k] + word.length;
  if (ENDS[initial] === 0) FIRSTS[initial] = k;
  ENDS[initial] = k + 1;
});

/** The place in WORDS of the word that stands at `at` with its closing quote, or -1. `view` shows `bytes`. */
export function findWord(bytes: Uint8Array, view: DataView, at: number): number {
  for (let word = FIRSTS[bytes[at]], end = ENDS[bytes[at]]; word < end; word++) {
    const start = STARTS[word];
    const length = STARTS[word + 1] - start;
    if (at + length >= bytes.length || bytes[at + length] !== DOUBLE_QUOTE) continue;
    let same = 0;
    while (same + CHUNK <= length && view.getInt32(at + same, true) === SPELLINGS_VIEW.getInt32(start + same, true))
      same += CHUNK;
    while (same < length && bytes[at + same] === SPELLINGS[start + same]) same++;
    if (same === length) return word;
  }
  return -1;
}
