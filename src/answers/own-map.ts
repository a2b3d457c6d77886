import type { ConversionMap, MappedPart } from "../conversion/map.js";
import { statesDomain } from "../model/bounds.js";
import { range } from "../model/columns.js";
import { variableOf } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import { trianglePlace } from "../model/triangle.js";
import type { Reported } from "./reported.js";

/** The `format` of such a map. */
export const UNCONVERTED = "";

/** A constraint stands where the answer has its values. A bound without any is among its variable's. */
function ownPart(problem: Problem, reported: Reported, index: number): MappedPart {
  const { constraints } = problem;
  const members = range(constraints.size(index)).map((member) => ({ member, factor: 1, shift: 0, dual: 1 }));
  if (reported.inequalities[index]) {
    const set = constraints.set(index);
    const places = "places" in set ? set.places : members.map((_, k) => trianglePlace(k, k));
    return { kind: "matrix-inequality", index, members, places };
  }
  if (reported.rows[index] || !statesDomain(problem, index)) return { kind: "constraint", index, members };
  return { kind: "bounds", index: variableOf(constraints.firstMember(index)), members };
}

/** The map for an answer to the problem itself. */
export function ownMap(problem: Problem, reported: Reported): ConversionMap {
  return {
    format: UNCONVERTED,
    variables: range(problem.variables.count).map((index) => ({ index, to: { kind: "variable", index } })),
    matrixVariables: range(problem.matrixVariables.count).map((index) => ({
      index,
      to: { kind: "matrix-variable", index },
    })),
    constraints: range(problem.constraints.count).map((index) => ({ index, to: [ownPart(problem, reported, index)] })),
  };
}
