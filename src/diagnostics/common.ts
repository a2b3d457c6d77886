// Faults that several formats report, worded once.

import { quote } from "../text/phrases.js";
import type { Proposal } from "./proposal.js";
import type { Reporter, Span } from "./reporter.js";

export function reportTooLarge(reporter: Reporter, span: Span): void {
  reporter.error("not-finite", "this number is too large for a double", span, { help: "the largest is about 1.8e308" });
}

export function reportGivenTwice(
  reporter: Reporter,
  word: string,
  span: Span,
  first: Span,
  fixes?: readonly Proposal[],
): void {
  reporter.error("repeated-item", `${quote(word)} is given twice`, span, {
    related: { span: first, label: "first given here" },
    fixes,
  });
}

export function reportDeclaredTwice(
  reporter: Reporter,
  noun: string,
  name: string,
  span: Span,
  first: Span,
  fixes?: readonly Proposal[],
): void {
  reporter.error("repeated-name", `${noun} ${quote(name)} is declared twice`, span, {
    label: "declared again here",
    related: { span: first, label: "first declared here" },
    fixes,
  });
}

export function reportSharedConstraintName(reporter: Reporter, name: string, span: Span, first: Span): void {
  reporter.warning("repeated-constraint-name", `two constraints are called ${quote(name)}`, span, {
    related: { span: first, label: "first used here" },
    help: "both are kept, and this one gets another name when it is written",
  });
}
