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

/** One fault in the input, or one thing to know about it. */
export interface Diagnostic {
  /** Stable, such as `undeclared-variable`. `optformat explain CODE` describes it. */
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** The first is the place of the fault; others are related places. */
  readonly labels: readonly Label[];
  readonly help?: string;
  readonly file?: string;
  /** In MathOptFormat, the JSON path of the faulty value. */
  readonly path?: string;
}
