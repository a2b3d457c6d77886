// Matrix variables against scalar variables in a semidefinite cone. ⟨M, X⟩ = Σ Mᵢᵢ·Xᵢᵢ + 2·Σ Mᵢⱼ·Xᵢⱼ over i > j.

import { range } from "../model/columns.js";
import { Totals } from "../model/exact-sum.js";
import {
  asVariable,
  type Expression,
  isVariable,
  MATRIX_RANK,
  VARIABLE_RANK,
  variableOf,
} from "../model/expressions.js";
import { reachable } from "../model/graph.js";
import { mergedProducts, pushProduct } from "../model/merging.js";
import type { Problem } from "../model/problem.js";
import type { ConstraintSet } from "../model/set-types.js";
import { rowDual, type Values } from "../model/solutions.js";
import { isDiagonal, triangle, triangleLength } from "../model/triangle.js";
import { counted } from "../text/phrases.js";
import type { Budget } from "./budget.js";
import type { Notes } from "./notes.js";
import type { Planner } from "./planner.js";
import type { Trace } from "./trace.js";

/**
 * Notes an obstacle for each matrix variable that has no scalar form in the target, and returns whether there was one.
 * If so, it takes the inner products out of all functions, so that the other obstacles can still be sought.
 */
export function refuseMatrixVariables(problem: Problem, planner: Planner, notes: Notes): boolean {
  const { expressions } = problem;
  const hasForm = (set: ConstraintSet): boolean =>
    planner.holding(set, VARIABLE_RANK) !== undefined ||
    planner.candidates(set.type, VARIABLE_RANK).some((bridge) => bridge.applies?.(set) ?? true);
  problem.matrixVariables.sides.view().forEach((side, matrix) => {
    if (hasForm({ type: "PositiveSemidefiniteConeTriangle", side })) return;
    const wording = (count: number): string => counted(count, "semidefinite matrix variable");
    notes.refuse("unsupported-set", wording, () => problem.describeMatrixVariable(matrix));
  });
  if (!notes.refused) return false;
  problem.mapMembers((member) => {
    if (isVariable(member) || !expressions.products.has(member)) return member;
    expressions.pushLinear(member, 1);
    expressions.pushPairs(expressions.quadratic, member, 1);
    return expressions.finish(0, expressions.root(member));
  });
  return true;
}

/** Turns each matrix variable into scalar variables, which it returns, and appends their semidefinite cone. */
export function lowerMatrixVariables(problem: Problem, budget: Budget, notes: Notes, trace: Trace): Expression[][] {
  const { matrixVariables, variables, constraints, expressions } = problem;
  const { count } = matrixVariables;
  budget.reserve(matrixVariables.sides.view().reduce((sum, side) => sum + 2 * triangleLength(side), 0));
  for (let matrix = 0; matrix < count; matrix++) {
    const [side, name] = [matrixVariables.side(matrix), matrixVariables.names.get(matrix)];
    const [first, start] = [variables.count, constraints.members.length];
    trace.matrixStarts.push(first);
    for (let place = 0; place < triangleLength(side); place++) constraints.members.push(asVariable(variables.count++));
    const entryNames = name === undefined ? [] : triangle(side, (i, j) => `${name}[${i},${j}]`);
    for (const [k, text] of entryNames.entries()) variables.names.set(first + k, text);
    constraints.names.set(constraints.add({ type: "PositiveSemidefiniteConeTriangle", side }), name);
    for (const solution of problem.solutions) {
      solution.matrices[matrix]?.forEach((value, place) => {
        solution.variables[first + place] = { level: value?.level };
        solution.members[start + place] = value;
      });
    }
  }
  problem.mapMembers((member) => {
    if (isVariable(member) || !expressions.products.has(member)) return member;
    expressions.pushLinear(member, 1);
    expressions.pushPairs(expressions.quadratic, member, 1);
    for (const [matrix, entries] of mergedProducts(problem, member)) {
      for (const [place, value] of entries)
        expressions.linear.push(trace.matrixStarts[matrix] + place, isDiagonal(place) ? value : 2 * value);
    }
    budget.reserve(0);
    return expressions.finish(expressions.constant(member), expressions.root(member));
  });
  matrixVariables.sides.length = problem.matrices.sides.length = 0;
  for (const solution of problem.solutions) solution.matrices = [];
  notes.add(
    "reformulation",
    "scalar-entries",
    count,
    (all) => `wrote ${counted(all, "matrix variable")} as scalar variables in a semidefinite cone`,
  );
  return range(count, constraints.count - count).map((cone) => constraints.membersOf(cone));
}

