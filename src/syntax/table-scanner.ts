import { CARRIAGE_RETURN, DOT, HASH, isDigit, LINE_FEED, MINUS, NINE, PLUS, SPACE, ZERO } from "../text/characters.js";
import { FORMS, LAST_FORM, POINT_FORM, readNumber, WHOLE_FORM } from "../text/read-number.js";
import {
  type Automaton,
  END_CODE,
  FIRST_STATE,
  LINE_END,
  MARGIN_STATE,
  NONE,
  UNKNOWN,
  WITHIN_STATE,
} from "./compiler/compiled.js";
import type { Piece } from "./piece.js";
import { type ScanLayout, Scanner } from "./scanner.js";
import type { Tokens } from "./tokens.js";

const CODES = 256;
/** Where tokens can span lines, it stands at `until` for the time of a scan. No move takes it. */
const STOP_CODE = 255;

const WITHIN_ROW: number = WITHIN_STATE * CODES;
const FIRST_ROW: number = FIRST_STATE * CODES;
const MARGIN_ROW: number = MARGIN_STATE * CODES;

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

const DIGIT_CODES: readonly number[] = Array.from({ length: 10 }, (_, digit) => ZERO + digit);

/**
 * For each first character and form of a number, the state that every such number leads to, or 0 if they differ. With
 * it, decoding a number also takes the automaton past it.
 */
function numeralStates(table: Int32Array): Int32Array {
  const afterDigits = (row: number): number => {
    const next = table[row + DIGIT_CODES[0]];
    const isSteady = next > 0 && DIGIT_CODES.every((code) => table[row + code] === next && table[next + code] === next);
    return isSteady ? next : 0;
  };
  const afterMarkAndDigits = (row: number, mark: number): number =>
    table[row + mark] > 0 ? afterDigits(table[row + mark]) : 0;
  const states = new Int32Array(CODES * FORMS);
  for (const lead of [...DIGIT_CODES, PLUS, MINUS]) {
    const whole = isDigit(lead) ? afterDigits(0) : afterMarkAndDigits(0, lead);
    states[lead * FORMS + WHOLE_FORM] = whole;
    states[lead * FORMS + POINT_FORM] = whole > 0 ? afterMarkAndDigits(whole, DOT) : 0;
  }
  return states;
}

/** Runs a compiled automaton, at one look-up for each character. */
export class TableScanner extends Scanner {
  private readonly table: Int32Array;
  /** For each entry of the table, what it would be if there were no next state. */
  private readonly endings: Int16Array;
  private readonly numerals: Int32Array;
  /** The state that any number of spaces lead to, wherever they stand, or 0. */
  private readonly afterSpaces: number;

  constructor({ states }: Automaton, isSkipped: Uint8Array, layout: ScanLayout) {
    super(layout);
    const table = new Int32Array(states.length * CODES);
    const endings = new Int16Array(table.length);
    states.forEach((moves, state) => {
      const row = state * CODES;
      for (const [codes, next, accepted] of moves) {
        const ending = accepted === NONE ? OVERSHOT : isSkipped[accepted] ? SKIPPED : -accepted;
        eachRange(codes, (start, end) => {
          table.fill(next === NONE ? ending : next * CODES, row + start, row + end);
          endings.fill(ending, row + start, row + end);
        });
      }
      table[row + STOP_CODE] = endings[row + STOP_CODE] = OVERSHOT;
      for (const code of this.byLines ? [LINE_FEED, CARRIAGE_RETURN] : []) {
        table[row + code] = endings[row + code] = state <= MARGIN_STATE ? AT_LINE_END : endings[row + END_CODE];
      }
    });
    [this.table, this.endings, this.numerals] = [table, endings, numeralStates(table)];
    const afterSpace = Math.max(0, table[SPACE]);
    const isSteady = [FIRST_ROW, MARGIN_ROW, afterSpace].every((row) => table[row + SPACE] === afterSpace);
    this.afterSpaces = isSteady ? afterSpace : 0;
  }

  scan(piece: Piece, from: number, until: number, tokens: Tokens): number {
    const { codes } = piece;
    const hidden = codes[until];
    tokens.expect(piece, until - from + 1);
    if (!this.byLines && until < piece.text.length) codes[until] = STOP_CODE;
    const reached = this.run(piece, from, until, tokens);
    codes[until] = hidden;
    return reached;
  }

