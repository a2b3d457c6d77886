import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, diff, read, write } from "../src/index.js";
import { anyModel } from "./support/arbitraries.js";
import { damage } from "./support/damage.js";
import { assertSameEveryWay } from "./support/fuzz.js";
import { dump, FORMATS, random } from "./support/models.js";
import { anySolverModel } from "./support/solver-arbitraries.js";

const seeded = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150), endOnFailure: true };

const WITHOUT_EXPONENTIALS = ["lp", "sdpa"];
/** These only say how other readers take the file. */
const REMARKS = ["objective-sense", "sdpa-integers"];

describe.each(FORMATS)("%s", (format) => {
  const held = format === "lp" || format === "mps" || format === "sdpa" ? anySolverModel(format) : anyModel(format);

  test("gives back every name and every bit of every number", () => {
    fc.assert(
      fc.property(held, (model) => {
        const { text, notes } = write(model, format);
        expect(notes.filter(({ kind, code }) => kind !== "warning" && !REMARKS.includes(code))).toEqual([]);
        const back = read(new TextEncoder().encode(text));
        expect(back.format).toBe(format);
        expect(dump(back.model)).toEqual(dump(model));
        expect(write(back.model, format).text).toBe(text);
      }),
      seeded,
    );
  });

  test("takes any conic problem, and a second conversion changes nothing", () => {
    fc.assert(
      fc.property(anyModel(WITHOUT_EXPONENTIALS.includes(format) ? "second-order" : "conic"), (model) => {
        const { text } = write(model, format);
        expect(check(text).filter(({ code }) => code !== "unconfirmed-syntax" && code !== "crossed-bounds")).toEqual(
          [],
        );
        const back = read(text).model;
        const again = write(back, format).text;
        expect(write(read(again).model, format).text).toBe(again);
        expect(diff(back, read(again).model)).toEqual([]);
        if (back.variableCount === model.variableCount) expect(diff(model, back)).toEqual([]);
      }),
      seeded,
    );
  });

  test("reads the same through Chevrotain and in pieces of any size, sound or damaged", () => {
    fc.assert(
      fc.property(held, fc.integer({ min: 1, max: 500 }), fc.nat(), (model, pieceSize, seed) => {
        const { text } = write(model, format);
        expect(assertSameEveryWay(text, undefined, pieceSize).model).toBeDefined();
        for (let k = 0; k < 3; k++) assertSameEveryWay(damage(text, random(seed + k)), `model.${format}`, pieceSize);
      }),
      seeded,
    );
  });
});
