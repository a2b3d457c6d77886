// Makes a whole solution of the original problem from a solver's report.

import { hasDuals, withImpliedDuals } from "../analysis/duals/complete.js";
import { Values as FunctionValues, total } from "../analysis/values.js";
import type { Notes } from "../conversion/notes.js";
import { range } from "../model/columns.js";
import { coordinatesOf, isCertificate } from "../model/point.js";
import type { Problem } from "../model/problem.js";
import {
  emptySolution,
  type ProblemStatus,
  rowDual,
  type SolutionHeader,
  type SolutionKind,
  type SolutionValue,
  type StoredSolution,
  storable,
  type Values,
} from "../model/solutions.js";
import { ownMap } from "./own-map.js";
import { pullBack } from "./pull-back.js";
import type { AnswerStatus, Reported } from "./reported.js";
import type { Solved } from "./solved.js";

/** That of the primal problem, then that of the dual. */
const PROBLEM_STATUSES: Readonly<Record<AnswerStatus, readonly [ProblemStatus, ProblemStatus]>> = {
  optimal: ["feasible", "feasible"],
  feasible: ["feasible", "unknown"],
  infeasible: ["infeasible", "unknown"],
  unbounded: ["unknown", "infeasible"],
  "infeasible-or-unbounded": ["infeasible-or-unbounded", "unknown"],
  unknown: ["unknown", "unknown"],
};

export function hasPoint({ variables, matrices }: StoredSolution): boolean {
  return [variables, ...matrices].some((values) => values?.some((value) => value?.level !== undefined));
}

function headerOf({ status, objective }: Reported, kind: SolutionKind, withDuals: boolean): SolutionHeader {
  const primal = status === "optimal" || status === "feasible" ? status : "unknown";
  const isProven = status === "optimal" && withDuals;
  return {
    kind,
    status: [primal, isProven ? "optimal" : "unknown"],
    problemStatus: PROBLEM_STATUSES[status === "optimal" && !isProven ? "feasible" : status],
    ...(objective === undefined ? {} : { objective: [objective, undefined] }),
  };
}

/** The objective values are the solver's, with the original's sign. Without one, it is that of the point. */
function withObjective({ problem, map }: Solved, solution: StoredSolution): SolutionHeader {
  const { header } = solution;
  const [primal, dual] = (header.objective ?? []).map((value) => value && (map?.objectiveFactor ?? 1) * value);
  if (header.objective) return { ...header, objective: [primal, dual] };
  const [member] = problem.objective.members;
  if (member === undefined || header.kind === "start" || isCertificate(solution)) return header;
  const value = storable(total(new FunctionValues(problem, coordinatesOf(solution), 0).of(member)));
  return value === undefined ? header : { ...header, objective: [value, undefined] };
}

/** The level of each member is worked out from the point, so it needs no link. A ray's has no constant. */
function addLevels(problem: Problem, solution: StoredSolution): void {
  const values = new FunctionValues(problem, coordinatesOf(solution), 0);
  const isRay = isCertificate(solution);
  for (const [at, member] of problem.constraints.members.view().entries()) {
    const value = values.of(member);
    solution.members[at] = { ...solution.members[at], level: storable(isRay ? value.activity : total(value)) };
  }
}

/** Without the fields that have no value, and without a negative zero. */
function tidied({ status, level, lowerDual, upperDual, dual }: SolutionValue = {}): SolutionValue | undefined {
  const value: { -readonly [Key in keyof SolutionValue]: SolutionValue[Key] } = {};
  if (status !== undefined) value.status = status;
  if (level !== undefined) value.level = level + 0;
  if (lowerDual !== undefined) value.lowerDual = lowerDual + 0;
  if (upperDual !== undefined) value.upperDual = upperDual + 0;
  if (dual !== undefined) value.dual = dual + 0;
  return (status ?? level ?? lowerDual ?? upperDual ?? dual) === undefined ? undefined : value;
}

function noteLostDuals({ constraints }: Problem, { members }: StoredSolution, notes: Notes): void {
  const lacksDual = (k: number): boolean =>
    range(constraints.size(k), constraints.start(k)).some((at) => rowDual(members[at]) === undefined);
  const count = range(constraints.count).filter(lacksDual).length;
  notes.add(
    "loss",
    "missing-duals",
    count,
    (all) => `the answer's duals do not give those of ${all} of the constraints`,
  );
}

/** Solvers print duals for integer and unbounded problems too, where they mean nothing. */
function forgetDuals(reported: Reported): void {
  reported.variables = reported.variables.map((value) => ({ level: value?.level }));
  reported.matrices = reported.matrices.map((values) => values?.map((value) => ({ level: value?.level })));
  [reported.rows, reported.inequalities] = [[], []];
}

export function finish(solved: Solved, reported: Reported, notes: Notes): StoredSolution {
  const { problem } = solved;
  const { status } = reported;
  const kind = reported.header?.kind ?? (solved.isDiscrete ? "integer" : reported.isBasic ? "basic" : "interior");
  if (status === "infeasible" || status === "infeasible-or-unbounded") reported.forgetValues();
  if (kind === "integer" || status === "unbounded") forgetDuals(reported);
  const header = reported.header ?? headerOf(reported, kind, reported.hasDuals);
  let solution: StoredSolution = { header, ...pullBack(problem, solved.map ?? ownMap(problem, reported), reported) };
  if (!hasPoint(solution) && !hasDuals(solution)) return emptySolution(header);
  if (reported.hasDuals) solution = withImpliedDuals(problem, solution);
  if (solved.map && reported.hasRowDuals) noteLostDuals(problem, solution, notes);
  addLevels(problem, solution);
  const tidy = (values: Values): Values => values.map((value) => tidied(value));
  return {
    header: withObjective(solved, solution),
    variables: tidy(solution.variables),
    members: tidy(solution.members),
    matrices: solution.matrices.map((values) => values && tidy(values)),
  };
}
