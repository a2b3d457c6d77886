import { nearest } from "../../diagnostics/suggest.js";
import type { Foreign } from "../../syntax/foreign.js";

/** The keys of a document that state its problem. */
export const PROBLEM_KEYS: readonly string[] = ["variables", "objective", "constraints"];

const SAVE_AS = "save the problem as PTF, CBF or MPS instead";

/** JSON that users mistake for MathOptFormat, by a key of its document. */
const KINDS: readonly (readonly [key: RegExp, what: string, help: string])[] = [
  [
    /^subproblems$/,
    "a multistage problem in StochOptFormat",
    "save a `subproblem` by itself: each is in MathOptFormat",
  ],
  [/^Task\/data$/, "a MOSEK task in JSON (jtask)", SAVE_AS],
  [/^Task\//, "one of MOSEK's JSON files", SAVE_AS],
  [/^nbformat$/, "a Jupyter notebook", "give the file that holds the problem"],
];

/** What a document with these keys is, if it states no part of a problem. `known` are the format's keys. */
export function foreignJson(keys: readonly string[], known: readonly string[]): Foreign | undefined {
  if (keys.some((key) => PROBLEM_KEYS.includes(key)) || keys.every((key) => known.includes(key))) return undefined;
  const kind = KINDS.find(([pattern]) => keys.some((key) => pattern.test(key)));
  if (kind) return { message: `this file is ${kind[1]}, not MathOptFormat`, help: kind[2] };
  // A misspelling gets a better message from the schema.
  if (PROBLEM_KEYS.some((key) => nearest(key, keys))) return undefined;
  return {
    message: "this file is JSON, but not MathOptFormat",
    help: "it has no `variables`, `objective` or `constraints`",
  };
}
