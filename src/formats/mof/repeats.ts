// Keys that an object has twice, and what may have been meant.

import { reportGivenTwice } from "../../diagnostics/common.js";
import { insertion, type Proposal, replacing } from "../../diagnostics/proposal.js";
import type { Reporter, Span } from "../../diagnostics/reporter.js";
import { quote } from "../../text/phrases.js";

/** A member of an object as it stands in the text. */
export interface Member {
  readonly key: string;
  /** That of the key. */
  readonly span: Span;
  /** Absent if it was not kept. */
  readonly value: unknown;
  readonly end: number;
}

export interface Repeat {
  readonly key: string;
  readonly span: Span;
  readonly first: Span;
  readonly fixes: Proposal[];
}

/** For each object that was read with a key twice, the first such key. */
export const FIRST_REPEATS: WeakMap<object, Repeat> = new WeakMap();

const isSameScalar = (a: unknown, b: unknown): boolean => a !== undefined && Object.is(a, b);

/** The members in runs, each of which ends before a key that it has already. */
function runsOf(members: readonly Member[]): Map<string, Member>[] {
  const runs = [new Map<string, Member>()];
  for (const member of members) {
    if (runs[runs.length - 1].has(member.key)) runs.push(new Map());
    runs[runs.length - 1].set(member.key, member);
  }
  return runs;
}

/** Whether two runs look like two elements of one list. */
function areSiblings(run: ReadonlyMap<string, Member>, next: ReadonlyMap<string, Member>): boolean {
  const shared = [...run.values()].filter(({ key }) => next.has(key));
  const differ = shared.some(({ key, value }) => !isSameScalar(value, next.get(key)?.value));
  return differ && shared.length >= Math.min(2, Math.max(run.size, next.size));
}

function splitting(runs: readonly ReadonlyMap<string, Member>[]): Proposal {
  const changes = runs.slice(1).flatMap((run, k) => {
    const [before, after] = [[...runs[k].values()], [...run.values()]];
    return [insertion(before[before.length - 1].end, "}"), insertion(after[0].span.start, "{")];
  });
  return { title: "start another object with `}, {`", changes };
}

/** `isElement` says whether the object stands in a list, where a lost `}, {` is one mistake that repeats many keys. */
export function repeatsIn(members: readonly Member[], isElement: boolean): Repeat[] {
  const firsts = new Map<string, Member>();
  const repeats: Repeat[] = [];
  for (const [k, member] of members.entries()) {
    const { key, span, value, end } = member;
    const first = firsts.get(key) ?? member;
    firsts.set(key, first);
    if (first === member) continue;
    const changes = [{ span: { start: members[k - 1].end, end }, text: "" }];
    const fixes = isSameScalar(first.value, value) ? [{ title: `remove the second ${quote(key)}`, changes }] : [];
    repeats.push({ key, span, first: first.span, fixes });
  }
  if (repeats.length === 0 || !isElement) return repeats;
  const runs = runsOf(members);
  const isMerged = runs.slice(1).every((run, k) => areSiblings(runs[k], run));
  return isMerged ? [{ ...repeats[0], fixes: [splitting(runs)] }] : repeats;
}

interface Lack {
  readonly value: object;
  readonly missing: readonly string[];
  readonly shape: { readonly keys: readonly string[] };
}

/** Whether an object's repeated key stands for its missing one. If so, the repeat gets that as its fix. */
export function explainsMissingKey({ value, missing, shape: { keys } }: Lack): boolean {
  const repeat = FIRST_REPEATS.get(value);
  if (!repeat || missing.length > 1 || !keys.includes(repeat.key)) return false;
  const [key] = missing;
  const span = keys.indexOf(key) < keys.indexOf(repeat.key) ? repeat.first : repeat.span;
  repeat.fixes.splice(0, Infinity, replacing(span, JSON.stringify(repeat.key), JSON.stringify(key)));
  return true;
}

export function reportRepeat(reporter: Reporter, { key, span, first, fixes }: Repeat): void {
  reportGivenTwice(reporter, key, span, first, fixes);
}
