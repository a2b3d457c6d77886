import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { COUNTERS } from "../generated/mof/count.js";
import { STANDARD_TABLES, schemaOf } from "../grammars/mof/schema.js";
import { catalogOf } from "../src/api/catalog.js";
import { Checker } from "../src/formats/mof/checker.js";
import { shapesOf } from "../src/formats/mof/shapes.js";
import { extendMof, mofFields } from "../src/grammars.js";
import { check, convert, evaluate, ModelBuilder, read, write } from "../src/index.js";
import { fixtures, mof, random, variable, variables } from "./support/models.js";

const ball = { type: "Ball", title: "ball", dimension: (set) => set.centre.length };
const multiple = { type: "Multiple", title: "multiple", scalar: true, dimension: () => 1 };
const dialect = extendMof({
  sets: [ball, multiple],
  fields: {
    Ball: { centre: mofFields.listOf(mofFields.number), norm: mofFields.oneOf("euclidean", "taxicab") },
    Multiple: { of: mofFields.integerFrom(2) },
  },
  operators: { hypot: { operands: [2, 3], evaluate: (operands) => Math.hypot(...operands) }, zeta: { operands: 1 } },
});
const plugins = [dialect];

const BALL = { type: "Ball", centre: [1, 2], norm: "taxicab" };
const inSet = (set: object, fn: object = variables("x", "y")) => mof(["x", "y"], [{ function: fn, set }]);
const minimizing = (type: string, ...args: unknown[]) =>
  mof(["x"], [], {
    objective: { sense: "min", function: { type: "ScalarNonlinearFunction", root: { type, args }, node_list: [] } },
  });
const said = (text: string) => check(text, { plugins }).map(({ message, fixes }) => [message, fixes?.[0].title]);

describe("a plug-in's set", () => {
  test.each([
    [BALL, variables("x", "y")],
    [{ type: "Multiple", of: 3 }, variable("x")],
    [{ type: "Reified", set: { type: "Multiple", of: 3 } }, variables("x", "y")],
  ])("is read and written: %j", (set, fn) => {
    const { model } = read(inSet(set, fn), { plugins });
    expect(model.constraint(0)?.set).toEqual(set);
    expect(JSON.parse(write(model, "mof", { plugins }).text).constraints).toEqual([{ function: fn, set }]);
    expect(check(inSet(set, fn))[0].code).toBe("unknown-type");
    expect(() => write(model, "mof")).toThrow("MOF cannot hold this problem");
  });

  test.each([
    [{ ...BALL, type: "Bal" }, "there is no set `Bal`", "replace `Bal` with `Ball`"],
    [{ type: "Ball", center: [1, 2], norm: "taxicab" }, "this object has no `centre`", "rename `center` to `centre`"],
    [
      { ...BALL, norm: "taxi" },
      "expected `euclidean` or `taxicab`, found the string `taxi`",
      "replace `taxi` with `taxicab`",
    ],
    [{ ...BALL, centre: [1] }, "this ball needs 1 member, but its function has 2", undefined],
    [{ type: "Multiple", of: 1 }, "expected at least 2, found `1`", undefined],
    [{ type: "Scaled", set: { type: "Multiple", of: 2 } }, "`Multiple` is not a vector set", undefined],
  ])("has messages and fixes: %j", (set, message, fix) => expect(said(inSet(set))).toEqual([[message, fix]]));

  test.each([
    { ...BALL, norm: "other" },
    { ...BALL, radius: 2 },
    { ...BALL, centre: [1, Infinity] },
  ])("is refused if it could not be read again: %j", (set) => {
    const builder = new ModelBuilder({ plugins });
    builder.addVariable("x");
    builder.addConstraint(["x", "x"], set);
    expect(() => write(builder.build(), "mof", { plugins })).toThrow("MOF cannot hold this problem");
  });

  test("may be one of the model's, with sets in it, and on terms", () => {
    const { anySet, listOf } = mofFields;
    const fields = { Disjunction: { clauses: listOf(listOf(anySet)) } };
    const clause = (type: string) => [{ type, side_dimension: 1 }];
    const set = {
      type: "Disjunction",
      clauses: [clause("PositiveSemidefiniteConeTriangle"), clause("PositiveSemidefiniteConeSquare")],
    };
    const holds = { Disjunction: { upTo: "variable", caveat: "few programs read this" } };
    const { text, notes } = convert(inSet(set), { to: "mof", plugins: [extendMof({ fields, holds })] });
    expect(JSON.parse(text).constraints[0].set).toEqual(set);
    expect(notes[0].message).toContain("few programs read this");
  });
});

describe("a plug-in's operator", () => {
  test("is read, evaluated and written", () => {
    const { text } = convert(minimizing("hypot", "x", 4), { to: "mof", plugins });
    expect(evaluate(read(text, { plugins }).model, [3])).toMatchObject({ objective: 5, unavailable: [] });
    expect(evaluate(read(minimizing("zeta", "x"), { plugins }).model, [3]).unavailable).toEqual(["zeta"]);
  });

  test("has messages and fixes", () => {
    expect(said(minimizing("hypot", "x"))).toEqual([["expected at least 2 elements, found 1", undefined]]);
    expect(said(minimizing("sin", { type: "zeta", args: [1, 2] }))).toEqual([
      ["expected at most 1 element, found 2", undefined],
    ]);
    expect(said(minimizing("hypto", "x", 1))).toEqual([
      ["there is no operator `hypto`", "replace `hypto` with `hypot`"],
    ]);
  });

  test("is not written without its plug-in", () => {
    const { model } = read(minimizing("hypot", "x", 4), { plugins });
    expect(() => write(model, "mof")).toThrow("operator `hypot`");
    expect(() => write(model, "opf", { plugins })).toThrow("formats that can hold it: MOF");
  });
});

