// Stores a solver's answer in a model, and checks it.

import { ModelBuilder, verify } from "optformat";
import { readFile } from "optformat/node";

const { model } = await readFile("examples/workshop.ptf");
const solved = ModelBuilder.from(model)
  .addSolution({
    kind: "integer",
    status: ["optimal"],
    objective: [2210],
    variables: { chairs: 26, tables: 13 },
    constraints: { wood: 390, hours: { level: 455, status: "at-upper" } },
  })
  .build();

for (const { verdict, objective } of verify(solved)) console.log(verdict, objective);
