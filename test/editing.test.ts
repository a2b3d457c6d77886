import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { type ConstraintSet, ModelBuilder, modelFromJSON, verify, write } from "../src/index.js";
import { affine, cbf, cbfBody, dump, fixtures, lines, modelOf, mof, random, variable } from "./support/models.js";

const workshop = () => modelOf(readFileSync("examples/workshop.ptf"));
const ptf = (builder: ModelBuilder) => write(builder.build(), "ptf").text;
const AT_MOST_ONE = { type: "LessThan", upper: 1 } as const;

describe("edits, as they are written", () => {
  test("change the range of a semicontinuous variable, which may still be 0", () => {
    const text = lines("Maximize", " s", "Subject To", "Bounds", " 2 <= s <= 5", "Semi-Continuous", " s", "End");
    const builder = ModelBuilder.from(modelOf(text)).setLimits(0, { upper: 9 });
    expect(builder.build().constraint(0).set).toEqual({ type: "Semicontinuous", lower: 2, upper: 9 });
    expect(write(builder.build(), "lp").text).toMatch(/ 2 <= s <= 9\nSemi-Continuous\n s\n/i);
  });

  test("keep a named bound or mark of MOF unless they replace what it states", () => {
    const named = (name: string, set: object) => ({ name, function: variable("x"), set });
    const rows = [
      named("floor", { type: "GreaterThan", lower: 1 }),
      named("cap", { type: "LessThan", upper: 9 }),
      named("whole", { type: "Integer" }),
    ];
    const builder = ModelBuilder.from(modelOf(mof(["x"], rows)));
    const names = () => Array.from(builder.build().constraints(), ({ name }) => name);
    builder.setBounds("x", {}).setInteger("x", true);
    expect(names()).toEqual(["floor", "cap", "whole"]);
    builder.setBounds("x", { upper: 20 }).setInteger("x", false);
    expect(names()).toEqual(["floor"]);
    expect(ptf(builder)).toMatch(/ x \[1;20\]\n$/);
  });

  test("go by the builder's own indices, also after `build`", () => {
    const builder = new ModelBuilder();
    for (const upper of [10, 20, 30]) builder.addVariable(undefined, { upper });
    builder.removeVariable(0).build();
    const model = builder.setBounds(1, { upper: 99 }).build();
    expect(Array.from(model.variables(), ({ upper }) => upper)).toEqual([99, 30]);
  });

  test("leave the order, and the model that they started from", () => {
    const model = workshop();
    const builder = ModelBuilder.from(model);
    const [chairs] = model.variables();
    const [wood] = model.constraints();
    builder.addVariable("desks");
    builder
      .renameVariable(chairs, "stools")
      .renameVariable("tables", "chairs")
      .setLimits(wood, { lower: 10 })
      .renameConstraint(wood, "oak")
      .setCoefficient(wood, "desks", 7)
      .setCoefficient(wood, chairs, -6)
      .setConstraintSet("hours", { type: "EqualTo", value: 3 })
      .setCoefficient("hours", "stools", 0)
      .setObjectiveCoefficient("chairs", 81);
    expect(ptf(builder)).toBe(
      lines(
        ...["Task workshop", "Objective profit", "    Maximize + 45 stools + 81 chairs", "Constraints"],
        ...["    oak [10;400] - 6 stools + 20 chairs + 7 desks", "    hours [3] + 15 chairs"],
        ...["Variables", "    stools [0;+inf]", "    chairs [0;+inf]", "    desks", "Integers", "    stools chairs"],
      ),
    );
    expect(write(model, "ptf").text).toBe(readFileSync("examples/workshop.ptf", "utf8"));
  });

  test("change a right-hand side of CBF, and take a variable out of it", () => {
    const model = modelOf(cbf("VAR|3 1|F 3|CON|2 1|L+ 2|ACOORD|3|0 0 2|0 2 3|1 1 4|BCOORD|1|0 -5"));
    const edited = ModelBuilder.from(model).setConstant(0, -7, 1).removeVariable(1).build();
    expect(cbfBody(write(edited, "cbf").text)).toBe("VAR|2 1|F 2|CON|2 1|L+ 2|ACOORD|2|0 0 2|0 1 3|BCOORD|2|0 -5|1 -7");
  });

  test("change one user of a shared row", () => {
    const builder = ModelBuilder.from(workshop());
    const { constraints, objective } = builder.draft;
    constraints.members.data.fill(objective.members[0], 0, 2);
    expect(ptf(builder.setCoefficient("wood", "chairs", 2))).toContain(
      lines(
        ...["    Maximize + 45 chairs + 80 tables", "Constraints", "    wood [-inf;400] + 2 chairs + 80 tables"],
        "    hours [-inf;455] + 45 chairs + 80 tables",
      ),
    );
  });

  test("leave no old rows behind", () => {
    let model = workshop();
    for (let k = 1; k <= 20; k++) model = ModelBuilder.from(model).setCoefficient("wood", "chairs", k).build();
    expect(model.problem.expressions.linear.length).toBe(6);
  });

  test("make a row of a bound of MOF, which `setBounds` then leaves alone", () => {
    const bound = { function: { ...variable("x"), constant: 9 }, set: { ...AT_MOST_ONE, lower: 9 }, note: "kept" };
    const builder = ModelBuilder.from(modelOf(mof(["x"], [bound])));
    expect(builder.setCoefficient(0, "x", 1).build().variable("x")?.upper).toBe(1);
    const model = builder.setCoefficient(0, "x", 2).setLimits(0, { lower: 0 }).setBounds("x", {}).build();
    expect(JSON.parse(write(model, "mof").text).constraints).toEqual([
      { function: affine({ x: 2 }), set: { type: "Interval", lower: 0, upper: 1 }, note: "kept" },
    ]);
  });

  test("hand a repeated name on to the next constraint that has it", () => {
    const rows = [1, 2, 3].map((x) => ({ name: "c", function: affine({ x }), set: AT_MOST_ONE }));
    const builder = ModelBuilder.from(modelOf(mof(["x"], rows))).renameConstraint(1, "second");
    const model = builder.renameConstraint("c", "first").renameConstraint("c", "third").build();
    expect([...model.constraints()].map(({ name }) => name)).toEqual(["first", "second", "third"]);
  });

  test.each([...fixtures("valid"), ...fixtures("whole")])(
    "a variable that comes and goes leaves $file",
    ({ bytes }) => {
      const model = modelOf(bytes);
      const builder = ModelBuilder.from(model);
      const extra = builder.addVariable();
      for (const { index, functions } of model.constraints()) {
        const isRow = functions.length > 0 && functions[0].terms.length > 1;
        if (isRow) builder.setCoefficient(index, extra, 3, 0);
      }
      const data = { ...builder.removeVariable(extra).build().toJSON(), solutions: [], format: "" };
      expect(data).toEqual({ ...model.toJSON(), solutions: [], format: "" });
    },
  );
});

