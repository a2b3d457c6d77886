// max f = -min -f, at the same points.

import type { Adjustment } from "./adjustment.js";

export const negatedObjective: Adjustment = {
  name: "negated-objective",
  summary: "the objective negated, to be minimized: the file's optimum is minus the problem's",
  isWarning: true,
  apply(rewrite) {
    const { problem } = rewrite;
    const { objective } = problem;
    if (objective.sense !== "maximize") return 0;
    problem.objective = { ...objective, sense: "minimize", members: [rewrite.sum([[-1, objective.members[0]]])] };
    return 1;
  },
};
