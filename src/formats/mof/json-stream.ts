// Cuts a JSON document into stretches that `JSON.parse` reads, so that no large text or value is ever held whole.

import type { Reporter } from "../../diagnostics/reporter.js";
import type { Reading, Source } from "../../syntax/source.js";
import type { Segment } from "../../syntax/window.js";
import { failSyntax, STATES } from "./json-faults.js";
import { type Keys, RepeatedKeys, stringEnd } from "./repeated-keys.js";

const SPACE: RegExp = /[ \t\r\n]*/y;
const FIRST_KEY: RegExp = /\{\s{0,99}"\w{1,30}"/y;
const BARE: RegExp = /[^\s,:[\]{}"]*/y;
const [QUOTE, COMMA] = [...'",'].map((text) => text.charCodeAt(0));
/** `[` and `{`, and `]` and `}`, differ in this bit. */
const CURLY = 32;
const OPEN = 123;
const CLOSE = 125;
/** How much text before the current place is kept, for advice on an error. */
const LEAD = 40;

const NOT_JSON: unique symbol = Symbol();

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return NOT_JSON;
  }
}

/** Reads an array that is too large for one stretch. It gets the keys that lead there. */
export type LargeArrayReader = (path: readonly string[]) => Reading<unknown[]> | undefined;

/** A pattern for plain elements, and what lowers a match and returns the offset up to which it did. */
export type Run = readonly [pattern: RegExp, lower: (match: Segment) => number];

export interface ArrayReader {
  take(elements: unknown[]): void;
  /** The run that may come next. */
  readonly run?: () => Run | undefined;
  readonly large?: LargeArrayReader;
}

export class JsonStream {
  private text = "";
  private at = 0;
  private offset = 0;
  private ended = false;
  private depth = 0;
  /** What `scan` found: the last comma between values, or -1. */
  private lastComma = -1;
  private readonly repeats: RepeatedKeys;

  constructor(
    private readonly source: Source,
    private readonly reporter: Reporter,
  ) {
    this.repeats = new RepeatedKeys(reporter);
  }

  get position(): number {
    return this.offset + this.at;
  }

  /** Passes over white space, and returns the next character, or nothing at the end. */
  *peek(): Reading<string> {
    for (;;) {
      SPACE.lastIndex = this.at;
      SPACE.test(this.text);
      this.at = SPACE.lastIndex;
      if (this.at < this.text.length || this.ended) return this.text.charAt(this.at);
      yield* this.fill(1);
    }
  }

  *end(): Reading<void> {
    if ((yield* this.peek()) !== "") yield* this.fail(STATES.end);
    this.repeats.report();
  }

  /** Goes through the object at the current place. `read` must consume the value of each key. */
  *members(read: (key: string) => Reading<void>): Reading<void> {
    const keys: Keys = new Map();
    this.enter();
    for (let state: string = STATES.firstKey; ; state = STATES.nextKey) {
      const next = yield* this.peek();
      if (next === "}" && state === STATES.firstKey) break;
      if (next !== '"') yield* this.fail(state);
      const start = this.position;
      const key = String(yield* this.scalar());
      this.repeats.add(keys, key, { start, end: this.position });
      if ((yield* this.peek()) !== ":") yield* this.fail(STATES.afterKey);
      this.at++;
      yield* read(key);
      if (yield* this.closes("}", STATES.afterMember)) break;
    }
    this.leave();
  }

  /** Goes through the array at the current place. `read` must consume one element or more. */
  *elements(read: (state: string) => Reading<void>): Reading<void> {
    this.enter();
    for (let state: string = STATES.firstElement; ; state = STATES.nextElement) {
      if ((yield* this.peek()) === "]" && state === STATES.firstElement) break;
      yield* read(state);
      if (yield* this.closes("]", STATES.afterElement)) break;
    }
    this.leave();
  }

  /** Passes the elements of the array at the current place to a reader, many at a time. */
  batches({ take, run, large }: ArrayReader): Reading<void> {
    const stream = this;
    return this.elements(function* (state) {
      yield* stream.fill(stream.source.pieceSize);
      if (run && stream.offer(run())) return;
      take(stream.guessBatch() ?? (yield* stream.scanBatch(state)) ?? [yield* stream.value(large)]);
    });
  }

  *value(large?: LargeArrayReader, path: readonly string[] = []): Reading<unknown> {
    const next = yield* this.peek();
    if (next !== "{" && next !== "[") return yield* this.scalar();
    yield* this.fill(this.source.pieceSize);
    const end = this.scan(this.at + 1);
    if (end >= 0) return yield* this.parse(end + 1);
    if (next === "[") {
      const special = large?.(path);
      if (special) return yield* special;
      const batches: unknown[][] = [];
      yield* this.batches({ take: (elements) => batches.push(elements) });
      return batches.flat();
    }
    const stream = this;
    const entries: [string, unknown][] = [];
    yield* this.members(function* (key) {
      entries.push([key, yield* stream.value(large, [...path, key])]);
    });
    return Object.fromEntries(entries);
  }

