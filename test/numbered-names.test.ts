import fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "../src/index.js";
import { Memo } from "../src/model/memo.js";
import { NOT_NUMBERED, NumberedNames } from "../src/model/numbered-names.js";
import { random } from "./support/models.js";

function numberer() {
  let next = 0;
  const names = new NumberedNames((count) => {
    next += count;
    return next - count;
  });
  return {
    numberOf: (name) =>
      names.numberOf(new DataView(new TextEncoder().encode(` ${name}777`).buffer), 1, name.length + 1),
    reserved: () => next,
  };
}

test("names share a number only if they are the same, and keep it", () => {
  const part = (characters, maxLength) => fc.string({ unit: fc.constantFrom(...characters), maxLength });
  const name = fc.tuple(part("x\0", 2), part("0019", 9), part("x\0_1", 2)).map((parts) => parts.join(""));
  let taken = 0;
  fc.assert(
    fc.property(fc.array(name, { maxLength: 200, size: "max" }), (names) => {
      const { numberOf } = numberer();
      const distinct = [...new Set(names)];
      const first = distinct.map(numberOf);
      expect(distinct.map(numberOf)).toEqual(first);
      const numbers = first.filter((number) => number !== NOT_NUMBERED);
      expect(new Set(numbers).size).toBe(numbers.length);
      taken += numbers.length;
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(taken).toBeGreaterThan(1000);
});

test("scattered names take few numbers, and those that were turned away stay so", () => {
  const { numberOf, reserved } = numberer();
  const names = Array.from({ length: 50_000 }, (_, k) => `x${k * 1999}`);
  const first = names.map(numberOf);
  expect(reserved()).toBeLessThan(2_200_000);
  expect([first[0], first.at(-1)]).toEqual([0, NOT_NUMBERED]);
  expect(names.map(numberOf)).toEqual(first);
});

test("names that differ in a zero, a quote or a stem are as many variables as they spell", () => {
  const names = ["x1", "x01", "x001", "'x1'", "y1", "x1y", "xy1", "x123456789", "x256", "x0", "x00"];
  const { model } = read(`[objective min] ${[...names, ...names].join(" + ")} [/objective]`);
  expect([...model.variables()].map(({ name }) => name)).toEqual(names.filter((name) => name !== "'x1'"));
});

test("a memo gives what a map gives, for runs, gaps and changed entries", () => {
  for (let seed = 0; seed < 50; seed++) {
    const next = random(seed);
    const below = (count: number) => Math.floor(next() * count);
    const [memo, map] = [new Memo(), new Map<number, number>()];
    for (let round = 0; round < 12; round++) {
      const [key, value, length] = [below(900), below(3) === 0 ? 0 : below(5000), 1 + below(below(2) ? 3 : 400)];
      for (let k = 0; k < length; k++) {
        memo.set(key + k, value + k);
        map.set(key + k, value + k);
      }
      const keys = Array.from({ length: 1600 }, (_, k) => k);
      expect(keys.filter((k) => memo.get(k) !== (map.get(k) ?? -1))).toEqual([]);
    }
  }
});
