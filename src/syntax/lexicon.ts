import { BATCH, Symbols } from "../model/symbols.js";
import { FIRST_WIDE_CODE } from "./compiler/compiled.js";
import type { Piece } from "./piece.js";
import type { Tokens } from "./tokens.js";

/**
 * Numbers the spellings of a file's names as they are scanned. A look-up in a large table misses the cache, and many
 * misses at once take hardly longer than one. A visitor then needs to lower each spelling only once.
 */
export class Lexicon {
  private readonly spellings: Symbols = new Symbols();
  private readonly batch: Int32Array = new Int32Array(BATCH);
  private readonly ranges: Int32Array = new Int32Array(2 * BATCH);

  /** Gives the names among the tokens from `first` on their facts. They all stand in `piece`. */
  note(piece: Piece, tokens: Tokens, first: number): void {
    for (let at = first; at < tokens.count; ) at = this.noteBatch(piece, tokens, at);
  }

  private noteBatch(piece: Piece, { kinds, starts, ends, facts, isName, count: end }: Tokens, first: number): number {
    const { batch, ranges } = this;
    let count = 0;
    let at = first;
    for (; at < end && count < BATCH; at++) {
      batch[count] = at;
      count += isName[kinds[at]];
    }
    for (let k = 0; k < count; k++) {
      ranges[2 * k] = starts[batch[k]];
      ranges[2 * k + 1] = ends[batch[k]];
    }
    this.spellings.internAll(piece.view, ranges, count);
    for (let k = 0; k < count; k++) {
      const token = batch[k];
      facts[token] = piece.isAscii || isAscii(piece.codes, starts[token], ends[token]) ? ranges[2 * k] + 1 : 0;
    }
    return at;
  }
}

/** Other characters share their codes, so the codes do not tell such names apart. */
function isAscii(codes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (codes[at] >= FIRST_WIDE_CODE) return false;
  return true;
}
