import type { IToken } from "chevrotain";
import { LazyToken, type Piece } from "./piece.js";

type Column = Uint8Array | Uint16Array | Int32Array;

/** Scanned tokens in columns. Each column has a slot after the last token. */
export class Tokens {
  count = 0;
  kinds: Uint16Array = new Uint16Array(1);
  /** Within the token's piece. */
  starts: Int32Array = new Int32Array(1);
  ends: Int32Array = new Int32Array(1);
  /** 1 for the first token of a line, where the layout goes by lines. */
  opensLine: Uint8Array = Uint8Array.of(1);
  /** Whether a lazy list reads these tokens, so that they must stay as they are. */
  isHeld = false;
  /** Those that the tokens stand in. */
  pieces: Piece[] = [];
  /** The first token of each piece. */
  private firsts: number[] = [];
  /** The piece that was asked for last, and the range of its tokens. */
  private current = 0;
  private low = 0;
  private high = 0;

  /** `plain` asks for tokens with fields of their own, which code from outside may copy or change. */
  constructor(readonly plain: boolean) {}

  pieceOf(index: number): Piece {
    if (index < this.low || index >= this.high) this.turnTo(index);
    return this.pieces[this.current];
  }

  token(index: number): IToken {
    const piece = this.pieceOf(index);
    if (this.plain) return piece.plainToken(this.kinds[index], this.starts[index], this.ends[index]);
    return new LazyToken(piece, this.kinds[index], this.starts[index], this.ends[index]);
  }

  list(start: number, end: number): IToken[] {
    return Array.from({ length: end - start }, (_, k) => this.token(start + k));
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
    if (this.count + most >= this.kinds.length) this.takeColumns(this, 0, 2 * this.count + most + 1);
    this.opensLine.fill(0, this.count + 1, this.count + most + 1);
  }

  push(kind: number, start: number, end: number): void {
    this.kinds[this.count] = kind;
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
  }

  /** The tokens from `start` on. These here may be overwritten, unless they are held. */
  from(start: number): Tokens {
    if (start === 0) return this;
    const rest = this.isHeld ? new Tokens(this.plain) : this;
    const kept = this.firsts.findLastIndex((first) => first <= start);
    [rest.pieces, rest.firsts] = [this.pieces.slice(kept), this.firsts.slice(kept).map((first) => first - start)];
    if (rest !== this) rest.takeColumns(this, start, this.count - start + 1);
    else for (const column of this.columns()) column.copyWithin(0, start, this.count + 1);
    [rest.count, rest.high] = [this.count - start, 0];
    return rest;
  }

  private columns(): Column[] {
    return [this.kinds, this.starts, this.ends, this.opensLine];
  }

  private takeColumns(source: Tokens, start: number, room: number): void {
    const old = source.columns();
    [this.kinds, this.opensLine] = [new Uint16Array(room), new Uint8Array(room)];
    [this.starts, this.ends] = [new Int32Array(room), new Int32Array(room)];
    for (const [k, column] of this.columns().entries()) column.set(old[k].subarray(start, source.count + 1));
  }

  private turnTo(index: number): void {
    const { firsts } = this;
    let current = Math.min(this.current, firsts.length - 1);
    while (firsts[current] > index) current--;
    while (current + 1 < firsts.length && firsts[current + 1] <= index) current++;
    this.current = current;
    this.low = firsts[current];
    this.high = current + 1 < firsts.length ? firsts[current + 1] : this.count;
  }
}
