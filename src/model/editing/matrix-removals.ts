// Takes matrix variables and constant matrices out. A constant matrix goes with the last function that used it.
// One that a file declared and never used stays.

import type { IntColumn } from "../columns.js";
import { type Expression, isVariable } from "../expressions.js";
import { Matrices, MatrixList } from "../matrices.js";
import { Names } from "../names.js";
import type { Problem } from "../problem.js";
import type { Removed } from "../references.js";

/** The matrices that only removed items and replaced objectives use. */
export function abandonedMatrices(problem: Problem, removed: Removed): Set<number> {
  const { constraints, objective } = problem;
  const { products } = problem.expressions;
  const abandoned = new Set(products.second.view());
  if (abandoned.size === 0) return abandoned;
  const keep = (member: Expression): void => {
    if (isVariable(member)) return;
    for (let at = products.start(member); at < products.end(member); at++)
      if (!removed.matrixVariables.has(products.first.data[at])) abandoned.delete(products.second.data[at]);
  };
  objective.members.forEach(keep);
  for (let constraint = 0; constraint < constraints.count; constraint++)
    if (!removed.constraints.has(constraint)) constraints.membersOf(constraint).forEach(keep);
  return abandoned;
}

/** Copies the items that stay from one list to an empty one, and renumbers their `uses`. */
function copyKept(
  from: MatrixList,
  to: MatrixList,
  dropped: ReadonlySet<number>,
  uses: IntColumn,
  beforeEach?: (item: number) => void,
): void {
  const places = new Int32Array(from.count);
  to.names = new Names(from.names.symbols);
  for (let item = 0; item < from.count; item++) {
    if (dropped.has(item)) continue;
    beforeEach?.(item);
    places[item] = to.add(from.side(item));
    to.names.setSymbol(places[item], from.names.symbol(item));
  }
  for (let at = 0; at < uses.length; at++) uses.data[at] = places[uses.data[at]];
}

/** The problem's table of functions must be its own, and must not use the matrices. */
export function dropMatrices(problem: Problem, dropped: ReadonlySet<number>): void {
  const [all, kept] = [problem.matrices, new Matrices()];
  copyKept(all, kept, dropped, problem.expressions.products.second, (matrix) =>
    all.eachEntry(matrix, (row, column, value) => kept.pushEntry(row, column, value)),
  );
  problem.matrices = kept;
}

/** The same for matrix variables, and their values in solutions. */
export function dropMatrixVariables(problem: Problem, dropped: ReadonlySet<number>): void {
  const kept = new MatrixList();
  copyKept(problem.matrixVariables, kept, dropped, problem.expressions.products.first);
  problem.matrixVariables = kept;
  for (const solution of problem.solutions)
    solution.matrices = Array.from(solution.matrices).filter((_, variable) => !dropped.has(variable));
}
