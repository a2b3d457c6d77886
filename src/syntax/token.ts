import type { IToken, TokenType } from "chevrotain";
import { MINUS } from "../text/characters.js";
import type { Piece } from "./piece.js";

/** What a token reads its fields from. */
export interface TokenColumns {
  readonly kinds: Uint16Array;
  /** Within the token's piece. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** What the scanner has learnt: a number's value, or one more than the number of a name's spelling. Else 0. */
  readonly facts: Float64Array;
  /** By kind, 1 for a name. */
  readonly isName: Uint8Array;
  pieceOf(index: number): Piece;
}

export type TokenClass = new (columns: TokenColumns, index: number) => IToken;

/** A token whose fields are worked out when they are asked for. Most tokens never need a string. */
export class LazyToken implements IToken {
  // A shape moves its tokens. Fields that are written twice from the first spare the engine from compiling anew then.
  columns: TokenColumns;
  index = -1;

  constructor(columns: TokenColumns, index: number) {
    this.columns = columns;
    this.index = index;
  }

  get image(): string {
    const { columns, index } = this;
    return columns.pieceOf(index).text.slice(columns.starts[index], columns.ends[index]);
  }

  get startOffset(): number {
    return this.columns.pieceOf(this.index).offset + this.columns.starts[this.index];
  }

  get tokenType(): TokenType {
    return this.columns.pieceOf(this.index).vocabulary[this.columns.kinds[this.index]];
  }

  get tokenTypeIdx(): number {
    return this.tokenType.tokenTypeIdx ?? 0;
  }
}

/** A token with the fields that Chevrotain gives it, which a plug-in may copy, change or keep. */
export class FullToken implements IToken {
  declare image: string;
  declare startOffset: number;
  declare tokenTypeIdx: number;
  declare tokenType: TokenType;
  declare payload?: unknown;
  readonly #scanned: string;
  readonly #fact: number;
  readonly #isName: boolean;

  constructor(columns: TokenColumns, index: number) {
    const { text, offset, vocabulary, payloads } = columns.pieceOf(index);
    const kind = columns.kinds[index];
    const start = columns.starts[index];
    this.image = this.#scanned = text.slice(start, columns.ends[index]);
    this.startOffset = offset + start;
    this.tokenTypeIdx = vocabulary[kind].tokenTypeIdx ?? 0;
    this.tokenType = vocabulary[kind];
    this.#fact = columns.facts[index];
    this.#isName = columns.isName[kind] === 1;
    if (payloads?.has(start)) this.payload = payloads.get(start);
  }

  static factOf(token: IToken, ofName: boolean): number {
    return #fact in token && token.#isName === ofName && token.image === token.#scanned ? token.#fact : 0;
  }
}

/** The engine folds this test into the reads that follow it, which it does not do for `instanceof`. */
function isLazy(token: IToken): token is LazyToken {
  return token.constructor === LazyToken;
}

/** The same as `Number(token.image)`, for a token that is no name. */
export function numberOf(token: IToken): number {
  const fact = isLazy(token) ? token.columns.facts[token.index] : FullToken.factOf(token, false);
  return fact || Number(token.image);
}

/** A number that names of the same text share within one file, or -1. */
export function spellingOf(token: IToken): number {
  if (!isLazy(token)) return FullToken.factOf(token, true) - 1;
  const { columns, index } = token;
  return columns.isName[columns.kinds[index]] === 1 ? (columns.facts[index] | 0) - 1 : -1;
}

export function startsWithMinus(token: IToken): boolean {
  if (!isLazy(token)) return token.image.startsWith("-");
  const { columns, index } = token;
  return columns.pieceOf(index).codes[columns.starts[index]] === MINUS;
}

export function lengthOf(token: IToken): number {
  if (!isLazy(token)) return token.image.length;
  return token.columns.ends[token.index] - token.columns.starts[token.index];
}

/** A plain token in the place of this one. Spreading a lazy token would not copy its fields, and it holds its text. */
export function withImage({ startOffset, tokenType, tokenTypeIdx }: IToken, image: string): IToken {
  return { image, startOffset, tokenTypeIdx, tokenType };
}
