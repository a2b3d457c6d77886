// Editing, answers, plain data and plug-ins, used on one model.

import highsModule from "highs";
import { expect, test } from "vitest";
import { extendMof } from "../src/grammars.js";
import {
  evaluate,
  ModelBuilder,
  modelFromJSON,
  read,
  readSolution,
  restoreSolution,
  verify,
  write,
} from "../src/index.js";
import { describeSet } from "../src/model/set-descriptions.js";
import { cbf, FORMATS, lines, modelOf, mof } from "./support/models.js";

const highs = await (highsModule as unknown as typeof highsModule.default)();

function awkward() {
  const builder = new ModelBuilder();
  for (const name of ["a b", undefined, "x1", "__proto__", "end", "gone"])
    builder.addVariable(name, { lower: 0, upper: 5 });
  const terms = (...row: number[]) => row.map((coefficient, variable) => ({ variable, coefficient }));
  builder.maximize({ terms: terms(1, 2, 3, -4, 5, 9), constant: 7 });
  builder.addConstraint(
    { terms: terms(2, 1, 1, 1, 1, 1), constant: 2 },
    { type: "Interval", lower: 3, upper: 14 },
    "r 1",
  );
  builder.addConstraint({ terms: terms(0, 0, 0, 1, -1) }, { type: "EqualTo", value: -3 });
  return builder.build();
}

test.each(FORMATS)("a model from %s is edited, solved as LP, and stored with its duals", (format) => {
  const model = ModelBuilder.from(read(write(awkward(), format).text, { format }).model)
    .removeVariable(5)
    .renameVariable(0, "1st")
    .build();
  const { text, map } = write(model, "lp", { map: true });
  const answer = highs.solve(text);
  const { solution } = restoreSolution(modelFromJSON(JSON.stringify(model)), answer, { map });
  const stored = modelFromJSON(JSON.stringify(ModelBuilder.from(model).addSolution(solution).build()));
  const optimal = {
    verdict: "feasible",
    objective: format === "sdpa" ? -45 : 45,
    duals: { verdict: "feasible", isGapClosed: true },
  };
  for (const to of ["ptf", "opf", "mof"]) {
    const written = write(stored, to, { map: true });
    expect(verify(modelOf(written.text))).toMatchObject([optimal]);
    expect(verify(readSolution(model, written.text, { map: written.map }).model)).toMatchObject([optimal]);
  }
  const other = ModelBuilder.from(model).setObjectiveCoefficient(1, 2.5).build();
  expect(() => restoreSolution(other, answer, { map })).toThrow("this map is of another problem");
});

test("a plug-in's operator survives plain data and editing", () => {
  const plugins = [extendMof({ operators: { hypot: { operands: 2, evaluate: ([x, y]) => Math.hypot(x, y) } } })];
  const hypot = { type: "ScalarNonlinearFunction", root: { type: "hypot", args: ["x", 4] }, node_list: [] };
  const { model } = read(mof(["u", "x"], [], { objective: { sense: "min", function: hypot } }), { plugins });
  const json = JSON.stringify(model);
  const copy = modelFromJSON(json, { plugins });
  expect(write(copy, "mof", { plugins }).text).toBe(write(model, "mof", { plugins }).text);
  expect(evaluate(ModelBuilder.from(copy).removeVariable("u").build(), [3]).objective).toBe(5);
  expect(() => modelFromJSON(json)).toThrow("at nodes[2]: there is no operator `hypot`; if a plug-in defines it");
  expect(() => modelFromJSON(json.replace("[0,1]", "[0]"), { plugins })).toThrow("`hypot` with 1 operands");
});

test("PTF writes a value of NaN as missing", () => {
  const solutions = [{ kind: "basic", objective: ["NaN", 1], variables: [{ level: "NaN", dual: "-Infinity" }] }];
  const model = modelFromJSON({ ...modelOf(lines("Task", "Variables", "    x")).toJSON(), solutions });
  expect(write(model, "ptf").text).toContain(
    lines("Objective . 1", "        Variables", "            x [unknown] . -inf 0"),
  );
});

test.each([
  ["VAR|3 1|CRE 3", "t x y: t ≥ Σ xᵢ·log(xᵢ/yᵢ)"],
  ["VAR|3 1|SVECPSD 3", "X: X ⪰ 0; each matrix is symmetric"],
  ["VAR|9 1|HVECQRE 9", "t X Y: t ≥ tr(X·(log X − log Y)); each matrix is Hermitian"],
  ["PSDVAR|1|2|PSDVARRANK1|1|0", ": matrix variable #0 has rank ≤ 1"],
  ["PSDCON|1|2|PSDCONRANK1|1|0", "X: X ⪰ 0 and rank X ≤ 1, where X has side 2"],
])("the dialect's set in %s is described", (body, start) => {
  const { problem } = modelOf(cbf(body));
  const described = describeSet(problem.constraints.set(0), problem.sets);
  expect(`${described?.members.join(" ")}: ${described?.inequality}`).toContain(start);
});
