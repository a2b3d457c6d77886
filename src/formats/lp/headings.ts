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
export function meantHeading(word: string): string | undefined {
  if (!/^[a-z]+$/i.test(word)) return undefined;
  if (FOREIGN.test(word))
    return "the lists are `Generals`, `Binaries` and `Semi-Continuous`; `x free` belongs under `Bounds`";
  const near = nearest(
    word,
    HEADINGS.filter((heading) => heading[0] === word[0].toUpperCase()),
  );
  return near && `did you mean ${quote(near)}, first on its line?`;
}
