import { ExactSum } from "../model/exact-sum.js";

/** The constants of one expression, added up exactly. */
export class ConstantSum {
  /** NaN before the first, so that a lone -0 keeps its sign. It stays infinite after an overflow. */
  value: number = Number.NaN;
  private exact: ExactSum | undefined;

  /** NaN, which a part without a constant gives, adds nothing. */
  add(constant: number): void {
    if (Number.isNaN(constant)) return;
    if (Number.isNaN(this.value)) this.value = constant;
    else if (Number.isFinite(this.value)) {
      this.exact ??= new ExactSum().add(this.value);
      this.value = this.exact.add(constant).value;
    }
  }
}
