import type { IToken } from "chevrotain";
import type { Reporter } from "../diagnostics/reporter.js";
import { startsWithMinus } from "../syntax/token.js";
import { spanOf } from "../syntax/tree.js";
import { quote } from "../text/phrases.js";

/** The product of some signs: 1 for none. */
export function signOf(signs: readonly IToken[] | undefined): number {
  let product = 1;
  if (signs) for (let k = 0; k < signs.length; k++) if (startsWithMinus(signs[k])) product = -product;
  return product;
}

/** `+ -2 y` is a term with a signed number, but in `+ - y` something has probably been lost. */
export function reportSecondSign(reporter: Reporter, [first, sign]: readonly IToken[]): void {
  const title = `keep only ${quote(sign.image)}`;
  const changes = [{ span: { start: first.startOffset, end: sign.startOffset }, text: "" }];
  reporter.error("unexpected-token", `expected a term after the sign, found ${quote(sign.image)}`, spanOf(sign), {
    help: "only a number may have a sign of its own",
    fixes: startsWithMinus(first) ? [] : [{ title, changes }],
  });
}
