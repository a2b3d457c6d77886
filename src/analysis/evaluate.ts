import type { Model } from "../model/model.js";
import type { Names } from "../model/names.js";
import type { Coordinates } from "../model/point.js";
import { largest } from "../model/violations/cones.js";
import { counted, quote } from "../text/phrases.js";
import { examine, unavailableOperators } from "./examine.js";
import type { Finding } from "./judge.js";
import { total } from "./values.js";

/** One value for each item: in the model's order, or by name. */
export type ByItem<T> = ArrayLike<T> | Readonly<Record<string, T>> | ReadonlyMap<string, T>;

export interface EvaluateOptions {
  /** Each matrix variable's lower triangle by rows. */
  readonly matrixVariables?: ByItem<ArrayLike<number>>;
}

/**
 * How a point fares. A violation is 0 inside, about the distance nearby, Infinity where a function has no value, as
 * log(-4) has none, and NaN if it cannot be computed.
 */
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

const amounts = (findings: readonly Finding[]): number[] => findings.map(({ amount }) => amount);

/** The objective and each constraint's violation at a point. A variable that is not given counts as NaN. */
export function evaluate(model: Model, point: ByItem<number>, options: EvaluateOptions = {}): Evaluation {
  const { problem } = model;
  const scalars = listOf(point, problem.variables, "variable");
  const matrices = listOf(options.matrixVariables ?? {}, problem.matrixVariables, "matrix variable");
  const coordinates: Coordinates = {
    variable: (index) => scalars[index] ?? Number.NaN,
    matrix: (index, place) => matrices[index]?.[place] ?? Number.NaN,
    nodes: new Map(),
  };
  const found = examine(problem, coordinates, { tolerance: 0, relaxed: false });
  const objectives = found.objectives.map(total);
  const violations = {
    constraints: amounts(found.constraints),
    variables: amounts(found.variables),
    matrixVariables: amounts(found.matrixVariables),
  };
  return {
    objective: objectives[0] ?? 0,
    objectives,
    ...violations,
    maxViolation: largest(Object.values(violations).flat()),
    unavailable: unavailableOperators(problem),
  };
}
