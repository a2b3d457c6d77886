import { describe, expect, test } from "vitest";
import { convert, type Model, read, verify, write } from "../src/index.js";
import { affine, lines, mof, variable, variables } from "./support/models.js";

const through = (text: string, ...formats: string[]) =>
  formats.reduce((given, to) => convert(given, { to }).text, text);

/** c - Σ dual·gradient for each variable, which is 0 at an optimum under MOSEK's signs. */
function residuals(model: Model) {
  const [solution] = model.solutions;
  const dual = (value: (typeof solution.variables)[0]) =>
    value?.dual ?? (value?.lowerDual ?? 0) - (value?.upperDual ?? 0);
  const sums = solution.variables.map((value) => -dual(value));
  for (const { variable: j, coefficient } of model.objective.functions[0].terms) sums[j] += coefficient;
  for (const { index, functions, set } of model.constraints()) {
    functions.forEach(({ terms }, k) => {
      const twice = set.type === "PositiveSemidefiniteConeTriangle" && ![0, 2, 5, 9].includes(k) ? 2 : 1;
      for (const { variable: j, coefficient } of terms)
        sums[j] -= twice * coefficient * dual(solution.constraints[index][k]);
    });
  }
  return sums;
}

// Maximize 3x + y with x + y ≤ 4 and x ≤ 1: the optimum is 6, at (1, 3).
const LINEAR = lines(
  ...[
    "Task",
    "Objective",
    "    Maximize 3 x + y",
    "Constraints",
    "    c [0;4] x + y",
    "Variables",
    "    x [0;1]",
    "    y",
  ],
  ...[
    "Solutions",
    "    Solution basic",
    "        SolutionStatus optimal optimal",
    "        Objective 6 6",
    "        Variables",
  ],
  ...[
    "            x [at_upper] 1 0 -2",
    "            y [basic] 3 0 0",
    "        Constraints",
    "            c [at_upper] 4 0 -1",
  ],
);

// Minimize t with t ≥ 2·exp(x/2) and x ≥ 0: the optimum is 2, at x = 0.
const EXPONENTIAL = lines(
  ...[
    "Task",
    "Objective",
    "    Minimize t",
    "Constraints",
    "    k [PEXP] t ; 2 ; x",
    "Variables",
    "    t",
    "    x [0;inf]",
  ],
  ...[
    "Solutions",
    "    Solution interior",
    "        Variables",
    "            t [super_basic] 2 0 0",
    "            x [at_lower] 0 1 0",
  ],
  ...[
    "        Constraints",
    "            k",
    "                [unknown] 2 1",
    "                [unknown] 2 -1",
    "                [unknown] 0 -1",
  ],
);

test("PTF's solution goes to OPF with its statuses", () => {
  expect(through(LINEAR, "opf")).toContain(
    lines(
      "  [solution basic status=OPTIMAL]",
      "    [var x] sk=UPR lvl=1 sl=0 su=-2 [/var]",
      "    [var y] sk=BAS lvl=3 sl=0 su=0 [/var]",
      "    [con c] sk=UPR lvl=4 sl=0 su=-1 [/con]",
    ),
  );
});

test("MOF negates the duals of a maximization, and has those of bounds with their constraints", () => {
  const document = JSON.parse(through(LINEAR, "mof"));
  expect(document.variables).toEqual([
    { name: "x", primal_start: 1 },
    { name: "y", primal_start: 3 },
  ]);
  expect(document.constraints).toMatchObject([
    { name: "c", primal_start: 4, dual_start: -1 },
    { function: variable("x"), primal_start: 1, dual_start: -2 },
  ]);
  expect(through(LINEAR, "mof", "ptf")).toContain(
    lines(
      "            x [unknown] 1 0 -2",
      "            y [unknown] 3",
      "        Constraints",
      "            c [unknown] 4 0 -1",
    ),
  );
});

test("an exponential cone's values are reversed with its rows", () => {
  expect(JSON.parse(through(EXPONENTIAL, "mof")).constraints[0]).toMatchObject({
    primal_start: [0, 2, 2],
    dual_start: [-1, -1, 1],
  });
});

