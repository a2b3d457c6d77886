import { existsSync, readdirSync, readFileSync } from "node:fs";
import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { extendPtf, type SetDefinition } from "../src/grammars.js";
import {
  type ConstraintSet,
  ConversionError,
  type Model,
  ModelBuilder,
  modelFromJSON,
  read,
  write,
} from "../src/index.js";
import { anyModel } from "./support/arbitraries.js";
import { cbf, dump, fixtures, modelOf, mof, random, variables } from "./support/models.js";

const CORPUS = "../shared/corpus";
const SAMPLE = "fixtures/plain-data/version-1.json";
const sample = () => JSON.parse(readFileSync(SAMPLE, "utf8"));
const restored = (model: Model) => modelFromJSON(JSON.stringify(model));

function outcome(model: Model, format: string) {
  try {
    return write(model, format);
  } catch (error) {
    if (error instanceof ConversionError) return error.obstacles;
    throw error;
  }
}

function expectSameText(bytes: Uint8Array | string, file?: string) {
  const { model, format } = read(bytes, { file });
  const again = restored(model);
  expect(again.format).toBe(format);
  for (const to of [format, format === "mof" ? "ptf" : "mof"]) expect(outcome(again, to)).toEqual(outcome(model, to));
  return [again, model];
}

describe("a restored model is written as the original is", () => {
  test.each([...fixtures("valid"), ...fixtures("whole")])("$file", ({ bytes, file }) => {
    const [again, model] = expectSameText(bytes, file);
    expect(dump(again)).toEqual(dump(model));
    expect(again.toJSON()).toStrictEqual(JSON.parse(JSON.stringify(model)));
  });

  test.skipIf(!existsSync(CORPUS)).each(["cbf", "mof", "opf", "ptf"])("the corpus in %s", (folder) => {
    let count = 0;
    for (const file of readdirSync(`${CORPUS}/${folder}`)) {
      try {
        expectSameText(readFileSync(`${CORPUS}/${folder}/${file}`), file);
        count++;
      } catch (error) {
        if (!(error instanceof Error && error.name === "ReadError")) throw new Error(file, { cause: error });
      }
    }
    expect(count).toBeGreaterThan(0);
  });

  test("with a faulty set that MOF keeps", () => {
    expectSameText(mof(["x"], [{ function: variables("x"), set: { type: "AllDifferent", dimension: 2 } }]));
  });

  test("with a parameter that quotes its closing tag", () => {
    expectSameText('[objective min] x [/objective][vendor mosek][parameters][p a] "[/p]" [/p][/parameters][/vendor]');
  });

  test("with cones of QICS that share an entry of a table", () => {
    const table = "MGMCONES|2 2|1|0.5|1|0.5";
    const [again] = expectSameText(cbf(`${table}|VAR|9 3|@0:SVECMGM 3|@0:HVECMGM 3|@1:SVECTGM 3`, 4));
    expect(write(again, "cbf").text).toContain("@0:SVECMGM 3\n@0:HVECMGM 3\n@1:SVECTGM 3");
  });
});

test.each(["ptf", "mof"])("awkward names and numbers of %s survive bit for bit", (format) => {
  const property = fc.property(anyModel(format), (model) => {
    expect(dump(restored(model))).toEqual(dump(model));
    expect(dump(modelFromJSON(structuredClone(model.toJSON())))).toEqual(dump(model));
  });
  fc.assert(property, { seed: 7, numRuns: 40 });
});