function example() {
  const builder = new ModelBuilder();
  for (const name of ["t", "x", "z", "n", "o", "gone", "free"]) builder.addVariable(name);
  builder.addMatrixVariable("X", 2);
  builder.addConstraint({ terms: { x: 2, t: 1 } }, AT_MOST_ONE, "row");
  builder.addConstraint([{ terms: { t: 1 } }, "x"], { type: "SecondOrderCone", dimension: 2 }, "cone");
  builder.addConstraint(["z", 0], { type: "Indicator", activateOn: "one", set: AT_MOST_ONE }, "if");
  builder.addConstraint({ nonlinear: [{ type: "variable", variable: 3 }] }, AT_MOST_ONE, "graph");
  builder.addConstraint(["gone", "t"], { type: "Nonnegatives", dimension: 2 }, "signs");
  builder.removeConstraint(builder.addConstraint("x", AT_MOST_ONE, "old"));
  builder.minimize([{ nonlinear: [{ type: "variable", variable: 4 }] }, "x"]).removeVariable("gone");
  return builder.addSolution({ kind: "basic", status: ["optimal"] });
}

const solution = (fields: object) => ({ kind: "basic", ...fields });

test.each<[method: keyof ModelBuilder, message: string, ...given: unknown[]]>([
  [
    "removeVariable",
    "variable `t` cannot be removed: it is a member of the second-order cone in constraint `cone`",
    "t",
  ],
  ["removeVariable", "a member of the indicator constraint in constraint `if`", "z"],
  ["removeVariable", "in a nonlinear function of constraint `graph`", "n"],
  ["removeVariable", "in a nonlinear function of the objective", "o"],
  ["removeVariable", "variable `gone` has been removed", 5],
  ["minimize", "there is no variable `gone`", "gone"],
  ["setLimits", "the second-order cone in constraint `cone` has no limits", "cone", { upper: 1 }],
  ["setLimits", "no option `rhs`", "row", { rhs: 1 }],
  ["setLimits", "are not a lower and an upper bound", "row", { upper: Number.NaN }],
  ["setLimits", "constraint `old` has been removed", 5, { upper: 1 }],
  ["setConstraintSet", "needs 3 members, but has 2", "cone", { type: "ExponentialCone" }],
  ["setConstraintSet", "a member of constraint `signs` has been removed", "signs", { type: "SOS2", weights: [1, 2] }],
  ["setCoefficient", "constraint `cone` has 2 functions, so say which", "cone", "x", 1],
  ["setCoefficient", "must be an index below 2, not 2", "cone", "x", 1, 2],
  ["setCoefficient", "a finite number, not Infinity", "cone", "x", Infinity, 1],
  ["setCoefficient", "function 0 of constraint `signs` has been removed", "signs", "x", 1, 0],
  ["setConstant", "a finite number, not the string", "row", "1"],
  ["setObjectiveCoefficient", "the objective has 2 functions", "x", 1],
  ["renameVariable", "there is already a variable `t`", "x", "t"],
  ["renameConstraint", "there is already a constraint `if`", "row", "if"],
  ["addSolution", "at kind: a solution's kind must be `interior`, `basic`, `integer` or `start`", {}],
  ["addSolution", "a solution has no field `levels`", solution({ levels: [] })],
  ["addSolution", "at status: this must be a list", solution({ status: "optimal" })],
  ["addSolution", "at status[1]: a status must be", solution({ status: ["optimal", "Optimal"] })],
  ["addSolution", "at objective[0]: a value must be a number", solution({ objective: ["1"] })],
  ["addSolution", "at variables: there is no variable `y`", solution({ variables: { x: 1, y: 1 } })],
  ["addSolution", "6 entries for 7 variables; removed ones count", solution({ variables: new Float64Array(6) })],
  ["addSolution", "at variables.x: a value has no field `value`", solution({ variables: { x: { value: 1 } } })],
  [
    "addSolution",
    "variable #1 is given twice",
    solution({ variables: new Map<unknown, number>().set("x", 1).set(1, 2) }),
  ],
  ["addSolution", "constraint `cone` needs 2 values, but has 1", solution({ constraints: { cone: 1 } })],
  ["addSolution", "at constraints.cone[1].dual:", solution({ constraints: { cone: [1, { dual: "1" }] } })],
  ["addSolution", "needs 3 values, its lower triangle", solution({ matrixVariables: { X: [1, 0, 0, 1] } })],
])("%s refuses, and changes nothing: %s", (method, message, ...given) => {
  const builder = example();
  const call = () => Reflect.apply(builder[method] as () => unknown, builder, given);
  expect(call).toThrow(message);
  expect(call).toThrow(RangeError);
  expect(builder.build().toJSON()).toEqual(example().build().toJSON());
});

