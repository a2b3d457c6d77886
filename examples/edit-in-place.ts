// Changes a right-hand side, a coefficient and a name, and swaps one product for another.

import { ModelBuilder, write } from "optformat";
import { readFile } from "optformat/node";

const { model } = await readFile("examples/workshop.ptf");
const builder = ModelBuilder.from(model)
  .setLimits("wood", { upper: 500 })
  .setCoefficient("hours", "chairs", 8)
  .renameConstraint("hours", "labour")
  .removeVariable("tables");
builder.addVariable("desks", { lower: 0 });
builder.setObjectiveCoefficient("desks", 95).setCoefficient("wood", "desks", 25);

console.log(write(builder.build(), "ptf").text);