test("dialects combine", () => {
  const more = extendMof({ operators: { twice: { operands: 1, evaluate: ([x]) => 2 * x } } });
  const { model } = read(minimizing("twice", { type: "hypot", args: ["x", 4] }), { plugins: [dialect, more] });
  expect(evaluate(model, [3]).objective).toBe(10);
});

test.each([
  [{ fields: { Ball: {} } }, "no definition in `sets`"],
  [{ fields: { Zeros: {} } }, "already has the set `Zeros`"],
  [{ sets: [ball], fields: { Ball: { centre: "number" } } }, "`centre` of `Ball` must come from mofFields"],
  [{ sets: [ball], holds: { Ball: { upTo: "affine" } } }, "without its `fields`"],
  [{ operators: { node: { operands: 1 } } }, "already has the operator `node`"],
  [{ operators: { pi: { operands: 0 } } }, "`pi` needs `operands`"],
])("a faulty plug-in is told what it lacks: %j", (extension, message) => {
  expect(() => check("{}", { plugins: [extendMof(extension)] })).toThrow(message);
});

describe("an editor", () => {
  const format = catalogOf({ plugins }).format("mof");
  const keysAt = (path, types = []) =>
    format.choicesAt(path, types).keys.map(({ key, isNeeded }) => (isNeeded ? key : `${key}?`));
  const SET = ["constraints", 0, "set"];

  test("learns the keys at a path", () => {
    expect(keysAt(["variables", 3])).toEqual(["name", "primal_start?"]);
    expect(keysAt(SET, Object.assign([], { 3: "Ball" }))).toEqual(["type", "centre", "norm"]);
    expect(keysAt(SET)).toEqual(expect.arrayContaining(["type", "upper?", "centre?"]));
    expect(keysAt(["objective", "function", "terms", 0], Object.assign([], { 2: "VectorAffineFunction" }))).toEqual([
      "output_index",
      "scalar_term",
    ]);
    expect(keysAt(["nowhere", 0])).toEqual([]);
  });

  test("learns the words", () => {
    expect(format.choicesAt(["objective", "sense"], []).words).toEqual(["min", "max", "feasibility"]);
    expect(format.choicesAt([...SET, "norm"], []).words).toEqual(["euclidean", "taxicab"]);
    expect(format.choicesAt(["objective", "function", "root", "args", 1, "type"], []).words).toContain("hypot");
    const { words } = format.choicesAt([...SET, "set", "type"], Object.assign([], { 3: "Scaled" }));
    expect(["Ball", "Multiple"].map((type) => words.includes(type))).toEqual([true, false]);
  });

  test("gets the model's set", () => {
    expect(format.setOf({ head: "LogDetConeSquare", side_dimension: 2 })).toEqual({
      type: "LogDetConeSquare",
      side: 2,
    });
    expect([BALL, { type: "Ball" }, 7].map((json) => format.setOf(json))).toEqual([BALL, undefined, undefined]);
  });
});

test("the checker agrees with Ajv, and the generated counters with the checker, on documents with a part changed", () => {
  const schema = schemaOf(STANDARD_TABLES);
  const reference = new Ajv({ discriminator: true, allowUnionTypes: true, inlineRefs: false }).compile(schema);
  const [checker, { document, ...shapes }] = [new Checker(true), shapesOf(schema)];
  const texts = [...fixtures("valid"), ...fixtures("whole")]
    .filter(({ file }) => file.endsWith(".mof.json"))
    .map(({ bytes }) => String(bytes));
  const slots = (value) =>
    Object.entries(value instanceof Object ? value : {}).flatMap(([key, part]) => [[value, key], ...slots(part)]);
  const others = [
    null,
    true,
    0,
    -1,
    1,
    2.5,
    Infinity,
    "",
    "x",
    "min",
    "one",
    "sin",
    "/",
    "Zeros",
    "Integer",
    [],
    [1],
    ["x"],
    {},
  ];
  const next = random(1);
  const any = (list) => list[Math.floor(next() * list.length)];
  const members = (value) => slots(value).filter(([owner]) => !Array.isArray(owner)).length;
  const verdicts = [0, 0];
  for (let round = 0; round < 3000; round++) {
    const json = JSON.parse(any(texts));
    const all = slots(json);
    const [[owner, key], [donor, place]] = [any(all), any(all)];
    if (round % 3 > 0) owner[key] = structuredClone(round % 3 === 1 ? any(others) : donor[place]);
    else if (Array.isArray(owner)) owner.splice(Number(key), 1);
    else delete owner[key];
    const verdict = checker.fits(document, json);
    if (verdict !== reference(json)) expect.fail(JSON.stringify(json));
    verdicts[Number(verdict)]++;
    for (const part of ["variable", "constraint"]) {
      for (const item of [json[`${part}s`] ?? []].flat()) {
        const isExact = checker.fits(shapes[part], item) && checker.otherKeys === 0;
        const text = JSON.stringify(item);
        if ((COUNTERS[part](item) === members(item)) !== (isExact && !text.includes('"args"'))) expect.fail(text);
      }
    }
  }
  expect(Math.min(...verdicts)).toBeGreaterThan(300);
});

test("a misspelt key of an extension is refused", () => {
  expect(() => extendMof({ operator: {} } as never)).toThrow("there is no option `operator` here");
});