test("an objective's coefficient needs an objective", () => {
  expect(() => example().removeObjective().setObjectiveCoefficient("x", 1)).toThrow("there is no objective");
});

describe("addSolution", () => {
  test("stores statuses, levels, duals and matrices, by names and by indices", () => {
    const text = lines(
      ...[
        "Task ''",
        "Constraints",
        "    row [1;+inf] + x",
        "    k [PEXP]",
        "        + x",
        "        + y",
        "        + 1",
      ],
      ...["Variables", "    x", "    y", "    X [PSD(3)]"],
    );
    const builder = ModelBuilder.from(modelOf(text)).addSolution({
      kind: "interior",
      problemStatus: ["feasible", "feasible"],
      status: ["optimal", "optimal"],
      objective: [0, 0.5],
      variables: Float64Array.of(1, Number.NaN),
      constraints: new Map<string | number, object>([
        ["row", { status: "at-lower", level: 1, lowerDual: 2, upperDual: 0 }],
        [1, [{ level: 1, dual: 4 }, 2, 3]],
      ]),
      matrixVariables: { X: [11, 21, 22, 31, 32, { level: 33, dual: 6 }] },
    });
    const written = ptf(builder);
    expect(written.slice(written.indexOf("Solutions"))).toMatchInlineSnapshot(`
      "Solutions
          Solution interior
              ProblemStatus feasible feasible
              SolutionStatus optimal optimal
              Objective 0 0.5
              Variables
                  x [unknown] 1
                  X
                      [unknown] 11
                      [unknown] 21
                      [unknown] 31
                      [unknown] 22
                      [unknown] 32
                      [unknown] 33 6
              Constraints
                  row [at_lower] 1 2 0
                  k
                      [unknown] 3
                      [unknown] 2
                      [unknown] 1 4
      "
    `);
  });

  test("keeps the statuses of a solution until the problem changes after it", () => {
    const answer = { kind: "integer", status: ["optimal"], variables: { chairs: 26, tables: 13 } } as const;
    const builder = ModelBuilder.from(workshop()).addSolution(answer).setLimits("wood", { upper: 380 });
    const statuses = () => builder.build().solutions.map(({ status }) => status);
    builder.addSolution(answer).renameVariable("chairs", "stools");
    expect(statuses()).toEqual([undefined, ["optimal"]]);
    expect(verify(builder.build())[1].violations).toEqual([{ item: "constraint `wood`", amount: 10 }]);
    builder.removeSolutions().addSolution({ ...answer, variables: [1, 1] });
    expect(statuses()).toEqual([["optimal"]]);
    builder.setObjectiveCoefficient("stools", 1);
    expect(statuses()).toEqual([undefined]);
  });

  const solved = fixtures("whole").filter(({ bytes }) => modelOf(bytes).solutions.length > 0);
  test.each(solved)("takes the solutions of $file as the model shows them", ({ bytes }) => {
    const model = modelOf(bytes);
    const builder = ModelBuilder.from(model).removeSolutions();
    for (const each of model.solutions) builder.addSolution(each);
    expect(builder.build().solutions).toEqual(model.solutions);
  });
});

