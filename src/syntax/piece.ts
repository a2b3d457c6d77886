import type { IToken, TokenType } from "chevrotain";
import { isLineEnd, MINUS, PLUS } from "../text/characters.js";
import { readNumber } from "../text/read-number.js";
import { END_CODE } from "./compiler/compiled.js";

/** What a piece needs to know of its language. */
export interface Alphabet {
  readonly vocabulary: readonly TokenType[];
  /** The code of every character. It is asked for only if one is not ASCII. */
  wideCodes(): Uint8Array;
}

/** Numbers are decoded four codes at a time, so there are some more than there are characters. */
const PADDING = 8;
const LINE_END: RegExp = /[\r\n]/g;
const encoder = new TextEncoder();

/** Some whole lines of the input, as text and as the scanner's codes, one for each character. */
export class Piece {
  readonly codes: Uint8Array;
  readonly view: DataView;
  readonly vocabulary: readonly TokenType[];
  /** What custom patterns have attached to their tokens, by the token's start. */
  payloads: Map<number, unknown> | undefined;

  constructor(
    readonly text: string,
    /** That of `text` in the input. */
    readonly offset: number,
    alphabet: Alphabet,
  ) {
    this.codes = new Uint8Array(text.length + PADDING);
    this.view = new DataView(this.codes.buffer);
    this.vocabulary = alphabet.vocabulary;
    const { read, written } = encoder.encodeInto(text, this.codes);
    if (read < text.length || written > read) translate(text, alphabet.wideCodes(), this.codes);
    this.codes.fill(END_CODE, text.length);
  }

  lineStart(at: number): number {
    while (at > 0 && !isLineEnd(this.codes[at - 1])) at--;
    return at;
  }

  /** Where the line ends, before its line end. */
  lineEnd(at: number): number {
    LINE_END.lastIndex = at;
    return LINE_END.test(this.text) ? LINE_END.lastIndex - 1 : this.text.length;
  }

  /** Where a match of the sticky `pattern` at `at` ends, or -1. */
  matchEnd(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  /** A token as Chevrotain's lexer makes it. */
  plainToken(kind: number, start: number, end: number): IToken {
    const tokenType = this.vocabulary[kind];
    const image = this.text.slice(start, end);
    const token = { image, startOffset: this.offset + start, tokenTypeIdx: tokenType.tokenTypeIdx ?? 0, tokenType };
    return this.payloads?.has(start) ? { ...token, payload: this.payloads.get(start) } : token;
  }
}

function translate(text: string, table: Uint8Array, codes: Uint8Array): void {
  for (let at = 0; at < text.length; at++) codes[at] = table[text.charCodeAt(at)];
}

const DECODED: Float64Array = new Float64Array(1);

/** A token whose fields are worked out when they are asked for. Most numbers never need a string. */
export class LazyToken implements IToken {
  // Declared only, since a defined field would be written twice for each token.
  declare private readonly piece: Piece;
  declare private readonly kind: number;
  declare private readonly from: number;
  declare private readonly to: number;

  constructor(piece: Piece, kind: number, from: number, to: number) {
    this.piece = piece;
    this.kind = kind;
    this.from = from;
    this.to = to;
  }

  get image(): string {
    return this.piece.text.slice(this.from, this.to);
  }

  get startOffset(): number {
    return this.piece.offset + this.from;
  }

  get tokenType(): TokenType {
    return this.piece.vocabulary[this.kind];
  }

  get tokenTypeIdx(): number {
    return this.tokenType.tokenTypeIdx ?? 0;
  }

  get number(): number {
    const { codes, view } = this.piece;
    const first = codes[this.from];
    const digits = first === MINUS || first === PLUS ? this.from + 1 : this.from;
    if (readNumber(codes, view, digits, DECODED, 0) !== this.to) return Number(this.image);
    return first === MINUS ? -DECODED[0] : DECODED[0];
  }
}

/** The value of a number token, as `Number(token.image)` gives it. */
export function numberOf(token: IToken): number {
  return token instanceof LazyToken ? token.number : Number(token.image);
}

/** A plain token in the place of this one. Spreading a lazy token would not copy its fields. */
export function withImage({ startOffset, tokenType, tokenTypeIdx }: IToken, image: string): IToken {
  return { image, startOffset, tokenTypeIdx, tokenType };
}
