// Converts a problem to LP, solves that with HiGHS, and shows the answer under the original names:
// solve-with-highs.ts FILE

import highsModule from "highs";
import { restoreSolution, verify, write } from "optformat";
import { readFile } from "optformat/node";

const { model } = await readFile(process.argv[2]);
const { text, map } = write(model, "lp", { map: true });

// The package's types describe an ES module, but it is a CommonJS one.
const loadHighs = highsModule as unknown as typeof highsModule.default;
const result = (await loadHighs()).solve(text);

const { solution, model: solved } = restoreSolution(model, result, { map });
console.log(result.Status, solution.objective?.[0]);
for (const { index, name } of model.variables()) console.log(name, solution.variables[index]?.level);
for (const { index, name } of model.constraints()) {
  const [first] = solution.constraints[index];
  if (first?.dual !== undefined) console.log(name, "has the dual", first.dual);
}

const [{ verdict, duals }] = verify(solved);
console.log("the point is", verdict);
if (duals) console.log("the duals are", duals.verdict, "and the gap is", duals.isGapClosed ? "closed" : "open");
