import type { IntColumn } from "../model/columns.js";
import { BATCH, Symbols } from "../model/symbols.js";
import { FIRST_WIDE_CODE } from "./compiler/compiled.js";
import type { Piece } from "./piece.js";
import type { Tokens } from "./tokens.js";

/** A shorter list stays in the cache by itself. */
const CACHED = 1 << 14;

/**
 * Numbers the spellings of a file's names as they are scanned. A look-up in a large table misses the cache, and many
 * misses at once take hardly longer than one. A visitor then needs to lower each spelling only once.
 */
export class Lexicon {
  private readonly spellings: Symbols = new Symbols();
  private readonly batch: Int32Array = new Int32Array(BATCH);
  private readonly ranges: Int32Array = new Int32Array(2 * BATCH);

  /** Only keeps the engine from dropping the reads that warm the cache. */
  touched = 0;

  /** The consumer will look the spellings up in its `memos`, so their entries are fetched here too. */
  constructor(private readonly memos: readonly IntColumn[]) {}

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
    for (const memo of this.memos) if (memo.length > CACHED) this.touch(memo, count);
    return at;
  }

  private touch({ data, length }: IntColumn, count: number): void {
    const { ranges } = this;
    let touched = 0;
    for (let k = 0; k < count; k++) touched ^= data[Math.min(ranges[2 * k], length - 1)];
    this.touched = touched;
  }
}

/** Other characters share their codes, so the codes do not tell such names apart. */
function isAscii(codes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (codes[at] >= FIRST_WIDE_CODE) return false;
  return true;
}
