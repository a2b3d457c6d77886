// The check of duals in `verify`.

import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  type Answer,
  type ConstraintSet,
  type Model,
  ModelBuilder,
  restoreSolution,
  verify,
  write,
} from "../src/index.js";
import { lines, modelOf, mof, variable } from "./support/models.js";

const dualsOf = (model: Model, answer: Answer) => verify(restoreSolution(model, answer).model)[0].duals;
const items = (model: Model, answer: Answer) => dualsOf(model, answer)?.violations.map(({ item }) => item);
const lp = (...parts: string[]) => modelOf(lines(...parts, "End"));

describe("linear problems", () => {
  // The optimum is 6, at (1, 3).
  const model = lp("Maximize", " 3 x + y", "Subject To", " c: x + y <= 4", "Bounds", " x <= 1");

  test("the right duals close the gap", () => {
    expect(dualsOf(model, { variables: [1, 3], reducedCosts: [2, 0], duals: [1] })).toMatchObject({
      verdict: "feasible",
      objective: 6,
      gap: 0,
      isGapClosed: true,
    });
  });

  test("feasible duals that are not optimal leave it open", () => {
    expect(dualsOf(model, { variables: [1, 3], duals: [3] })).toMatchObject({
      verdict: "feasible",
      objective: 12,
      gap: 6,
      isGapClosed: false,
    });
  });

  test("a wrong sign and a wrong sum are named, and leave the primal verdict alone", () => {
    expect(items(model, { variables: [1, 3], reducedCosts: [4, 2], duals: [-1] })).toEqual([
      "the dual of the bounds of variable `y`",
      "the dual of constraint `c`",
    ]);
    const [result] = verify(restoreSolution(model, { variables: [1, 3], reducedCosts: [2.5, 0], duals: [1] }).model);
    expect(result).toMatchObject({
      verdict: "feasible",
      violations: [],
      duals: { verdict: "violated", violations: [{ item: "the dual equation of variable `x`", amount: 0.5 }] },
    });
  });

  test("a row without a dual makes them incomplete, and a solution without any has no such verdict", () => {
    expect(dualsOf(model, { variables: [1, 3], reducedCosts: [2, 0] })).toMatchObject({
      verdict: "incomplete",
      gap: Number.NaN,
    });
    expect(dualsOf(model, { variables: [1, 3] })).toBeUndefined();
  });

  test("the stored dual objective is compared, and the duals of two limits count each", () => {
    const stored = (objective: string, duals: string) =>
      verify(
        modelOf(
          lines(
            ...["Task", "Objective", "    Minimize + x", "Variables", "    x [2;5]", "Solutions", "    Solution basic"],
            ...[`        Objective 2 ${objective}`, "        Variables", `            x [at_lower] 2 ${duals}`],
          ),
        ),
      )[0].duals;
    expect(stored("3", "1 0")?.violations).toEqual([{ item: "the stored dual objective value", amount: 1 }]);
    expect(stored("-1", "2 1")).toMatchObject({ verdict: "feasible", objective: -1, gap: 3 });
  });
});

test("a quadratic objective and a quadratic row", () => {
  // The nearest point to (2, 2) in x² + y² ≤ 2 is (1, 1).
  const model = lp("Minimize", " - 4 x - 4 y + [ 2 x ^2 + 2 y ^2 ]/2 + 8", "Subject To", " c: [ x ^2 + y ^2 ] <= 2");
  expect(dualsOf(model, { variables: [1, 1], duals: [-1] })).toMatchObject({
    verdict: "feasible",
    objective: 2,
    isGapClosed: true,
  });
  expect(dualsOf(model, { variables: [1, 1], duals: [-0.5] })?.verdict).toBe("violated");
});

test("a nonlinear function is not checked", () => {
  const exp = { type: "ScalarNonlinearFunction", root: { type: "exp", args: ["x"] }, node_list: [] };
  const constraints = [{ function: exp, set: { type: "GreaterThan", lower: 1 } }];
  const model = modelOf(mof(["x"], constraints, { objective: { sense: "min", function: variable("x") } }));
  expect(dualsOf(model, { variables: [0], duals: [1] })).toMatchObject({ verdict: "incomplete", violations: [] });
});

/** The verdict on a dual for a cone over constants, where nothing but its dual cone matters. */
function inDual(set: ConstraintSet, dual: number[]) {
  const builder = new ModelBuilder();
  builder.addConstraint(
    dual.map(() => 0),
    set,
  );
  return dualsOf(builder.build(), { duals: [dual] })?.verdict;
}

