// Gives errors their fixes, after reading has failed. Syntax errors get theirs from a search; faults of meaning come with
// their own. In a small file each fix is then tried on the whole, and errors that only follow from another are dropped.

import { isError } from "../diagnostics/diagnostic.js";
import { type Change, changed, MOST_FIXES } from "../diagnostics/proposal.js";
import type { Finding } from "../diagnostics/reporter.js";
import type { Reading, Source } from "../syntax/source.js";
import { raisedHeading, slipsElsewhere } from "./candidates/elsewhere.js";
import { withClosingTags } from "./candidates/tags.js";
import { COST, rivalBound } from "./costs.js";
import { gather, Passage, type Stretch, spansNeeded } from "./passage.js";
import { Scene } from "./scene.js";
import { plainCandidates, type Repair, Search } from "./search.js";
import { hidesOthers, type Settled, settled } from "./settle.js";
import { LARGEST_REREAD, type Reader, Trials } from "./trials.js";

/** While each repair leaves errors, the search goes on by this much for one that leaves none. */
const PATIENCE = 1.6;

function likeliest(repairs: readonly Settled[]): Settled[] {
  const fewest = Math.min(...repairs.map(({ revealed }) => revealed));
  const ranked = repairs.filter(({ revealed }) => revealed === fewest).sort((a, b) => a.cost - b.cost);
  const distinct = ranked.filter(({ title }, k) => ranked.findIndex((other) => other.title === title) === k);
  const rivals = distinct.filter(
    ({ cost, steps = 1 }) => cost < rivalBound(distinct[0].cost) && steps <= (distinct[0].steps ?? 1),
  );
  const isAnyonesGuess = rivals.length > MOST_FIXES && rivals[MOST_FIXES].cost === rivals[0].cost;
  const cleared = ({ explained }: Settled): number => explained.filter(isError).length;
  return isAnyonesGuess ? [] : rivals.sort((a, b) => cleared(b) - cleared(a)).slice(0, MOST_FIXES);
}

function clash(changes: readonly Change[], others: readonly Change[]): boolean {
  return changes.some(({ span: a }) => others.some(({ span: b }) => a.start < b.end && b.start < a.end));
}

/** Help that is a guess, or that goes with a proposal which has not come first, gives way to that of the fix. */
function helpFor(fault: Finding, best: Settled | undefined): string | undefined {
  const [own] = fault.fixes ?? [];
  const isOverruled = best && (fault.isGuess || (own && !best.title.startsWith(own.title)));
  return isOverruled ? best.help : fault.help;
}

class Mender {
  private readonly trials: Trials;
  /** The whole input, if it is small and can be read again. */
  private readonly text: string | undefined;
  private readonly lineEnd: string;

  constructor(
    private readonly findings: readonly Finding[],
    private readonly stretches: readonly Stretch[],
    private readonly reader: Reader,
  ) {
    const [{ text }] = stretches;
    this.trials = new Trials(reader, text.slice(0, LARGEST_REREAD));
    this.text = text.length <= LARGEST_REREAD && reader.reread ? text : undefined;
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  }

  mended(): Finding[] {
    const kept = new Map(this.findings.map((finding) => [finding, finding]));
    const applied = new Map<Finding, readonly Change[]>();
    const answered = new Set<Finding>();
    for (const fault of this.findings.filter(isError).sort((a, b) => a.span.start - b.span.start)) {
      if (!kept.has(fault) || answered.has(fault)) continue;
      const repairs = likeliest(
        fault.site ? [...this.ofWarnings(fault), ...this.searched(fault)] : this.proposed(fault),
      );
      const [best] = repairs;
      for (const other of best?.explained.filter((each) => each !== fault) ?? []) {
        answered.add(other);
        applied.delete(other);
        // An error that another reading leaves may be a mistake of its own. It stays, but needs no second fix.
        if (repairs.every(({ explained }) => explained.includes(other))) kept.delete(other);
        else if (kept.has(other)) kept.set(other, { ...other, fixes: isError(other) ? [] : other.fixes });
      }
      // The first fixes of all errors can be applied together.
      const fixes = best && ![...applied.values()].some((changes) => clash(changes, best.changes)) ? repairs : [];
      if (fixes.length > 0) applied.set(fault, best.changes);
      kept.set(fault, { ...fault, fixes, help: helpFor(fault, fixes[0]) });
    }
    return [...kept.values()].map((finding) => this.withLineEnds(finding));
  }

