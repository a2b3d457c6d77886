import type { IToken } from "chevrotain";
import type { Proposal } from "../../diagnostics/proposal.js";
import { nearest } from "../../diagnostics/suggest.js";
import { keywordFixes } from "../../syntax/keyword-guesses.js";
import { spanOf } from "../../syntax/tree.js";
import { quote } from "../../text/phrases.js";

/** The headings of LP, MPS, CBF and OPF, and short forms, by the PTF section that would take their lines. */
const OTHER_HEADINGS: Readonly<Record<string, string>> = {
  Objective:
    "obj min max minimise maximise minimum maximum objsense objname objacoord objbcoord objfcoord quadobj qmatrix",
  Constraints:
    "subject such st s.t s.t. st. lazy user rows rhs ranges con cons cone cones sos indicators qsection qcmatrix " +
    "csection lazycons usercuts psdcon acoord bcoord fcoord hcoord dcoord disjunctions",
  Variables: "var vars columns bound bounds semi semis semi-continuous psdvar",
  Integers: "int ints gen general generals bin binary binaries",
  SymmetricMatrixes: "matrix matrices matrixes",
  "": "end endata",
};

/** A shorter word is too near to too many others. */
const LEAST_FOR_SLIPS = 6;
const HOMES: ReadonlyMap<string, string> = new Map(
  Object.entries(OTHER_HEADINGS).flatMap(([home, words]) => words.split(" ").map((word) => [word, home] as const)),
);

/** If `word` was surely meant to head a part of the problem, what to write instead. */
export function meantHeading(word: string, headings: readonly string[]): string | undefined {
  const near = nearest(word, headings);
  if (near) return `did you mean ${quote(near)}?`;
  const lower = word.toLowerCase();
  const long = [...HOMES.keys()].filter((other) => other.length >= LEAST_FOR_SLIPS);
  const home = HOMES.get(HOMES.has(lower) || word.length < LEAST_FOR_SLIPS ? lower : (nearest(lower, long) ?? lower));
  if (home === undefined) return undefined;
  return home === "" ? "PTF has no such line; remove it" : `in PTF this belongs under ${quote(home)}`;
}

/** The fixes for a wrong heading of one word or two. */
export function headingFixes(words: IToken[], headings: readonly string[]): Proposal[] {
  const [{ image }] = words;
  if (HOMES.get(image.toLowerCase()) === "") {
    return [{ title: `remove ${quote(image)}`, changes: [{ span: spanOf({ words }), text: "" }] }];
  }
  const ofBoth = keywordFixes(words.map((word) => word.image).join(" "), spanOf({ words }), headings);
  return ofBoth.length > 0 ? ofBoth : keywordFixes(image, spanOf(words[0]), headings);
}
