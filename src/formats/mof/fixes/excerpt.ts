// The text in which a fix for a syntax error is sought. Before the error, long lists keep only their last elements, so
// that the excerpt is small and still has every bracket that is open there.

import type { Span } from "../../../diagnostics/reporter.js";
import type { Reading, Source } from "../../../syntax/source.js";
import * as Char from "../../../text/characters.js";

/** How many characters are kept before the error at most, and after it. */
const BEHIND = 1 << 18;
const AHEAD = 1 << 19;
/** Less than this is not worth leaving out. */
const SHORTEST_GAP = 500;

export interface Excerpt {
  readonly text: string;
  /** Where the faulty token starts in `text`. */
  readonly fault: number;
  /** Whether the file goes on after `text`. */
  readonly isCut: boolean;
  inFile(span: Span): Span;
}

/** Where a list's first element starts, and its latest. */
interface OpenList {
  readonly first: number;
  latest: number;
}

/** Follows sound JSON, and notes the elements that can be left out. */
class GapFinder {
  /** In order, and none within another. */
  readonly gaps: Span[] = [];
  /** Nothing stands for an object. */
  private readonly open: (OpenList | undefined)[] = [];
  private inString = false;
  private isEscaped = false;

  pass(text: string, offset: number): void {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (this.isEscaped) this.isEscaped = false;
      else if (code === Char.DOUBLE_QUOTE) this.inString = !this.inString;
      else if (this.inString) this.isEscaped = code === Char.BACKSLASH;
      else if (code === Char.COMMA) this.nextElement(offset + at + 1);
      else if (code === Char.OPEN_BRACE) this.open.push(undefined);
      else if (code === Char.OPEN_BRACKET) this.open.push({ first: offset + at + 1, latest: offset + at + 1 });
      else if (code === Char.CLOSE_BRACE || code === Char.CLOSE_BRACKET) this.open.pop();
    }
  }

  /** Leaves out all but the element that starts here and the one before it. */
  private nextElement(start: number): void {
    const { gaps, open } = this;
    const list = open[open.length - 1];
    if (!list) return;
    const { first, latest } = list;
    list.latest = start;
    if (latest - first < SHORTEST_GAP) return;
    let place = gaps.length;
    while (place > 0 && gaps[place - 1].start >= first) place--;
    gaps.push({ start: first, end: latest }, ...gaps.splice(place).filter((gap) => gap.start >= latest));
  }
}

/** Gives `take` the input up to `end`, from its start, and says whether there is more. */
function* reread(source: Source, end: number, take: (text: string, offset: number) => void): Reading<boolean> {
  const again = yield* source.rewound();
  for (let offset = 0; offset <= end; offset = again.offset) {
    const piece = yield* again.next();
    if (piece === undefined) return false;
    take(piece.slice(0, end - offset), offset);
  }
  return true;
}

/** All before `offset` must be the start of sound JSON. Gives nothing if too much of that has to be kept. */
export function* excerptAround(source: Source, offset: number): Reading<Excerpt | undefined> {
  const finder = new GapFinder();
  yield* reread(source, offset, (text, start) => finder.pass(text, start));
  const { gaps } = finder;
  const fault = gaps.reduce((left, { start, end }) => left - (end - start), offset);
  if (fault > BEHIND) return undefined;
  const kept = [{ end: 0 }, ...gaps].map(({ end }, k) => ({ start: end, end: gaps[k]?.start ?? Infinity }));
  let text = "";
  const isCut = yield* reread(source, offset + AHEAD, (piece, at) => {
    for (const { start, end } of kept) if (end > at) text += piece.slice(Math.max(0, start - at), end - at);
  });
  const inFile = (span: Span): Span => {
    const start = gaps.reduce((at, gap) => (gap.start <= at ? at + gap.end - gap.start : at), span.start);
    return { start, end: start + span.end - span.start };
  };
  return { text, fault, isCut, inFile };
}
