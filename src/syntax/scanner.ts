import type { TokenType } from "chevrotain";
import type { Layout } from "../../grammars/shared/syntax.js";
import { DIGITS } from "../../grammars/shared/tokens.js";
import {
  CARRIAGE_RETURN,
  DOT,
  HASH,
  isBlank,
  isDigit,
  isLineEnd,
  LINE_FEED,
  MINUS,
  NINE,
  PLUS,
  SPACE,
} from "../text/characters.js";
import { FORMS, LAST_FORM, POINT_FORM, readNumber, WHOLE_FORM } from "../text/read-number.js";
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
   * It stops at an unknown character, and goes on after it or, by lines, at the end of its line.
   */
  abstract scan(piece: Piece, from: number, until: number, tokens: Tokens): number;

  /** Passes over the line end at `at`, and returns the start of the next line that is not blank. */
  protected endLine(piece: Piece, at: number, tokens: Tokens): number {
    if (this.marksLineEnds && tokens.opensLine[tokens.count] === 0) tokens.push(LINE_END, at, at);
    tokens.opensLine[tokens.count] = 1;
    return piece.codes[at + 1] > HASH && piece.codes[at + 1] < END_CODE ? at + 1 : pastBlankLines(piece, at + 1);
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

const DIGIT_CODES: readonly number[] = [...DIGITS].map((digit) => digit.charCodeAt(0));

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
    [this.table, this.endings, this.numerals] = [table, endings, numeralStates(table)];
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
    const { table, numerals } = this;
    const { codes, view } = piece;
    const { kinds, starts, ends, facts } = tokens;
    const afterSpace = table[SPACE];
    let { count } = tokens;
    let at = from;
    while (at < until) {
      // The usual single space, in one step.
      if (codes[at] === SPACE && afterSpace > 0 && table[afterSpace + codes[at + 1]] === SKIPPED) at++;
      const start = at;
      const lead = codes[at];
      let entry = table[lead];
      const digits = isDigit(lead) ? at : at + 1;
      if (lead <= NINE && numerals[lead * FORMS + WHOLE_FORM] > 0 && isDigit(codes[digits])) {
        const end = readNumber(codes, view, digits, facts, count);
        const row = numerals[lead * FORMS + LAST_FORM[0]];
        if (row > 0) {
          at = end;
          entry = table[row + codes[at]];
        }
        while (entry > 0) entry = table[entry + codes[++at]];
        if (at !== end || entry >= OVERSHOT) facts[count] = 0;
        else if (lead === MINUS) facts[count] = -facts[count];
      } else while (entry > 0) entry = table[entry + codes[++at]];
      if (entry < OVERSHOT) {
        kinds[count] = -entry;
        starts[count] = start;
        ends[count++] = at;
      } else if (entry !== SKIPPED) {
        tokens.count = count;
        if (entry === AT_LINE_END) at = this.endLine(piece, at, tokens);
        else if (codes[at] === STOP_CODE) return start;
        else at = this.backtrack(piece, start, at, tokens);
        if (at === start) return this.unknown(piece, start, tokens);
        count = tokens.count;
      }
    }
    tokens.count = count;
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
