// The answer as a model with stored solutions: the converted file, as a solver has written it back.

import { reducedCost } from "../analysis/duals/complete.js";
import { range } from "../model/columns.js";
import type { Names } from "../model/names.js";
import type { Problem } from "../model/problem.js";
import { rowDual, type SolutionValue, type Values } from "../model/solutions.js";
import { triangleLength } from "../model/triangle.js";
import { isExponential } from "../model/variable-cones.js";
import { counted } from "../text/phrases.js";
import { Misfit, Reported } from "./reported.js";
import type { Roster } from "./roster.js";
import type { Solved } from "./solved.js";

/** The formats whose maps list the members of an exponential cone in the reverse of the model's order. */
const REVERSING: readonly (string | undefined)[] = ["ptf", "opf", "mps"];

const NOT_LISTED = -1;

/** For each item of a list, its index in the roster. */
function matched(
  solved: Solved,
  roster: Roster,
  list: { count: number; names: Names },
  sizeOf: (k: number) => number,
): number[] {
  if (solved.isPartlyKnown ? list.count < roster.count : list.count !== roster.count) {
    const fault = `the answer has ${counted(list.count, roster.noun)}, but the problem that was solved has ${roster.count}`;
    throw new Misfit(fault, solved.advice);
  }
  return range(list.count).map((k) => {
    const name = list.names.get(k);
    const found = name === undefined ? -1 : roster.find(name, k);
    if (found < 0 && k >= roster.count) return NOT_LISTED;
    if (found < 0 && name !== undefined && !roster.isUnnamed(k)) throw solved.unknownName(roster, name);
    const index = found < 0 ? k : found;
    if (roster.size(index) === sizeOf(k)) return index;
    throw new Misfit(`${roster.noun} #${k} of the answer has another size than the problem's`, solved.advice);
  });
}

function rearranged<T>(indices: readonly number[], item: (k: number) => T): T[] {
  const items: T[] = [];
  for (const [k, index] of indices.entries()) if (index !== NOT_LISTED) items[index] = item(k);
  return items;
}

const withOneDual = (value: SolutionValue | undefined, dualOf: typeof rowDual): SolutionValue | undefined =>
  value && { status: value.status, level: value.level, dual: dualOf(value) };

export function fromModel(solved: Solved, answer: Problem): Reported[] {
  const { variables, matrixVariables, constraints, solutions } = answer;
  if (solutions.length === 0) throw new Misfit("this is a problem that stores no solution");
  const columns = matched(solved, solved.variables, variables, () => 1);
  const matrices = matched(solved, solved.matrices, matrixVariables, (k) => triangleLength(matrixVariables.side(k)));
  // Whoever read the rows of CBF or SDPA has grouped them in a way of its own.
  const rows = solved.hasWholeConstraints ? matched(solved, solved.rows, constraints, (k) => constraints.size(k)) : [];
  const inFileOrder = (constraint: number, values: Values): Values =>
    REVERSING.includes(solved.map?.format) && isExponential(constraints.set(constraint)) ? values.toReversed() : values;
  return solutions.map((solution) => {
    const membersOf = (k: number): Values =>
      range(constraints.size(k), constraints.start(k)).map((at) => withOneDual(solution.members[at], rowDual));
    const reported = new Reported();
    reported.header = solution.header;
    reported.variables = rearranged(columns, (k) => withOneDual(solution.variables[k], reducedCost));
    reported.matrices = rearranged(matrices, (k) => solution.matrices[k]);
    reported.rows = rearranged(rows, (k) => inFileOrder(k, membersOf(k)));
    return reported;
  });
}
