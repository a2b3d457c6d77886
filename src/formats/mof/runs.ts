// Lowers the runs of grammars/mof/runs.ts. An element that needs a message is left: the cursor's `accepted` stops before it.

import { IntColumn } from "../../model/columns.js";
import { UNNAMED } from "../../model/names.js";
import type { Problem } from "../../model/problem.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { Cursor } from "../../syntax/cursor.js";
import { NameQueue } from "../../syntax/name-queue.js";
import type { Segment } from "../../syntax/window.js";
import type { SetJson } from "./document.js";
import type { ElementReader } from "./read-elements.js";
import { mayRepeatKeys } from "./repeated-keys.js";
import type { TermList } from "./terms.js";

const [QUOTE, COMMA, COLON, END_OF_LIST, CLOSE, LETTER_A, LETTER_E, LETTER_N] = [...'",:]}Aen'].map((text) =>
  text.charCodeAt(0),
);
const NO_BARE_NAMES: Uint8Array = new Uint8Array(0);
const REMEMBERED_SETS = 100_000;

/** For each shape of interval, its type and keys as they stand in quotes. */
const INTERVALS: readonly (readonly Uint8Array[])[] = [
  ["LessThan", "upper"],
  ["GreaterThan", "lower"],
  ["EqualTo", "value"],
  ["Interval", "lower", "upper"],
].map((words) => words.map((word) => new TextEncoder().encode(`"${word}"`)));

export class MofRuns {
  private readonly cursor: Cursor = new Cursor();
  private readonly queue: NameQueue;
  private readonly rows: IntColumn = new IntColumn();
  /** Each set's text, and the set if it needs no message. */
  private readonly sets: Map<string, ConstraintSet | undefined> = new Map();
  private readonly ends: Float64Array = new Float64Array(2);

  constructor(
    private readonly problem: Problem,
    private readonly elements: ElementReader,
  ) {
    this.queue = new NameQueue(this.cursor, elements, problem.expressions.linear.first);
  }

  // Each of the next three returns the offset up to which it has taken its run.

  variables(run: Segment): number {
    return this.each(run, () => {
      const { cursor, elements } = this;
      this.enter("name");
      const declared = elements.declarePlain(cursor.name(elements.symbols, NO_BARE_NAMES));
      cursor.skipPast(CLOSE);
      return declared;
    });
  }

  constraints(run: Segment): number {
    const { expressions, constraints } = this.problem;
    const taken = this.each(run, () => {
      const rows = expressions.count;
      if (this.constraint()) return true;
      this.queue.flush();
      this.elements.forgetUses();
      expressions.truncate(rows);
      constraints.discard();
      return false;
    });
    this.queue.flush();
    return taken;
  }

  terms(run: Segment, list: TermList): number {
    const { cursor } = this;
    const uses = { symbols: this.elements.symbols, useAt: (): void => {} };
    const [first, second] = [list.first, list.second].map((column) => new NameQueue(cursor, uses, column));
    const taken = this.each(run, () => {
      const row = list.vector ? this.rowOfTerm() : 0;
      const coefficient = this.coefficient();
      if (cursor.overflows.length > 0) return false;
      if (list.vector) list.rows.push(row);
      list.coefficients.push(coefficient);
      this.variableOfTerm(first);
      if (list.quadratic) this.variableOfTerm(second);
      cursor.skipPast(CLOSE);
      if (list.vector) cursor.skipPast(CLOSE);
      return true;
    });
    first.flush();
    second.flush();
    return taken;
  }

  private each({ text, offset }: Segment, element: () => boolean): number {
    const cursor = this.cursor.load({ image: text, startOffset: offset });
    while (element()) {
      cursor.accepted = cursor.at;
      if (cursor.done) break;
      cursor.skipPast(COMMA);
    }
    return cursor.offset(cursor.accepted);
  }

  /** Moves to the value of the next key, which is at least as long as `key`, and returns its first byte. */
  private enter(key: string): number {
    const { cursor } = this;
    cursor.skipPast(QUOTE);
    cursor.at += key.length + 1;
    cursor.skipPast(COLON);
    return cursor.skipSpace();
  }

  private rowOfTerm(): number {
    this.enter("output_index");
    const row = this.cursor.natural() - 1;
    this.enter("scalar_term");
    return row;
  }

  private coefficient(): number {
    this.enter("coefficient");
    return this.cursor.signed();
  }

  private variableOfTerm(queue: NameQueue): void {
    this.enter("variable");
    this.cursor.skipName(NO_BARE_NAMES);
    queue.push(this.cursor.at, this.elements.current);
  }

  /** Moves past a list's `[` or `,`, and says whether an element follows. */
  private hasNext(): boolean {
    const { cursor } = this;
    if (cursor.skipSpace() !== END_OF_LIST) cursor.at++;
    if (cursor.skipSpace() !== END_OF_LIST) return true;
    cursor.at++;
    return false;
  }