/** For each variable, how often it is used in a way that an entry of a matrix variable cannot be, or as a plain member. */
function hindrances(problem: Problem, planner: Planner): Int32Array {
  const { constraints, expressions, objective } = problem;
  const { quadratic, nodes } = expressions;
  const counts = new Int32Array(problem.variables.count);
  const roots: number[] = [];
  const visit = (member: Expression, takesMatrices: boolean): void => {
    // Half of a subnormal coefficient may not be a double.
    expressions.eachLinear(member, (variable, c) => {
      counts[variable] += Number(isVariable(member) || !takesMatrices || (c / 2) * 2 !== c);
    });
    if (isVariable(member)) return;
    for (let at = quadratic.start(member); at < quadratic.end(member); at++) {
      counts[quadratic.first.data[at]]++;
      counts[quadratic.second.data[at]]++;
    }
    if (expressions.root(member) >= 0) roots.push(expressions.root(member));
  };
  for (const member of objective.members) if (!isVariable(member)) visit(member, true);
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    const takesMatrices =
      constraints.isInterval(constraint) || planner.mayHold(constraints.type(constraint), MATRIX_RANK);
    for (const member of constraints.membersOf(constraint)) visit(member, takesMatrices);
  }
  for (const node of reachable(nodes, roots).map((index) => nodes[index]))
    if (node.type === "variable") counts[node.variable]++;
  return counts;
}

/**
 * Turns semidefinite cones over free, continuous variables that no other cone has into matrix variables. It returns
 * the index of the matrix variable for each such constraint, which must then be left out.
 */
export function promoteMatrixVariables(
  problem: Problem,
  planner: Planner,
  notes: Notes,
  trace: Trace,
): Map<number, number> {
  const { constraints, variables, matrixVariables, expressions } = problem;
  const promoted = new Map<number, number>();
  let counts: Int32Array | undefined;
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    if (constraints.isInterval(constraint)) continue;
    const set = constraints.set(constraint);
    if (set.type !== "PositiveSemidefiniteConeTriangle" || problem.rank(constraint) > VARIABLE_RANK) continue;
    counts ??= hindrances(problem, planner);
    const members = constraints.membersOf(constraint).map(variableOf);
    if (!members.every((j) => counts?.[j] === 1 && variables.isFree(j) && !variables.isInteger(j))) continue;
    const matrix = matrixVariables.add(set.side);
    promoted.set(constraint, matrix);
    matrixVariables.names.set(matrix, constraints.names.get(constraint));
    for (const [place, variable] of members.entries()) trace.matrixEntries.set(variable, { matrix, place });
    notes.drop("variable-names", members.filter((j) => variables.names.get(j) !== undefined).length, "variable name");
    for (const solution of problem.solutions) {
      const values: Values = members.map((j, k) => ({
        level: solution.variables[j]?.level,
        dual: rowDual(solution.members[constraints.start(constraint) + k]),
      }));
      if (values.some((value) => (value?.level ?? value?.dual) !== undefined)) solution.matrices[matrix] = values;
    }
  }
  if (promoted.size === 0) return promoted;

  const { matrixEntries } = trace;
  problem.objective = {
    ...problem.objective,
    members: problem.objective.members.map((member) =>
      isVariable(member) ? expressions.withConstant(member, 0) : member,
    ),
  };
  problem.mapMembers((member) => {
    if (isVariable(member)) return member;
    const products = new Map<number, Totals<number>>();
    expressions.eachLinear(member, (variable, coefficient) => {
      const entry = matrixEntries.get(variable);
      if (!entry) return expressions.linear.push(variable, coefficient);
      const entries = products.get(entry.matrix) ?? new Totals<number>();
      products.set(entry.matrix, entries);
      entries.add(entry.place, isDiagonal(entry.place) ? coefficient : coefficient / 2);
    });
    if (products.size === 0) {
      expressions.truncate();
      return member;
    }
    expressions.pushPairs(expressions.quadratic, member, 1);
    expressions.pushPairs(expressions.products, member, 1);
    for (const [matrix, entries] of products) pushProduct(problem, matrix, entries.sums);
    return expressions.finish(expressions.constant(member), expressions.root(member));
  });
  let next = 0;
  trace.variablePlaces = Int32Array.from({ length: variables.count }, (_, variable) =>
    matrixEntries.has(variable) ? -1 : next++,
  );
  problem.moveVariables(trace.variablePlaces);
  notes.add(
    "reformulation",
    "matrix-entries",
    promoted.size,
    (count) => `wrote ${counted(count, "semidefinite cone")} over variables as a matrix variable each`,
  );
  return promoted;
}