// A point on the edge of the dual cone, and the member that takes it outside when it is lowered.
test.each<[ConstraintSet, number[], number]>([
  [{ type: "SecondOrderCone", dimension: 3 }, [5, 3, -4], 0],
  [{ type: "RotatedSecondOrderCone", dimension: 3 }, [1, 2, 2], 0],
  [{ type: "ExponentialCone" }, [-1, -1, 1], 2],
  [{ type: "DualExponentialCone" }, [1, 1, Math.E], 2],
  [{ type: "PowerCone", exponent: 0.5 }, [1, 1, 2], 0],
  [{ type: "DualPowerCone", exponent: 0.5 }, [1, 4, 2], 0],
  [{ type: "WeightedPowerCone", weights: [1, 1], dimension: 4 }, [2.5, 2.5, 3, 4], 0],
  [{ type: "GeometricMeanCone", dimension: 3 }, [-4, 1, 4], 1],
  [{ type: "DualGeometricMeanCone", dimension: 3 }, [2, 1, 4], 1],
  [{ type: "NormOneCone", dimension: 3 }, [4, 3, -4], 0],
  [{ type: "NormInfinityCone", dimension: 3 }, [7, 3, -4], 0],
  [{ type: "NormCone", p: 3, dimension: 3 }, [2 ** (2 / 3), 1, 1], 0],
  [{ type: "RelativeEntropyCone", dimension: 3 }, [1, 1, -1], 2],
  [{ type: "NormSpectralCone", rows: 2, columns: 2 }, [3, 1, 0, 0, 2], 0],
  [{ type: "NormNuclearCone", rows: 2, columns: 2 }, [2, 1, 0, 0, 2], 0],
  [{ type: "PositiveSemidefiniteConeTriangle", side: 2 }, [1, 2, 4], 0],
  [{ type: "PositiveSemidefiniteConeSquare", side: 2 }, [1, 4, 0, 4], 0],
  [{ type: "Scaled", set: { type: "PositiveSemidefiniteConeTriangle", side: 2 } }, [1, 2, 2], 0],
  [{ type: "RootDetConeTriangle", side: 2 }, [-4, 1, 0, 4], 0],
  [{ type: "LogDetConeTriangle", side: 2 }, [-1, -2, 1, 0, 1], 1],
  // With 0 in its corner this is not semidefinite, but with 1 it is.
  [{ type: "MatrixInequality", side: 3, places: [0, 1, 2, 4, 5] }, [1, 1, 1, 1, 1], 4],
])("the dual of %j", (set, edge, member) => {
  expect(inDual(set, edge)).toBe("feasible");
  expect(inDual(set, edge.with(member, edge[member] - 0.01))).toBe("violated");
});

test("a pattern with a cycle of four is decided only where zeros complete it", () => {
  const cycle: ConstraintSet = { type: "MatrixInequality", side: 4, places: [0, 1, 2, 4, 5, 6, 8, 9] };
  expect(inDual(cycle, [3, 1, 3, 1, 3, -1, 1, 3])).toBe("feasible");
  expect(inDual(cycle, [1, 1, 1, 1, 1, -1, 1, 1])).toBe("incomplete");
});

const CORPUS = "../shared/corpus/ptf";

describe.skipIf(!existsSync(CORPUS))("the optimal solutions that MOSEK wrote", () => {
  test.each([
    ["mosek.rust--testmosek_raw.CQO1_PTF.ptf", ["ptf", "opf", "mof"]],
    ["mosek.rust--testmosek_raw.POW1_PTF.ptf", ["ptf", "opf", "mof"]],
    ["mosek.rust--testmosek_raw.SDO1_PTF.ptf", ["ptf", "mof"]],
    ["Plain-Flag-Algebra--1a82e1b_OLP.ptf", ["ptf", "opf", "mof"]],
  ])("%s passes as it is, converted, and led back", (name, formats) => {
    const model = modelOf(readFileSync(`${CORPUS}/${name}`));
    const converted = formats.flatMap((format) => {
      const { text, map } = write(model, format, { map: true });
      return [modelOf(text), restoreSolution(model, modelOf(text), { map }).model];
    });
    for (const results of [model, ...converted].map((each) => verify(each))) {
      expect(results).not.toEqual([]);
      for (const result of results)
        expect(result).toMatchObject({ verdict: "feasible", duals: { verdict: "feasible", isGapClosed: true } });
    }
  });
});

test.each(["ptf", "opf"])("a bound that takes part of a lost dual leaves right duals incomplete in %s", (format) => {
  const builder = new ModelBuilder();
  for (const name of ["u", "v"]) builder.addVariable(name);
  builder.minimize({ terms: { u: -1 } }).addConstraint(["u", "v"], { type: "DualGeometricMeanCone", dimension: 2 });
  const free = (level: number) => ({ level, lowerDual: 0, upperDual: 0 });
  const constraints = [[-1, 0].map((dual, level) => ({ level, dual }))];
  const model = builder.addSolution({ kind: "interior", variables: [free(0), free(1)], constraints }).build();
  const verdicts = [model, modelOf(write(model, format).text)].map((each) => verify(each)[0].duals?.verdict);
  expect(verdicts).toEqual(["feasible", "incomplete"]);
});
