import type { IToken } from "chevrotain";
import { wordOf } from "../../grammars/shared/tokens.js";
import type { SolutionKind } from "../model/solutions.js";

/** The key under which `words` has the keyword. */
export function meaningOf<Key extends string>(words: Readonly<Record<Key, string>>, token: IToken): Key {
  const word = wordOf(token);
  for (const key in words) if (words[key] === word) return key;
  throw new TypeError(`the keyword ${word} has no meaning`);
}

/** PTF and OPF use the model's own words, and have none for a start. */
export const SOLUTION_KINDS: Readonly<Record<Exclude<SolutionKind, "start">, string>> = {
  interior: "interior",
  basic: "basic",
  integer: "integer",
};