  /** Passes over a value that is known to be sound. */
  *skip(): Reading<void> {
    const next = yield* this.peek();
    if (next !== "{" && next !== "[") {
      yield* this.scalar();
      return;
    }
    const end = this.scan(this.at + 1);
    if (end >= 0) this.at = end + 1;
    else yield* next === "{" ? this.members(() => this.skip()) : this.elements(() => this.skip());
  }

  private enter(): void {
    this.checkDepth(++this.depth, this.at++);
  }

  private leave(): void {
    this.depth--;
    this.at++;
  }

  private checkDepth(depth: number, at: number): void {
    if (depth <= this.reporter.limits.nesting) return;
    const start = this.offset + at;
    this.reporter.clear();
    this.reporter.pastLimit("nesting", "values are nested too deeply", { start, end: start + 1 });
  }

  private *closes(bracket: string, state: string): Reading<boolean> {
    const next = yield* this.peek();
    if (next === ",") this.at++;
    else if (next !== bracket) yield* this.fail(state);
    return next === bracket;
  }

  /** Has at least `length` characters at hand, if the input has them. */
  private *fill(length: number): Reading<void> {
    if (this.ended || this.text.length - this.at >= length) return;
    const kept = Math.max(0, this.at - LEAD);
    const pieces = [this.text.slice(kept)];
    for (let have = this.text.length - this.at; have < length && !this.ended; ) {
      const piece = yield* this.source.next();
      this.ended = piece === undefined;
      pieces.push(piece ?? "");
      have += piece?.length ?? 0;
    }
    this.text = pieces.join("");
    this.offset += kept;
    this.at -= kept;
  }

  private *scalar(): Reading<unknown> {
    for (;;) {
      BARE.lastIndex = this.at;
      const end =
        this.text[this.at] === '"' ? stringEnd(this.text, this.at) + 1 : BARE.test(this.text) ? BARE.lastIndex : 0;
      if (end < this.text.length || this.ended) return yield* this.parse(end);
      const length = this.text.length - this.at;
      if (length > this.reporter.limits.lineLength) {
        this.reporter.clear();
        this.reporter.pastLimit("lineLength", "this value is too long", {
          start: this.position,
          end: this.position + 1,
        });
      }
      yield* this.fill(Math.min(2 * length, this.reporter.limits.lineLength) + 1);
    }
  }

  private *parse(end: number): Reading<unknown> {
    const text = this.text.slice(this.at, end);
    const value = tryParse(text);
    if (value === NOT_JSON) yield* this.fail(STATES.nextElement);
    this.repeats.search({ text, offset: this.position }, value);
    this.at = end;
    return value;
  }

  /** Where the object or array that is open at `start` closes, or -1 if that is not at hand. */
  private scan(start: number): number {
    const { text } = this;
    let depth = 0;
    this.lastComma = -1;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) at = stringEnd(text, at);
      else if (code === COMMA && depth === 0) this.lastComma = at;
      else if ((code | CURLY) === OPEN) this.checkDepth(this.depth + ++depth, at);
      else if ((code | CURLY) === CLOSE && depth-- === 0) return at;
    }
    return -1;
  }

  private offer(run: Run | undefined): boolean {
    if (!run) return false;
    const [pattern, lower] = run;
    const { position, at } = this;
    pattern.lastIndex = at;
    if (pattern.test(this.text))
      this.at = lower({ text: this.text.slice(at, pattern.lastIndex), offset: position }) - this.offset;
    return this.at > at;
  }

  /** Cuts before the last object that begins like the first. If that parses, the cut was between two elements. */
  private guessBatch(): unknown[] | undefined {
    const { text, at } = this;
    FIRST_KEY.lastIndex = at;
    const start = FIRST_KEY.exec(text)?.[0];
    if (!start) return undefined;
    let cut = text.lastIndexOf(start) - 1;
    while (cut > at && text.charCodeAt(cut) <= 32) cut--;
    return cut > at && text.charCodeAt(cut) === COMMA ? this.batchUpTo(cut) : undefined;
  }

  private *scanBatch(state: string): Reading<unknown[] | undefined> {
    const end = this.scan(this.at);
    const cut = end >= 0 ? end : this.lastComma;
    return cut < 0 ? undefined : (this.batchUpTo(cut) ?? (yield* this.fail(state)));
  }

  private batchUpTo(cut: number): unknown[] | undefined {
    const text = this.text.slice(this.at, cut);
    const batch = tryParse(`[${text}]`);
    if (!Array.isArray(batch) || batch.length === 0) return undefined;
    this.repeats.search({ text, offset: this.position }, batch);
    this.at = cut;
    return batch;
  }

  private *fail(state: string): Reading<never> {
    yield* this.fill(this.text.length - this.at + 1000);
    const segment = { text: this.text.slice(this.at), offset: this.position };
    return failSyntax(this.reporter, state, segment, this.text.slice(Math.max(0, this.at - LEAD), this.at), this.ended);
  }
}
