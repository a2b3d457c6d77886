// Reads JSON as it was meant, and notes each slip on the way: in its quotes, numbers, commas, colons and comments, and
// a bracket whose loss shows at once.

import { type Change, changed, inOrder } from "../../../diagnostics/proposal.js";
import { INVISIBLE } from "../../../diagnostics/typography.js";
import { keyAt, type LooseToken, matchAt, scalarAt } from "./loose-tokens.js";
import { openRangeAt } from "./open-ranges.js";

export interface Mending {
  /** In order. No two touch. */
  readonly changes: readonly Change[];
  /** The mended text. One that is cut has had its brackets closed. */
  readonly json: string;
  /** Whether a change might as well have been another, so that the schema has to bear it out. */
  readonly hasGuess: boolean;
  /** Whether a number has a second reading. */
  readonly isAmbiguous: boolean;
  readonly repeatsKey: boolean;
}

export interface MendingOptions {
  /** Whether the file goes on after the text. */
  readonly isCut: boolean;
  readonly mostSlips?: number;
  /** Which reading a number with several gets. */
  readonly reading?: number;
}

type Step = "value" | "key" | "colon" | "separator" | "done" | "stuck";

interface Container {
  readonly closer: "}" | "]";
  readonly keys: Set<string>;
  /** Where its latest value starts. */
  latest: number;
}