  /** What a warning above has doubted may be the cause. */
  private ofWarnings(fault: Finding): Settled[] {
    const doubted = this.findings.findLast(
      (each) => !isError(each) && each.fixes?.length && each.span.end < fault.span.start,
    );
    const [fix] = doubted?.fixes ?? [];
    const repairs = fix ? this.checked({ ...fix, cost: COST.evident, revealed: 0 }, fault, true) : [];
    // The warning stays, as it shows the place.
    return repairs
      .filter(({ revealed }) => revealed === 0)
      .map((repair) => ({ ...repair, explained: repair.explained.filter((each) => each !== doubted) }));
  }

  private searched(fault: Finding): Settled[] {
    const { language } = this.reader;
    if (!fault.site || !language) return [];
    const passage = new Passage(fault.site, this.stretches, language.layout);
    const baseline = this.trials.syntax(passage.text, passage.isCut);
    const same = baseline?.errors.find(({ span }) => span.start === passage.within(fault.span.start));
    if (!baseline || !same) return [];
    const search = new Search(passage.text, same, baseline, passage.isCut, language, this.trials);
    const found: Settled[] = [];
    let bound = Infinity;
    for (let repair = search.next(bound); repair; repair = search.next(bound)) {
      const inPassage = passage.inInput(repair.changes);
      const changes = inPassage && withClosingTags(inPassage, this.text ?? "");
      const [good] = changes ? this.checked({ ...repair, changes }, fault) : [];
      if (!good) continue;
      const raised = this.text === undefined ? [] : raisedHeading(good, this.text, language);
      found.push(...raised.flatMap((other) => this.checked({ ...good, ...other }, fault)), good);
      bound = Math.min(bound, good.revealed > 0 ? good.cost + PATIENCE : rivalBound(good.cost));
    }
    return found;
  }

  /** The reader's own proposals, in its order. A slip of typing on the line may be the cause too. */
  private proposed(fault: Finding): Settled[] {
    const { text, reader } = this;
    const own = (fault.fixes ?? []).flatMap((fix, k) => {
      const cost = (fix.isUnusual ? COST.doubtful : COST.usual) + k * COST.nudge;
      return this.checked({ ...fix, cost, revealed: 0 }, fault);
    });
    if (text === undefined || !reader.language) return own;
    const scene = new Scene(text, fault, reader.language, text);
    const guesses = [...plainCandidates(scene), ...slipsElsewhere(scene)].flatMap((guess) => {
      const isProvisional = !(guess.isSure && hidesOthers(fault));
      const [good] = this.checked({ ...guess, revealed: 0, isProvisional }, fault, true);
      return good && !(guess.movesText && this.makesFreeText(text, good.changes)) ? good : [];
    });
    return [...own, ...guesses];
  }

  private makesFreeText(text: string, changes: readonly Change[]): boolean {
    const [before, after] = [text, changed(text, changes)].map((each) => this.trials.syntax(each, false));
    return !before || !after || after.texts > before.texts;
  }

  private checked(repair: Repair, fault: Finding, needsTrial = repair.isProvisional): Settled[] {
    const { text } = this;
    const result = text === undefined ? "untried" : settled(repair, fault, this.findings, text, this.trials);
    if (result === "untried") return needsTrial ? [] : [{ ...repair, explained: [] }];
    return result ? [result] : [];
  }

  private withLineEnds({ fixes, ...finding }: Finding): Finding {
    const adapted = ({ span, text }: Change): Change => ({ span, text: text.replace(/\r\n?|\n/g, this.lineEnd) });
    return { ...finding, fixes: fixes?.map(({ title, changes }) => ({ title, changes: changes.map(adapted) })) };
  }
}

export function* mend(findings: readonly Finding[], source: Source, reader: Reader): Reading<readonly Finding[]> {
  if (!findings.some((finding) => isError(finding) || finding.fixes)) return findings;
  const spans = findings.flatMap(({ site }) => (site ? spansNeeded(site) : []));
  const stretches = yield* gather([{ start: 0, end: LARGEST_REREAD + 1 }, ...spans], yield* source.rewound());
  return new Mender(findings, stretches, reader).mended();
}
