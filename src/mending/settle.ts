// Reads a small file again with a fix, to learn whether it mends its error and what else it does.

import { isError } from "../diagnostics/diagnostic.js";
import type { Finding } from "../diagnostics/reporter.js";
import { COST } from "./costs.js";
import { Draft } from "./draft.js";
import { lineAt } from "./lines.js";
import { PLACEHOLDER } from "./scene.js";
import type { Repair } from "./search.js";
import { compared, type Trials } from "./trials.js";

/** How many further places one fix may take in. */
const MOST_ROUNDS = 50;
/** The warnings that say that text is not read. */
const LOSSES: readonly string[] = ["skipped-section", "doubtful-text"];
/** The errors after which much is not read, though reading goes on. */
const SKIPPING: readonly string[] = ["unexpected-end", "wrong-heading"];

export const hidesOthers = ({ isFatal, code }: Finding): boolean => isFatal === true || SKIPPING.includes(code);

export interface Settled extends Repair {
  /** The findings that go away with it, if it has been tried on the whole file and brings no other. */
  readonly explained: readonly Finding[];
}

const isOnChangedLine = ({ span }: Finding, draft: Draft): boolean => draft.touches(lineAt(draft.text, span.start));

/** An error that the `fault` has hidden shows once that is mended. Any other is the fix's own doing. */
function mayHaveBeenHidden(error: Finding, fault: Finding, draft: Draft, repair: Repair): boolean {
  const { isProvisional, steps = 1, cost } = repair;
  const isNear = isOnChangedLine(error, draft);
  // A guess may be followed by a syntax error that reading had not reached.
  if (isProvisional) return fault.isFatal === true && error.site !== undefined && !isNear;
  if (steps > 1 && isNear) return false;
  if (fault.code === "invalid-json" || (!isNear && (hidesOthers(fault) || cost < COST.usual))) return true;
  const isUndeclared = error.code.startsWith("undeclared");
  if (draft.overlaps(error.span)) return isUndeclared && draft.original.includes(textOf(error, draft));
  return error.site !== undefined || isUndeclared || error.code === "wrong-heading" || (error.fixes?.length ?? 0) > 0;
}

const textOf = ({ span }: Finding, { text }: Draft): string => text.slice(span.start, span.end);

/** The same slip again, a count that was swapped with this one, or a placeholder that now has its value. */
function isPartOf(fault: Finding, { title, isProvisional }: Repair, error: Finding, draft: Draft): boolean {
  const line = lineAt(draft.text, error.span.start);
  if (error.site || !error.fixes?.length) return false;
  if (line.text.includes(PLACEHOLDER) || error.fixes[0].title === title) return true;
  return error.code === fault.code && error.code === "count-mismatch" && (isProvisional || draft.overlaps(line));
}

/** Nothing if the fix is no good, and `"untried"` if the budget is used up. */
export function settled(
  repair: Repair,
  fault: Finding,
  findings: readonly Finding[],
  text: string,
  trials: Trials,
): Settled | "untried" | undefined {
  let draft = new Draft(text, repair.changes);
  const titles = [repair.title];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const after = trials.whole(draft.text);
    if (!after) return "untried";
    const { fresh, gone } = compared(findings, after, draft);
    const errors = fresh.filter(isError);
    const more = errors.find((error) => isPartOf(fault, repair, error, draft))?.fixes?.[0];
    if (more) {
      draft = draft.with(more.changes);
      if (!more.title.includes(PLACEHOLDER) && !titles.includes(more.title)) titles.push(more.title);
      continue;
    }
    const isUnfinished = draft.changes.some((change) => change.text.includes(PLACEHOLDER));
    const losesText = fresh.some((finding) => LOSSES.includes(finding.code) && isOnChangedLine(finding, draft));
    const isSound = errors.every((error) => mayHaveBeenHidden(error, fault, draft, repair));
    if (!gone.includes(fault) || isUnfinished || losesText || !isSound) return undefined;
    const explained = errors.length === 0 ? gone : [];
    return { ...repair, title: titles.join(", and "), changes: draft.changes, revealed: errors.length, explained };
  }
  return undefined;
}
