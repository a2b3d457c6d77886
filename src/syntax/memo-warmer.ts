import type { Memo } from "../model/memo.js";
import type { Tokens } from "./tokens.js";

/** Fewer entries stay in the cache by themselves. */
const CACHED = 1 << 14;
const BATCH = 256;

/**
 * A consumer looks each name's spelling up in its memos. In a large one that misses the cache, and many misses at once
 * take hardly longer than one. So the entries of a whole stretch are fetched before it is parsed.
 */
export class MemoWarmer {
  /** Only keeps the engine from dropping the reads. */
  touched = 0;
  private readonly spellings: Int32Array = new Int32Array(BATCH);

  constructor(private readonly memos: readonly Memo[]) {}

  /** Fetches the entries for the names among the tokens from `first` on. */
  warm(tokens: Tokens, first: number): void {
    for (const memo of this.memos) {
      for (let at = first; at < tokens.count && memo.scattered > CACHED; ) at = this.warmBatch(memo, tokens, at);
    }
  }

  private warmBatch({ entries }: Memo, { kinds, facts, isName, count: all }: Tokens, first: number): number {
    const { spellings } = this;
    let count = 0;
    let at = first;
    for (; at < all && count < BATCH; at++) {
      spellings[count] = facts[at] - 1;
      count += isName[kinds[at]];
    }
    const { data, length } = entries;
    let touched = 0;
    for (let k = 0; k < count; k++) touched ^= data[Math.max(0, Math.min(spellings[k], length - 1))];
    this.touched = touched;
    return at;
  }
}
