import type { Rewrite } from "../bridges/bridge.js";
import { expansionFor } from "../bridges/polynomial.js";
import { QUADRATIC_RANK } from "../model/expressions.js";
import type { Capabilities } from "./capabilities.js";
import type { Notes } from "./notes.js";
import { rankOf } from "./planner.js";

/** Rewrites the objective into what the target holds. A quadratic part q becomes t, with q ≤ t when minimizing. */
export function fitObjective(rewrite: Rewrite, holds: Capabilities, notes: Notes): void {
  const { problem } = rewrite;
  const { objective, expressions } = problem;
  const most = rankOf(holds.objective);
  const isHeldWhole = holds.severalObjectives && expressions.highestRank(objective.members) <= most;
  if (objective.sense === "feasibility" || isHeldWhole) return;
  if (objective.members.length > 1)
    rewrite.refuse("several-objectives", "objective", `with ${objective.members.length} functions`);
  let member = objective.members[0] ?? rewrite.sum([]);
  if (expressions.rank(member) > Math.max(most, QUADRATIC_RANK)) {
    member = expansionFor(rewrite)(member);
    notes.add(
      "reformulation",
      "polynomial-objective",
      1,
      () => "wrote the nonlinear objective as the affine or quadratic one that it is",
    );
  }
  if (expressions.rank(member) === QUADRATIC_RANK && most < QUADRATIC_RANK) {
    expressions.pushPairs(expressions.quadratic, member, 1);
    const quadratic = expressions.finish(0);
    const bound = rewrite.variable({ value: (at) => at(quadratic) });
    const excess = rewrite.sum([
      [1, quadratic],
      [-1, bound],
    ]);
    if (objective.sense === "minimize") rewrite.row(excess, -Infinity, 0);
    else rewrite.row(excess, 0, Infinity);
    expressions.pushLinear(member, 1);
    expressions.pushLinear(bound, 1);
    expressions.pushPairs(expressions.products, member, 1);
    member = expressions.finish(expressions.constant(member));
    notes.add(
      "reformulation",
      "epigraph",
      1,
      () => "wrote the objective's quadratic part as a new variable that bounds it",
    );
  }
  problem.objective = { ...objective, members: [member], vector: false };
}