const SPACE: RegExp = /[ \t\r\n]*/y;
const ODD_SPACE: RegExp = new RegExp(String.raw`[^\S \t\r\n]|[${INVISIBLE}]`, "y");
const COMMENT: RegExp = /(?:\/\/|#)[^\r\n]*|\/\*[\s\S]*?\*\//y;
const COMMA: RegExp = /[,;\uff0c]/y;
const COLON: RegExp = /=>|:[=:]?|==?|[;\uff1a]/y;
const NEXT_OBJECT: RegExp = /,?\s*\{/y;
const NEXT_MEMBER: RegExp = /,\s*"\w+"\s*:/y;
/** A text that is cut is left this far before its end, so that no token is cut. */
const MARGIN = 300;

/** Touching changes are made one, so that their order cannot be mistaken. */
function joined(changes: readonly Change[]): Change[] {
  const result: Change[] = [];
  for (const change of inOrder(changes)) {
    const last = result.at(-1);
    if (last?.span.end !== change.span.start) result.push(change);
    else result[result.length - 1] = { span: { ...last.span, end: change.span.end }, text: last.text + change.text };
  }
  return result;
}

class SlipReader {
  private at = 0;
  /** The end of the latest token that is kept. */
  private end = 0;
  private readonly open: Container[] = [];
  private readonly changes: Change[] = [];
  private hasGuess = false;
  private isAmbiguous = false;
  private repeatsKey = false;

  constructor(
    private readonly text: string,
    private readonly options: MendingOptions,
  ) {}

  read(): Mending | undefined {
    const { mostSlips = Infinity } = this.options;
    for (let step: Step = "value"; step !== "done"; step = this[step]()) {
      this.passSpace();
      if (step === "stuck" || this.changes.length > mostSlips) return undefined;
    }
    const changes = joined(this.changes);
    const closers = this.open.map(({ closer }) => closer).reverse();
    const { hasGuess, isAmbiguous, repeatsKey } = this;
    return {
      changes,
      json: changed(this.text.slice(0, this.at), changes) + closers.join(""),
      hasGuess,
      isAmbiguous,
      repeatsKey,
    };
  }

  private value(): Step {
    const { text, at } = this;
    const container = this.open.at(-1);
    if (container) container.latest = at;
    const range = openRangeAt(text, at);
    if (range) return this.token(range, "separator");
    if (text[at] !== "{" && text[at] !== "[")
      return this.token(scalarAt(text, at, container?.closer === "]"), "separator");
    const closer = text[at] === "{" ? "}" : "]";
    this.open.push({ closer, keys: new Set(), latest: at });
    this.end = ++this.at;
    return this.passCommas() === closer ? "separator" : closer === "}" ? "key" : "value";
  }

  private key(): Step {
    const token = keyAt(this.text, this.at);
    const { keys } = this.open[this.open.length - 1];
    this.repeatsKey ||= keys.size === keys.add(token?.spellings[0] ?? "").size;
    return this.token(token, "colon");
  }

  private colon(): Step {
    const typed = this.next(COLON) ?? this.next(COMMA);
    this.hasGuess ||= typed === undefined || typed === ",";
    if (typed !== undefined) return this.token({ typed, spellings: [":"] }, "value");
    this.change(this.end, this.end, ":");
    return "value";
  }

  /** After a value. */
  private separator(): Step {
    const { text, at, open } = this;
    const [container, outer] = [open.at(-1), open.at(-2)];
    if (this.options.isCut && at > text.length - MARGIN) return "done";
    if (at === text.length) return container ? "stuck" : "done";
    if (!container) return this.passCommas() === undefined ? "separator" : "stuck";
    if (text[at] === container.closer) {
      open.pop();
      this.end = ++this.at;
      return "separator";
    }
    const isObject = container.closer === "}";
    const belongsOutside = text[at] === (isObject ? "]" : "}") || this.next(isObject ? NEXT_OBJECT : NEXT_MEMBER);
    if (!belongsOutside) return this.comma(isObject ? "key" : "value");
    this.hasGuess = true;
    if (outer && outer.closer !== container.closer) {
      this.change(this.end, this.end, container.closer);
      open.pop();
    } else if (isObject && text[at] !== "]" && text[container.latest] === "{") {
      this.change(container.latest, container.latest, "[");
      open.push({ closer: "]", keys: new Set(), latest: container.latest });
    } else return "stuck";
    return "separator";
  }

  private comma(then: Step): Step {
    const [start, typed] = [this.at, this.next(COMMA)];
    if (typed === undefined) {
      // In `1-2` and `2x`, nothing shows where one value would end.
      if (start === this.end && !/["\]}]/.test(this.text[start - 1] + this.text[start])) return "stuck";
      this.change(this.end, this.end, ",");
      return then;
    }
    this.at++;
    const next = this.passCommas();
    const isLast = next === "]" || next === "}";
    if (isLast || typed !== ",") this.change(start, start + 1, isLast ? "" : ",");
    return isLast ? "separator" : then;
  }

  private token(token: LooseToken | undefined, then: Step): Step {
    if (!token) return "stuck";
    const { typed, spellings, isGuess = false } = token;
    const spelling = spellings[this.options.reading ?? 0] ?? spellings[0];
    if (spelling !== typed) this.change(this.at, this.at + typed.length, spelling);
    this.hasGuess ||= isGuess;
    this.isAmbiguous ||= spellings.length > 1;
    this.at += typed.length;
    this.end = this.at;
    return then;
  }

  /** Removes commas that separate nothing, and returns the character after them. */
  private passCommas(): string | undefined {
    for (this.passSpace(); this.next(COMMA); this.passSpace()) this.change(this.at, ++this.at, "");
    return this.text[this.at];
  }

  private passSpace(): void {
    for (;;) {
      const start = this.at;
      this.at += this.next(SPACE)?.length ?? 0;
      const comment = this.next(COMMENT);
      const passed = comment ?? this.next(ODD_SPACE);
      if (passed === undefined) return;
      this.change(comment ? start : this.at, this.at + passed.length, comment ? "" : " ");
      this.at += passed.length;
    }
  }

  private next(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.text, this.at)?.[0];
  }

  private change(start: number, end: number, text: string): void {
    this.changes.push({ span: { start, end }, text });
  }
}

/** Gives nothing unless the text is JSON once its slips are mended. */
export function mendSlips(text: string, options: MendingOptions): Mending | undefined {
  return new SlipReader(text, options).read();
}
