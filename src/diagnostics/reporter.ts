import { formatCount } from "../text/phrases.js";
import type { Code } from "./codes.js";
import { type Limits, limitHelp } from "./limits.js";
import type { Proposal } from "./proposal.js";

/** A stretch of the input, in offsets from its start. What reaches past the line's end is cut off there. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** @internal Narrows the span to the word of this number within it, for text that is no longer at hand. */
  readonly word?: number;
  /** @internal Stands in for the offsets until a JSON value has been found. */
  readonly path?: readonly (string | number)[];
  /** @internal Narrows the path to the first string under it with this text. */
  readonly seek?: string;
}

/** What a diagnostic may have besides its message and place. */
export interface Details {
  /** A few words under the place. */
  readonly label?: string;
  /** A second place that bears on the fault. */
  readonly related?: { readonly span: Span; readonly label: string };
  readonly help?: string;
  /** Ways to mend the fault, the likeliest first. In a small file, those that do not mend it are dropped. */
  readonly fixes?: readonly Proposal[];
}

/** A diagnostic whose line and column have not been looked up yet. */
export interface Finding extends Details {
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly span: Span;
  /** @internal Whether reading stopped here. */
  readonly isFatal?: boolean;
}

/** A code of the project's own, or one that a plug-in makes up. */
export type DiagnosticCode = Code | (string & Record<never, never>);

/** Thrown to end reading at once. */
export class StopReading extends Error {}

export const FILE_START: Span = { start: 0, end: 0 };

const WARNINGS_PER_KIND = 10;

/** Collects what is found while reading. */
export class Reporter {
  findings: Finding[] = [];
  errorCount = 0;
  private readonly warningCounts: Map<string, number> = new Map();

  constructor(readonly limits: Limits) {}

  /** How far the input is sound. Of two ways to read it, the one that gets further counts. */
  get firstErrorAt(): number {
    return Math.min(...this.findings.map(({ severity, span }) => (severity === "error" ? span.start : Infinity)));
  }

  error(code: DiagnosticCode, message: string, span: Span, details: Details = {}): void {
    if (this.errorCount >= this.limits.errors) {
      const help = "mend the errors above, or raise the limit with `limits: { errors: N }`";
      this.fatal("too-many-errors", `reading stopped after ${formatCount(this.errorCount)} errors`, span, { help });
    }
    this.errorCount++;
    this.findings.push({ code, severity: "error", message, span, ...details });
  }

  fatal(code: DiagnosticCode, message: string, span: Span, details: Details = {}): never {
    this.errorCount++;
    this.findings.push({ code, severity: "error", message, span, ...details, isFatal: true });
    throw new StopReading();
  }

  pastLimit(limit: keyof Limits, what: string, span: Span): never {
    const message = `${what}: the limit is ${formatCount(this.limits[limit])}`;
    this.fatal("limit-exceeded", message, span, { help: limitHelp(limit) });
  }

  /** Only the first few of each `kind` are listed. */
  warning(code: DiagnosticCode, message: string, span: Span, details: Details = {}, kind: string = code): void {
    const count = (this.warningCounts.get(kind) ?? 0) + 1;
    this.warningCounts.set(kind, count);
    if (count > WARNINGS_PER_KIND) return;
    const last = count === WARNINGS_PER_KIND ? { help: "further warnings of this kind are not listed" } : {};
    this.findings.push({ code, severity: "warning", message, span, ...details, ...last });
  }

  /** Takes back what has been reported at this very span, when something graver is to be said of it. */
  withdraw(span: Span): void {
    this.findings = this.findings.filter((finding) => finding.span !== span);
  }

  /** Forgets everything, when one fault explains all the others. */
  clear(): void {
    this.findings = [];
    this.errorCount = 0;
  }
}
