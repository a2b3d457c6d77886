import type { Proposal } from "../../../diagnostics/proposal.js";
import type { Reporter } from "../../../diagnostics/reporter.js";

/** Gives fixes to the error that has just been reported, in a wording that all formats share. */
export function offerForLast({ findings }: Reporter, fixes: readonly Proposal[]): void {
  findings[findings.length - 1] = { ...findings[findings.length - 1], fixes };
}
