import type { IToken } from "chevrotain";
import { reportDeclaredTwice } from "../diagnostics/common.js";
import type { Details, Reporter, Span } from "../diagnostics/reporter.js";
import { allNearest, respelling } from "../diagnostics/suggest.js";
import { FloatColumn, IntColumn } from "../model/columns.js";
import { Memo } from "../model/memo.js";
import { Symbols } from "../model/symbols.js";
import { quote } from "../text/phrases.js";
import { spellingOf } from "./token.js";
import { spanOf } from "./tree.js";

/** Suggestions are sought among this many names, so that many errors in a huge file stay quick. */
const SUGGESTION_POOL = 200_000;

const withoutDigits = (name: string): string => name.replace(/\d/g, "");

/** A token's place in a grammar: its rule, and its label or else its type. */
export type Slot = `${string}.${string}`;

/** The names of one kind in a file. Unless it `needsDeclaring`, a name comes to be where it is first used. */
export interface NameList {
  readonly kind: "variable" | "constraint" | "matrix";
  readonly names: Declarations;
  readonly needsDeclaring?: boolean;
  /** Where alone they stand. Plain variables stand wherever no other names do. */
  readonly slots?: readonly Slot[];
}

/** Names that may be used before they are declared. Each is numbered when it is first seen. */
export class Declarations {
  /** How many are declared. */
  count = 0;
  /** Where each name is declared or, until then, first used. */
  private readonly starts: FloatColumn = new FloatColumn();
  private readonly lengths: IntColumn = new IntColumn();
  /** One more than each name's place among the declared. */
  private readonly places: IntColumn = new IntColumn();
  /** The name that each spelling stands for. */
  readonly bySpelling: Memo = new Memo();

  /** What stands before and after the first name in its token, such as quotes. */
  private marks: string[] | undefined;

  /** `spell` gives a name as the file must have it. */
  constructor(
    readonly symbols: Symbols = new Symbols(),
    private readonly spell?: (name: string) => string,
  ) {}

  /** The number of the name that a token has been lowered to. */
  intern(name: string, token: IToken): number {
    const { symbols, bySpelling } = this;
    const spelling = spellingOf(token);
    if (spelling < 0) return symbols.intern(name);
    // While all names are spelt in one way, a new spelling is a new name.
    const known = bySpelling.get(spelling);
    const isTold = symbols.isOnlyAddedTo && this.isSpeltAsBefore(name, token.image);
    const symbol = !isTold ? symbols.intern(name) : known < 0 ? symbols.addUnseen(name) : known;
    bySpelling.set(spelling, symbol);
    return symbol;
  }

  /** The same, and notes where the name is used first. */
  use(name: string, token: IToken): number {
    const symbol = this.intern(name, token);
    if (symbol >= this.starts.length) this.mark(symbol, spanOf(token));
    return symbol;
  }

  /** The number of the name that the last token of this spelling was lowered to, or -1. */
  recall(token: IToken): number {
    const spelling = spellingOf(token);
    return spelling < 0 ? -1 : this.bySpelling.get(spelling);
  }

  isDeclared(symbol: number): boolean {
    return this.places.get(symbol) !== 0;
  }

  /** The name's place in the order of declaration, or -1. */
  place(symbol: number): number {
    return this.places.get(symbol) - 1;
  }

  placeOf(name: string): number {
    const symbol = this.symbols.find(name);
    return symbol < 0 ? -1 : this.place(symbol);
  }

  declare(symbol: number, span: Span): void {
    this.places.set(symbol, ++this.count);
    this.mark(symbol, span);
  }

  span(symbol: number): Span {
    const start = this.starts.get(symbol);
    return { start, end: start + this.lengths.get(symbol) };
  }

  /** Declares a name, or reports that it already is. */
  declareOnce(symbol: number, span: Span, noun: string, reporter: Reporter): boolean {
    if (!this.isDeclared(symbol)) {
      this.declare(symbol, span);
      return true;
    }
    reportDeclaredTwice(reporter, noun, this.symbols.text(symbol), span, this.span(symbol));
    return false;
  }

  *undeclared(): Generator<number> {
    if (this.count === this.symbols.count) return;
    for (let symbol = 0; symbol < this.symbols.count; symbol++) if (!this.isDeclared(symbol)) yield symbol;
  }

  /** The help and the fixes for a name at `span` that is not declared. */
  suggest(name: string, span: Span): Details {
    const near = allNearest(name, this.declaredNames());
    const { help, fixes } = respelling(name, span, near, this.spell);
    const isOneOfSeries = near.length > 1 && near.every((other) => withoutDigits(other) === withoutDigits(name));
    return isOneOfSeries ? { help } : { help, fixes };
  }

  /** Without help of its own, the error suggests a name. */
  reportUndeclared(symbol: number, code: string, noun: string, details: Details, reporter: Reporter): void {
    const [name, span] = [this.symbols.text(symbol), this.span(symbol)];
    const advice = details.help === undefined ? this.suggest(name, span) : {};
    reporter.error(code, `${noun} ${quote(name)} is not declared`, span, { ...details, ...advice });
  }

  /** Each name's final place: the declared first, then the others. Nothing if all are in place. */
  order(): Int32Array | undefined {
    const places = new Int32Array(this.symbols.count);
    let next = this.count;
    let moved = false;
    for (let symbol = 0; symbol < places.length; symbol++) {
      places[symbol] = this.isDeclared(symbol) ? this.place(symbol) : next++;
      moved ||= places[symbol] !== symbol;
    }
    return moved ? places : undefined;
  }

  private isSpeltAsBefore(name: string, image: string): boolean {
    this.marks ??= image.split(name);
    const { marks } = this;
    return marks.length === 2 && image === marks[0] + name + marks[1];
  }

  private *declaredNames(): Generator<string> {
    for (let symbol = 0; symbol < Math.min(this.symbols.count, SUGGESTION_POOL); symbol++) {
      if (this.isDeclared(symbol)) yield this.symbols.text(symbol);
    }
  }

  private mark(symbol: number, { start, end }: Span): void {
    this.starts.set(symbol, start);
    this.lengths.set(symbol, end - start);
  }
}
