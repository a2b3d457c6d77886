import type { IToken } from "chevrotain";
import { type Change, insertion } from "../diagnostics/proposal.js";
import { spanOf } from "./tree.js";

const OPPOSITES: Readonly<Record<string, string | undefined>> = { "+": "-", "-": "+" };

const isSign = (token: IToken | undefined): boolean => token?.image === "+" || token?.image === "-";

/** The changes that negate a sum, given its tokens. It then starts with a sign. */
export function negation(tokens: readonly IToken[]): Change[] {
  const changes: Change[] = isSign(tokens[0]) ? [] : [insertion(tokens[0].startOffset, "- ")];
  let depth = 0;
  for (const [k, token] of tokens.entries()) {
    if (/^[([<]$/.test(token.image)) depth++;
    else if (/^[)\]>]$/.test(token.image)) depth--;
    else if (depth === 0 && isSign(token) && !isSign(tokens[k - 1])) {
      changes.push({ span: spanOf(token), text: OPPOSITES[token.image] ?? "" });
    }
  }
  return changes;
}
