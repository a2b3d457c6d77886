// Lowers run tokens. A statement that needs a message is left to its rule: the cursor's `accepted` stops before it.

import { IntColumn } from "../../model/columns.js";
import { UNNAMED } from "../../model/names.js";
import type { Problem } from "../../model/problem.js";
import { type Cursor, startsNumber } from "../../syntax/cursor.js";
import { NameQueue } from "../../syntax/name-queue.js";
import { areOrdinary } from "../../syntax/visitor.js";
import { remembering } from "../remembering.js";
import { PLAIN } from "./names.js";
import type { OpfScope } from "./scope.js";
import { coneSet } from "./words.js";

const [SPACE, STAR, PLUS, COMMA, MINUS, LESS, EQUAL, GREATER, BRACKET, CLOSE_BRACKET, CARET] = [..." *+,-<=>[]^"].map(
  (text) => text.charCodeAt(0),
);
/** The bytes of `inf`, as the low part of a little-endian word. */
const INF = 0x666e69;

export class OpfRuns {
  private readonly problem: Problem;
  private readonly queue: NameQueue;
  private readonly listed: IntColumn = new IntColumn();
  private readonly plainCones = remembering((word: string) => remembering((size: number) => coneSet(word, size, 0)));
  /** NaN where the statement gives none. */
  private lower = 0;
  private upper = 0;

  constructor(
    private readonly scope: OpfScope,
    private readonly cursor: Cursor,
  ) {
    this.problem = scope.problem;
    this.queue = new NameQueue(cursor, scope.variables, scope.problem.expressions.linear.first);
  }

  /** Pushes the terms of a run within a statement. */
  termRun(): void {
    this.terms();
    this.queue.flush();
  }

  /** Pushes terms, up to a comparison or a tag. */
  private terms(): void {
    const { cursor } = this;
    const { variables } = this.scope;
    const { expressions } = this.problem;
    let code = cursor.skipSpace();
    do {
      let coefficient = code === MINUS ? -1 : 1;
      if (code === MINUS || code === PLUS) {
        cursor.at++;
        code = cursor.skipBlanks();
      }
      if (startsNumber(code)) {
        coefficient *= cursor.unsigned();
        if (cursor.skipBlanks() === STAR) cursor.at++;
        cursor.skipBlanks();
      }
      cursor.skipName(PLAIN);
      const end = cursor.at;
      code = cursor.skipSpace();
      if (code !== CARET && code !== STAR) {
        this.queue.push(end);
        expressions.linear.coefficients.push(coefficient);
      } else {
        // Variables are numbered in the order of their first use.
        this.queue.flush();
        cursor.at = cursor.nameStart;
        const variable = variables.read(cursor, PLAIN);
        cursor.skipPast(code);
        cursor.skipBlanks();
        if (code === CARET) cursor.at++;
        expressions.pushMonomial(variable, code === CARET ? variable : variables.read(cursor, PLAIN), coefficient);
        code = cursor.skipSpace();
      }
    } while (code === PLUS || code === MINUS);
  }

  /** Calls `visit` with each name of a list, while the cursor stands just past it. */
  names(visit: (variable: number) => void): void {
    const { cursor } = this;
    for (let code = cursor.skipSpace(); !cursor.done; code = cursor.skipSpace()) {
      if (code === COMMA) cursor.at++;
      else visit(this.scope.variables.read(cursor, PLAIN));
    }
  }

  cons(): void {
    this.statements(() => this.con());
    this.queue.flush();
  }

  bounds(): void {
    this.statements(() => this.bound());
  }

  cones(): void {
    this.statements(() => this.cone());
  }

  /** Reads statements until one is given back. Each leaves the cursor before its closing tag's `]`. */
  private statements(read: () => boolean): void {
    const { cursor } = this;
    while (!cursor.done && read()) {
      cursor.skipPast(CLOSE_BRACKET);
      cursor.skipSpace();
      cursor.accepted = cursor.at;
    }
  }

