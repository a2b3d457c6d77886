import { type IToken, tokenMatcher } from "chevrotain";
import type * as cst from "../../../generated/mps/cst.js";
import { Value } from "../../../grammars/mps/tokens.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import type { Statement } from "../stated-domains.js";
import { MpsRowVisitor } from "./visit-rows.js";

/** What a type of bound states. A bound is a number, the line's value, or left as it is. */
interface BoundType {
  readonly lower?: number | "value";
  readonly upper?: number | "value";
  readonly makes?: readonly Statement[];
}

const BOUND_TYPES: Readonly<Record<string, BoundType>> = {
  LO: { lower: "value" },
  UP: { upper: "value" },
  FX: { lower: "value", upper: "value" },
  LI: { lower: "value", makes: ["integer"] },
  UI: { upper: "value", makes: ["integer"] },
  SC: { upper: "value", makes: ["semi"] },
  SI: { upper: "value", makes: ["semi", "integer"] },
  FR: { lower: -Infinity, upper: Infinity },
  MI: { lower: -Infinity },
  PL: { upper: Infinity },
  BV: { lower: 0, upper: 1, makes: ["integer"] },
};

/** Lowers MPS's bounds. */
export abstract class MpsBoundVisitor extends MpsRowVisitor {
  bounds({ keyword }: cst.BoundsCstChildren): void {
    this.enterSets(keyword[0]);
  }

  valuedBound({ type, set, column = [], value = [] }: cst.ValuedBoundCstChildren): void {
    if (this.isOfFirstSet(set?.[0])) this.#bound(type[0], column[0], this.limit(value[0]));
  }

  /** Two words are a set and a column, unless the first is a column and the second only a number. */
  plainBound({ type, Name, value }: cst.PlainBoundCstChildren): void {
    const hasValue = Name.length === 2 && !value && tokenMatcher(Name[1], Value) && !this.isColumn(Name[1]);
    const [set, column] = Name.length === 1 || (hasValue && this.isColumn(Name[0])) ? [undefined, Name[0]] : Name;
    if (column && this.isOfFirstSet(set)) this.#bound(type[0], column, Number.NaN);
  }

  /** @internal */
  protected isColumn(token: IToken): boolean {
    return this.variableNames.placeOf(this.name(token)) >= 0;
  }

  /** @internal Applies the defaults that depend on which bounds a column has. */
  protected settleDomains(): void {
    const { domains } = this;
    for (let column = 0; column < domains.extent; column++) {
      const [hasLower, hasUpper] = [domains.has(column, "lower"), domains.has(column, "upper")];
      if (domains.has(column, "marked") && !hasLower && !hasUpper) domains.bound(column, 0, 1);
      if (hasLower || domains.upper(column) >= 0) continue;
      domains.bound(column, -Infinity, Number.NaN);
      const message = `${this.quotedVariable(column)} has a negative upper bound, so its lower bound is taken as -inf`;
      const help = "CBC and CPLEX agree; HiGHS, SCIP and GLPK keep 0; put an `MI` bound before it";
      this.readersDiffer("negative-upper", message, domains.span(column), { help });
    }
  }

  #bound(type: IToken, name: IToken, value: number): void {
    const { domains } = this;
    const { lower = Number.NaN, upper = Number.NaN, makes = [] } = BOUND_TYPES[wordOf(type)];
    const column = this.columnNamed(name);
    if (domains.bound(column, lower === "value" ? value : lower, upper === "value" ? value : upper)) {
      const related = { span: domains.span(column), label: "ignored" };
      const details = { related, help: "SCIP agrees; HiGHS keeps the first" };
      this.readersDiffer("bound", `this replaces an earlier bound of ${this.quotedVariable(column)}`, name, details);
    }
    if (makes.includes("semi") && !makes.includes("integer") && domains.has(column, "marked")) {
      const help = "HiGHS loses the integrality; write `SI`";
      this.readersDiffer("semi", `the integer ${this.quotedVariable(column)} is read as semi-integer`, type, { help });
    }
    for (const statement of makes) domains.add(column, statement);
    this.stateAt(column, name);
  }
}
