import type { Limits } from "../diagnostics/limits.js";
import type { Plugin } from "./plugin.js";

/** A built-in format, or one that a plug-in defines. */
export type FormatName = "ptf" | "opf" | "cbf" | "mof" | "lp" | "mps" | "sdpa" | (string & Record<never, never>);

/** How far a call has come. */
export interface Progress {
  readonly phase: "reading" | "converting" | "writing";
  /** What has been read or written in this phase. For a string that is read, its characters. */
  readonly bytes: number;
  /** The size of the input, while it is read and if it is known. */
  readonly totalBytes?: number;
}

/** What reading, writing and converting have in common. */
export interface CommonOptions {
  /** Turns warnings, renames and losses into errors. */
  readonly strict?: boolean;
  /** Dialects and formats, from `optformat/grammars`. */
  readonly plugins?: readonly Plugin[];
  readonly limits?: Partial<Limits>;
  /** Called about once a megabyte. */
  readonly onProgress?: (progress: Progress) => void;
  /** Checked as often as progress is reported. The call then throws the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface ReadOptions extends CommonOptions {
  /** By default it is found from `file`, else from the content. */
  readonly format?: FormatName;
  /** The input's name, for diagnostics and to find the format. */
  readonly file?: string;
  /** @internal Has Chevrotain's own lexer and parser read the input, to compare them with the compiled ones. */
  readonly reference?: boolean;
  /** @internal Whether a plain file is scanned by a second thread, whatever its size. */
  readonly thread?: boolean;
  /** @internal */
  readonly pieceSize?: number;
}

export interface WriteOptions extends CommonOptions {
  /** Whether the result has a `map`. */
  readonly map?: boolean;
}

export interface ConvertOptions extends WriteOptions {
  readonly to: FormatName;
  /** By default it is found from `file`, else from the content. */
  readonly from?: FormatName;
  /** The input's name, for diagnostics and to find the format. */
  readonly file?: string;
}

export function report({ signal, onProgress }: CommonOptions, progress: Progress): void {
  signal?.throwIfAborted();
  onProgress?.(progress);
}
