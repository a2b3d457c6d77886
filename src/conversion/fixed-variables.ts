// A parameter, and a variable whose bounds are equal, is a constant wherever it stands.

import type { FixedVariables } from "../bridges/bridge.js";
import { ExactSum, Totals } from "../model/exact-sum.js";
import { type Expression, isVariable, variableOf } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import type { Variables } from "../model/variables.js";

/** `stated` has the bounds that the problem's constraints give its variables. */
export function fixedVariables({ constraints }: Problem, stated: Variables): FixedVariables {
  const parameters = new Set<number>();
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    if (constraints.type(constraint) === "Parameter" && isVariable(constraints.firstMember(constraint)))
      parameters.add(variableOf(constraints.firstMember(constraint)));
  }
  const isFixed = (j: number): boolean => stated.lower(j) === stated.upper(j) && Number.isFinite(stated.lower(j));
  return { valueAt: (j) => (isFixed(j) ? stated.lower(j) : undefined), isParameter: (j) => parameters.has(j) };
}

/** A function in two parts, once fixed variables have their values in its quadratic terms. */
export interface Substitution {
  /** The function without those terms. */
  readonly rest: Expression;
  /** What those terms have become. */
  readonly lowered: Expression;
  /** The derivative that the function has lost in each fixed variable, as pairs of a coefficient and a variable. */
  readonly slopes: readonly (readonly [fixed: number, coefficient: number, other: number])[];
}

/** Nothing if no quadratic term has a fixed variable. */
export function substituted(
  { expressions }: Problem,
  fixed: FixedVariables,
  member: Expression,
): Substitution | undefined {
  if (isVariable(member)) return undefined;
  const { quadratic } = expressions;
  const constant = new ExactSum();
  const linear = new Totals<number>();
  const slopes: [number, number, number][] = [];
  const kept: number[] = [];
  for (let at = quadratic.start(member); at < quadratic.end(member); at++) {
    const [i, j] = [quadratic.first.data[at], quadratic.second.data[at]];
    const [a, b, coefficient] = [fixed.valueAt(i), fixed.valueAt(j), expressions.monomial(at)];
    if (a !== undefined) slopes.push([i, coefficient, j]);
    if (b !== undefined) slopes.push([j, coefficient, i]);
    if (a !== undefined && b !== undefined) constant.addProduct(coefficient * a, b);
    else if (a !== undefined) linear.addProduct(j, coefficient, a);
    else if (b !== undefined) linear.addProduct(i, coefficient, b);
    else kept.push(at);
  }
  if (slopes.length === 0) return undefined;
  for (const [variable, coefficient] of linear.sums) expressions.linear.push(variable, coefficient);
  const lowered = expressions.finish(constant.value);
  expressions.pushLinear(member, 1);
  for (const at of kept)
    quadratic.pushPair(quadratic.first.data[at], quadratic.second.data[at], quadratic.coefficients.data[at]);
  expressions.pushPairs(expressions.products, member, 1);
  return { rest: expressions.finish(expressions.constant(member), expressions.root(member)), lowered, slopes };
}