  /** Reads `l <=` if it stands at the cursor. */
  private leadingLimit(): void {
    const { cursor } = this;
    const first = cursor.skipSpace();
    const start = cursor.at;
    const at = first === PLUS || first === MINUS ? start + 1 : start;
    const infinite = (cursor.view.getInt32(at, true) & 0xffffff) === INF && PLAIN[cursor.bytes[at + 3]] === 0;
    this.lower = this.upper = Number.NaN;
    if (!infinite && !startsNumber(cursor.bytes[at])) return;
    const limit = cursor.signed();
    if (cursor.skipBlanks() !== LESS) cursor.at = start;
    else {
      this.lower = limit;
      cursor.at += 2;
    }
  }

  /** Reads `<= u`, `>= l` or `= v` if one stands at the cursor, and says whether the limits need no message. */
  private trailingLimit(): boolean {
    const { cursor } = this;
    const code = cursor.next;
    const led = !Number.isNaN(this.lower);
    if (code !== LESS && code !== GREATER && code !== EQUAL) return led && this.lower < Infinity;
    cursor.at += code === EQUAL ? 1 : 2;
    cursor.skipBlanks();
    const limit = cursor.signed();
    if (code !== LESS) this.lower = limit;
    if (code !== GREATER) this.upper = limit;
    return (code === LESS || !led) && this.lower !== Infinity && this.upper !== -Infinity;
  }

  /** The optional name before a tag's `]`. */
  private argument(): number {
    const { cursor } = this;
    if (cursor.next !== SPACE) return UNNAMED;
    cursor.at++;
    return cursor.name(this.scope.rows.symbols, PLAIN);
  }

  private con(): boolean {
    const { cursor, scope } = this;
    cursor.at += "[con".length;
    const start = cursor.offset(cursor.at + 1);
    const symbol = this.argument();
    const end = cursor.offset(cursor.at++);
    if (symbol !== UNNAMED && scope.rows.isDeclared(symbol)) return false;
    this.leadingLimit();
    this.terms();
    if (!this.trailingLimit() || cursor.overflows.length > 0) return false;
    const lower = Number.isNaN(this.lower) ? -Infinity : this.lower;
    const upper = Number.isNaN(this.upper) ? Infinity : this.upper;
    if (!areOrdinary(lower, upper)) return false;
    this.problem.constraints.addInterval(this.problem.expressions.finish(0), lower, upper);
    if (symbol !== UNNAMED) scope.nameLastRow(symbol, start, end);
    return true;
  }

  private list(): IntColumn {
    const { cursor, listed } = this;
    listed.length = 0;
    for (; ; cursor.at++) {
      cursor.skipSpace();
      listed.push(this.scope.variables.read(cursor, PLAIN));
      if (cursor.skipSpace() !== COMMA) return listed;
    }
  }

  private bound(): boolean {
    const { cursor } = this;
    const offset = cursor.offset(cursor.at);
    cursor.at += "[b]".length;
    this.leadingLimit();
    const { data, length } = this.list();
    if (PLAIN[cursor.next] !== 0) {
      if (!Number.isNaN(this.lower)) return false;
      [this.lower, this.upper] = [-Infinity, Infinity];
    } else if (!this.trailingLimit() || cursor.overflows.length > 0) return false;
    for (let k = 0; k < length; k++) this.scope.bound(data[k], this.lower, this.upper, offset);
    return true;
  }

  private cone(): boolean {
    const { cursor, scope } = this;
    const { constraints, sets } = this.problem;
    cursor.at += "[cone ".length;
    cursor.skipName(PLAIN);
    const word = cursor.text(cursor.nameStart, cursor.at);
    let exponent = 0;
    if (word.endsWith("pow")) {
      cursor.at += " '".length;
      exponent = cursor.unsigned();
      cursor.at++;
    }
    if (!scope.quietCones.has(word) || cursor.overflows.length > 0) return false;
    const symbol = this.argument();
    cursor.at++;
    const { data, length } = this.list();
    const set = exponent === 0 ? this.plainCones(word)(length) : coneSet(word, length, exponent);
    if (cursor.next !== BRACKET || sets.fault(set) || sets.dimension(set) !== length) return false;
    for (let k = 0; k < length; k++) constraints.members.push(~data[k]);
    scope.addCone(set, symbol);
    return true;
  }
}
