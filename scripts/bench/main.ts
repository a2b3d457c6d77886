// Times the built command on generated files: `npm run bench -- PART...`, with the parts of `PARTS`.
// SIZE changes the number of rows, and SHAPE picks shapes by a part of their name.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PLAIN_FORMATS } from "../../src/api/built-in.js";
import type { Model } from "../../src/index.js";
import { writeFile } from "../../src/node/index.js";
import { comparisons } from "./awkward.js";
import { measure, measureShort, ON_ONE_CORE, printHead, printRow, Refusal } from "./measure.js";
import { SHAPES } from "./shapes.js";

const COMMAND = "dist/cli.cjs";
const FORMATS: readonly string[] = PLAIN_FORMATS.map(({ name }) => name);
const SIZE: number = Number(process.env.SIZE ?? 200_000);
const RUNS = 2;
const HUGE_MEGABYTES = 1000;
const REFEREE = "../shared/referee/referee";

const folder: string = mkdtempSync(join(tmpdir(), "optformat-bench-"));
const megabytesOf = (file: string): number => statSync(file).size / 1e6;

function chosenShapes<T>(byShape: Readonly<Record<string, T>>): [string, T][] {
  return Object.entries(byShape).filter(([name]) => name.includes(process.env.SHAPE ?? ""));
}

/** The model's file, or nothing if the format cannot hold it. */
async function saved(model: Model, format: string): Promise<string | undefined> {
  const file = join(folder, `in.${format}`);
  return writeFile(file, model).then(
    () => file,
    (error) => (error.name === "ConversionError" ? undefined : Promise.reject(error)),
  );
}

/** The time of a conversion for each byte read and written, in nanoseconds, and its peak memory. */
function conversion(
  file: string,
  format: string,
  runs: number = RUNS,
): { seconds: number; perByte: number; megabytes: number } {
  const output = join(folder, `out.${format}`);
  const measured = measure([COMMAND, "convert", file, output], runs);
  return { ...measured, perByte: (1000 * measured.seconds) / (megabytesOf(file) + megabytesOf(output)) };
}

/** A conversion's cell in a table, which is a dash if there is no input or the target refuses it. */
function cell(file: string | undefined, format: string, runs?: number): string {
  if (file === undefined) return "-";
  try {
    const { perByte, megabytes } = conversion(file, format, runs);
    return `${perByte.toFixed(0)} (${megabytes.toFixed(0)})`;
  } catch (error) {
    if (error instanceof Refusal) return "-";
    throw error;
  }
}

/** The time that `check` takes for each byte of a text, in nanoseconds. */
function checking(text: string, format: string, plugin?: string): number {
  const file = join(folder, `in.${format}`);
  writeFileSync(file, text);
  const { seconds } = measure([COMMAND, "check", ...(plugin ? ["--plugin", plugin] : []), file], RUNS);
  return (1000 * seconds) / megabytesOf(file);
}

