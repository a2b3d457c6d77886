/**
 * What an editor needs to know about a text in any format: diagnostics with their fixes, highlighting, completion, an
 * outline, the meaning of cones and the declarations of names. docs/editors.md is the guide.
 * @module
 */

import { type Catalog, catalogOf } from "../api/catalog.js";
import type { FormatName, ReadOptions } from "../api/options.js";
import { outcomeOf } from "../api/read.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Format } from "../formats/format.js";
import type { Model } from "../model/model.js";
import type { Answers, Highlight } from "./answers.js";
import { GrammarAnswers } from "./grammar-answers.js";
import { JsonAnswers } from "./json-answers.js";

export type { Answers, Completion, Highlight, Hover, NameKind, OutlineItem, TextRange } from "./answers.js";

/** A text that has been read. Each answer is worked out when it is first asked for. */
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

/** Reads a text completely, as `check` does. Bad input never makes it throw. */
export function analyse(text: string, options: ReadOptions = {}): TextAnalysis {
  const catalog = catalogOf(options);
  const { format: found = options.format, diagnostics, model } = outcomeOf(text, options);
  const format = found === undefined ? catalog.formatOfFile(options.file ?? "") : catalog.format(found);
  const answers = format && answersFor(text, format, catalog);
  return {
    format: format?.name,
    diagnostics,
    model,
    highlights: () => answers?.highlights() ?? [],
    outline: () => answers?.outline() ?? [],
    completions: (offset) => answers?.completions(offset) ?? [],
    hover: (offset) => answers?.hover(offset),
    declaration: (offset) => answers?.declaration(offset),
  };
}

/** Highlights a text without reading its meaning. It may be any lines of a file, such as those on the screen. */
export function highlight(text: string, format: FormatName, options: Pick<ReadOptions, "plugins"> = {}): Highlight[] {
  const catalog = catalogOf(options);
  return answersFor(text, catalog.format(format), catalog).highlights();
}
