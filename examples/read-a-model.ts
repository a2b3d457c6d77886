// Reads a file, lists what is in it, and tries a point.

import { evaluate } from "optformat";
import { readFile } from "optformat/node";

const { model } = await readFile("examples/workshop.ptf");
for (const { name, lower, upper, integer } of model.variables()) console.log(name, lower, upper, integer);
for (const { name, functions, set } of model.constraints()) console.log(name, functions[0].terms, set);

const { objective, maxViolation } = evaluate(model, { chairs: 24, tables: 14 });
console.log(objective, maxViolation);
