// C₁ or C₂ or …  ⟺  Σ zᵢ = 1 for binary zᵢ, and zᵢ = 1 ⟹ Cᵢ

import { largest } from "../model/violations/cones.js";
import type { Bridge } from "./bridge.js";
import { chooseOne, requireWhen } from "./choices.js";

export const disjunctionToIndicators: Bridge<"Disjunction"> = {
  name: "disjunction-to-indicators",
  summary: "disjunctions as binaries and indicator constraints",
  takes: ["Disjunction"],
  leaves: ["Indicator", ["ZeroOne", "variable"], "EqualTo"],
  cost: 10,
  rewrite(rewrite) {
    const { sets } = rewrite.problem;
    const clauses = sets.splitClauses(rewrite.set.clauses, rewrite.members);
    const flags = chooseOne(rewrite, clauses.length, (at, k) =>
      largest(clauses[k].map(({ set, members }) => sets.violation(set, members.map(at)))),
    );
    for (const [k, clause] of clauses.entries()) {
      for (const { set, members } of clause) requireWhen(rewrite, flags[k], "one", set, members);
    }
  },
};
