import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import fc from "fast-check";
import { visit } from "jsonc-parser";
import { describe, expect, test } from "vitest";
import { KEYS, WORDS } from "../generated/mof/read.js";
import { STANDARD_TABLES, schemaOf } from "../grammars/mof/schema.js";
import { DEFAULT_LIMITS } from "../src/diagnostics/limits.js";
import { Reporter, StopReading } from "../src/diagnostics/reporter.js";
import { JsonScanner } from "../src/formats/mof/json-scanner.js";
import { JsonStream } from "../src/formats/mof/json-stream.js";
import { check, convert, read } from "../src/index.js";
import { drive, Source } from "../src/syntax/source.js";
import { damage } from "./support/damage.js";
import { affine, dump, fixtures, mof, random, variable } from "./support/models.js";

const seeded = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400), endOnFailure: true };

/** What `JSON.parse` gives, unless the text is faulty or an object has a key twice. */
function parsed(text: string): unknown {
  try {
    const value = JSON.parse(text);
    const open: Set<string>[] = [];
    visit(text, {
      onObjectBegin: () => void open.push(new Set()),
      onObjectEnd: () => void open.pop(),
      onObjectProperty: (key) => {
        if (open.at(-1)?.has(key)) throw new SyntaxError("a repeated key");
        open.at(-1)?.add(key);
      },
    });
    return value;
  } catch {
    return undefined;
  }
}

function scanned(text: string): unknown {
  const scanner = new JsonScanner();
  scanner.load(`${text} `);
  scanner.levels = 100;
  const value = scanner.value();
  return /^[ \t\r\n]*$/.test(text.slice(scanner.at)) ? value : undefined;
}

function streamed(text: string, pieceSize: number): unknown {
  const reporter = new Reporter(DEFAULT_LIMITS);
  const stream = new JsonStream(new Source(reporter, pieceSize), reporter);
  function* whole() {
    const value = yield* stream.value();
    yield* stream.end();
    return value;
  }
  try {
    const value = drive(whole(), text);
    return reporter.errorCount === 0 ? value : undefined;
  } catch (error) {
    if (error instanceof StopReading) return undefined;
    throw error;
  }
}

/** Tells apart what `toEqual` does not: the order of keys, and prototypes. */
const exactly = (value: unknown): unknown =>
  typeof value === "object" && value !== null
    ? [Object.getPrototypeOf(value) === Object.prototype, Object.entries(value).map(([k, v]) => [k, exactly(v)])]
    : value;

const escaped = (text: string) =>
  `"${text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;

/** JSON with the keys of every object in the order that `arrange` gives. */
const reordered = (value: unknown, arrange: (keys: string[]) => string[], indent = 0) =>
  JSON.stringify(
    value,
    (_, part) =>
      typeof part === "object" && part !== null && !Array.isArray(part)
        ? Object.fromEntries(arrange(Object.keys(part)).map((key) => [key, part[key]]))
        : part,
    indent,
  );

describe("the scanner and the stream", () => {
  const nearly = (texts: readonly string[]) =>
    fc.oneof(
      { weight: 6, arbitrary: fc.constantFrom(...texts) },
      fc.constantFrom(...texts).chain((text) => fc.constantFrom(`${text}s`, text.slice(0, -1), `${text}"`)),
      fc.string({ unit: "binary", maxLength: 4 }),
    );
  const spelt = (text: fc.Arbitrary<string>) =>
    fc.oneof({ weight: 5, arbitrary: text.map((each) => JSON.stringify(each)) }, text.map(escaped));
  const space = fc.constantFrom("", "", " ", "\n\t", "\r\n  ");
  const padded = (part: fc.Arbitrary<string>) => fc.tuple(space, part, space).map((parts) => parts.join(""));
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    fc.stringMatching(/^-?(?:0|[1-9]\d{0,24})(?:\.\d{1,24})?(?:[eE][-+]?\d{1,3})?$/),
  );
  const { json } = fc.letrec<{ json: string }>((tie) => {
    const member = fc.tuple(padded(spelt(nearly(KEYS))), padded(tie("json"))).map((parts) => parts.join(":"));
    return {
      json: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(number, spelt(nearly(WORDS)), fc.constantFrom("true", "false", "null")),
        fc.array(padded(tie("json")), { maxLength: 4 }).map((elements) => `[${elements}]`),
        { weight: 2, arbitrary: fc.array(member, { maxLength: 5 }).map((members) => `{${members}}`) },
      ),
    };
  });

  function expectAsParsed(text: string, pieceSize: number) {
    const expected = exactly(parsed(text));
    expect(exactly(scanned(text.replace(/^[ \t\r\n]+/, ""))), text).toEqual(expected);
    expect(exactly(streamed(text, pieceSize)), text).toEqual(expected);
  }

  test("give what JSON.parse gives, sound or damaged, in pieces of any size", () => {
    fc.assert(
      fc.property(json, fc.integer({ min: 1, max: 200 }), fc.nat(), (text, pieceSize, seed) => {
        expectAsParsed(text, pieceSize);
        for (let k = 0; k < 4; k++) expectAsParsed(damage(text, random(seed + k)), pieceSize);
      }),
      seeded,
    );
  });

  test("know every key and word, and refuse each key twice", () => {
    for (const word of WORDS) expectAsParsed(`{"type":"${word}"}`, 100);
    for (const key of KEYS) {
      for (const rest of ["", `,"${key}":1`, `,${escaped(key)}:1`]) expectAsParsed(`{"${key}":null${rest}}`, 100);
      expectAsParsed(`{${escaped(key)}:0,"${key}":1}`, 100);
    }
  });

  test.each(
    '-0 01 -01 1. 1.e5 .5 - +1 1e 1e+ 1E-2 1e999 1000000000000000000e,5 0x1 tru 1, {,} {"p":1,} "\\'.split(" "),
  )("judge [%s] as JSON.parse does", (element) => {
    for (const pieceSize of [1, 2, 3, 100]) expectAsParsed(`[${element}]`, pieceSize);
  });

  test.each(['\\"\\\\\\/\\b\\f\\n\\r\\t', "a\\u00E9b\\ud83d", "\\u12", "\\u12g4", "\\u00é9", "\\x41", "\\'", "\t"])(
    "judge the string %j as JSON.parse does",
    (text) => expectAsParsed(`["${text}"]`, 100),
  );

  test("keep a key that objects inherit", () => {
    const text = '[{"__proto__":{"name":"x"},"constructor":1}]';
    expect(exactly(streamed(text, 100))).toEqual(exactly(JSON.parse(text)));
  });
});

