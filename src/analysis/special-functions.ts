import besselj0 from "@stdlib/math-base-special-besselj0";
import besselj1 from "@stdlib/math-base-special-besselj1";
import bessely0 from "@stdlib/math-base-special-bessely0";
import bessely1 from "@stdlib/math-base-special-bessely1";
import digamma from "@stdlib/math-base-special-digamma";
import erf from "@stdlib/math-base-special-erf";
import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import erfcx from "@stdlib/math-base-special-erfcx";
import erfinv from "@stdlib/math-base-special-erfinv";
import gamma from "@stdlib/math-base-special-gamma";
import lgamma from "@stdlib/math-base-special-gammaln";
import trigamma from "@stdlib/math-base-special-trigamma";
import { ELEMENTARY, type Operations, unaries } from "../model/operators.js";

/** Every operator that can be evaluated. The library has no Airy functions, `erfi`, `dawson` or `invdigamma`. */
export const OPERATIONS: Operations = new Map([
  ...ELEMENTARY,
  ...unaries({ besselj0, besselj1, bessely0, bessely1, digamma, trigamma, gamma, lgamma }),
  ...unaries({ erf, erfc, erfcinv, erfcx, erfinv }),
]);
