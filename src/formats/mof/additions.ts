// What a plug-in adds to MathOptFormat.

import type { Field } from "../../../grammars/mof/fields.js";
import type { HeldSets } from "../../conversion/capabilities.js";
import type { Sets, SetType } from "../../model/set-types.js";

/** An operator of nonlinear functions. */
export interface MofOperator {
  /** How many operands it takes: one number, or the fewest and the most. */
  readonly operands: number | readonly [fewest: number, most: number];
  /** Its value, or NaN where it has none. Without this, `evaluate` and `verify` list the operator as unavailable. */
  evaluate?(operands: readonly number[]): number;
}

export interface MofAdditions {
  /** The sets that MOF is to read and write, each with all its fields, as `mofFields` describes them. */
  readonly fields?: { readonly [T in SetType]?: { readonly [Key in keyof Sets[T]]-?: Field } };
  /** The terms on which MOF holds those sets, if not always and with any function. */
  readonly holds?: HeldSets;
  /** New operators, by their `type`. */
  readonly operators?: Readonly<Record<string, MofOperator>>;
}