describe("random edits agree with a model of plain objects", () => {
  type Item = { name?: string; index: number; level?: number };
  type Term = { of: Item; coefficient: number };
  /** `given` is the variable that the function was when it was added, and `plain` says that it is no row. */
  type Sum = {
    constant: number;
    terms: Term[];
    pairs: Item[][];
    graph?: Item;
    given?: Item;
    plain?: boolean;
    dual?: number;
  };
  type Row = Item & { sums: Sum[]; set: ConstraintSet };

  const isJust = ({ constant, terms }: Sum, item?: Item) =>
    constant === 0 && terms.length === 1 && terms[0].of === item && terms[0].coefficient === 1;
  const yields = ({ type }: ConstraintSet) => type !== "SecondOrderCone" && type !== "SOS2";

  function setTerm(sum: Sum, of: Item, coefficient: number) {
    const first = sum.terms.find((term) => term.of === of);
    if (first) first.coefficient = coefficient;
    else sum.terms.push({ of, coefficient });
    sum.terms = sum.terms.filter((term) => term.of !== of || (coefficient !== 0 && term === (first ?? term)));
    sum.plain &&= isJust(sum, sum.given);
  }

  test.each(Array.from({ length: 60 }, (_, seed) => seed))("seed %i", (seed) => {
    const next = random(seed);
    const upTo = (count: number) => Math.floor(next() * count);
    const pick = <T>(items: T[]) => items[upTo(items.length)];
    const some = <T>(count: number, make: () => T) => Array.from({ length: count }, make);
    let builder = new ModelBuilder();
    let [variables, rows, objective]: [Item[], Row[], Sum[]] = [[], [], []];
    const built: [ReturnType<ModelBuilder["build"]>, unknown][] = [];
    const key = ({ name, index }: Item) => (name !== undefined && upTo(2) ? name : index);
    const freeName = (items: Item[]) => [`n${upTo(12)}`].find((name) => items.every((item) => item.name !== name));

    const anySum = (): Sum => {
      const [given, kind] = [pick(variables), upTo(12)];
      if (kind < 4) return { constant: 0, terms: [{ of: given, coefficient: 1 }], pairs: [], given, plain: kind < 3 };
      return {
        constant: upTo(3),
        terms: some(upTo(5), () => ({ of: pick(variables), coefficient: 2 + upTo(5) })),
        pairs: some(upTo(2), () => [pick(variables), pick(variables)]),
        graph: kind === 4 ? given : undefined,
      };
    };
    const shown = ({ constant, terms, pairs, graph }: Sum, place: (item: Item) => number) => ({
      constant,
      terms: terms.map(({ of, coefficient }) => ({ variable: place(of), coefficient })),
      quadraticTerms: pairs.map(([i, j]) => ({ first: place(i), second: place(j), coefficient: 3 })),
      matrixTerms: [],
      nonlinear: graph && [
        { type: "variable" as const, variable: place(graph) },
        { type: "operator" as const, operator: "exp", operands: [0] },
      ],
    });
    const input = (sum: Sum) =>
      sum.plain && sum.given ? { index: sum.given.index } : shown(sum, ({ index }) => index);
    const anySet = (size: number): ConstraintSet => {
      const numbers = some(size, () => upTo(99));
      return pick<ConstraintSet>([
        { type: "Nonnegatives", dimension: size },
        { type: "SecondOrderCone", dimension: size },
        { type: "HyperRectangle", lower: numbers, upper: numbers.map((x) => x + 1) },
        { type: pick(["SOS1", "SOS2"] as const), weights: numbers },
      ]);
    };
    /** The builder numbers a row's members as they were at the last `from`, which these remember. */
    const members = new Map<Sum, number>();
    const sizes = new Map<Row, number>();
    const number = (row: Row) => sizes.set(row, row.sums.length) && row.sums.map((sum, k) => members.set(sum, k));

    const addVariable = () => {
      const name = freeName(variables);
      const item: Item = { name, index: builder.addVariable(name).index, level: upTo(99) };
      variables.push(item);
      builder.setStart(key(item), item.level ?? 0);
    };
    const addRow = () => {
      const [sums, name] = [some(1 + upTo(3), anySum), freeName(rows)];
      const set = sums.length === 1 ? AT_MOST_ONE : anySet(sums.length);
      rows.push({ name, sums, set, index: builder.addConstraint(sums.map(input), set, name) });
      number(rows[rows.length - 1]);
    };
    const setObjective = () => {
      objective = some(1 + upTo(2), anySum);
      builder.minimize(objective.map(input));
    };
    const removeVariable = (item: Item) => {
      const all = [...objective, ...rows.flatMap(({ sums }) => sums)];
      const isBound =
        all.some(({ graph }) => graph === item) ||
        rows.some(({ set, sums }) => !yields(set) && sums.some((sum) => sum.given === item && isJust(sum, item)));
      if (isBound) return expect(() => builder.removeVariable(key(item))).toThrow("cannot be removed");
      builder.removeVariable(key(item));
      variables = variables.filter((each) => each !== item);
      for (const row of rows) {
        const stays = row.sums.map((sum) => !(sum.plain && sum.given === item));
        const kept = <T>(list: readonly T[]) => list.filter((_, k) => stays[k]);
        const { set } = row;
        row.sums = kept(row.sums);
        if (set.type === "Nonnegatives") row.set = { ...set, dimension: row.sums.length };
        if (set.type === "SOS1") row.set = { ...set, weights: kept(set.weights) };
        if (set.type === "HyperRectangle") row.set = { ...set, lower: kept(set.lower), upper: kept(set.upper) };
      }
      rows = rows.filter(({ sums }) => sums.length > 0);
      for (const sum of all) {
        setTerm(sum, item, 0);
        sum.pairs = sum.pairs.filter((pair) => !pair.includes(item));
      }
    };
    const compare = () => {
      const model = builder.build();
      const place = (item: Item) => variables.indexOf(item);
      const actual = dump(model);
      expect(actual.variables.map(({ name }) => name)).toEqual(variables.map(({ name }) => name));
      expect(actual.objective.functions).toEqual(objective.map((sum) => shown(sum, place)));
      expect(actual.constraints).toEqual(
        rows.map(({ name, set, sums }, index) => ({
          index,
          name,
          set,
          functions: sums.map((sum) => shown(sum, place)),
        })),
      );
      expect(actual.solutions[0].variables).toEqual(variables.map(({ level }) => ({ level })));
      expect(actual.solutions[1].constraints.map((values) => values.map((value) => value?.dual))).toEqual(
        rows.map(({ sums }) => sums.map(({ dual }) => dual)),
      );
      built.push([model, actual]);
      return model;
    };
    const startAgain = () => {
      builder = ModelBuilder.from(compare());
      for (const list of [variables, rows]) for (const [index, item] of list.entries()) item.index = index;
      rows.forEach(number);
      for (const sum of rows.flatMap(({ sums }) => sums)) {
        const of = sum.terms[0]?.of;
        sum.given = isJust(sum, of) && sum.pairs.length === 0 && !sum.graph ? of : undefined;
      }
    };

    some(8, addVariable);
    some(6, addRow);
    setObjective();
    for (const sum of rows.flatMap(({ sums }) => sums)) sum.dual = upTo(99);
    builder.addSolution({ kind: "basic", constraints: rows.map(({ sums }) => sums.map(({ dual }) => ({ dual }))) });
    for (let step = 0; step < 80; step++) {
      if (variables.length < 3) addVariable();
      if (rows.length === 0) addRow();
      const [item, row, value] = [pick(variables), pick(rows), upTo(3)];
      const sum = pick(row.sums);
      const setCoefficient = () => {
        const of = upTo(2) ? item : (pick(sum.terms)?.of ?? item);
        builder.setCoefficient(key(row), key(of), value, members.get(sum));
        setTerm(sum, of, value);
      };
      pick<() => unknown>([
        ...[addVariable, addRow, setCoefficient, setCoefficient, setCoefficient],
        () => removeVariable(item),
        () => pick([setObjective, compare, startAgain])(),
        () => {
          const k = upTo(objective.length);
          builder.setObjectiveCoefficient(key(item), value, k);
          setTerm(objective[k], item, value);
        },
        () => {
          builder.setConstant(key(row), value, members.get(sum));
          sum.constant = value;
          sum.plain &&= value === 0;
        },
        () => {
          if (sizes.get(row) !== row.sums.length) return;
          if (row.set.type === "LessThan") {
            row.set = { type: "LessThan", upper: value };
            builder.setLimits(key(row), { upper: value });
          } else {
            row.set = anySet(row.sums.length);
            builder.setConstraintSet(key(row), row.set);
          }
        },
        () => {
          const [ofVariable, ofRow] = [freeName(variables), freeName(rows)];
          builder.renameVariable(key(item), ofVariable).renameConstraint(key(row), ofRow);
          [item.name, row.name] = [ofVariable, ofRow];
        },
        () => {
          if (upTo(2)) return;
          builder.removeConstraint(key(row));
          rows = rows.filter((each) => each !== row);
        },
      ])();
      const name = `n${upTo(12)}`;
      expect(builder.hasVariable(name)).toBe(variables.some((each) => each.name === name));
    }
    compare();
    for (const [model, then] of built) expect(dump(model)).toEqual(then);
  });
});

