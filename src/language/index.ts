/**
 * What an editor needs to know about a text in any format: diagnostics with their fixes, highlighting, completion, an
 * outline, the meaning of cones and the declarations of names. docs/editors.md is the guide.
 * @module
 */

import { type Catalog, catalogOf } from "../api/catalog.js";
import type { FormatName, ReadOptions } from "../api/options.js";
import { type Outcome, outcomeOf } from "../api/read.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Format } from "../formats/format.js";
import type { Model } from "../model/model.js";
import type { Answers, Highlight } from "./answers.js";
import { GrammarAnswers } from "./grammar-answers.js";
import { JsonAnswers } from "./json-answers.js";
import { formatOfText } from "./text-format.js";

export type { Answers, Completion, Highlight, Hover, NameKind, OutlineItem, TextRange } from "./answers.js";
export { type DecodedText, type DecodeOptions, decode } from "./decode.js";

export interface FormatInfo {
  readonly name: FormatName;
  /** The endings of its files' names, in lower case and with the dot. The first is for new files. */
  readonly extensions: readonly string[];
}

/** What is known of a text. Each answer is worked out when it is first asked for, the diagnostics and the model too. */
export interface TextAnalysis extends Answers {
  /** Absent if neither the options nor the text show one. There are then no answers. */
  readonly format?: FormatName;
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if the text is faulty. */
  readonly model?: Model;
}

function answersFor(text: string, format: Format, catalog: Catalog): Answers {
  // Reading passes over a byte-order mark, but offsets count it.
  const unmarked = text.replace(/^\ufeff/, "\n");
  return "syntax" in format
    ? new GrammarAnswers(unmarked, format, catalog)
    : new JsonAnswers(unmarked, format, catalog);
}

/** Finds a text's format from its start. The diagnostics are those of `check`. Bad input never makes it throw. */
export function analyse(text: string, options: ReadOptions = {}): TextAnalysis {
  const catalog = catalogOf(options);
  const format = formatOfText(text, catalog, options);
  const answers = format && answersFor(text, format, catalog);
  let outcome: Outcome | undefined;
  const read = (): Outcome => {
    outcome ??= outcomeOf(text, options);
    return outcome;
  };
  return {
    format: format?.name,
    get diagnostics(): readonly Diagnostic[] {
      return read().diagnostics;
    },
    get model(): Model | undefined {
      return read().model;
    },
    highlights: () => answers?.highlights() ?? [],
    outline: () => answers?.outline() ?? [],
    completions: (offset) => answers?.completions(offset) ?? [],
    hover: (offset) => answers?.hover(offset),
    declaration: (offset) => answers?.declaration(offset),
  };
}

/**
 * Highlights any lines of a file, such as those on the screen. Their meaning is read only in a format that may have
 * fixed columns, to learn whether it has.
 */
export function highlight(text: string, format: FormatName, options: Pick<ReadOptions, "plugins"> = {}): Highlight[] {
  const catalog = catalogOf(options);
  return answersFor(text, catalog.format(format), catalog).highlights();
}

/** The built-in formats and those of the plug-ins. */
export function listFormats(options: Pick<ReadOptions, "plugins"> = {}): FormatInfo[] {
  return catalogOf(options).formats.map(({ name, extensions }) => ({ name, extensions: [...extensions] }));
}
