// Minimizes x² + x·y + 2y² subject to x + y = 1, and prints it as LP.

import { ModelBuilder, write } from "optformat";

const builder = new ModelBuilder();
builder.addVariable("x", { lower: 0 });
builder.addVariable("y", { lower: 0 });
builder.minimize({
  quadraticTerms: [
    { first: "x", second: "x", coefficient: 1 },
    { first: "x", second: "y", coefficient: 1 },
    { first: "y", second: "y", coefficient: 2 },
  ],
});
builder.addConstraint({ terms: { x: 1, y: 1 } }, { type: "EqualTo", value: 1 }, "budget");

console.log(write(builder.build(), "lp").text);
