// Tries edits at a syntax error, the likeliest first. Where one gets further in the statement, it tries more from there.

import type { Finding } from "../diagnostics/reporter.js";
import type { Language } from "../syntax/language.js";
import { habitSlips } from "./candidates/habits.js";
import { layoutSlips, reindentations } from "./candidates/layout.js";
import { markSlips } from "./candidates/marks.js";
import { tagSlips } from "./candidates/tags.js";
import { typingSlips } from "./candidates/typing.js";
import { wordSlips } from "./candidates/words.js";
import { COST } from "./costs.js";
import { Draft } from "./draft.js";
import { lineAt, pastBlanks } from "./lines.js";
import { type Candidate, Scene } from "./scene.js";
import { compared, type SyntaxTrial, type Trials } from "./trials.js";

const MOST_COST = 4.2;
const TRIALS_PER_ERROR = 150;
/** The same slip again is no surprise, but another one is. */
const REPEAT_COST = 0.02;
const CHANGE_COST = 0.3;

/** Edits that make a statement parse. */
export interface Repair extends Candidate {
  /** The errors that then show further on. */
  readonly revealed: number;
  /** How many kinds of edit it has, if more than one. */
  readonly steps?: number;
}

/** A draft, and the candidates that make it. */
interface Step {
  readonly draft: Draft;
  readonly taken: readonly Candidate[];
  readonly cost: number;
}

/** The faults of meaning that a line's indentation can cause. */
const OF_LAYOUT: readonly string[] = ["wrong-heading", "mixed-indentation", "cone-size"];

/** Those that need no grammar, for a fault of meaning. */
export function plainCandidates(scene: Scene): Candidate[] {
  const { code, fixes = [] } = scene.fault;
  const mayBeOfLayout = OF_LAYOUT.includes(code) && fixes.length === 0 && scene.language.layout.kind !== "tags";
  return [...typingSlips(scene), ...tagSlips(scene), ...(mayBeOfLayout ? reindentations(scene) : [])];
}

function candidatesAt(scene: Scene): Candidate[] {
  const own = (scene.fault.fixes ?? []).map((proposal) => ({ ...proposal, cost: COST.usual }));
  const byGrammar = scene.fault.site?.mismatch ? [habitSlips, wordSlips, markSlips, layoutSlips] : [];
  // A statement that ends too early shows on the next line.
  const [last] = scene.before;
  const above = last && !scene.previous ? typingSlips(scene.movedTo(last.end)) : [];
  return [...own, ...plainCandidates(scene), ...above, ...byGrammar.flatMap((slips) => [...slips(scene)])];
}

/** A title without the names and numbers in it. */
const kindOf = ({ title }: Candidate): string => title.replace(/`\w[^`]*`/g, "");

function stepTo(candidate: Candidate, { draft, taken, cost }: Step): Step {
  const isRepeat = taken.some((each) => kindOf(each) === kindOf(candidate));
  const added = isRepeat ? REPEAT_COST : candidate.cost + (taken.length > 0 ? CHANGE_COST : 0);
  return { draft: draft.with(candidate.changes), taken: [...taken, candidate], cost: cost + added };
}

/** Whether the last edit has got past its own token, or else the one after it, so that the `next` fault is another one. */
function isProgress({ draft, taken }: Step, next: Finding, last: Finding, before: Draft): boolean {
  const { changes, isSure } = taken[taken.length - 1];
  const start = Math.min(...changes.map(({ span }) => span.start));
  if (isSure) return next.span.start >= start && (next.span.start > start || next.message !== last.message);
  const growth = draft.text.length - before.text.length;
  const end = Math.max(...changes.map(({ span }) => span.end)) + growth;
  if (end < last.span.start + growth) return next.span.start > last.span.start + growth;
  const isRespelling = changes.every(
    ({ span, text }) => span.end > span.start && (text.trim() !== "" || start > last.span.start),
  );
  return isRespelling ? next.span.start >= end : next.span.start > pastBlanks(draft.text, end);
}

function repairOf({ draft, taken, cost }: Step, revealed: number): Repair {
  const titles = [...new Set(taken.map(({ title }) => title))];
  return {
    title: titles.length > 2 ? `${titles[0]}, and so on` : titles.join(", and "),
    changes: draft.changes,
    cost,
    help: taken[0].help,
    isProvisional: taken.some(({ isProvisional }) => isProvisional),
    revealed,
    steps: titles.length,
  };
}

export class Search {
  private readonly queue: { step: Step; from: Step; fault: Finding }[] = [];
  private readonly seen: Set<string> = new Set();
  private tries = 0;

  /** `fault` is one of the `baseline` errors of `text`. */
  constructor(
    text: string,
    private readonly fault: Finding,
    private readonly baseline: SyntaxTrial,
    private readonly isCut: boolean,
    private readonly language: Language,
    private readonly trials: Trials,
  ) {
    this.seen.add(text);
    this.expand({ draft: new Draft(text), taken: [], cost: 0 }, fault);
  }

  /** The next repair that costs less than `bound`. */
  next(bound: number): Repair | undefined {
    const { queue, trials, baseline } = this;
    while (queue[0]?.step.cost < Math.min(bound, MOST_COST) && this.tries++ < TRIALS_PER_ERROR) {
      const [{ step, from, fault }] = queue.splice(0, 1);
      const trial = trials.syntax(step.draft.text, this.isCut);
      if (!trial) break;
      const isMoved = step.taken.some(({ movesText }) => movesText);
      if (isMoved && trial.texts > baseline.texts) continue;
      const { fresh, gone } = compared(baseline.errors, trial.errors, step.draft);
      if (!gone.includes(this.fault)) continue;
      const own = fresh.find((error) => this.isInStatement(error, step));
      // A line that is moved under a faulty one is only passed over.
      const isHidden = isMoved && trial.tokens <= baseline.tokens;
      if (!own && !isHidden) return repairOf(step, fresh.length);
      if (own && isProgress(step, own, fault, from.draft)) this.expand(step, own);
    }
    return undefined;
  }

  /** Whether an error's statement begins before the end of the last line that has been changed. */
  private isInStatement({ site, span, related }: Finding, { draft }: Step): boolean {
    const start = Math.min(site?.parts[0].start ?? span.start, related?.span.start ?? Infinity);
    const edited = draft.placed[draft.placed.length - 1];
    const faulty = this.fault.span.start + draft.text.length - draft.original.length;
    return start <= lineAt(draft.text, Math.min(draft.text.length, Math.max(edited.end, faulty))).end;
  }

  private expand(from: Step, fault: Finding): void {
    const scene = new Scene(from.draft.text, fault, this.language, this.trials.context);
    for (const candidate of candidatesAt(scene).sort((a, b) => a.cost - b.cost)) {
      const step = stepTo(candidate, from);
      if (!this.seen.has(step.draft.text)) this.queue.push({ step, from, fault });
      this.seen.add(step.draft.text);
    }
    this.queue.sort((a, b) => a.step.cost - b.step.cost);
  }
}
