import { analyse, type TextAnalysis } from "../../language/index.js";
import type { FormatId } from "../formats.js";

let latest: { readonly text: string; readonly format?: FormatId; readonly analysis: TextAnalysis } | undefined;

/** The last one is kept, so that another target or another question does not mean reading again. */
export function analysisOf(text: string, format: FormatId | undefined): TextAnalysis {
  if (latest?.text !== text || latest.format !== format) latest = { text, format, analysis: analyse(text, { format }) };
  return latest.analysis;
}
