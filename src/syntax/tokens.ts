import type { IToken } from "chevrotain";
import type { Piece } from "./piece.js";
import type { TokenClass, TokenColumns } from "./token.js";

type Column = Uint8Array | Uint16Array | Int32Array | Float64Array;

const MOST_SLACK = 16;

/** Scanned tokens in columns. A slot follows the last. */
export class Tokens implements TokenColumns {
  count = 0;
  kinds: Uint16Array;
  starts: Int32Array;
  ends: Int32Array;
  facts: Float64Array;
  /** 1 for the first token of a line, where the layout goes by lines. */
  opensLine: Uint8Array;
  /** At the first token of a round of a repetition, the number of its shape. */
  shapes: Uint8Array;
  /** Whether a lazy token or list may still read the columns, so that they must not change. */
  isHeld = false;
  /** Those that the tokens stand in. */
  pieces: Piece[] = [];
  /** The first token of each piece. */
  private firsts: number[] = [];
  /** The piece that was asked for last, and the range of its tokens. */
  private piece: Piece | undefined;
  private current = 0;
  private low = 0;
  private high = 0;

  constructor(
    readonly Token: TokenClass,
    readonly isName: Uint8Array,
    room = 1,
  ) {
    this.kinds = new Uint16Array(room);
    this.starts = new Int32Array(room);
    this.ends = new Int32Array(room);
    this.facts = new Float64Array(room);
    this.opensLine = new Uint8Array(room);
    this.shapes = new Uint8Array(room);
    this.opensLine[0] = 1;
  }

  pieceOf(index: number): Piece {
    return (index >= this.low && index < this.high && this.piece) || this.turnTo(index);
  }

  /** The token after the last one, so far, that shares a piece with this one. */
  pieceEnd(index: number): number {
    this.turnTo(index);
    return this.high;
  }

  token(index: number): IToken {
    return new this.Token(this, index);
  }

  list(start: number, end: number): IToken[] {
    return Array.from({ length: end - start }, (_, k) => this.token(start + k));
  }

  /** Where a token starts in the input. */
  offset(index: number): number {
    return this.pieceOf(index).offset + this.starts[index];
  }

  endOffset(index: number): number {
    return this.pieceOf(index).offset + this.ends[index];
  }

  /** The code of the token's first character. */
  lead(index: number): number {
    return this.pieceOf(index).codes[this.starts[index]];
  }

  /** Makes room for up to `most` further tokens, which stand in `piece`. */
  expect(piece: Piece, most: number): void {
    if (this.pieces.at(-1) !== piece) {
      if (this.firsts.at(-1) === this.count) for (const list of [this.pieces, this.firsts]) list.pop();
      this.pieces.push(piece);
      this.firsts.push(this.count);
    }
    if (this.count + most < this.kinds.length) return;
    const larger = this.from(0, this.count + most);
    [this.kinds, this.starts, this.ends] = [larger.kinds, larger.starts, larger.ends];
    [this.facts, this.opensLine, this.shapes] = [larger.facts, larger.opensLine, larger.shapes];
  }

  push(kind: number, start: number, end: number): void {
    this.kinds[this.count] = kind;
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
  }

  /** The tokens from `start` on, with room for about `more`: in these columns, unless they are held or far too long. */
  dropUpTo(start: number, more: number): Tokens {
    const rest = this.count - start;
    if (this.isHeld || this.kinds.length > MOST_SLACK * (rest + more)) return this.from(start, more);
    const kept = this.firsts.findLastIndex((first) => first <= start);
    this.pieces = this.pieces.slice(kept);
    this.firsts = this.firsts.slice(kept).map((first) => first - start);
    for (const column of this.columns()) column.copyWithin(0, start, this.count + 1);
    for (const column of [this.facts, this.opensLine]) column.fill(0, rest + 1, this.count + 1);
    this.count = rest;
    this.high = 0;
    return this;
  }

  /** A copy of the tokens from `start` on, with room for `more`. */
  private from(start: number, more: number): Tokens {
    const rest = new Tokens(this.Token, this.isName, this.count - start + more + 1);
    const kept = this.firsts.findLastIndex((first) => first <= start);
    rest.pieces = this.pieces.slice(kept);
    rest.firsts = this.firsts.slice(kept).map((first) => first - start);
    rest.count = this.count - start;
    const own = this.columns();
    for (const [k, column] of rest.columns().entries()) column.set(own[k].subarray(start, this.count + 1));
    return rest;
  }

  private columns(): Column[] {
    return [this.kinds, this.starts, this.ends, this.facts, this.opensLine, this.shapes];
  }

  private turnTo(index: number): Piece {
    const { firsts } = this;
    let current = Math.min(this.current, firsts.length - 1);
    while (firsts[current] > index) current--;
    while (current + 1 < firsts.length && firsts[current + 1] <= index) current++;
    this.current = current;
    this.low = firsts[current];
    this.high = current + 1 < firsts.length ? firsts[current + 1] : this.count;
    this.piece = this.pieces[current];
    return this.piece;
  }
}
