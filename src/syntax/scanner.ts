import type { TokenType } from "chevrotain";
import type { Layout } from "../../grammars/shared/syntax.js";
import { CARRIAGE_RETURN, HASH, isBlank, isLineEnd, LINE_FEED } from "../text/characters.js";
import { type Automaton, END_CODE, LINE_END, NONE, UNKNOWN } from "./compiler/compiled.js";
import type { Piece } from "./piece.js";
import type { Tokens } from "./tokens.js";

/** Divides text into tokens. Where the layout goes by lines, no token reaches past the end of its line. */
export abstract class Scanner {
  protected readonly byLines: boolean;
  private readonly marksLineEnds: boolean;

  constructor(layout: Layout) {
    this.byLines = layout.kind !== "tags";
    this.marksLineEnds = layout.kind === "lines";
  }

  /**
   * Appends the tokens from `from` to about `until`, and returns where to go on: at `from` if no token ends so soon.
   * After an unknown character it leaves the line, or stops.
   */
  abstract scan(piece: Piece, from: number, until: number, tokens: Tokens): number;

  /** Passes over the line end at `at`, and returns the start of the next line that is not blank. */
  protected endLine(piece: Piece, at: number, tokens: Tokens): number {
    if (this.marksLineEnds && tokens.opensLine[tokens.count] === 0) tokens.push(LINE_END, at, at);
    tokens.opensLine[tokens.count] = 1;
    return pastBlankLines(piece, at + 1);
  }

  /** Appends a character that starts no token, and returns where to go on. */
  protected unknown(piece: Piece, at: number, tokens: Tokens): number {
    const [character] = piece.text.slice(at, at + 2);
    tokens.push(UNKNOWN, at, at + character.length);
    return this.byLines ? piece.lineEnd(at) : at + character.length;
  }
}

/** Blank lines and comment lines are the layout's business, so a format needs no token for them. */
export function pastBlankLines(piece: Piece, start: number): number {
  const { text } = piece;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === HASH) at = piece.lineEnd(at) - 1;
    else if (isLineEnd(code)) start = at + 1;
    else if (!isBlank(code)) break;
  }
  return start;
}

const CODES = 256;
/** Stands at `until` for the time of a scan. No move takes it. */
const STOP_CODE = 255;

// An entry of the table is a state times CODES, a kind with its sign changed, or one of these.
const SKIPPED = 0;
const AT_LINE_END: number = -LINE_END;
/** No token ends here, so an earlier end must be sought. */
const OVERSHOT: number = -UNKNOWN;

function eachRange(codes: string, visit: (start: number, end: number) => void): void {
  if (codes === "") visit(0, STOP_CODE);
  for (let at = 0; at < codes.length; at++) {
    const first = codes.charCodeAt(at);
    if (codes[at + 1] === "-") at += 2;
    visit(first, codes.charCodeAt(at) + 1);
  }
}

/** Runs a compiled automaton, at one look-up for each character. */
export class TableScanner extends Scanner {
  private readonly table: Int32Array;
  /** For each entry of the table, what it would be if there were no next state. */
  private readonly endings: Int16Array;

  constructor({ states }: Automaton, vocabulary: readonly TokenType[], layout: Layout) {
    super(layout);
    const table = new Int32Array(states.length * CODES);
    const endings = new Int16Array(table.length);
    states.forEach((moves, state) => {
      const row = state * CODES;
      for (const [codes, next, accepted] of moves) {
        const ending = accepted === NONE ? OVERSHOT : vocabulary[accepted].GROUP ? SKIPPED : -accepted;
        eachRange(codes, (start, end) => {
          table.fill(next === NONE ? ending : next * CODES, row + start, row + end);
          endings.fill(ending, row + start, row + end);
        });
      }
      table[row + STOP_CODE] = endings[row + STOP_CODE] = OVERSHOT;
      for (const code of this.byLines ? [LINE_FEED, CARRIAGE_RETURN] : []) {
        table[row + code] = endings[row + code] = state === 0 ? AT_LINE_END : endings[row + END_CODE];
      }
    });
    [this.table, this.endings] = [table, endings];
  }

  scan(piece: Piece, from: number, until: number, tokens: Tokens): number {
    const { codes } = piece;
    const hidden = codes[until];
    tokens.expect(piece, until - from + 1);
    if (until < piece.text.length) codes[until] = STOP_CODE;
    const reached = this.run(piece, from, until, tokens);
    codes[until] = hidden;
    return reached;
  }

  private run(piece: Piece, from: number, until: number, tokens: Tokens): number {
    const { table } = this;
    const { codes } = piece;
    let at = from;
    while (at < until) {
      const start = at;
      let entry = table[codes[at]];
      while (entry > 0) entry = table[entry + codes[++at]];
      if (entry < OVERSHOT) tokens.push(-entry, start, at);
      else if (entry === AT_LINE_END) at = this.endLine(piece, at, tokens);
      else if (entry === OVERSHOT) {
        if (codes[at] === STOP_CODE) return start;
        at = this.backtrack(piece, start, at, tokens);
        if (at > start) continue;
        at = this.unknown(piece, start, tokens);
        if (!this.byLines) break;
      }
    }
    return at;
  }

  /** Takes the last token that could end between `start` and `end`. Returns its end, or `start` if there is none. */
  private backtrack({ codes }: Piece, start: number, end: number, tokens: Tokens): number {
    let [found, foundEnd] = [SKIPPED, start];
    for (let at = start, row = 0; at < end; row = this.table[row + codes[at++]]) {
      const ending = this.endings[row + codes[at]];
      if (ending !== OVERSHOT) [found, foundEnd] = [ending, at];
    }
    if (found !== SKIPPED) tokens.push(-found, start, foundEnd);
    return foundEnd;
  }
}