describe.each([["opf"], ["mof"], ["opf", "ptf"], ["mof", "opf"], ["opf", "mof", "ptf"]])(
  "through %s %s %s",
  (...formats) => {
    test.each([LINEAR, EXPONENTIAL])("an optimum stays feasible and stationary", (text) => {
      const { model } = read(through(text, ...formats));
      expect(verify(model)[0].verdict).toBe("feasible");
      expect(residuals(model).filter((sum) => sum !== 0)).toEqual([]);
    });
  },
);

test("the duals of a scaled semidefinite cone are scaled and reordered with it", () => {
  const names = [..."abcdefghij"];
  const duals = names.map((_, k) => k + 1);
  const cone = {
    function: variables(...names),
    set: { type: "ScaledPositiveSemidefiniteConeTriangle", side_dimension: 4 },
    dual_start: duals,
  };
  const objective = { sense: "min", function: affine(Object.fromEntries(names.map((name, k) => [name, duals[k]]))) };
  const text = mof([], [cone], { objective, variables: names.map((name) => ({ name, primal_start: 0 })) });
  const ptf = through(text, "ptf");
  const listed = /@X0\n((?: +\[.*\n)+)/.exec(ptf)?.[1].match(/\S+$/gm)?.map(Number) ?? [];
  const root = Math.SQRT1_2;
  expect(listed).toEqual([1, 2 * root, 4 * root, 7 * root, 3, 5 * root, 8 * root, 6, 9 * root, 10]);
  for (const sum of residuals(read(through(ptf, "mof")).model)) expect(sum).toBeCloseTo(0, 12);
});

test("added variables get their values, and duals with no counterpart are a note", () => {
  const cone = { function: variables("t", "x"), set: { type: "NormOneCone", dimension: 2 }, dual_start: [1, 0.5] };
  const { text, notes } = convert(
    mof([], [cone], {
      variables: [
        { name: "t", primal_start: 5 },
        { name: "x", primal_start: -3 },
      ],
    }),
    { to: "opf" },
  );
  expect(text).toContain("[var x2] sk=UNK lvl=3 [/var]");
  expect(notes).toContainEqual(expect.objectContaining({ kind: "loss", code: "dual-values", count: 1 }));
});

test("parameters stay with their format, or are reported", () => {
  const text = "[vendor mosek] [parameters] [p MSK_IPAR_LOG] 0 [/p] [/parameters] [/vendor]";
  expect(through(text, "opf")).toContain("[p MSK_IPAR_LOG] 0 [/p]");
  expect(convert(text, { to: "ptf" }).notes).toEqual([
    { kind: "loss", code: "parameters", count: 1, message: "dropped 1 solver parameter" },
  ]);
  expect(() => convert(text, { to: "ptf", strict: true })).toThrow(
    /not allowed under strict: dropped 1 solver parameter/,
  );
});

describe("verify", () => {
  const verdict = (text: string) => verify(read(text).model)[0];

  test("names what is violated", () => {
    expect(verdict(LINEAR.replace("[basic] 3", "[basic] 3.5")).violations).toEqual([
      { item: "constraint `c`", amount: 0.5 },
      { item: "the stored objective value", amount: 0.5 },
    ]);
  });

  test("does not call a partial solution feasible, nor a certificate violated", () => {
    expect(verdict(LINEAR.replace("[basic] 3", "[basic] ."))).toMatchObject({ verdict: "incomplete", unchecked: 2 });
    expect(verdict(LINEAR.replace("optimal optimal", "infeas_cert unknown")).verdict).toBe("certificate");
  });
});

test("OPF leaves out a value that is not known", () => {
  const { model } = read("[bounds] [b] 0 <= x [/b] [/bounds] [solution basic] [var x] lvl=1 sl=2 [/var] [/solution]");
  Object.assign(model.problem.solutions[0].variables[0] as object, { lowerDual: Number.NaN });
  expect(write(model, "opf").text).toContain("[var x] sk=UNK lvl=1 [/var]");
});
