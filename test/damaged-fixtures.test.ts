// The short run of the fuzzer. `npm run fuzz` goes on with other seeds.

import { expect, test } from "vitest";
import { fuzzOnce, SAMPLES } from "./support/fuzz.js";

const ROUNDS = Array.from({ length: 12 }, (_, round) => round);

test.each(ROUNDS)("damaged fixtures give no crash and no span outside the source, in round %i", (round) => {
  const outcomes = SAMPLES.map((_, k) => fuzzOnce(round * SAMPLES.length + k));
  expect(new Set(outcomes)).toEqual(new Set(["read", "faulty"]));
});