  private constraint(): boolean {
    const { cursor, elements } = this;
    const { constraints, sets } = this.problem;
    cursor.skipPast(QUOTE);
    const named = cursor.bytes[cursor.at--] === LETTER_N;
    if (named) this.enter("name");
    const symbol = named ? cursor.name(constraints.names.symbols, NO_BARE_NAMES) : UNNAMED;
    if (named && !elements.isNewName(symbol)) return false;
    this.enter("function");
    this.enter("type");
    const start = constraints.members.length;
    // These two letters tell the four types apart.
    const isVector = cursor.bytes[cursor.at + '"V'.length] === LETTER_E;
    const isAffine = cursor.bytes[cursor.at + '"Vector'.length] === LETTER_A;
    cursor.skipName(NO_BARE_NAMES);
    if (!isAffine) this.plain(isVector);
    else if (!this.affine(isVector)) return false;
    this.enter("set");
    const setStart = cursor.at;
    const shape = isVector ? -1 : this.interval();
    if (cursor.overflows.length > 0) return false;
    if (shape >= 0) {
      const lower = shape === 0 ? -Infinity : this.ends[0];
      const upper = shape === 1 ? Infinity : this.ends[shape === 3 ? 1 : 0];
      if (lower > upper) return false;
      constraints.addInterval(constraints.members.data[--constraints.members.length], lower, upper, shape);
    } else {
      const set = this.otherSet(setStart);
      if (!set || sets.isScalar(set.type) === isVector || sets.dimension(set) !== constraints.members.length - start)
        return false;
      elements.noteFeatures(set);
      constraints.add(set);
    }
    cursor.skipPast(CLOSE);
    if (named) elements.nameLast(symbol);
    elements.current++;
    return true;
  }

  private plain(isVector: boolean): void {
    const { cursor, elements } = this;
    this.enter("name");
    for (let more = !isVector || this.hasNext(); more; more = isVector && this.hasNext()) {
      const variable = cursor.name(elements.symbols, NO_BARE_NAMES);
      elements.use(variable, elements.current);
      this.problem.constraints.members.push(~variable);
    }
  }

  /** The rows of a vector function's terms must ascend. */
  private affine(isVector: boolean): boolean {
    const { cursor, rows } = this;
    const { expressions, constraints } = this.problem;
    const { linear } = expressions;
    const first = linear.length;
    rows.length = 0;
    for (this.enter("terms"); this.hasNext(); cursor.skipPast(CLOSE)) {
      if (isVector) rows.push(this.rowOfTerm());
      linear.coefficients.push(this.coefficient());
      this.variableOfTerm(this.queue);
      if (isVector) cursor.skipPast(CLOSE);
    }
    this.enter("constant");
    if (!isVector) constraints.members.push(expressions.finish(cursor.signed()));
    let next = 0;
    for (let row = 0; isVector && this.hasNext(); row++) {
      const start = next;
      while (next < rows.length && rows.data[next] === row) next++;
      constraints.members.push(expressions.finishRange(cursor.signed(), first + start, first + next));
    }
    return next === rows.length;
  }

  /** Reads an interval with exactly its keys, and returns its shape; else -1. */
  private interval(): number {
    const { cursor } = this;
    this.enter("type");
    for (let shape = 0; shape < INTERVALS.length; shape++) {
      const words = INTERVALS[shape];
      if (!this.takes(words[0])) continue;
      for (let k = 1; k < words.length; k++) {
        if (cursor.skipSpace() !== COMMA) return -1;
        cursor.at++;
        cursor.skipSpace();
        if (!this.takes(words[k])) return -1;
        cursor.skipPast(COLON);
        cursor.skipSpace();
        this.ends[k - 1] = cursor.signed();
      }
      if (cursor.skipSpace() !== CLOSE) return -1;
      cursor.at++;
      return shape;
    }
    return -1;
  }

  private takes(word: Uint8Array): boolean {
    const { bytes, at } = this.cursor;
    for (let k = 1; k < word.length; k++) if (bytes[at + k] !== word[k]) return false;
    this.cursor.at += word.length;
    return true;
  }

  private otherSet(start: number): ConstraintSet | undefined {
    const { cursor, sets } = this;
    cursor.at = start;
    cursor.skipPast(CLOSE);
    const text = cursor.text(start, cursor.at);
    if (!sets.has(text)) {
      if (sets.size > REMEMBERED_SETS) sets.clear();
      const json: SetJson = JSON.parse(text);
      // Slices keep their whole piece of the input alive, and parsed strings do not.
      sets.set(JSON.parse(JSON.stringify(text)), mayRepeatKeys(text, json) ? undefined : this.elements.plainSet(json));
    }
    return sets.get(text);
  }
}
