import type { FloatColumn } from "../model/columns.js";
import type { Problem } from "../model/problem.js";

/** Whether a number that has been appended to the `known` ones is not finite. */
function grewPastRange(column: FloatColumn, known: FloatColumn): boolean {
  return !column.view().subarray(known.length).every(Number.isFinite);
}

/** Whether a sum or a product that the conversion has formed from finite numbers is not one. */
export function hasOverflowed({ expressions, matrices }: Problem, original: Problem): boolean {
  return (
    grewPastRange(expressions.constants, original.expressions.constants) ||
    grewPastRange(matrices.entries.coefficients, original.matrices.entries.coefficients) ||
    (["linear", "quadratic", "products"] as const).some((key) =>
      grewPastRange(expressions[key].coefficients, original.expressions[key].coefficients),
    )
  );
}

/** Whether a matrix would overflow if its weight were multiplied into it. */
export function weightsOverflow({ expressions: { products }, matrices }: Problem): boolean {
  return products.coefficients.view().some((weight, at) => {
    let overflows = false;
    if (Math.abs(weight) <= 1) return false;
    matrices.eachEntry(products.second.data[at], (_row, _column, value) => {
      overflows ||= !Number.isFinite(weight * value);
    });
    return overflows;
  });
}
