import { effectiveVariables } from "../model/bounds.js";
import { range } from "../model/columns.js";
import { reachable } from "../model/graph.js";
import type { Model } from "../model/model.js";
import type { Names } from "../model/names.js";
import { type Coordinates, valueAt } from "../model/point.js";
import type { Problem } from "../model/problem.js";
import { triangleLength } from "../model/triangle.js";
import { complements, fraction, outside } from "../model/violations/discrete.js";
import { semidefinite } from "../model/violations/matrices.js";
import { counted, quote } from "../text/phrases.js";
import { OPERATIONS } from "./special-functions.js";

/** One value for each item: in the model's order, or by name. */
export type ByItem<T> = ArrayLike<T> | Readonly<Record<string, T>> | ReadonlyMap<string, T>;

export interface EvaluateOptions {
  /** Each matrix variable's lower triangle by rows. */
  readonly matrixVariables?: ByItem<ArrayLike<number>>;
}

/** How a point fares. A violation is 0 inside, about the distance nearby, and NaN if it cannot be computed. */
export interface Evaluation {
  /** The value of the first objective; 0 for a feasibility problem. */
  readonly objective: number;
  readonly objectives: readonly number[];
  /** Each constraint's violation. */
  readonly constraints: readonly number[];
  /** How far each variable lies outside its own bounds, or from a whole number if it must be one. */
  readonly variables: readonly number[];
  /** For each matrix variable, how far its least eigenvalue lies below 0. */
  readonly matrixVariables: readonly number[];
  /** The largest of all violations; NaN if any is. */
  readonly maxViolation: number;
  /** The model's operators that cannot be evaluated, and so give NaN. */
  readonly unavailable: readonly string[];
}

function listOf<T>(
  given: ByItem<T>,
  { names, count }: { names: Names; count: number },
  noun: string,
): ArrayLike<T | undefined> {
  if (Array.isArray(given) || ArrayBuffer.isView(given)) {
    // Both kinds of list are array-like.
    const list = given as ArrayLike<T>;
    if (list.length !== count)
      throw new RangeError(`the model has ${counted(count, noun)}, but the point has ${list.length}`);
    return list;
  }
  const find = names.finder();
  const list: (T | undefined)[] = [];
  for (const [name, value] of given instanceof Map ? given : Object.entries(given)) {
    if (find(name) < 0) throw new RangeError(`there is no ${noun} ${quote(name)}`);
    list[find(name)] = value;
  }
  return list;
}

/** An evaluation, and for each constraint the largest magnitude among its functions' values. */
export function evaluateAt(problem: Problem, point: Coordinates, integers = true): Evaluation & { scales: number[] } {
  const { constraints, variables, matrixVariables, expressions, sets } = problem;
  const at = (member: number): number => valueAt(problem, point, member, OPERATIONS);
  const scales: number[] = [];
  let bounded: Problem["variables"] | undefined;
  const violations = range(constraints.count).map((constraint) => {
    const [set, members] = [constraints.set(constraint), constraints.membersOf(constraint)];
    const values = members.map(at);
    scales.push(values.reduce((most, value) => Math.max(most, Math.abs(value)), 0));
    if (set.type !== "Complements" || set.dimension !== values.length) return sets.violation(set, values);
    // Complementarity is to each variable's own bounds.
    const all = bounded ?? effectiveVariables(problem, true);
    bounded = all;
    return complements(values, (k) => {
      const variable = expressions.soleVariable(members[values.length / 2 + k]);
      return variable < 0 ? [0, Infinity] : [all.lower(variable), all.upper(variable)];
    });
  });
  const ofVariables = range(variables.count).map((variable) => {
    const value = point.variable(variable);
    const gap = integers && variables.isInteger(variable) ? fraction(value) : 0;
    return Number.isNaN(value)
      ? value
      : Math.max(gap, outside(value, variables.lower(variable), variables.upper(variable)));
  });
  const ofMatrices = range(matrixVariables.count).map((matrix) => {
    const side = matrixVariables.side(matrix);
    if (Number.isNaN(point.matrix(matrix, triangleLength(side) - 1))) return Number.NaN;
    return semidefinite(
      side,
      range(triangleLength(side)).map((place) => point.matrix(matrix, place)),
    );
  });
  const objectives = problem.objective.members.map(at);
  const roots = [...problem.objective.members, ...constraints.members.view()].map((member) => expressions.root(member));
  const operators = reachable(
    expressions.nodes,
    roots.filter((root) => root >= 0),
  ).flatMap((index) => {
    const node = expressions.nodes[index];
    return node.type === "operator" && !OPERATIONS.has(node.operator) ? node.operator : [];
  });
  return {
    objective: objectives[0] ?? 0,
    objectives,
    constraints: violations,
    variables: ofVariables,
    matrixVariables: ofMatrices,
    maxViolation: [violations, ofVariables, ofMatrices].flat().reduce((most, each) => Math.max(most, each), 0),
    unavailable: [...new Set(operators)],
    scales,
  };
}

/** The objective and each constraint's violation at a point. A variable that is not given counts as NaN. */
export function evaluate(model: Model, point: ByItem<number>, options: EvaluateOptions = {}): Evaluation {
  const { problem } = model;
  const scalars = listOf(point, problem.variables, "variable");
  const matrices = listOf(options.matrixVariables ?? {}, problem.matrixVariables, "matrix variable");
  const { scales: _, ...evaluation } = evaluateAt(problem, {
    variable: (index) => scalars[index] ?? Number.NaN,
    matrix: (index, place) => matrices[index]?.[place] ?? Number.NaN,
    nodes: new Map(),
  });
  return evaluation;
}
