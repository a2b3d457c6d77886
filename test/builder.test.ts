import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { diff, ModelBuilder, write } from "../src/index.js";
import { scratchFolders } from "./support/command.js";
import { dump, fixtures, modelOf } from "./support/models.js";

const fresh = scratchFolders();
const ROW = { type: "LessThan", upper: 1 } as const;

/** Index 0 is a variable, a matrix variable and a constraint, so an item of the wrong kind finds one to change. */
function example(names = ["x", "X", "c"], side = 2) {
  const builder = new ModelBuilder();
  const x = builder.addVariable(names[0], { lower: 0 });
  const X = builder.addMatrixVariable(names[1], side);
  builder.addConstraint({ terms: [{ variable: x, coefficient: 2 }] }, ROW, names[2]);
  builder.minimize(x).setStart(x, 0);
  const [c] = builder.build().constraints();
  return { builder, x, X, c };
}

const { x, X, c } = example();
const other = example(["y", "Y", "d"]);
const unnamed = example(["", "", ""]);
const product = (matrixVariable: unknown) => ({ matrixVariable, entries: [{ row: 0, column: 0, value: 1 }] });
const nodes = (...nonlinear: unknown[]) => ({ nonlinear });

describe("the builder refuses, and changes nothing", () => {
  test.each<[method: keyof ModelBuilder, message: string, ...given: unknown[]]>([
    ["setBounds", "a variable is needed here, but `c` is a constraint", c, { lower: 5 }],
    ["setBounds", "`X` is a matrix variable", X, { lower: 5 }],
    ["setInteger", "`c` is a constraint", { ...c }, true],
    ["setStart", "#0 is a matrix variable", unnamed.X, 1],
    ["removeConstraint", "a constraint is needed here, but `x` is a variable", x],
    ["removeConstraint", "`X` is a matrix variable", X],
    ["removeConstraint", "not undefined", undefined],
    ["setBounds", "not null", null, {}],
    ["minimize", "`X` is a matrix variable", X],
    ["maximize", "`c` is a constraint", ["x", c]],
    ["minimize", "`X` is a matrix variable", { terms: [{ variable: X, coefficient: 1 }] }],
    ["minimize", "`c` is a constraint", { quadraticTerms: [{ first: x, second: c, coefficient: 1 }] }],
    ["minimize", "`x` is a variable", { matrixTerms: [product(X), product(x)] }],
    ["minimize", "`X` is a matrix variable", nodes({ type: "variable", variable: X })],

    ["setBounds", "variable `y` is of another model", other.x, { lower: 5 }],
    ["setBounds", "variable #0 is of another model", unnamed.x, { lower: 5 }],
    ["removeConstraint", "constraint `d` is of another model", other.c],
    ["removeConstraint", "of another model", { ...c, set: { type: "EqualTo", value: 1 } }],
    ["minimize", "of another model", { matrixTerms: [product(example(undefined, 3).X)] }],

    ["addVariable", "there is no option `lb` here, only `lower`, `upper` and `integer`", "z", { lb: 0 }],
    ["addVariable", "no option `name`", undefined, { name: "z" }],
    ["addVariable", "a name must be a string, not an object", { lower: 0 }],
    ["addVariable", "the options must be a plain object, not 0", "z", 0, 10],
    ["addVariable", "`integer` must be true or false", "z", { integer: "no" }],
    ["addVariable", "the string `0` and Infinity are not", "z", { lower: "0" }],
    ["addMatrixVariable", "a name must be a string, not 2", 2, 2],
    ["setBounds", "no option `ub`", "x", { lower: 1, ub: 2 }],
    ["setBounds", "no option `integer`", "x", { lower: 1, integer: true }],
    ["setBounds", "not a list", "x", [1, 2]],
    ["setInteger", "true or false, not undefined", "x"],
    ["setStart", "a finite number, not the string `1`", "x", "1"],
    ["setName", "must be a string", 7],
    ["setAuthor", "must be a string", ["A"]],
    ["setDescription", "must be a string", {}],
    ["hasVariable", "must be a string", x],

    ["minimize", "not an object of type Map", { terms: new Map([["x", 1]]) }],
    ["minimize", "not an object of type Map", new Map([["x", 1]])],
    ["minimize", "a list or a plain object, not 3", { terms: 3 }],
    ["minimize", "not a list", { terms: [["x", 1]] }],
    ["minimize", "no part `index`", { index: 0, constant: 5 }],
    ["minimize", "no part `index`", { ...x, coefficient: 5 }],
    ["minimize", "must be a list", { quadraticTerms: { x: 1 } }],
    ["minimize", "not undefined", Array(1)],
    ["minimize", "not a list", [["x"]]],
    ["minimize", "not true", true],
    ["minimize", "a name must be a string", "x", { name: "cost" }],
    ["minimize", "a node's type must be", nodes({ type: "number", value: 1 }, { type: "log", operands: [0] })],

    ["addConstraint", "a set must be a plain object", "x", "Integer"],
    ["addConstraint", "has no field `lower`", "x", { ...ROW, lower: 0 }],
    ["addConstraint", "`upper` must be a number, not undefined", "x", { type: "Semicontinuous", lower: 1 }],
    ["addConstraint", "`dimension` must be 3, not 4", [1, 1, 1], { type: "ExponentialCone", dimension: 4 }],
    ["addConstraint", "a finite number, not the string", [1, 1, 1], { type: "PowerCone", exponent: "0.5" }],
    ["addConstraint", "`one` or `zero`, not true", [1, "x"], { type: "Indicator", activateOn: true, set: ROW }],
    ["addConstraint", "no field `ub`", [1, "x"], { type: "Reified", set: { ...ROW, ub: 0 } }],
    ["addConstraint", "no set of type `Less`", "x", { type: "Disjunction", clauses: [[{ type: "Less" }]] }],
    ["addConstraint", "must be a list", "x", { type: "Disjunction", clauses: [ROW] }],
    ["addConstraint", "a name must be a string", { matrixTerms: [product(X)] }, ROW, 5],
    ["addConstraint", "already a constraint `c`", { matrixTerms: [product(X)] }, ROW, "c"],
  ])("%s: %s (%#)", (method, message, ...given) => {
    const [refusing, untouched] = [example().builder, example().builder];
    const call = () => Reflect.apply(refusing[method] as () => unknown, refusing, given);
    expect(call).toThrow(message);
    expect(call).toThrow(RangeError);
    const [after, expected] = [refusing, untouched].map((builder) => {
      builder.addConstraint({ constant: 1, matrixTerms: [{ matrixVariable: 0, entries: [] }] }, ROW);
      return [dump(builder.build()), write(builder.build(), "ptf").text];
    });
    expect(after).toEqual(expected);
  });

  test.each<[string, () => unknown]>([
    ["no option `plugin`", () => Reflect.construct(ModelBuilder, [{ plugin: [] }])],
    ["no option", () => Reflect.construct(ModelBuilder, [example().builder.build()])],
    ["`sets` must be a list", () => Reflect.construct(ModelBuilder, [{ plugins: [{}] }])],
    ["a model must be", () => Reflect.apply(ModelBuilder.from, undefined, [{ model: example().builder.build() }])],
  ])("to start: %s", (message, start) => {
    expect(start).toThrow(message);
  });

  test("a constraint whose index a removal has changed", () => {
    const { builder } = example();
    builder.addConstraint("x", ROW, "later");
    const [later] = builder.removeConstraint("c").build().constraints();
    expect(() => builder.removeConstraint(later)).toThrow("of another model");
  });
});

