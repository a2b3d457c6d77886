import { NOT_NUMBERED, NumberedNames } from "../model/numbered-names.js";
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
  private readonly numbered: NumberedNames = new NumberedNames((count) => this.spellings.reserve(count));
  private readonly batch: Int32Array = new Int32Array(BATCH);
  private readonly ranges: Int32Array = new Int32Array(2 * BATCH);

  /** Gives the names among the tokens from `first` on their facts. They all stand in `piece`. */
  note(piece: Piece, tokens: Tokens, first: number): void {
    for (let at = first; at < tokens.count; ) at = this.noteBatch(piece, tokens, at);
  }

  private noteBatch(piece: Piece, { kinds, starts, ends, facts, isName, count: all }: Tokens, first: number): number {
    const { batch, ranges } = this;
    let count = 0;
    let at = first;
    for (; at < all && count < BATCH; at++) {
      batch[count] = at;
      count += isName[kinds[at]];
    }
    const { codes, view, isAscii: areAllAscii } = piece;
    let hashed = 0;
    for (let k = 0; k < count; k++) {
      const token = batch[k];
      const start = starts[token];
      const end = ends[token];
      facts[token] = 0;
      if (!areAllAscii && !isAscii(codes, start, end)) continue;
      const spelling = this.numbered.numberOf(view, start, end);
      if (spelling !== NOT_NUMBERED) facts[token] = spelling + 1;
      else {
        ranges[2 * hashed] = start;
        ranges[2 * hashed + 1] = end;
        batch[hashed++] = token;
      }
    }
    this.spellings.internAll(view, ranges, hashed);
    for (let k = 0; k < hashed; k++) facts[batch[k]] = ranges[2 * k] + 1;
    return at;
  }
}

/** Other characters share their codes, so the codes do not tell such names apart. */
function isAscii(codes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (codes[at] >= FIRST_WIDE_CODE) return false;
  return true;
}
