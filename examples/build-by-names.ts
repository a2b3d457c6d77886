// Builds the smallest circle around three points, and prints it as PTF.

import { ModelBuilder, write } from "optformat";

const builder = new ModelBuilder().setName("circle");
builder.addVariable("radius", { lower: 0 });
builder.addVariable("x");
builder.addVariable("y");
builder.minimize("radius");
for (const [name, [px, py]] of Object.entries({ a: [0, 0], b: [4, 0], c: [1, 3] })) {
  const members = ["radius", { terms: { x: 1 }, constant: 0 - px }, { terms: { y: 1 }, constant: 0 - py }];
  builder.addConstraint(members, { type: "SecondOrderCone", dimension: 3 }, name);
}

console.log(write(builder.build(), "ptf").text);
