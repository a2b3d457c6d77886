import type { TokenType } from "chevrotain";
import { isLineEnd } from "../text/characters.js";
import { type Automaton, END_CODE, FIRST_WIDE_CODE } from "./compiler/compiled.js";

/** What a piece needs to know of its language. */
export interface Alphabet {
  readonly vocabulary: readonly TokenType[];
  /** The code of every character. It is asked for only if one is not ASCII. */
  wideCodes(): Uint8Array;
}

const CHARACTERS = 1 << 16;

export function wideCodesOf(automaton: Automaton | undefined): Uint8Array {
  const codes = new Uint8Array(CHARACTERS).fill(FIRST_WIDE_CODE);
  for (let code = 0; code < FIRST_WIDE_CODE; code++) codes[code] = code;
  for (const [character, code] of automaton?.wide ?? []) codes.fill(code, character);
  return codes;
}

/** Numbers are decoded four codes at a time, so there are some more than there are characters. */
const PADDING = 8;
const LINE_END: RegExp = /[\r\n]/g;
const encoder = new TextEncoder();

/** Some whole lines of the input, as text and as the scanner's codes, one for each character. */
export class Piece {
  readonly codes: Uint8Array;
  readonly view: DataView;
  /** If so, the codes are the text itself. */
  readonly isAscii: boolean;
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
    this.isAscii = read === text.length && written === read;
    if (!this.isAscii) translate(text, alphabet.wideCodes(), this.codes);
    this.codes.fill(END_CODE, text.length);
  }

  startsLine(at: number): boolean {
    return at === 0 || isLineEnd(this.codes[at - 1]);
  }

  lineStart(at: number): number {
    while (!this.startsLine(at)) at--;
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
}

function translate(text: string, table: Uint8Array, codes: Uint8Array): void {
  for (let at = 0; at < text.length; at++) codes[at] = table[text.charCodeAt(at)];
}