  private run(piece: Piece, from: number, until: number, tokens: Tokens): number {
    const { codes } = piece;
    let at = from;
    while (at < until) {
      const start = this.plainTokens(piece, at, until, tokens);
      if (start >= until) return start;
      const place = this.placeAt(piece, start, tokens);
      let entry = this.table[place + codes[start]];
      for (at = start; entry > 0; ) entry = this.table[entry + codes[++at]];
      const nextLine = place === WITHIN_ROW ? start : this.pastBlankLines(piece, piece.lineStart(start));
      if (nextLine > start) at = nextLine;
      else if (entry === AT_LINE_END) at = this.endLine(piece, at, tokens);
      else if (codes[at] === STOP_CODE) return start;
      else at = this.backtrack(piece, place, start, at, tokens);
      if (at === start) return this.unknown(piece, start, tokens);
    }
    return at;
  }

  /** The row of the state that a token starts in. */
  private placeAt(piece: Piece, at: number, { opensLine, count }: Tokens): number {
    return opensLine[count] === 0 || !this.byLines ? WITHIN_ROW : piece.startsLine(at) ? MARGIN_ROW : FIRST_ROW;
  }

  /**
   * Appends tokens for as long as each ends where the automaton stops, and returns the start of what is left. This loop is
   * the hottest of all: `| 0` spares the engine a check for overflow, and it calls nothing that it need not.
   */
  private plainTokens(piece: Piece, from: number, until: number, tokens: Tokens): number {
    const { table, numerals, afterSpaces, marksLineEnds } = this;
    const { codes, view } = piece;
    const { kinds, starts, ends, facts, opensLine } = tokens;
    let count = tokens.count | 0;
    let at = from | 0;
    let place = this.placeAt(piece, at, tokens) | 0;
    while (at < until) {
      let lead = codes[at];
      if (lead === SPACE && afterSpaces > 0) {
        let end = (at + 1) | 0;
        for (lead = codes[end]; lead === SPACE; lead = codes[end]) end = (end + 1) | 0;
        if (table[(afterSpaces + lead) | 0] === SKIPPED) {
          at = end;
          if (place === MARGIN_ROW) place = FIRST_ROW;
        } else lead = SPACE;
      }
      const start = at;
      // The layout may take such a line for a comment, whatever the tokens say.
      if (lead === HASH && place !== WITHIN_ROW) break;
      let entry = table[(place + lead) | 0];
      const digits = lead < ZERO ? (at + 1) | 0 : at;
      const afterWhole = lead <= NINE && isDigit(codes[digits]) ? numerals[lead * FORMS + WHOLE_FORM] : 0;
      let numberEnd = 0;
      if (afterWhole > 0 && entry === table[lead]) {
        numberEnd = readNumber(codes, view, digits, facts, count) | 0;
        const row = numerals[lead * FORMS + LAST_FORM[0]];
        if (row > 0) {
          at = numberEnd;
          entry = table[(row + codes[at]) | 0];
        }
      }
      while (entry > 0) {
        at = (at + 1) | 0;
        entry = table[(entry + codes[at]) | 0];
      }
      if (numberEnd > 0) {
        if (at !== numberEnd || entry >= OVERSHOT) facts[count] = 0;
        else if (lead === MINUS) facts[count] = -facts[count];
      }
      const isPlainLineEnd = entry === AT_LINE_END && (afterSpaces > 0 || codes[(at + 1) | 0] > SPACE);
      if (entry < OVERSHOT || (isPlainLineEnd && marksLineEnds && place === WITHIN_ROW)) {
        kinds[count] = -entry;
        starts[count] = start;
        ends[count] = at;
        count = (count + 1) | 0;
        place = WITHIN_ROW;
      }
      if (entry < OVERSHOT) continue;
      if (isPlainLineEnd) {
        opensLine[count] = 1;
        at = (at + 1) | 0;
        place = MARGIN_ROW;
      } else if (entry === SKIPPED) place = Math.min(place, FIRST_ROW);
      else {
        at = start;
        break;
      }
    }
    tokens.count = count;
    return at;
  }

  /** Takes the last token that could end between `start` and `end`. Returns its end, or `start` if there is none. */
  private backtrack({ codes }: Piece, place: number, start: number, end: number, tokens: Tokens): number {
    let [found, foundEnd] = [SKIPPED, start];
    for (let at = start, row = place; at <= end; row = this.table[row + codes[at++]]) {
      const ending = this.endings[row + codes[at]];
      if (ending !== OVERSHOT) [found, foundEnd] = [ending, at];
    }
    if (found !== SKIPPED) tokens.push(-found, start, foundEnd);
    return foundEnd;
  }
}
