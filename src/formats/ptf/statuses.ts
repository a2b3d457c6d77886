import type { ProblemStatus, SolutionStatus, ValueStatus } from "../../model/solutions.js";

export const PROBLEM_STATUSES: Readonly<Record<ProblemStatus, string>> = {
  unknown: "unknown",
  feasible: "feasible",
  infeasible: "infeasible",
  "ill-posed": "illposed",
  "infeasible-or-unbounded": "infeasible_or_unbounded",
};

export const SOLUTION_STATUSES: Readonly<Record<SolutionStatus, string>> = {
  unknown: "unknown",
  feasible: "feasible",
  optimal: "optimal",
  "infeasibility-certificate": "infeas_cert",
  "ill-posed-certificate": "illposed_cert",
};

export const VALUE_STATUSES: Readonly<Record<ValueStatus, string>> = {
  unknown: "unknown",
  basic: "basic",
  "super-basic": "super_basic",
  "at-lower": "at_lower",
  "at-upper": "at_upper",
  fixed: "fixed",
  infinite: "infinite",
};