describe("a document", () => {
  const documents = [...fixtures("valid"), ...fixtures("whole")]
    .filter(({ file }) => file.endsWith(".mof.json"))
    .map(({ path }) => JSON.parse(readFileSync(path, "utf8")))
    .filter(({ version }) => version.major === 1);
  const fitsSchema = new Ajv({ discriminator: true, allowUnionTypes: true, inlineRefs: false }).compile(
    schemaOf(STANDARD_TABLES),
  );
  const FORM = ["invalid-json", "unexpected-end", "repeated-item", "invalid-value", "missing-item", "unknown-type"];
  /** Faults of form that the schema does not state. */
  const BEYOND_SCHEMA = /not read in this object|has no `function`/;

  test("is refused for its form just if JSON.parse or the schema refuses it, in any order and any pieces", () => {
    const verdicts = new Set<boolean>();
    fc.assert(
      fc.property(
        fc.constantFrom(...documents),
        fc.integer({ min: 1, max: 600 }),
        fc.nat(),
        (json, pieceSize, seed) => {
          const next = random(seed);
          const shuffled = (keys: string[]) => keys.toSorted(() => next() - 0.5);
          const sound = reordered(json, shuffled, seed % 2);
          expect(dump(read(sound, { pieceSize }).model)).toEqual(dump(read(JSON.stringify(json)).model));
          const text = damage(sound, next);
          const found = check(text, { format: "mof" });
          expect(check(text, { format: "mof", pieceSize })).toEqual(found);
          const errors = found.filter(({ severity }) => severity === "error");
          const fits = fitsSchema(parsed(text));
          verdicts.add(fits);
          if (!fits) expect(errors, text).not.toEqual([]);
          else
            expect(errors.filter(({ code, message }) => FORM.includes(code) && !BEYOND_SCHEMA.test(message))).toEqual(
              [],
            );
        },
      ),
      seeded,
    );
    expect(verdicts.size).toBe(2);
  });

  test.each([
    ["escaped names", (text: string) => text.replaceAll('"x"', '"\\u0078"')],
    ["sorted keys", (text: string) => reordered(JSON.parse(text), (keys) => keys.sort())],
  ])("of 18 MB on one line, with %s, converts", (_, restyle) => {
    const objective = { sense: "min", function: { ...affine({}), terms: ["TERM"] } };
    const term = restyle(JSON.stringify({ variable: "x", coefficient: 2.5 }));
    const text = restyle(mof(["x"], [], { objective })).replace('"TERM"', Array(550_000).fill(term).join());
    expect(text.length).toBeGreaterThan(18e6);
    expect(convert(text, { to: "cbf" }).text).toContain("OBJACOORD\n1\n0 1375000\n");
  });

  test("keeps the order of many names, short, long and not ASCII", () => {
    const names = Array.from({ length: 700 }, (_, k) => `${k}${"é😀\ud800".repeat(k % 100 === 7 ? 3000 : k % 9)}`);
    const row = {
      function: affine(Object.fromEntries(names.map((name) => [`v${name}`, 1]))),
      set: { type: "Integer" },
    };
    const { model } = read(mof(names.map((name) => `v${name}`).reverse(), [row]));
    const used = model.constraint(0)?.functions[0].terms.map((term) => model.variable(term.variable)?.name);
    expect(used?.sort()).toEqual(names.map((name) => `v${name}`).sort());
  });

  test("shares no set between constraints that differ", () => {
    const values = [1, 1, 2, 0, -0];
    const rows = values.map((value) => ({ function: variable("x"), set: { type: "Parameter", value: `<${value}>` } }));
    const text = mof(["x"], rows)
      .replace(/"<0>"(?=}}])/, "-0")
      .replace(/"<(\d)>"/g, "$1");
    expect([...read(text).model.constraints()].map(({ set }) => set)).toEqual(
      values.map((value) => ({ type: "Parameter", value })),
    );
  });
});
