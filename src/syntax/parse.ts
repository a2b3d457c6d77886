import type { CstChildrenDictionary, CstElement, CstNode, IToken } from "chevrotain";
import { END, type Loop, type Parser, type RuleFunction, SLICE } from "./compiler/compiled.js";
import { lazyList, type Slice } from "./lazy-list.js";
import { type RoundShapes, Rounds } from "./shapes/rounds.js";
import type { ShapeStore, StatementShapes } from "./shapes/statement-shapes.js";
import type { Tokens } from "./tokens.js";

/** What is known of a long repetition after its first slice. */
interface LongRepetition {
  /** Where its further slices start, and where the last sound one ends. */
  readonly bounds: number[];
  readonly slices: Map<string, Slice<CstElement>[]>;
}

export const WHOLE = 0;

/** One attempt to parse the tokens from `start` to `end`, and what came of it. */
export class Parse implements Parser {
  // Declared only, since a defined field would be written twice for each statement.
  declare readonly tokens: Tokens;
  declare readonly kinds: Uint16Array;
  declare readonly start: number;
  declare readonly end: number;
  declare at: number;
  /** Absent after a misfit. The rule may have ended before `end`. */
  declare node: CstNode | undefined;
  declare block: string | undefined;
  declare owner: CstChildrenDictionary | undefined;
  declare private readonly keptTokens: number;
  declare private store: ShapeStore | undefined;
  /** By the token at which each became long. */
  declare private longs: Map<number, LongRepetition> | undefined;

  /** A lazy list keeps the nodes of up to `keptTokens` tokens. With `WHOLE`, no list is lazy. */
  constructor(tokens: Tokens, start: number, end: number, keptTokens: number, store?: ShapeStore) {
    this.tokens = tokens;
    this.kinds = tokens.kinds;
    this.start = this.at = start;
    this.end = end;
    this.node = this.block = this.owner = this.longs = undefined;
    this.keptTokens = keptTokens;
    this.store = store;
  }

  /** Whether some list in its tree will read the tokens' columns later. */
  get isLazy(): boolean {
    return this.longs !== undefined;
  }

  /** With `shapes`, the node may be one that is reused. */
  run(rule: RuleFunction, shapes?: StatementShapes): void {
    const { kinds, end } = this;
    const next = kinds[end];
    kinds[end] = END;
    const shape = shapes?.find(this.tokens, this.start);
    this.node = shape ? shape.node : rule(this);
    if (shapes && shape) this.at = shapes.end;
    kinds[end] = next;
  }

  /** A plug-in's rule gets trees of its own, and real lists. */
  enter(rule: string): void {
    if (this.store?.passing.knows(rule) === false) this.store = undefined;
  }

  take(): IToken {
    return new this.tokens.Token(this.tokens, this.at++);
  }

  repeat(children: CstChildrenDictionary, loop: Loop): boolean {
    let outcome =
      (this.store && this.repeatShapes(children, loop, this.store.ofLoop(loop))) ?? loop(this, children, SLICE);
    while (outcome === "more" && this.keptTokens === WHOLE) outcome = loop(this, children, SLICE);
    return outcome === "more" ? this.defer(children, loop) : outcome;
  }

  /** From a token where a repetition became long, the start of its last sound slice. Any other stays. */
  pastRepeats(index: number): number {
    return this.longs?.get(index)?.bounds.at(-2) ?? index;
  }

  /** The statement's tokens, however many they are. */
  tokenList(): IToken[] {
    const { tokens, start, end } = this;
    if (end - start <= SLICE) return tokens.list(start, end);
    const slices = Array.from({ length: Math.ceil((end - start) / SLICE) }, (_, k): Slice<IToken> => {
      const [first, last] = [start + k * SLICE, Math.min(end, start + (k + 1) * SLICE)];
      return { length: last - first, load: () => tokens.list(first, last) };
    });
    return lazyList(slices, 1);
  }

  /** Passes over a repetition by the shapes of its rounds. It gives nothing, and has taken nothing, if one has none. */
  private repeatShapes(children: CstChildrenDictionary, loop: Loop, shapes: RoundShapes): boolean | undefined {
    const { tokens, at: start } = this;
    const isWhole = shapes.pass(tokens, start);
    const { count, last, end } = shapes;
    if (count < 2) return undefined;
    const isList = isWhole && Rounds.storedIn(children, shapes, tokens)?.moveTo(start) === true;
    const isLong = end - start > SLICE;
    this.at = end;
    // A long repetition that ends in a misfit, as at the end of the window, need not be parsed again.
    if (!isList && (isWhole || !isLong || this.fitsOneRound(loop))) {
      this.at = start;
      return undefined;
    }
    if (isLong) this.addLong(start + (shapes.list[tokens.shapes[start]]?.length ?? 0), [last, end]);
    return isList;
  }

  /** It tries without shapes, or each repetition within the round would make a trial of its own, and double the time. */
  private fitsOneRound(loop: Loop): boolean {
    const { store } = this;
    this.store = undefined;
    const outcome = loop(this, {}, 0);
    this.store = store;
    return outcome !== false;
  }

  private addLong(start: number, bounds: number[]): LongRepetition {
    const long: LongRepetition = { bounds, slices: new Map() };
    this.longs = (this.longs ?? new Map()).set(start, long);
    return long;
  }

  /** Puts lazy lists for the rest of a repetition into `children`. */
  private defer(children: CstChildrenDictionary, loop: Loop): boolean {
    const long = this.longs?.get(this.at) ?? this.survey(loop);
    if (!long) return false;
    this.at = long.bounds[long.bounds.length - 1];
    for (const [label, slices] of long.slices) {
      const head = children[label] ?? [];
      children[label] = lazyList([{ length: head.length, load: () => head }, ...slices], this.keptTokens / SLICE);
    }
    return true;
  }

  /** A faulty statement is never visited, so the rest is parsed now, though its nodes are only counted. */
  private survey(loop: Loop): LongRepetition | undefined {
    const long = this.addLong(this.at, [this.at]);
    for (let outcome: ReturnType<Loop> = "more"; outcome === "more"; long.bounds.push(this.at)) {
      const start = this.at;
      const children: CstChildrenDictionary = {};
      outcome = loop(this, children, SLICE);
      if (!outcome) return undefined;
      for (const [label, { length }] of Object.entries(children)) {
        const slices = long.slices.get(label) ?? [];
        slices.push(this.slice(loop, start, label, length));
        long.slices.set(label, slices);
      }
    }
    return long;
  }

  private slice(loop: Loop, start: number, label: string, length: number): Slice<CstElement> {
    const load = (): CstElement[] => {
      const again = new Parse(this.tokens, start, this.end, this.keptTokens, this.store);
      const children: CstChildrenDictionary = {};
      again.longs = this.longs;
      again.run((parser) => void loop(parser, children, SLICE));
      return children[label];
    };
    return { length, load };
  }
}
