// HiGHS itself reads the LP and MPS that is written.

import { readFileSync } from "node:fs";
import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import { ConversionError, type Model, ModelBuilder, read, write } from "../src/index.js";

const highs = await loadHighs();

/** Quadratic rows, cones, indicators and special ordered sets. */
const BEYOND_HIGHS = /\] [<>]?=|->|^(?:QCMATRIX|CSECTION|INDICATORS|SOS)\b/m;

const OPTIMA = readFileSync("fixtures/valid/optima.tsv", "utf8")
  .trim()
  .split("\n")
  .map((row) => row.split("\t"));

describe.each(["lp", "mps"] as const)("%s", (format) => {
  const optimum = (data: string) =>
    highs.withModel({ format, data }, (solver) => {
      solver.options.set("output_flag", false);
      solver.run();
      return solver.getObjectiveValue();
    });

  function textOf(model: Model) {
    try {
      return write(model, format).text;
    } catch (error) {
      if (error instanceof ConversionError) return undefined;
      throw error;
    }
  }

  test("has the known optimum of each fixture", () => {
    const solved: string[] = [];
    for (const [file, known] of OPTIMA) {
      const text = textOf(read(readFileSync(`fixtures/valid/${file}`), { file }).model);
      if (text === undefined || BEYOND_HIGHS.test(text) || file.includes("nonconvex")) continue;
      expect(optimum(text), file).toBeCloseTo(Number(known), 5);
      solved.push(file);
    }
    expect(solved).toEqual(
      expect.arrayContaining([
        ...["awkward-names.mof.json", "quoted-names.ptf", "later-wins.opf", "quadratic.opf"],
        ...["repeated-terms.mof.json", "semicontinuous.mof.json", "semiinteger.mof.json", "table.mof.json"],
      ]),
    );
  });

  test.each(["st", "bin", "bounds", "inflow", "nancy", ";a", "a/b", "x[1]", "NAME", "OBJSENSE", "RHS", "BND", "$a"])(
    "has the right optimum with a variable and a row called %s",
    (name) => {
      const builder = new ModelBuilder();
      builder.addVariable(name, { lower: 0.5, upper: 3, integer: true });
      builder.addVariable("y", { lower: 0 });
      builder.minimize({ terms: { [name]: 2, y: 1 } });
      builder.addConstraint({ terms: { [name]: 1, y: 1 } }, { type: "GreaterThan", lower: 4 }, name);
      expect(optimum(write(builder.build(), format).text)).toBeCloseTo(5, 9);
    },
  );
});
