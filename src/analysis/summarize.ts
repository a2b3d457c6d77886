import { catalogOf } from "../api/catalog.js";
import type { CommonOptions, FormatName } from "../api/options.js";
import { fitted } from "../api/write.js";
import type { Note, Obstacle } from "../diagnostics/errors.js";
import { effectiveVariables, statesDomain } from "../model/bounds.js";
import { type Expression, isVariable } from "../model/expressions.js";
import type { Model } from "../model/model.js";
import type { Problem, Sense } from "../model/problem.js";
import type { SetType } from "../model/set-types.js";

/** The least and the greatest magnitude among finite numbers other than 0. */
export interface Magnitudes {
  readonly min: number;
  readonly max: number;
}

/** The constraints in one type of set. A size is a number of members. */
export interface SetSummary {
  readonly type: SetType;
  readonly title: string;
  readonly count: number;
  readonly minSize: number;
  readonly maxSize: number;
  readonly totalSize: number;
}

/** What writing the problem in a format would do. */
export interface FormatSupport {
  readonly format: FormatName;
  readonly holds: "as-is" | "reformulated" | "no";
  readonly notes: readonly Note[];
  readonly obstacles: readonly Obstacle[];
}

/** A problem in figures. What MOF states as a constraint on one variable counts as that variable's bounds. */
export interface Summary {
  readonly name?: string;
  readonly sense: Sense;
  readonly objectives: number;
  readonly variables: number;
  /** With the binaries. */
  readonly integers: number;
  readonly binaries: number;
  readonly matrixVariables: { readonly count: number; readonly minSide: number; readonly maxSide: number };
  readonly constraints: number;
  /** The members of all constraints. */
  readonly rows: number;
  /** The terms in the constraints and the objective. */
  readonly terms: { readonly linear: number; readonly quadratic: number; readonly matrixEntries: number };
  readonly nonlinearFunctions: number;
  readonly solutions: number;
  readonly sets: readonly SetSummary[];
  /** `constants` are those of the constraints, with their limits. One with no numbers is absent. */
  readonly ranges: { readonly [Part in "coefficients" | "objective" | "constants" | "bounds"]?: Magnitudes };
  readonly formats: readonly FormatSupport[];
}

class Spread {
  min = Infinity;
  max = 0;

  add(value: number): void {
    const size = Math.abs(value);
    if (size === 0 || size === Infinity) return;
    this.min = Math.min(this.min, size);
    this.max = Math.max(this.max, size);
  }
}

/** Counts the terms of functions. */
class Tally {
  readonly terms = { linear: 0, quadratic: 0, matrixEntries: 0 };
  nonlinear = 0;

  constructor(private readonly problem: Problem) {}

  add(member: Expression, spread: Spread): void {
    const { expressions, matrices } = this.problem;
    const { quadratic, products } = expressions;
    const count = (kind: keyof Tally["terms"], value: number): void => {
      this.terms[kind]++;
      spread.add(value);
    };
    expressions.eachLinear(member, (_, coefficient) => count("linear", coefficient));
    if (isVariable(member)) return;
    for (let at = quadratic.start(member); at < quadratic.end(member); at++)
      count("quadratic", expressions.monomial(at));
    for (let at = products.start(member); at < products.end(member); at++) {
      matrices.eachEntry(products.second.data[at], (_i, _j, value) =>
        count("matrixEntries", value * products.coefficients.data[at]),
      );
    }
    if (expressions.root(member) >= 0) this.nonlinear++;
  }
}

function support(model: Model, options: CommonOptions): FormatSupport[] {
  return catalogOf(options).formats.map((format) => {
    const { notes, obstacles } = fitted(model, format, options);
    if (obstacles.length > 0) return { format: format.name, holds: "no", notes: [], obstacles };
    return {
      format: format.name,
      holds: notes.some(({ kind }) => kind === "reformulation") ? "reformulated" : "as-is",
      notes,
      obstacles,
    };
  });
}

/** Counts a problem's parts, measures its numbers, and tries each format on it. */
export function summarize(model: Model, { plugins, limits }: Pick<CommonOptions, "plugins" | "limits"> = {}): Summary {
  const { problem } = model;
  const { constraints, objective, expressions } = problem;
  const spreads = {
    coefficients: new Spread(),
    objective: new Spread(),
    constants: new Spread(),
    bounds: new Spread(),
  };
  const tally = new Tally(problem);
  const sets = new Map<SetType, SetSummary>();
  for (const member of objective.members) tally.add(member, spreads.objective);
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    const [type, size] = [constraints.type(constraint), constraints.size(constraint)];
    if (statesDomain(problem, constraint)) continue;
    const { count = 0, minSize = size, maxSize = size, totalSize = 0 } = sets.get(type) ?? {};
    const sizes = { minSize: Math.min(minSize, size), maxSize: Math.max(maxSize, size), totalSize: totalSize + size };
    sets.set(type, { type, title: problem.sets.title(type), count: count + 1, ...sizes });
    for (const member of constraints.membersOf(constraint)) {
      tally.add(member, spreads.coefficients);
      spreads.constants.add(expressions.constant(member));
    }
    if (constraints.isInterval(constraint))
      for (const end of [constraints.lower(constraint), constraints.upper(constraint)]) spreads.constants.add(end);
  }
  const variables = effectiveVariables(problem, false);
  for (let variable = 0; variable < variables.count; variable++) {
    spreads.bounds.add(variables.lower(variable));
    spreads.bounds.add(variables.upper(variable));
  }
  const integers = variables.integers();
  const sides = problem.matrixVariables.sides.view().toSorted();
  const summaries = [...sets.values()];
  return {
    ...(problem.name === undefined ? {} : { name: problem.name }),
    sense: objective.sense,
    objectives: objective.members.length,
    variables: variables.count,
    integers: integers.length,
    binaries: integers.filter((variable) => variables.lower(variable) === 0 && variables.upper(variable) === 1).length,
    matrixVariables: { count: sides.length, minSide: sides[0] ?? 0, maxSide: sides.at(-1) ?? 0 },
    constraints: summaries.reduce((sum, { count }) => sum + count, 0),
    rows: summaries.reduce((sum, { totalSize }) => sum + totalSize, 0),
    terms: tally.terms,
    nonlinearFunctions: tally.nonlinear,
    solutions: problem.solutions.length,
    sets: summaries,
    ranges: Object.fromEntries(
      Object.entries(spreads).flatMap(([part, { min, max }]) => (max > 0 ? [[part, { min, max }]] : [])),
    ),
    formats: support(model, { plugins, limits }),
  };
}
