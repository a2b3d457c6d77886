import { isCertificate } from "../model/point.js";
import type { Problem } from "../model/problem.js";
import {
  boundDual,
  rowDual,
  type SolutionHeader,
  type SolutionKind,
  type StoredSolution,
  storable,
} from "../model/solutions.js";
import type { Capabilities } from "./capabilities.js";
import { boundDuals } from "./links.js";
import type { Notes } from "./notes.js";

/** Which solution makes the best start. */
const PREFERENCE: readonly SolutionKind[] = ["start", "integer", "basic", "interior"];

/** Keeps the solutions that the target has room for. */
export function chooseSolutions(problem: Problem, holds: Capabilities, notes: Notes): void {
  const { solutions } = problem;
  if (holds.solutions === "start") {
    const rank = ({ header }: StoredSolution): number => PREFERENCE.indexOf(header.kind);
    problem.solutions = solutions
      .filter((solution) => !isCertificate(solution))
      .sort((a, b) => rank(a) - rank(b))
      .slice(0, 1);
  } else if (!holds.solutions) problem.solutions = [];
  notes.drop("solutions", solutions.length - problem.solutions.length, "solution or start", "solutions or starts");
}

/** A start has finite numbers only, and for each constraint all of its members' or none. */
function fitStart({ constraints }: Problem, solution: StoredSolution, notes: Notes): void {
  const { header, variables, members } = solution;
  const statuses = [...variables, ...members].some((value) => value?.status && value.status !== "unknown");
  notes.drop(
    "solution-status",
    Number(statuses || Object.keys(header).length > 1),
    "solution's statuses and objective values",
  );
  solution.header = { kind: "start" };
  let lost = variables.filter((value) => value?.level !== storable(value?.level)).length;
  solution.variables = variables.map((value) => ({ level: storable(value?.level) }));
  solution.members = [];
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    const start = constraints.start(constraint);
    const values = Array.from({ length: constraints.size(constraint) }, (_, k) => members[start + k]);
    const [levels, duals] = [values.map((value) => value?.level), values.map(rowDual)].map((numbers) => {
      if (numbers.every(Number.isFinite)) return numbers;
      lost += numbers.filter((number) => number !== undefined).length;
      return undefined;
    });
    for (let k = 0; k < values.length && (levels || duals); k++)
      solution.members[start + k] = { level: levels?.[k], dual: duals?.[k] };
  }
  notes.drop(
    "partial-values",
    lost,
    "value of an incomplete or infinite start",
    "values of incomplete or infinite starts",
  );
}

function fitHeader(problem: Problem, header: SolutionHeader, full: boolean, notes: Notes): SolutionHeader {
  const { kind, status, near, problemStatus, objective } = header;
  if (kind === "start") {
    const as = problem.variables.integers().length > 0 ? "integer" : "interior";
    notes.add("reformulation", "start-as-solution", 1, () => `wrote the start as an ${as} solution of unknown status`);
    return { kind: as, status: ["unknown", "unknown"] };
  }
  if (!full) {
    notes.drop(
      "solution-summary",
      Number(Boolean(problemStatus ?? objective)),
      "problem status and objective value",
      "problem statuses and objective values",
    );
    return { kind, status, near };
  }
  notes.drop(
    "solution-status",
    Number(near === true),
    "status that holds only nearly",
    "statuses that hold only nearly",
  );
  return near ? { kind, status: ["unknown", "unknown"], problemStatus, objective } : header;
}

/** A variable by itself has the duals of its bounds, and no other. */
function fitVariables({ variables, objective }: Problem, solution: StoredSolution, notes: Notes): void {
  solution.variables.forEach((value, variable) => {
    if (value?.dual === undefined) return;
    const { status, level, dual } = value;
    notes.drop(
      "cone-duals",
      Number(dual !== 0 && boundDual(value) !== undefined),
      "cone dual of a variable in no cone",
      "cone duals of variables in no cone",
    );
    solution.variables[variable] = {
      status,
      level,
      ...boundDuals(value, variables.lower(variable), variables.upper(variable), objective.sense === "maximize"),
    };
  });
}

/** Puts the solutions of a reformulated problem in the target's terms. */
export function fitSolutions(problem: Problem, holds: Capabilities, notes: Notes): void {
  const { constraints, objective } = problem;
  const full = holds.solutions === "full-reports";
  for (const solution of problem.solutions) {
    if (holds.solutions === "start") {
      fitStart(problem, solution, notes);
      continue;
    }
    solution.header = fitHeader(problem, solution.header, full, notes);
    if (full) fitVariables(problem, solution, notes);
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      for (let at = constraints.start(constraint); at < constraints.end(constraint); at++) {
        const value = solution.members[at];
        if (!value) continue;
        const { status, level } = value;
        if (!constraints.isInterval(constraint)) solution.members[at] = { status, level, dual: rowDual(value) };
        else if (full) {
          const duals = boundDuals(
            value,
            constraints.lower(constraint),
            constraints.upper(constraint),
            objective.sense === "maximize",
          );
          solution.members[at] = { status, level, ...duals };
        }
      }
    }
  }
}
