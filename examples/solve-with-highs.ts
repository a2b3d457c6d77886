// Gets a linear problem as c, A, b and cones, and solves it with HiGHS: solve-with-highs.ts FILE

import highsModule from "highs";
import { toConicForm } from "optformat";
import { readFile } from "optformat/node";

const { model } = await readFile(process.argv[2]);
const { sense, c, offset, A, b, cones, integers } = toConicForm(model);

// b - Ax lies in the cones, so a zero cone is Ax = b and a nonnegative one is Ax <= b.
const relations: string[] = cones.flatMap(({ type, size }) => {
  if (type !== "zero" && type !== "nonnegative") throw new Error(`HiGHS takes no ${type} cone`);
  return Array(size).fill(type === "zero" ? "=" : "<=");
});
const term = (value: number, column: number): string => ` ${value < 0 ? "-" : "+"} ${Math.abs(value)} x${column}`;
const rows: string[] = relations.map(() => "");
for (let column = 0; column < A.columns; column++) {
  for (let at = A.columnStarts[column]; at < A.columnStarts[column + 1]; at++)
    rows[A.rowIndices[at]] += term(A.values[at], column);
}

// The package takes the LP format.
const text: string = [
  ...[sense, Array.from(c, term).join(""), "subject to"],
  ...rows.map((row, i) => `r${i}:${row || " 0 x0"} ${relations[i]} ${b[i]}`),
  ...["bounds", ...Array.from(c, (_, column) => `x${column} free`)],
  ...["general", ...Array.from(integers, (column) => `x${column}`), "end"],
].join("\n");
// The package's types describe an ES module, but it is a CommonJS one.
const loadHighs = highsModule as unknown as typeof highsModule.default;
const result = (await loadHighs()).solve(text);

console.log(result.Status, result.ObjectiveValue + offset);
for (const { index, name } of model.variables()) {
  const column = result.Columns[`x${index}`];
  if ("Primal" in column) console.log(name, column.Primal);
}
