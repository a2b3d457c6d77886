// A fault of meaning is known by its JSON path. Its offsets come from a second pass, made only when there is one.

import { DEFAULT_LIMITS } from "../../diagnostics/limits.js";
import { Reporter, type Span, StopReading } from "../../diagnostics/reporter.js";
import type { Reading, Source } from "../../syntax/source.js";
import { JsonStream } from "./json-stream.js";

export type Path = readonly (string | number)[];

/** The value at `path` or, with `seek`, the first string under it that has this text. */
export function at(path: Path, seek?: string): Span {
  return { start: 0, end: 0, path, seek };
}

/** A value, its key, the empty stretch on either side of it, or its whole entry with one comma. */
export type Part = "value" | "key" | "before" | "after" | "entry";

/** A span that a fix changes. It gets exact offsets, or none. */
interface PathSpan extends Span {
  readonly part?: Part;
  /** How many strings with the text of `seek` come before the one that is meant. */
  readonly skips?: number;
}

export function exactly(path: Path, part: Part, seek?: string, skips?: number): PathSpan {
  return { ...at(path, seek), part, skips };
}

/** A value is shown from its start, for at most this many characters. */
const SHOWN = 60;
const DEEPEST = 100;

/** The spans at or under one value, and the way on to deeper ones. */
interface Branch {
  readonly spans: PathSpan[];
  readonly next: Map<string | number, Branch>;
}

/** What stands before a value in its object or list. */
interface Lead {
  readonly key?: Span;
  readonly previousEnd?: number;
}

class Search {
  readonly found: Map<Span, Span> = new Map();
  /** The spans whose strings are being sought, each with how many are still to be skipped. */
  private readonly sought: Map<PathSpan, number> = new Map();

  constructor(private readonly stream: JsonStream) {}

  *walk(branch: Branch | undefined, path: Path, lead: Lead): Reading<void> {
    const { stream, sought, found } = this;
    const first = yield* stream.peek();
    const start = stream.position;
    const here = branch?.spans ?? [];
    // A path that leads nowhere, as in a file with old spellings, keeps its nearest ancestor.
    for (const span of here) if (!span.part) found.set(span, { start, end: start + 1, path: span.path });
    const own = here.filter((span) => span.path?.length === path.length);
    for (const span of own) if (span.seek !== undefined) sought.set(span, span.skips ?? 0);
    const descends = (branch?.next.size || sought.size) && path.length < DEEPEST;
    if (descends && (first === "{" || first === "[")) yield* this.entries(first, branch, path);
    else if (first === '"') this.meet(yield* stream.value(), { start, end: stream.position, path });
    else yield* stream.skip();
    const end = stream.position;
    for (const span of own) {
      if (span.seek !== undefined && (!sought.delete(span) || span.part)) continue;
      const shown = { start, end: Math.min(end, start + SHOWN), path };
      found.set(span, span.part ? yield* this.partOf({ start, end }, span.part, lead) : shown);
    }
  }

  private *entries(bracket: string, branch: Branch | undefined, path: Path): Reading<void> {
    const search = this;
    const { stream, sought } = this;
    let previousEnd: number | undefined;
    let index = 0;
    function* step(name: string | number, key?: Span): Reading<void> {
      const next = branch?.next.get(name);
      const enters = next || (sought.size > 0 && name !== "type");
      yield* enters ? search.walk(next, [...path, name], { key, previousEnd }) : stream.skip();
      previousEnd = stream.position;
    }
    yield* bracket === "{" ? stream.members(step) : stream.elements(() => step(index++));
  }

  private meet(text: unknown, place: Span): void {
    for (const [span, skips] of this.sought) {
      if (span.seek !== text) continue;
      if (skips > 0) this.sought.set(span, skips - 1);
      else if (this.sought.delete(span)) this.found.set(span, place);
    }
  }

  /** For the value that has just been passed. */
  private *partOf({ start, end }: Span, part: Part, { key, previousEnd }: Lead): Reading<Span> {
    if (part === "value") return { start, end };
    if (part === "key") return key ?? { start, end };
    if (part !== "entry") return part === "before" ? { start, end: start } : { start: end, end };
    if (previousEnd !== undefined) return { start: previousEnd, end };
    const hasComma = (yield* this.stream.peek()) === ",";
    return { start: key?.start ?? start, end: hasComma ? this.stream.position + 1 : end };
  }
}

export function* resolve(spans: readonly Span[], source: Source): Reading<Map<Span, Span>> {
  const root: Branch = { spans: [], next: new Map() };
  for (const span of spans.filter(({ path }) => path)) {
    let branch = root;
    branch.spans.push(span);
    for (const key of span.path?.slice(0, DEEPEST) ?? []) {
      const next = branch.next.get(key) ?? { spans: [], next: new Map() };
      branch.next.set(key, next);
      branch = next;
      branch.spans.push(span);
    }
  }
  const search = new Search(new JsonStream(source, new Reporter(DEFAULT_LIMITS)));
  try {
    if (root.spans.length > 0) yield* search.walk(root, [], {});
  } catch (error) {
    // The first pass stopped early, and the rest may be anything.
    if (!(error instanceof StopReading)) throw error;
  }
  return search.found;
}
