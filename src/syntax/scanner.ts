import type { Layout } from "../../grammars/shared/syntax.js";
import { HASH, isBlank, isLineEnd } from "../text/characters.js";
import { END_CODE, LINE_END, UNKNOWN } from "./compiler/compiled.js";
import type { Piece } from "./piece.js";
import type { Tokens } from "./tokens.js";

/** What a scanner needs to know of a layout. */
export interface ScanLayout {
  readonly kind: Layout["kind"];
  readonly hashComments?: boolean;
}

/** Divides text into tokens. Where the layout goes by lines, no token reaches past the end of its line. */
export abstract class Scanner {
  protected readonly byLines: boolean;
  protected readonly marksLineEnds: boolean;
  readonly hashComments: boolean;

  constructor(layout: ScanLayout) {
    this.byLines = layout.kind !== "tags";
    this.marksLineEnds = layout.kind === "lines";
    this.hashComments = layout.hashComments !== false;
  }

  /**
   * Appends the tokens from `from` to about `until`, and returns where to go on: at `from` if no token ends so soon.
   * It stops at an unknown character, and goes on after it or, by lines, at the end of its line.
   */
  abstract scan(piece: Piece, from: number, until: number, tokens: Tokens): number;

  /** Passes over the line end at `at`, and returns the start of the next line that is not blank. */
  protected endLine(piece: Piece, at: number, tokens: Tokens): number {
    if (this.marksLineEnds && tokens.opensLine[tokens.count] === 0) tokens.push(LINE_END, at, at);
    tokens.opensLine[tokens.count] = 1;
    const next = piece.codes[at + 1];
    return next > HASH && next < END_CODE ? at + 1 : this.pastBlankLines(piece, at + 1);
  }

  /** Blank lines and lines that start with `#` are the layout's business, so a format needs no token for them. */
  pastBlankLines(piece: Piece, start: number): number {
    const { codes } = piece;
    for (let at = start; this.byLines; at++) {
      const code = codes[at];
      if (code === HASH && this.hashComments) at = piece.lineEnd(at) - 1;
      else if (isLineEnd(code)) start = at + 1;
      else if (!isBlank(code)) break;
    }
    return start;
  }

  /** Appends a character that starts no token, and returns where to go on. */
  protected unknown(piece: Piece, at: number, tokens: Tokens): number {
    const [character] = piece.text.slice(at, at + 2);
    tokens.push(UNKNOWN, at, at + character.length);
    return this.byLines ? piece.lineEnd(at) : at + character.length;
  }
}
