// The long run of the fuzzer: `npm run fuzz -- SECONDS FIRST-SEED`. FILES is a pattern for the fixtures to damage.

import { fuzzOnce, SAMPLES } from "./support/fuzz.js";

const [seconds = 600, first = 1_000_000] = process.argv.slice(2).map(Number);
const samples = SAMPLES.filter(({ file }) => new RegExp(process.env.FILES ?? "").test(file));
const counts = { read: 0, faulty: 0, failed: 0 };
let slowest = 0;
for (let seed = first; performance.now() < seconds * 1000 && counts.failed < 8; seed++) {
  const start = performance.now();
  try {
    counts[fuzzOnce(seed, samples)]++;
  } catch (error) {
    counts.failed++;
    const { message, cause } = error as Error;
    console.error(`${message.slice(0, Number(process.env.SHOWN ?? 3000))}\n${(cause as Error).stack?.slice(0, 900)}\n`);
  }
  slowest = Math.max(slowest, performance.now() - start);
}
console.log(counts, `slowest ${slowest.toFixed(0)} ms`);
process.exitCode = Number(counts.failed > 0);
