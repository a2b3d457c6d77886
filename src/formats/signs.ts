import type { IToken } from "chevrotain";

/** The product of some signs: 1 for none. */
export function signOf(signs: readonly IToken[] | undefined): number {
  let product = 1;
  if (signs) for (let k = 0; k < signs.length; k++) if (signs[k].image === "-") product = -product;
  return product;
}
