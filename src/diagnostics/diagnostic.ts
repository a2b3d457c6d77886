/** A place in the decoded text. `offset` counts UTF-16 units from 0; `line` and `column` count from 1. */
export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** A stretch of one line, and what is wrong with it. */
export interface Label {
  readonly start: Position;
  /** Just past the last character. */
  readonly end: Position;
  readonly message?: string;
  /** The part of the line around the stretch, the column where that part begins, and whether the line goes on. */
  readonly excerpt: { readonly text: string; readonly column: number; readonly cut: boolean };
}

/** `text` is to stand in the place of what lies between two positions. */
export interface Edit {
  readonly start: Position;
  readonly end: Position;
  readonly text: string;
}

/** One way to mend a fault. Its edits do not overlap, and all their positions are those of the text as it is. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** One fault in the input, or one thing to know about it. */
export interface Diagnostic {
  /** Stable, such as `undeclared-variable`. `optformat explain CODE` describes it. */
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** The first is the place of the fault; others are related places. */
  readonly labels: readonly Label[];
  readonly help?: string;
  /** At most three, the likeliest first. Nothing is applied unless the caller does it. */
  readonly fixes?: readonly Fix[];
  /** The first few lines that the first fix changes, as they would then be. A long one is cut, with `…`. */
  readonly corrected?: readonly { readonly line: number; readonly text: string }[];
  readonly file?: string;
  /** In MathOptFormat, the JSON path of the faulty value. */
  readonly path?: string;
}

export const isError = ({ severity }: Pick<Diagnostic, "severity">): boolean => severity === "error";

/** What the option `strict` makes of the warnings. */
export function asErrors(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map((diagnostic) => ({ ...diagnostic, severity: "error" }));
}
