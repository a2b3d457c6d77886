// The table in docs/conversions.md of which format holds which set. Each cell comes from converting a small example.

import { summarize } from "../../src/analysis/summarize.js";
import { catalogOf } from "../../src/api/catalog.js";
import { ModelBuilder } from "../../src/model/builder.js";
import { VARIABLE_RANK } from "../../src/model/expressions.js";
import type { Model } from "../../src/model/model.js";
import type { ConstraintSet } from "../../src/model/set-types.js";

const catalog = catalogOf();
const AT_MOST_ONE: ConstraintSet = { type: "LessThan", upper: 1 };

const EXAMPLES: Readonly<Record<string, ConstraintSet>> = {
  "Second-order cone": { type: "SecondOrderCone", dimension: 3 },
  "Exponential cone": { type: "ExponentialCone" },
  "Power cone with an exponent": { type: "PowerCone", exponent: 0.3 },
  "Power cone with weights": { type: "WeightedPowerCone", dimension: 5, weights: [1, 2, 4] },
  "Geometric mean": { type: "GeometricMeanCone", dimension: 4 },
  "One-norm": { type: "NormOneCone", dimension: 3 },
  "Infinity-norm": { type: "NormInfinityCone", dimension: 3 },
  "p-norm": { type: "NormCone", dimension: 3, p: 3 },
  "Relative entropy": { type: "RelativeEntropyCone", dimension: 5 },
  "Semidefinite, up to side 2": { type: "PositiveSemidefiniteConeTriangle", side: 2 },
  "Semidefinite, larger": { type: "PositiveSemidefiniteConeTriangle", side: 3 },
  "Hermitian semidefinite": { type: "HermitianPositiveSemidefiniteConeTriangle", side: 3 },
  "Spectral norm": { type: "NormSpectralCone", rows: 2, columns: 2 },
  "Nuclear norm": { type: "NormNuclearCone", rows: 2, columns: 2 },
  "Root determinant": { type: "RootDetConeTriangle", side: 3 },
  "Log determinant": { type: "LogDetConeTriangle", side: 3 },
  Semicontinuous: { type: "Semicontinuous", lower: 1, upper: 2 },
  Indicator: { type: "Indicator", set: AT_MOST_ONE, activateOn: "one" },
  Disjunction: { type: "Disjunction", clauses: [[AT_MOST_ONE], [AT_MOST_ONE]] },
  "Special ordered set": { type: "SOS2", weights: [1, 2, 3] },
  Table: { type: "Table", table: [[1], [2]] },
};

function modelWith(set: ConstraintSet): Model {
  const builder = new ModelBuilder();
  const length = catalog.sets.dimension(set);
  builder.addConstraint(
    Array.from({ length }, (_, k) => builder.addVariable(`x${k}`, { lower: 0, upper: 5 })),
    set,
  );
  return builder.build();
}

export function supportHead(): string[] {
  return ["Set", ...catalog.formats.map(({ name }) => name.toUpperCase())];
}

export function supportRows(): string[][] {
  return Object.entries(EXAMPLES).map(([title, set]) => {
    const cells = summarize(modelWith(set)).formats.map(({ format, holds }) => {
      if (holds === "no") return "no";
      return catalog.planner(catalog.format(format)).mayHold(set.type, VARIABLE_RANK) ? "yes" : "bridged";
    });
    return [title, ...cells];
  });
}
