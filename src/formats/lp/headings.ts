import { replacing } from "../../diagnostics/proposal.js";
import type { Details, Span } from "../../diagnostics/reporter.js";
import { nearest } from "../../diagnostics/suggest.js";
import { quote } from "../../text/phrases.js";

const HEADINGS: readonly string[] = [
  "Bounds",
  "Generals",
  "General",
  "Integers",
  "Integer",
  "Binaries",
  "Binary",
  "Semi-Continuous",
];
/** The headings of lp_solve and Xpress, and second words of headings that LP does not have. */
const FOREIGN: RegExp = /^(?:sec|sin|free|partial|continuous|semiintegers?|integers?)$/i;

/** If a word in a list of variables, which is mentioned nowhere else, was surely meant as a heading: what to do. */
export function meantHeading(word: string, span: Span): Details | undefined {
  if (!/^[a-z]+$/i.test(word)) return undefined;
  if (FOREIGN.test(word)) {
    return { help: "the lists are `Generals`, `Binaries` and `Semi-Continuous`; `x free` belongs under `Bounds`" };
  }
  const alike = HEADINGS.filter((heading) => heading[0] === word[0].toUpperCase());
  const near = nearest(word, alike);
  if (near === undefined) return undefined;
  return { help: `did you mean ${quote(near)}, first on its line?`, fixes: [replacing(span, word, near)] };
}
