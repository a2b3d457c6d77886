import { DOUBLE_QUOTE } from "../../text/characters.js";

const CHUNK = 4;

/** Knows some strings by their bytes, so that the scanner need not make them. Code for each of the words would be large. */
export class Finder {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  /** Where each string starts in `bytes`, and where the last ends. */
  private readonly starts: Int32Array;
  /** The strings with one initial stand together: from its entry in the first of these up to that in the second. */
  private readonly firsts: Int32Array = new Int32Array(256);
  private readonly ends: Int32Array = new Int32Array(256);

  /** `strings` are sorted, and in ASCII. */
  constructor(strings: readonly string[]) {
    this.bytes = new TextEncoder().encode(strings.join(""));
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset);
    this.starts = new Int32Array(strings.length + 1);
    strings.forEach((string, k) => {
      const initial = string.charCodeAt(0);
      this.starts[k + 1] = this.starts[k] + string.length;
      if (this.ends[initial] === 0) this.firsts[initial] = k;
      this.ends[initial] = k + 1;
    });
  }

  /** The place of the string that stands at `at` with its closing quote, or -1. `view` shows `bytes`. */
  find(bytes: Uint8Array, view: DataView, at: number): number {
    const { starts, view: own } = this;
    for (let k = this.firsts[bytes[at]], end = this.ends[bytes[at]]; k < end; k++) {
      const start = starts[k];
      const length = starts[k + 1] - start;
      if (at + length >= bytes.length || bytes[at + length] !== DOUBLE_QUOTE) continue;
      let same = 0;
      while (same + CHUNK <= length && view.getInt32(at + same, true) === own.getInt32(start + same, true))
        same += CHUNK;
      while (same < length && bytes[at + same] === this.bytes[start + same]) same++;
      if (same === length) return k;
    }
    return -1;
  }
}
