// Reads a JSON document piece by piece, so that no large text is ever held whole. The scanner reads each value that is
// sound and at hand. Any other is entered here, and its parts are offered to the scanner in turn.

import type { Proposal } from "../../diagnostics/proposal.js";
import type { Reporter, Span } from "../../diagnostics/reporter.js";
import type { Reading, Source } from "../../syntax/source.js";
import { COMMA } from "../../text/characters.js";
import { STATES, syntaxFault } from "./json-faults.js";
import { JsonScanner } from "./json-scanner.js";
import { tryParse } from "./json-text.js";
import { FIRST_REPEATS, type Member, type Repeat, repeatsIn, reportRepeat } from "./repeats.js";

const SPACE: RegExp = /[ \t\r\n]*/y;
const BARE: RegExp = /[^\s,:[\]{}"]*/y;
/** How much text before the current place is kept, for advice on an error. */
const LEAD = 40;
/** How deep the scanner may recurse. */
const SCANNER_LEVELS = 1000;
/** Below this depth, text on which the scanner gave up is not offered again: that would take quadratic time. */
const DEEPEST_RETRY = 8;

/** Reads an array that is too large to be held as values. It gets the keys that lead there. */
export type LargeArrayReader = (path: readonly string[]) => Reading<unknown[]> | undefined;

/** Seeks fixes for a syntax error in the token at an offset. It may rewind the input. */
export type SyntaxMender = (offset: number) => Reading<Proposal[]>;

/** Takes an element of an array. `members` is how many members its objects have in all, if they have been counted. */
export type Taker = (element: unknown, members?: number) => void;

/** Where the string or the bare word at `start` ends, which may be past the text. */
function scalarEnd(text: string, start: number): number {
  BARE.lastIndex = start;
  if (text[start] !== '"') return BARE.test(text) ? BARE.lastIndex : start;
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

export class JsonStream {
  private text = "";
  private at = 0;
  private offset = 0;
  private ended = false;
  /** The brackets that have been entered and not left. */
  private readonly open: string[] = [];
  private readonly scanner: JsonScanner = new JsonScanner();
  /** The position at which the scanner last gave up. */
  private givenUpAt = 0;
  /** Keys that an object has twice. To keep the last, as `JSON.parse` does, would hide a lost `}, {`. */
  readonly repeats: Repeat[] = [];

  constructor(
    private readonly source: Source,
    private readonly reporter: Reporter,
    private readonly mend?: SyntaxMender,
  ) {}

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
    for (const repeat of this.repeats) reportRepeat(this.reporter, repeat);
  }

  /** Goes through the object at the current place, and returns its first repeat. `read` must consume each value. */
  *members(read: (key: string, span: Span) => Reading<unknown>): Reading<Repeat | undefined> {
    const members: Member[] = [];
    this.enter();
    for (let state: string = STATES.firstKey; ; state = STATES.nextKey) {
      const next = yield* this.peek();
      if (next === "}" && state === STATES.firstKey) break;
      if (next !== '"') yield* this.fail(state);
      const start = this.position;
      const key = String(yield* this.scalar());
      const span = { start, end: this.position };
      if ((yield* this.peek()) !== ":") yield* this.fail(STATES.afterKey);
      this.at++;
      const value = yield* read(key, span);
      members.push({ key, span, value, end: this.position });
      if (yield* this.closes("}", STATES.afterMember)) break;
    }
    this.leave();
    const repeats = repeatsIn(members, this.open.at(-1) === "[");
    for (const repeat of repeats) if (this.repeats.length <= this.reporter.limits.errors) this.repeats.push(repeat);
    return repeats[0];
  }

  /** Goes through the array at the current place. `read` must consume one element or more. */
  *elements(read: () => Reading<void>): Reading<void> {
    this.enter();
    for (let more = (yield* this.peek()) !== "]"; more; more = !(yield* this.closes("]", STATES.afterElement))) {
      yield* read();
    }
    this.leave();
  }

  /** Passes each element of the array at the current place to `take`. */
  each(take: Taker, large?: LargeArrayReader): Reading<void> {
    const stream = this;
    return this.elements(function* () {
      yield* stream.peek();
      yield* stream.fill(stream.source.pieceSize);
      if (!stream.scanElements(take)) take(yield* stream.value(large));
    });
  }

  *value(large?: LargeArrayReader, path: readonly string[] = []): Reading<unknown> {
    const next = yield* this.peek();
    if (next !== "{" && next !== "[") return yield* this.scalar();
    yield* this.fill(this.source.pieceSize);
    const whole = this.scan(this.at);
    if (whole !== undefined) return whole;
    if (next === "[") {
      const special = large?.(path);
      if (special) return yield* special;
      const list: unknown[] = [];
      yield* this.each((element) => list.push(element));
      return list;
    }
    const stream = this;
    const entries: [string, unknown][] = [];
    const repeat = yield* this.members(function* (key) {
      const value = yield* stream.value(large, [...path, key]);
      entries.push([key, value]);
      return value;
    });
    const object = Object.fromEntries(entries);
    if (repeat) FIRST_REPEATS.set(object, repeat);
    return object;
  }

  /** Passes over a value, and keeps none of it. */
  *skip(): Reading<void> {
    const next = yield* this.peek();
    if (next !== "{" && next !== "[") yield* this.scalar();
    else if (this.scan(this.at) === undefined)
      yield* next === "{" ? this.members(() => this.skip()) : this.elements(() => this.skip());
  }

  /** Reads the value at `start` and moves past it, if the scanner can. */
  private scan(start: number): unknown {
    const { scanner } = this;
    const depth = this.open.length;
    if (depth > DEEPEST_RETRY && this.offset + start < this.givenUpAt) return undefined;
    scanner.at = start;
    scanner.members = 0;
    scanner.levels = Math.min(this.reporter.limits.nesting - depth, SCANNER_LEVELS);
    const value = scanner.value();
    if (value === undefined) this.givenUpAt = this.offset + scanner.at;
    else this.at = scanner.at;
    return value;
  }

  /** Takes elements for as long as the scanner can read them, and says whether there were any. */
  private scanElements(take: Taker): boolean {
    const { scanner, at: start } = this;
    for (let element = this.scan(start); element !== undefined; element = this.scan(scanner.at)) {
      take(element, scanner.members);
      if (!scanner.pass(COMMA)) break;
    }
    return this.at > start;
  }

  private enter(): void {
    if (this.open.push(this.text[this.at]) > this.reporter.limits.nesting)
      this.pastLimit("nesting", "values are nested too deeply");
    this.at++;
  }

  private leave(): void {
    this.open.pop();
    this.at++;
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
    this.scanner.load(this.text);
  }

  private *scalar(): Reading<unknown> {
    for (;;) {
      const end = scalarEnd(this.text, this.at);
      if (end < this.text.length || this.ended) {
        const value = tryParse(this.text.slice(this.at, end));
        if (value === undefined) yield* this.fail(STATES.nextElement);
        this.at = end;
        return value;
      }
      const length = this.text.length - this.at;
      if (length > this.reporter.limits.lineLength) this.pastLimit("lineLength", "this value is too long");
      yield* this.fill(Math.min(2 * length, this.reporter.limits.lineLength) + 1);
    }
  }

  private pastLimit(limit: "nesting" | "lineLength", what: string): never {
    this.reporter.clear();
    this.reporter.pastLimit(limit, what, { start: this.position, end: this.position + 1 });
  }

  private *fail(state: string): Reading<never> {
    yield* this.fill(this.text.length - this.at + 1000);
    const segment = { text: this.text.slice(this.at), offset: this.position };
    const lead = this.text.slice(Math.max(0, this.at - LEAD), this.at);
    const { code, message, span, help } = syntaxFault(state, segment, lead, this.ended);
    const fixes = this.mend && (yield* this.mend(span.start));
    // Nothing else found so far is worth telling.
    this.reporter.clear();
    return this.reporter.fatal(code, message, span, { help, fixes });
  }
}
