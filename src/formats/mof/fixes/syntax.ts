// Fixes for a syntax error. Each is offered only if the text then parses, and the schema chooses between those that do.

import { type Change, changed, type Proposal, unlessMany } from "../../../diagnostics/proposal.js";
import type { Reading, Source } from "../../../syntax/source.js";
import { counted, quote } from "../../../text/phrases.js";
import { Checker } from "../checker.js";
import { isObject } from "../document.js";
import { modernise } from "../old-spellings.js";
import type { Shape } from "../shapes.js";
import { type Excerpt, excerptAround } from "./excerpt.js";
import { type Mending, mendSlips } from "./slips.js";
import { trialChanges } from "./trials.js";

/** How much text after the error a trial must get through, and how many characters all trials together may read. */
const TRIAL_AHEAD = 4000;
const TRIAL_BUDGET = 2_000_000;

/** How well a mended text fits the schema. */
interface Verdict {
  /** Faults, and keys that the schema does not know where they stand. */
  readonly flaws: number;
  /** Equal for texts that differ only in white space. */
  readonly meaning: string;
}

function verdictOn(
  { json, repeatsKey }: Mending,
  isGuess: boolean,
  document: Shape,
  isCut: boolean,
): Verdict | undefined {
  const checker = new Checker(true);
  const root: unknown = JSON.parse(json);
  if (isObject(root)) modernise([root.objective, root.constraints]);
  checker.fits(document, root);
  const faults = checker.faults.filter(({ kind }) => !(isCut && kind === "keys"));
  const isMisshapen = repeatsKey || faults.some(({ kind }) => kind === "type" || kind === "keys");
  return isGuess && isMisshapen
    ? undefined
    : { flaws: faults.length + checker.otherKeys, meaning: JSON.stringify(root) };
}

/** The changes of one character that leave the fewest flaws, and fewer than `toBeat`. */
function bestTrials(text: string, fault: number, isCut: boolean, document: Shape, toBeat: number): Change[] {
  const best = new Map<string, Change>();
  let [fewest, budget] = [toBeat - 1, TRIAL_BUDGET];
  for (const change of trialChanges(text, fault)) {
    budget -= text.length;
    if (budget < 0) break;
    const mending = mendSlips(changed(text, [change]), { isCut, mostSlips: 0 });
    const verdict = mending && verdictOn(mending, true, document, isCut);
    if (!verdict || verdict.flaws > fewest) continue;
    if (verdict.flaws < fewest) best.clear();
    fewest = verdict.flaws;
    if (!best.has(verdict.meaning)) best.set(verdict.meaning, change);
  }
  return unlessMany([...best.values()]);
}

/** Each reading as the changes that make it. */
function readingsOf(excerpt: Excerpt, document: Shape): (readonly Change[])[] {
  const near = excerpt.text.slice(0, excerpt.fault + TRIAL_AHEAD);
  const isCut = excerpt.isCut || near.length < excerpt.text.length;
  const slips = mendSlips(near, { isCut });
  const verdict = slips?.changes.length ? verdictOn(slips, slips.hasGuess, document, isCut) : undefined;
  const flaws = verdict?.flaws ?? Infinity;
  const trials = flaws === 0 ? [] : bestTrials(near, excerpt.fault, isCut, document, flaws);
  if (!slips || !verdict || trials.length > 0) return trials.map((change) => [change]);
  // Reading would stop at the next slip too, so the fix takes in all that follow.
  return (slips.isAmbiguous ? [0, 1] : [0]).flatMap((reading) => {
    const all = mendSlips(excerpt.text, { isCut: excerpt.isCut, reading });
    const isBorneOut = all && (!all.hasGuess || verdictOn(all, true, document, excerpt.isCut));
    const mending = isBorneOut ? all : mendSlips(near, { isCut, reading });
    return mending ? [mending.changes] : [];
  });
}

function titleOf(changes: readonly Change[], text: string): string {
  const [{ span, text: added }] = changes;
  const old = text.slice(span.start, span.end);
  const [removed, inserted] = [quote(old.trim() || old), quote(added)];
  const first =
    old === "" ? `insert ${inserted}` : added === "" ? `remove ${removed}` : `replace ${removed} with ${inserted}`;
  return changes.length === 1 ? first : `${first}, and mend ${counted(changes.length - 1, "more place")}`;
}

/** The fixes for an error in the token at `offset`. This rewinds the input. */
export function* syntaxFixes(source: Source, offset: number, document: Shape): Reading<Proposal[]> {
  const excerpt = yield* excerptAround(source, offset);
  if (!excerpt) return [];
  try {
    return readingsOf(excerpt, document).map((changes) => ({
      title: titleOf(changes, excerpt.text),
      changes: changes.map(({ span, text }) => ({ span: excerpt.inFile(span), text })),
    }));
  } catch (error) {
    // The text may nest deeper than the stack allows, or have a control character that no pattern here excludes.
    if (error instanceof RangeError || error instanceof SyntaxError) return [];
    throw error;
  }
}
