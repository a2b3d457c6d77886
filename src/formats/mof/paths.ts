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

/** A value is shown from its start, for at most this many characters. */
const SHOWN = 60;
const DEEPEST = 100;

/** The spans at or under one value, and the way on to deeper ones. */
interface Branch {
  readonly spans: Span[];
  readonly next: Map<string | number, Branch>;
}

class Search {
  readonly found: Map<Span, Span> = new Map();
  private readonly sought: Set<Span> = new Set();

  constructor(private readonly stream: JsonStream) {}

  *walk(branch: Branch | undefined, path: Path): Reading<void> {
    const { stream, sought } = this;
    const first = yield* stream.peek();
    const start = stream.position;
    const here = branch?.spans ?? [];
    // A path that leads nowhere, as in a file with old spellings, keeps its nearest ancestor.
    for (const span of here) this.found.set(span, { start, end: start + 1, path: span.path });
    const own = here.filter((span) => span.path?.length === path.length);
    for (const span of own) if (span.seek !== undefined) sought.add(span);
    const descends = (branch?.next.size || sought.size) && path.length < DEEPEST;
    let index = 0;
    const step = (key: string | number): Reading<void> => {
      const next = branch?.next.get(key);
      return next || (sought.size > 0 && key !== "type") ? this.walk(next, [...path, key]) : stream.skip();
    };
    if (first === "{" && descends) yield* stream.members(step);
    else if (first === "[" && descends) yield* stream.elements(() => step(index++));
    else if (first !== '"') yield* stream.skip();
    else {
      const text = yield* stream.value();
      for (const span of sought) {
        if (span.seek === text && sought.delete(span)) this.found.set(span, { start, end: stream.position, path });
      }
    }
    for (const span of own) {
      if (span.seek !== undefined && !sought.delete(span)) continue;
      this.found.set(span, { start, end: Math.min(stream.position, start + SHOWN), path });
    }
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
    if (root.spans.length > 0) yield* search.walk(root, []);
  } catch (error) {
    // The first pass stopped early, and the rest may be anything.
    if (!(error instanceof StopReading)) throw error;
  }
  return search.found;
}