const PARTS: Readonly<Record<string, () => Promise<void>>> = {
  async start() {
    printHead("A small file", "From", "ms more than `node -e 0`");
    const model = SHAPES.linear(20);
    const files = await Promise.all(FORMATS.map((format) => saved(model, format)));
    const commands = files.map((file, k) => [COMMAND, "convert", file ?? "", join(folder, `out.${FORMATS.at(k - 1)}`)]);
    const [bare, ...times] = measureShort([["-e", "0"], ...commands], 20);
    for (const [k, format] of FORMATS.entries()) printRow(format.toUpperCase(), (1000 * (times[k] - bare)).toFixed(0));
  },

  async peers() {
    const race = [REFEREE, "race", "ptf", "opf", "lp", "mps", "cbf", "mof", "--size", String(SIZE), "--runs", "5"];
    for (const [title, [program, ...words]] of Object.entries({
      "All cores": race,
      "One core": [...ON_ONE_CORE, ...race],
    })) {
      console.log(`\n## ${title}\n`);
      execFileSync(program, words, { stdio: "inherit" });
    }
  },

  async cores() {
    printHead("The linear shape: seconds", "Format", "MB", "`check`", "On one core", "`convert`", "On one core");
    const model = SHAPES.linear(SIZE);
    for (const format of FORMATS) {
      const file = (await saved(model, format)) ?? "";
      const jobs = [
        ["check", file],
        ["convert", file, join(folder, `out.${format}`)],
      ];
      const times = jobs.flatMap((job) => [[], ON_ONE_CORE].map((prefix) => measure([COMMAND, ...job], RUNS, prefix)));
      printRow(format.toUpperCase(), megabytesOf(file).toFixed(0), ...times.map(({ seconds }) => seconds.toFixed(2)));
    }
  },

  async shapes() {
    printHead(
      "Shapes, to their own format: ns a byte (peak MB)",
      "Shape",
      ...FORMATS.map((format) => format.toUpperCase()),
    );
    for (const [name, shape] of chosenShapes(SHAPES)) {
      const model = shape(SIZE);
      const cells: string[] = [];
      for (const format of FORMATS) cells.push(cell(await saved(model, format), format));
      printRow(name, ...cells);
    }
  },

  async across() {
    printHead(
      "Between formats: ns a byte (peak MB)",
      "Shape",
      "From",
      ...FORMATS.map((format) => `to ${format.toUpperCase()}`),
    );
    const sources = { linear: FORMATS, "affine cones": ["ptf"], semidefinite: ["cbf"], quadratic: ["opf"] };
    for (const [name, formats] of chosenShapes(sources)) {
      const model = SHAPES[name](SIZE);
      for (const from of formats) {
        const file = await saved(model, from);
        printRow(name, from.toUpperCase(), ...FORMATS.map((to) => cell(file, to, 1)));
      }
    }
  },

  async awkward() {
    printHead("Awkward input, checked: ns a byte", "Input", "Format", "Plain", "Awkward", "Ratio");
    for (const { title, format, plain, awkward, plugin } of comparisons(SIZE, folder)) {
      const [usual, cost] = [checking(plain, format), checking(awkward, format, plugin)];
      printRow(title, format.toUpperCase(), usual.toFixed(1), cost.toFixed(1), (cost / usual).toFixed(1));
    }
  },

  async scale() {
    printHead(
      "Ten times the size: growth in time, and in memory",
      "Shape",
      ...FORMATS.map((format) => format.toUpperCase()),
    );
    for (const [name, shape] of chosenShapes(SHAPES)) {
      const models = [shape(SIZE / 4), shape(2.5 * SIZE)];
      const cells: string[] = [];
      for (const format of FORMATS) {
        const results = [];
        for (const model of models) {
          const file = await saved(model, format);
          if (file) results.push(conversion(file, format, 1));
        }
        const [small, large] = results;
        cells.push(
          large
            ? `${(large.seconds / small.seconds).toFixed(1)}, ${(large.megabytes / small.megabytes).toFixed(1)}`
            : "-",
        );
      }
      printRow(name, ...cells);
    }
  },

  async huge() {
    printHead("Over a gigabyte, under the default heap", "Format", "MB", "Seconds", "Peak MB");
    const sample = SHAPES.linear(SIZE);
    for (const format of FORMATS) {
      // Names and indices grow longer with the size, so this errs on the large side.
      const size = Math.ceil((SIZE * HUGE_MEGABYTES) / megabytesOf((await saved(sample, format)) ?? ""));
      const file = (await saved(SHAPES.linear(size), format)) ?? "";
      const { seconds, megabytes } = conversion(file, format, 1);
      printRow(format.toUpperCase(), megabytesOf(file).toFixed(0), seconds.toFixed(0), megabytes.toFixed(0));
      for (const each of [file, join(folder, `out.${format}`)]) rmSync(each);
    }
  },
};

const chosen: readonly string[] =
  process.argv.length > 2 ? process.argv.slice(2) : ["start", "shapes", "across", "awkward"];
try {
  for (const name of chosen) {
    if (!Object.hasOwn(PARTS, name)) throw new Error(`the parts are ${Object.keys(PARTS).join(", ")}`);
    await PARTS[name]();
  }
} finally {
  rmSync(folder, { recursive: true });
}
