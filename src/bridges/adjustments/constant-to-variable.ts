// f + c = f + c·w, for a new variable w = 1.

import type { Adjustment } from "./adjustment.js";

export const constantToVariable: Adjustment = {
  name: "constant-to-variable",
  summary: "the objective's constant as the cost of a variable that is fixed at 1",
  apply(rewrite) {
    const { problem } = rewrite;
    const { objective, expressions } = problem;
    const [member] = objective.members;
    if (member === undefined || expressions.constant(member) === 0) return 0;
    const one = rewrite.variable({ value: () => 1 });
    rewrite.row(one, 1, 1);
    const whole = rewrite.sum([
      [1, expressions.withConstant(member, 0)],
      [expressions.constant(member), one],
    ]);
    problem.objective = { ...objective, members: [whole] };
    return 1;
  },
};