describe("the builder takes", () => {
  test("an item of an equal model, a bare index, a variable as options, and the options of other calls", () => {
    const { builder } = example();
    builder.addVariable("copy", x);
    const record = { name: "z", upper: 3 };
    builder.setBounds(x, builder.addVariable(record.name, record)).setInteger({ index: 1 }, true).removeConstraint(c);
    const options = { plugins: [], strict: true };
    const model = ModelBuilder.from(builder.build(), options).build();
    expect([model.constraintCount, ...model.variables()]).toMatchObject([
      0,
      { lower: -Infinity, upper: 3 },
      { lower: 0, integer: true },
      { upper: 3 },
    ]);
  });

  test.each([...fixtures("valid"), ...fixtures("whole")])("the constraints of $file back", ({ bytes }) => {
    const model = modelOf(bytes);
    const builder = ModelBuilder.from(model);
    for (const constraint of model.constraints()) {
      const { functions, set } = constraint;
      const { sets } = model.problem;
      // MOF's reader keeps some faulty sets, and complementarity tells a bound from a row.
      const isBound = functions.length === 1 && functions[0].terms.length === 1;
      if (sets.fault(set) || sets.dimension(set) !== functions.length || isBound) continue;
      builder.removeConstraint(constraint).addConstraint(functions, set);
    }
    expect(diff(model, builder.build())).toEqual([]);
  });
});

test("the types refuse an item of the wrong kind, and take any `Reference`", () => {
  const program = `
    import { type Constraint, type FunctionInput, type LinearTerm, type MatrixVariable, ModelBuilder, type Reference,
      type Variable } from ${JSON.stringify(resolve("dist/types/src/index.js"))};
    declare const [x, X, c, any, terms]: [Variable, MatrixVariable, Constraint, Reference, LinearTerm<Reference>[]];
    declare const [bare, input]: [{ readonly index: number }, FunctionInput];
    const builder = new ModelBuilder();
    builder.setBounds(x, x).setBounds(any, {}).setInteger(bare, true).removeConstraint(c).removeConstraint(any);
    builder.minimize([x, bare, input, { terms, matrixTerms: [X, any].map((matrixVariable) => ({ matrixVariable, entries: [] })) }]);
    ${[
      "setBounds(c, {})",
      "setInteger(X, true)",
      "setStart(c, 1)",
      "removeConstraint(x)",
      "removeConstraint(X)",
      "minimize(X)",
      "maximize([x, c])",
      "minimize({ terms: [{ variable: X, coefficient: 1 }] })",
      "minimize({ matrixTerms: [{ matrixVariable: x, entries: [] }] })",
    ]
      .map((call) => `// @ts-expect-error\nbuilder.${call};`)
      .join("\n")}`;
  const file = join(fresh(), "program.mts");
  writeFileSync(file, program);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true };
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([file], options));
  expect(faults.map(({ start, messageText }) => [program.slice(start).slice(0, 80), messageText])).toEqual([]);
});