describe("what a removal leaves", () => {
  const withMatrices = lines(
    ...["Task", "Objective", "    Minimize <C;X>", "Constraints", "    a [1] <A;X> + <B;X>", "    b [2] <B;X>"],
    ...["Variables", "    X [PSD(2)]", "SymmetricMatrixes"],
    ...["A", "Spare", "B", "C"].map((name, k) => `    ${name} SYMMAT(2) (0,0,${k + 1})`),
  );
  const matrices = (builder: ModelBuilder) => ptf(builder).match(/\w+(?= SYMMAT)/g);

  test("a matrix goes with its last use, and one that was never used stays", () => {
    const model = modelOf(withMatrices);
    const builder = ModelBuilder.from(model).removeConstraint("a");
    expect(matrices(builder)).toEqual(["Spare", "B", "C"]);
    expect(builder.build().constraint("b")?.functions).toEqual(model.constraint("b")?.functions);
    expect(builder.build().objective).toEqual(model.objective);
    expect(matrices(ModelBuilder.from(model).removeObjective())).toEqual(["A", "Spare", "B"]);
    expect(matrices(ModelBuilder.from(model))).toEqual(["A", "Spare", "B", "C"]);
  });

  test("a matrix variable goes with its terms, its matrices and its values, and the others move up", () => {
    const text = lines(
      ...["Task", "Objective", "    Minimize <A;X> + <B;Y>", "Constraints", "    a [1] x + <A;X> + 2 <C;Z>"],
      ...["Variables", "    x", "    X [PSD(2)]", "    Y [PSD(1)]", "    Z [PSD(1)]", "SymmetricMatrixes"],
      ...["    A SYMMAT(2) (1,0,3)", "    B SYMMAT(1) (0,0,5)", "    C SYMMAT(1) (0,0,7)"],
    );
    const original = modelOf(text);
    const builder = ModelBuilder.from(original)
      .addSolution({ kind: "interior", matrixVariables: { X: [1, 0, 1], Z: [9] } })
      .removeMatrixVariable("X")
      .renameMatrixVariable("Z", "X");
    const model = builder.build();
    expect(model.solutions[0].matrixVariables).toEqual([[], [{ level: 9 }]]);
    expect(ptf(builder.removeSolutions())).toMatchInlineSnapshot(`
      "Task ''
      Objective
          Minimize + <B;Y>
      Constraints
          a [1] + x + <2 C;X>
      Variables
          x
          Y [PSD(1)]
          X [PSD(1)]
      SymmetricMatrixes
          B SYMMAT(1) (0,0,5)
          C SYMMAT(1) (0,0,7)
      "
    `);
    expect(Array.from(original.matrixVariables(), ({ name }) => name)).toEqual(["X", "Y", "Z"]);
    expect(() => builder.removeMatrixVariable(0)).toThrow("matrix variable `X` has been removed");
    expect(() => builder.renameMatrixVariable("Y", "X")).toThrow("there is already a matrix variable `X`");
  });

  test("in a builder's JSON is the built model", () => {
    const builder = ModelBuilder.from(modelOf(withMatrices)).removeConstraint("a");
    const model = modelFromJSON(JSON.stringify(builder));
    expect(Array.from(model.constraints(), ({ name }) => name)).toEqual(["b"]);
  });

  test("a repeated name passes to the next constraint that has it", () => {
    const rows = [1, 2, 3].map((upper) => ({
      name: "c",
      function: affine({ x: 2 }),
      set: { type: "LessThan", upper },
    }));
    const builder = ModelBuilder.from(modelOf(mof(["x"], rows))).removeConstraint("c");
    expect(() => builder.addConstraint("x", AT_MOST_ONE, "c")).toThrow("there is already a constraint `c`");
    builder.removeConstraint("c").setLimits("c", { lower: 0 });
    expect([...builder.build().constraints()].map(({ set }) => set)).toEqual([
      { type: "Interval", lower: 0, upper: 3 },
    ]);
    expect(() => builder.removeConstraint("c").removeConstraint("c")).toThrow("there is no constraint `c`");
  });
});

test("a builder does not pass for a model, since its edits are not applied until it builds", () => {
  const builder = ModelBuilder.from(workshop()).removeVariable("tables");
  expect(() => write(builder as never, "ptf")).toThrow("expected a Model");
  expect(() => ModelBuilder.from(builder as never)).toThrow("a model");
});
