// What the page and its workers say to each other.

import type { Diagnostic, Note, Obstacle, Summary } from "../index.js";
import type { Completion, DecodedText, Hover, TextRange } from "../language/index.js";
import type { FormatId } from "./formats.js";

export interface AnalysisRequest {
  readonly kind: "analyse";
  readonly text: string;
  /** Absent if the reader is to find the format. */
  readonly from: FormatId | undefined;
  readonly to: FormatId;
}

export interface DecodingRequest {
  readonly kind: "decode";
  readonly file: Blob;
}

/** What the language service says about one place. A reply has only the topic that was asked about. */
export interface Advice {
  readonly completions?: readonly Completion[];
  readonly hover?: Hover;
  readonly declaration?: TextRange;
}

export interface AdviceRequest {
  readonly kind: "advise";
  readonly topic: keyof Advice;
  readonly text: string;
  readonly format: FormatId;
  readonly offset: number;
}

export type Request = AnalysisRequest | DecodingRequest | AdviceRequest;

export interface Converted {
  readonly notes: readonly Note[];
  readonly file: Blob;
  /** The start of the file, or all of it. */
  readonly preview: string;
  readonly previewBytes: number;
}

export interface Refused {
  readonly obstacles: readonly Obstacle[];
  readonly alternatives: readonly string[];
}

/** The rows that lie in one type of set, reduced to a grid. */
export interface Band {
  readonly title: string;
  readonly rows: number;
  readonly gridRows: number;
  /** The entries in each cell, row by row. */
  readonly cells: Uint32Array;
  /** The rows where a further cone begins. Empty if a cell spans several rows. */
  readonly coneStarts: readonly number[];
}

export interface Sparsity {
  readonly columns: number;
  /** The columns after these are the entries of matrix variables. */
  readonly scalarColumns: number;
  readonly gridColumns: number;
  readonly bands: readonly Band[];
}

export interface Overview {
  readonly summary: Summary;
  readonly sparsity: Sparsity;
}

export type Reply =
  | { readonly kind: "checked"; readonly diagnostics: readonly Diagnostic[]; readonly readable: boolean }
  | { readonly kind: "converted"; readonly to: FormatId; readonly outcome: Converted | Refused }
  | { readonly kind: "summarized"; readonly overview: Overview }
  | { readonly kind: "decoded"; readonly decoded: DecodedText }
  | { readonly kind: "advised"; readonly advice: Advice }
  | { readonly kind: "failed"; readonly message: string }
  | { readonly kind: "finished" };
