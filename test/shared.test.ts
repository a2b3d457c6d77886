// Checks against other people's files, which are beside the repository and not in it.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { check, diff, read, verify, write } from "../src/index.js";
import { readFile } from "../src/node/index.js";
import { fixtures, mof, random } from "./support/models.js";

const SHARED = "../shared";
const spec = (name: string) => readFileSync(`${SHARED}/specs/${name}.txt`, "utf8");
const sizes = (text: string) => [read(text).model].map((model) => [model.variableCount, model.constraintCount])[0];

describe.skipIf(!existsSync(SHARED))("the specifications' examples read", () => {
  test("PTF", () => {
    const examples = spec("ptf")
      .split("16.5.9")[1]
      .split(/^.* example .*$/m)
      .slice(1);
    expect(examples.map(sizes)).toEqual([
      [4, 3],
      [6, 3],
      [4, 3],
    ]);
  });

  test("OPF", () => {
    const text = spec("opf");
    const restored = (line: string) => line.replace(/#.*?(?= \[| #| x1 x2 \[| - x2 \+)/g, "\n$&\n");
    const first = text.slice(text.indexOf("[comment]\n"), text.indexOf("[/bounds]") + "[/bounds]".length);
    expect([first, ...(text.match(/^\[comment\] .*/gm) ?? []).map(restored)].map(sizes)).toEqual([
      [3, 2],
      [2, 4],
      [3, 1],
      [6, 3],
      [2, 2],
    ]);
  });

  test("CBF", () => {
    const example = spec("cbf")
      .split(/^11\.4\.5\.[12] /m)[1]
      .split("\n")
      .slice(1);
    expect(sizes(example.filter((line) => !/[a-z]/.test(line)).join("\n"))).toEqual([3, 2]);
  });

  test("MOF, with the example of each function and set", () => {
    expect(sizes(/^\{$[\s\S]*?^\}/m.exec(spec("mof"))?.[0] ?? "")).toEqual([1, 1]);
    const parts = [...spec("mof").matchAll(/\| (\{"type": "[A-Z].*\}) \|/g)].map(([, json]) => JSON.parse(json));
    const unknown = parts.filter((part) => {
      const isFunction = /Function$|Variable/.test(part.type);
      const constraint = isFunction
        ? { function: part, set: { type: "Integer" } }
        : { function: { type: "Variable", name: "x" }, set: part };
      return check(mof(["x", "y", "z"], [constraint])).some(
        ({ code }) => code !== "cone-size" && code !== "irregular-set",
      );
    });
    expect([parts.length > 50, unknown]).toEqual([true, []]);
  });
});

/** Changes, removes or retypes one value somewhere in a document. */
function mutate(document: object, next: () => number) {
  const slots: [Record<string, unknown>, string][] = [];
  JSON.stringify(document, function (key, value) {
    if (key) slots.push([this, key]);
    return value;
  });
  const pick = <T>(items: T[]) => items[Math.floor(next() * items.length)];
  const [owner, key] = pick(slots);
  const value = pick<unknown>([undefined, null, true, "x", "Zeros", "sin", 0, -1, 1.5, 2, [], {}, [1], ["x"]]);
  if (value !== undefined) owner[key] = value;
  else if (Array.isArray(owner)) owner.splice(Number(key), 1);
  else delete owner[key];
  return `${key} = ${JSON.stringify(value)}`;
}

describe.skipIf(!existsSync(SHARED))("the project's schema and the official one", () => {
  const official = () => {
    const { $schema, $id, ...schema } = JSON.parse(readFileSync(`${SHARED}/mof-schemas/mof.1.9.schema.json`, "utf8"));
    return new Ajv({ strict: false }).compile(schema);
  };
  const documents = [...fixtures("valid"), ...fixtures("whole")]
    .filter(({ file }) => file.endsWith(".json"))
    .map(({ bytes }) => ({ ...JSON.parse(bytes.toString()), version: { major: 1, minor: 9 } }));
  const SHAPE_CODES = ["invalid-value", "missing-item", "unknown-type", "unsupported-version"];

  test("agree on sound and on damaged documents", () => {
    const validate = official();
    const next = random(7);
    const disagreements = new Set<string>();
    const verdicts = new Set<boolean>();
    for (let round = 0; round < 6000; round++) {
      const document = structuredClone(documents[round % documents.length]);
      const change = round < documents.length ? "nothing" : mutate(document, next);
      const errors = check(JSON.stringify(document), { format: "mof" }).filter(({ severity }) => severity === "error");
      const valid = validate(document);
      verdicts.add(valid);
      // What the official schema passes may still have a fault of meaning, such as an undeclared name.
      if (valid ? errors.some(({ code }) => SHAPE_CODES.includes(code)) : errors.length === 0) {
        disagreements.add(
          valid
            ? `only we refuse ${change}: ${errors[0].message} ${errors[0].path?.replace(/\d+/g, "")}`
            : `only we accept ${change}`,
        );
      }
    }
    // The official schema lets two things through that have no meaning.
    const known = /refuse .*(?: no `function` \$\.objective$| \$\.objective\.function\.quadratic_terms)/;
    expect([...disagreements].filter((each) => !known.test(each))).toEqual([]);
    expect(verdicts.size).toBe(2);
  });
});

describe.skipIf(!existsSync(SHARED))("the corpus", () => {
  const files = (format: string) =>
    readdirSync(`${SHARED}/corpus/${format}`).map((file) => `${SHARED}/corpus/${format}/${file}`);

  test("has solutions by MOSEK that verify, and still do as OPF and as MOF starts", async () => {
    const solved = files("ptf").filter((file) => readFileSync(file, "latin1").includes("\nSolutions"));
    const verdicts: string[] = [];
    for (const file of solved) {
      const { model } = await readFile(file);
      const others = ["mof", ...(model.matrixVariableCount > 0 ? [] : ["opf"])].map(
        (format) => read(write(model, format).text).model,
      );
      for (const each of [model, ...others])
        verdicts.push(...verify(each).map(({ verdict }) => (verdict === "feasible" ? verdict : `${file} ${verdict}`)));
    }
    expect([solved.length, [...new Set(verdicts)]]).toEqual([5, ["feasible"]]);
  });

  test.each(["ptf", "opf", "cbf", "mof"])(
    "keeps its meaning in %s, and a second conversion changes nothing",
    async (format) => {
      let count = 0;
      for (const file of files(format)) {
        const model = await readFile(file).then(
          (result) => result.model,
          () => undefined,
        );
        if (!model) continue;
        const { text } = write(model, format);
        const back = read(text).model;
        expect(write(back, format).text === text, file).toBe(true);
        if (text.length < 1e6) expect(diff(model, back), file).toEqual([]);
        count++;
      }
      expect(count).toBeGreaterThan(10);
    },
  );
});