test("the stored sample of version 1 opens as what it says", () => {
  const model = modelFromJSON(readFileSync(SAMPLE, "utf8"));
  expect(dump(model)).toMatchObject({
    name: "sample",
    variables: [
      { name: "x", lower: -0, upper: Infinity, integer: false },
      { lower: -Infinity, upper: 4, integer: true },
      { name: "Infinity", lower: -Infinity },
    ],
    objective: {
      sense: "maximize",
      functions: [{ constant: -0, quadraticTerms: [{ coefficient: 1.5 }, { coefficient: 3 }] }],
    },
    constraints: [
      { name: "row", functions: [{ matrixTerms: [{ entries: [{ value: 2 }, { row: 1, column: 0, value: -1 }] }] }] },
      { set: { type: "HyperRectangle", lower: [-Infinity, 0], upper: [1, Infinity] } },
      {
        functions: [{ nonlinear: [{ variable: 0 }, { value: 2 }, { operator: "^" }] }, {}],
        set: { lower: [-Infinity, 0] },
      },
      { set: { type: "QicsQuantumCone", parameters: [[1], [0.5]] } },
      { set: { cone: "HVECMGM", parameters: [[1], [0.5]] } },
    ],
    solutions: [
      {
        objective: [undefined, Infinity],
        variables: [{ level: Number.NaN }, undefined, { level: -0, status: "basic" }],
        matrixVariables: [[{ level: 1 }, undefined, { dual: 2 }]],
      },
    ],
  });
  expect(model.toJSON()).toStrictEqual(sample());
});

test("the data of many plain variables is small", () => {
  expect(JSON.stringify(modelOf(cbf("VAR|1000000 1|F 1000000"))).length).toBeLessThan(300);
});

describe("a plug-in's set", () => {
  const definition = { type: "Odd", title: "odd set", dimension: (set: { words: string[] }) => set.words.length - 3 };
  const plugins = [extendPtf({ sets: [definition as unknown as SetDefinition] })];
  const modelWith = (fields: object) => {
    const builder = new ModelBuilder({ plugins });
    builder.addConstraint(1, {
      type: "Odd",
      words: ["Infinity", "'NaN", "'", ""],
      ...fields,
    } as unknown as ConstraintSet);
    return builder.build();
  };

  test("keeps its strings apart from its numbers, and needs its plug-in", () => {
    const model = modelWith({ deep: { numbers: [Infinity, -0], none: null, yes: true } });
    expect(dump(modelFromJSON(JSON.stringify(model), { plugins }))).toEqual(dump(model));
    expect(() => restored(model)).toThrow("at constraints[0].set: there is no set of type `Odd`; if a plug-in");
    const damaged = JSON.stringify(model).replace("words", "wards");
    expect(() => modelFromJSON(damaged, { plugins })).toThrow("at constraints[0].set: this is no odd set");
  });

  test("is refused if it is not plain", () => {
    expect(() => JSON.stringify(modelWith({ table: new Map() }))).toThrow("holds an object of type Map");
  });
});

function changed(path: string, value: unknown) {
  const data = sample();
  const keys = path.split(".");
  keys.slice(0, -1).reduce((part, key) => part[key], data)[keys[keys.length - 1]] = value;
  return data;
}

