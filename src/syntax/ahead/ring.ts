// A queue of scanned stretches in shared memory. One thread fills it, and another empties it.

import type { Piece } from "../piece.js";
import type { Tokens } from "../tokens.js";

/** The characters that are scanned for one slot. No more tokens than that end in them, besides one that reaches past. */
export const STRETCH: number = 1 << 15;
const ROOM: number = STRETCH + 8;
const SLOTS = 32;
/** The scanner is woken once this many slots are free, since waking a thread is dear. */
const BATCH = 16;
/** A thread that has given nothing for this long is taken to have died. */
const PATIENCE_MS = 5000;
/** A wait is cut into so many, as one may begin just after the word to stop. */
const TRIES = 100;

// The places of the shared counters.
const FILLED = 0;
const EMPTIED = 1;
const STOPPED = 2;

type Columns = Pick<Tokens, "kinds" | "starts" | "ends" | "facts" | "opensLine">;

/** The offset and length of a stretch's piece, where it begins and ends in that, and its number of tokens. */
const HEAD = 5;
const SLOT_BYTES: number = 8 * HEAD + ROOM * (8 + 4 + 4 + 2 + 1);

class Slot implements Columns {
  readonly head: Float64Array;
  readonly facts: Float64Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly kinds: Uint16Array;
  readonly opensLine: Uint8Array;

  constructor(memory: SharedArrayBuffer, offset: number) {
    const after = ({ byteOffset, byteLength }: ArrayBufferView): number => byteOffset + byteLength;
    this.head = new Float64Array(memory, offset, HEAD);
    this.facts = new Float64Array(memory, after(this.head), ROOM);
    this.starts = new Int32Array(memory, after(this.facts), ROOM);
    this.ends = new Int32Array(memory, after(this.starts), ROOM);
    this.kinds = new Uint16Array(memory, after(this.ends), ROOM);
    this.opensLine = new Uint8Array(memory, after(this.kinds), ROOM);
  }
}

/** Copies the first `count` tokens, and whether the one after them opens a line. */
function copy(from: Columns, count: number, to: Columns, at: number): void {
  to.kinds.set(from.kinds.subarray(0, count), at);
  to.starts.set(from.starts.subarray(0, count), at);
  to.ends.set(from.ends.subarray(0, count), at);
  to.facts.set(from.facts.subarray(0, count), at);
  to.opensLine.set(from.opensLine.subarray(0, count + 1), at);
}

export class Ring {
  private readonly counters: Int32Array;
  private readonly slots: readonly Slot[];

  /** Both threads make one on the same `memory`. */
  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(16 + SLOTS * SLOT_BYTES)) {
    this.counters = new Int32Array(memory, 0, 4);
    this.slots = Array.from({ length: SLOTS }, (_, k) => new Slot(memory, 16 + k * SLOT_BYTES));
  }

  /** Whether the scanner has ended, or is to. */
  get isStopped(): boolean {
    return Atomics.load(this.counters, STOPPED) === 1;
  }

  stop(): void {
    Atomics.store(this.counters, STOPPED, 1);
    for (const counter of [FILLED, EMPTIED]) Atomics.notify(this.counters, counter);
  }

  /** Adds the tokens, which are those from `start` to `end` of the piece. It waits for room. */
  fill(tokens: Tokens, piece: Piece, start: number, end: number): void {
    const { counters } = this;
    const filled = counters[FILLED];
    for (
      let emptied = Atomics.load(counters, EMPTIED);
      filled - emptied === SLOTS;
      emptied = Atomics.load(counters, EMPTIED)
    ) {
      if (this.isStopped) return;
      Atomics.wait(counters, EMPTIED, emptied, PATIENCE_MS);
    }
    const slot = this.slots[filled % SLOTS];
    slot.head.set([piece.offset, piece.text.length, start, end, tokens.count]);
    copy(tokens, tokens.count, slot, 0);
    Atomics.store(counters, FILLED, filled + 1);
    Atomics.notify(counters, FILLED);
  }

  /**
   * The stretch that begins at `start` of the piece, if there is one: its end and its number of tokens. The reader's first
   * pieces can differ from the scanner's, as it has looked ahead for the format.
   */
  find(piece: Piece, start: number): { readonly end: number; readonly count: number } | undefined {
    for (let slot = this.first(); slot; slot = this.first()) {
      const [offset, length, from, end, count] = slot.head;
      if (offset === piece.offset && length === piece.text.length && from === start) return { end, count };
      if (offset + from > piece.offset + start) break;
      this.drop();
    }
    return undefined;
  }

  /** Appends the stretch that has been found. */
  moveInto(tokens: Tokens, count: number): void {
    copy(this.slots[this.counters[EMPTIED] % SLOTS], count, tokens, tokens.count);
    tokens.count += count;
    this.drop();
  }

  /** Waits for a slot, unless none will come. */
  private first(): Slot | undefined {
    const { counters } = this;
    const emptied = counters[EMPTIED];
    for (let waited = 0; Atomics.load(counters, FILLED) === emptied; waited++) {
      if (waited === TRIES) this.stop();
      if (this.isStopped && Atomics.load(counters, FILLED) === emptied) return undefined;
      Atomics.wait(counters, FILLED, emptied, PATIENCE_MS / TRIES);
    }
    return this.slots[emptied % SLOTS];
  }

  private drop(): void {
    const emptied = Atomics.add(this.counters, EMPTIED, 1) + 1;
    if (emptied % BATCH === 0) Atomics.notify(this.counters, EMPTIED);
  }
}
