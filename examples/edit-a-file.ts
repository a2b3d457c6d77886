// Reads a file, changes a bound, adds a constraint, drops integrality, and writes it back: edit-a-file.ts IN OUT

import { ModelBuilder } from "optformat";
import { readFile, writeFile } from "optformat/node";

const [input, output] = process.argv.slice(2);
const { model } = await readFile(input);

const builder = ModelBuilder.from(model);
builder.setBounds("chairs", { upper: 12 });
builder.addConstraint({ terms: { chairs: 1, tables: -4 } }, { type: "GreaterThan", lower: 0 }, "seats");
for (const variable of model.variables()) if (variable.integer) builder.setInteger(variable, false);

const { notes } = await writeFile(output, builder.build());
for (const note of notes) console.log(note.message);
