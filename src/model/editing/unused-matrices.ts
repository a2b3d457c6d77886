// A constant matrix goes with the last function that used it. One that a file declared and never used stays.

import { type Expression, isVariable } from "../expressions.js";
import { Matrices } from "../matrices.js";
import { Names } from "../names.js";
import type { Problem } from "../problem.js";

/** The matrices that only removed constraints and replaced objectives use. */
export function abandonedMatrices(problem: Problem, removedConstraints: ReadonlySet<number>): Set<number> {
  const { constraints, objective } = problem;
  const { products } = problem.expressions;
  const abandoned = new Set(products.second.view());
  if (abandoned.size === 0) return abandoned;
  const keep = (member: Expression): void => {
    if (isVariable(member)) return;
    for (let at = products.start(member); at < products.end(member); at++) abandoned.delete(products.second.data[at]);
  };
  objective.members.forEach(keep);
  for (let constraint = 0; constraint < constraints.count; constraint++)
    if (!removedConstraints.has(constraint)) constraints.membersOf(constraint).forEach(keep);
  return abandoned;
}

/** The problem's table of functions must be its own, and must not use the matrices. */
export function dropMatrices(problem: Problem, dropped: ReadonlySet<number>): void {
  const { matrices } = problem;
  const kept = new Matrices();
  kept.names = new Names(matrices.names.symbols);
  const places = new Int32Array(matrices.count);
  for (let matrix = 0; matrix < matrices.count; matrix++) {
    if (dropped.has(matrix)) continue;
    matrices.eachEntry(matrix, (row, column, value) => kept.pushEntry(row, column, value));
    places[matrix] = kept.add(matrices.side(matrix));
    kept.names.setSymbol(places[matrix], matrices.names.symbol(matrix));
  }
  const { data, length } = problem.expressions.products.second;
  for (let at = 0; at < length; at++) data[at] = places[data[at]];
  problem.matrices = kept;
}