test.each<[path: string, value: unknown, message: string]>([
  ["optformat", undefined, "this is not a model's plain data"],
  ["optformat", 2, "at optformat: this release reads version 1 of the form, not 2"],
  ["rows", [], "a model's data has no field `rows`"],
  ["name", 1, "at name: this must be a string, not 1"],
  ["variables.count", 2e9, "at variables: 2,000,000,000 variables are too many"],
  ["variables.count", 2, "at variables.names: this list has 3 entries for 2 items"],
  ["variables.names.1", "x", "at variables.names[1]: the name `x` is given twice"],
  ["variables.lower.0", "Infinity", "at variables.lower[0]: Infinity and Infinity are not"],
  ["variables.integers.0", 3, "at variables.integers[0]: a variable must be an index below 3, not 3"],
  ["variables.extras.0.own", '"name": "y"', "at variables.extras[0].own: the key `name` is MathOptFormat's own"],
  ["matrixVariables.0.side", 3, "at constraints[0].functions[0].products[1]: this matrix has side 2, but"],
  ["matrices.0.entries.1", 1, "at matrices[0].entries[1]: a column of the lower triangle"],
  ["nodes.2.operands", [0, 2], "at nodes[2]: the operands of node 2 must be earlier nodes"],
  ["objective.sense", "feasibility", "at objective: a feasibility problem has no function"],
  ["objective.functions.0.linear", [0, 1, 2], "at objective.functions[0].linear: each term takes 2 numbers"],
  ["objective.functions.0.linear.1", "NaN", "at objective.functions[0].linear[1]: this must be a finite number"],
  ["objective.functions.0.constant", null, "at objective.functions[0].constant: this must be a number, not null"],
  ["constraints.0.set.upper", "1", "at constraints[0].set: the set's `upper` must be a number"],
  ["constraints.1.functions", [0], "at constraints[1].labels: this list has 2 entries for 1 item"],
  ["constraints.2.functions", [0], "at constraints[2].set: this hyperrectangle needs 2 members, but has 1"],
  ["constraints.2.set", 2, "at constraints[2].set: an earlier constraint must be an index below 2"],
  ["constraints.2.functions.0.root", 4, "at constraints[2].functions[0].root: a node must be"],
  ["constraints.3.set.parameters", [["a"]], "at constraints[3].set.parameters[0][0]:"],
  ["constraints.4.shares.parameters", 0, "at constraints[4].shares.parameters: the set of that constraint has no"],
  ["constraints.0.extras.set", '"lower": 1', "at constraints[0].extras.set: the key `lower`"],
  ["extras.own", '"a": 1}, {"b": 2', "at extras.own: these are not the members of a JSON object"],
  ["solutions.0.variables.2.status", "done", "at solutions[0].variables[2].status: a status must be"],
  ["solutions.0.matrixVariables.0", [1], "at solutions[0].matrixVariables[0]: this triangle needs 3 entries"],
  ["parameters.0.value", "a\nIntegers", "at parameters[0]: a parameter of PTF must be one line"],
  ["parameters.1.value", "1 [/p] [p other] 2", "at parameters[1]: a parameter of OPF must stay within its tag"],
])("a fault in %s is located (%#)", (path, value, message) => {
  expect(() => modelFromJSON(changed(path, value))).toThrow(message);
});

test("text that is no JSON, and a set that holds itself, are refused", () => {
  expect(() => modelFromJSON("{")).toThrow("this is not JSON");
  const set: Record<string, unknown> = { type: "Scaled" };
  set.set = set;
  expect(() => modelFromJSON(changed("constraints.0.set", set))).toThrow("nested too deeply");
});

test("damaged data is refused with a RangeError, or is a model that can be shown and written", () => {
  const paths = (value: unknown, path: string[]): string[] => [
    ...(path.length > 0 ? [path.join(".")] : []),
    ...Object.entries(value instanceof Object ? value : {}).flatMap(([key, part]) => paths(part, [...path, key])),
  ];
  const values = [undefined, null, -1, 0, 1, 0.5, 1e12, "", "NaN", "x", true, [], [0], [[]], {}];
  const next = random(3);
  let accepted = 0;
  for (const path of paths(sample(), [])) {
    for (const value of values.filter(() => next() < 0.4)) {
      let model: Model;
      try {
        model = modelFromJSON(changed(path, value));
      } catch (error) {
        expect(error, path).toBeInstanceOf(RangeError);
        continue;
      }
      accepted++;
      expect(dump(restored(model)), path).toEqual(dump(model));
      outcome(model, "cbf");
    }
  }
  expect(accepted).toBeGreaterThan(50);
});

test("console.log shows a summary", () => {
  const model = modelOf(readFileSync("examples/workshop.ptf"));
  const builder = ModelBuilder.from(model).removeVariable("chairs").setStart("tables", 1);
  expect([model, builder].map((each) => inspect(each, { breakLength: Infinity }))).toEqual([
    "Model { name: 'workshop', format: 'ptf', sense: 'maximize', variables: 2, constraints: 2 }",
    "ModelBuilder { name: 'workshop', sense: 'maximize', variables: 1, constraints: 2, solutions: 1 }",
  ]);
});
