import { expect, test } from "vitest";
import { Output } from "../src/text/output.js";
import { readNumber } from "../src/text/read-number.js";
import { random } from "./support/models.js";

function decoded(text: string) {
  const into = new Float64Array(1);
  const bytes = new TextEncoder().encode(`${text} 1234`);
  const end = readNumber(bytes, new DataView(bytes.buffer), 0, into, 0);
  return end === text.length ? into[0] : Number.NaN;
}

function* doubles(count: number) {
  const next = random(3);
  const view = new DataView(new ArrayBuffer(8));
  for (let k = 0; k < count; k++) {
    view.setUint32(0, next() * 0x7ff00000);
    view.setUint32(4, next() * 2 ** 32);
    yield view.getFloat64(0);
    yield (next() + next() / 2 ** 32) * 10 ** Math.floor(30 * next() - 15);
    yield Math.floor(next() * 1e7) / 10 ** Math.floor(9 * next());
  }
}

const HARD = [
  ...[
    "0",
    "0.0",
    ".0",
    "1.",
    "1.e1",
    "000012",
    "0.000000000000000000000000001",
    "1e22",
    "1e23",
    "8.41e21",
    "1E+5",
    "1e-0",
  ],
  ...[
    "9007199254740992",
    "9007199254740993",
    "9007199254740993.0000000001",
    "9007199254740995",
    "123456789012345678901234567890.5e-3",
  ],
  ...[
    "2.2250738585072011e-308",
    "2.2250738585072014e-308",
    "4.9e-324",
    "2.4703282292062327e-324",
    "2.4703282292062328e-324",
    "1e-400",
  ],
  ...[
    "1.7976931348623157e308",
    "1.7976931348623158e308",
    "1.7976931348623159e308",
    "1e309",
    "0e999999999999",
    "1e-99999999999",
  ],
  ...[
    "1.00000000000000011102230246251565404236316680908203125",
    "1.00000000000000011102230246251565404236316680908203126",
    "0.1000000000000000055511151231257827",
  ],
  `0.${"0".repeat(400)}1e401`,
  `${"9".repeat(400)}e-400`,
];

test.each(HARD)("decodes %s as Number does", (text) => {
  expect(decoded(text)).toBe(Number(text));
});

test("decodes random doubles in every spelling as Number does", () => {
  const spellings = [...doubles(10_000)].flatMap((value) => [
    String(value),
    value.toExponential(16),
    value.toPrecision(21),
    value.toExponential(6),
  ]);
  expect(spellings.filter((text) => decoded(text) !== Number(text))).toEqual([]);
});

test("prints the shortest text that reads back, as String does", () => {
  const powers = Array.from({ length: 2098 }, (_, k) => 2 ** (k - 1074));
  const values = [...doubles(30_000), ...powers, ...HARD.map(Number).filter(Number.isFinite)].flatMap((value) => [
    value,
    0 - value,
  ]);
  const out = new Output();
  for (const value of values) out.number(value).newline();
  const printed = Buffer.concat(out.take(true)).toString().split("\n");
  expect(values.filter((value, k) => printed[k] !== String(value))).toEqual([]);
  expect(Buffer.concat(new Output().number(-0).take(true)).toString()).toBe("-0");
});
