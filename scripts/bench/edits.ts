// Times a thousand edits of a model with a million terms, beside one rebuild: npx tsx scripts/bench/edits.ts

import { type Model, ModelBuilder } from "../../src/index.js";
import { printHead, printRow } from "./measure.js";

const EDITS = 1000;
const TERMS = 1_000_000;
const RUNS = 3;

/** Rows of equal length with a million terms in all. The objective is one more such row. */
function modelWith(rows: number, variables: number): Model {
  const builder = new ModelBuilder();
  for (let j = 0; j < variables; j++) builder.addVariable(`x${j}`, { lower: 0 });
  const length = TERMS / rows;
  const row = (i: number): { terms: { variable: number; coefficient: number }[] } => ({
    terms: Array.from({ length }, (_, k) => ({ variable: (i * length + k) % variables, coefficient: 1 + (k % 7) })),
  });
  for (let i = 0; i < rows; i++) builder.addConstraint(row(i), { type: "LessThan", upper: i }, `c${i}`);
  return builder.minimize(row(0)).build();
}

/** What a program has to do without edits: add everything again. */
function rebuilt(model: Model): Model {
  const builder = new ModelBuilder();
  for (const variable of model.variables()) builder.addVariable(variable.name, variable);
  for (const { functions, set, name } of model.constraints()) builder.addConstraint(functions, set, name);
  return builder.minimize(model.objective.functions[0]).build();
}

type Edit = (builder: ModelBuilder, constraint: number, variable: string, k: number) => unknown;

const KINDS: Readonly<Record<string, Edit>> = {
  "No edit: `from` and `build` alone": () => undefined,
  Limits: (builder, constraint, _, k) => builder.setLimits(constraint, { lower: -k }),
  Coefficients: (builder, constraint, variable, k) => builder.setCoefficient(constraint, variable, k),
  "Objective coefficients": (builder, _, variable, k) => builder.setObjectiveCoefficient(variable, k),
  Renames: (builder, _, variable, k) => builder.renameVariable(variable, `renamed${k}`),
  "Removals of variables": (builder, _, variable) => builder.removeVariable(variable),
  "Each a removal, two additions, a look-up and two coefficients": (builder, constraint, variable) => {
    const added = builder.removeVariable(variable).addVariable(variable);
    builder.addConstraint([1, added], { type: "SecondOrderCone", dimension: 2 });
    if (builder.hasVariable(variable)) builder.setCoefficient(constraint, added, 2).setObjectiveCoefficient(added, 3);
  },
};

function edited(model: Model, edit: Edit): Model {
  const builder = ModelBuilder.from(model);
  const spread = (k: number, count: number): number => Math.floor((k * count) / EDITS);
  for (let k = 0; k < EDITS; k++)
    edit(builder, spread(k, model.constraintCount), `x${spread(k, model.variableCount)}`, k);
  return builder.build();
}

/** The best of some runs, in processor time. */
function milliseconds(task: () => unknown): string {
  const times = Array.from({ length: RUNS }, () => {
    const before = process.cpuUsage();
    task();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return `${Math.round(Math.min(...times))} ms`;
}

const models: readonly Model[] = [modelWith(100_000, 100_000), modelWith(1, TERMS)];
printHead(
  "A thousand edits, with `from` and `build`",
  "Edits",
  "100,000 rows of 10 terms",
  "One row and an objective of a million terms",
);
printRow("One rebuild", ...models.map((model) => milliseconds(() => rebuilt(model))));
for (const [kind, edit] of Object.entries(KINDS))
  printRow(kind, ...models.map((model) => milliseconds(() => edited(model, edit))));
