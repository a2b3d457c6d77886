// Times the built command on generated files: `npm run bench -- [start] [shapes] [across] [scale] [huge]`.

import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Model } from "../../src/index.js";
import { writeFile } from "../../src/node/index.js";
import { measure, measureShort, printHead, printRow } from "./measure.js";
import { SHAPES } from "./shapes.js";

const COMMAND = "dist/cli.cjs";
const FORMATS: readonly string[] = ["ptf", "opf", "cbf", "mof"];
const SIZE = 200_000;
const RUNS = 2;
/** For each format, a size of the linear shape that takes over 1 GB. */
const HUGE: Readonly<Record<string, number>> = { ptf: 4_400_000, opf: 4_400_000, cbf: 4_400_000, mof: 1_400_000 };

const folder: string = mkdtempSync(join(tmpdir(), "optformat-bench-"));
const megabytesOf = (file: string): number => statSync(file).size / 1e6;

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

const PARTS: Readonly<Record<string, () => Promise<void>>> = {
  async start() {
    printHead("A small file", "From", "ms more than `node -e 0`");
    const model = SHAPES.linear(20);
    const files = await Promise.all(FORMATS.map((format) => saved(model, format)));
    const commands = files.map((file, k) => [COMMAND, "convert", file ?? "", join(folder, `out.${FORMATS.at(k - 1)}`)]);
    const [bare, ...times] = measureShort([["-e", "0"], ...commands], 20);
    for (const [k, format] of FORMATS.entries()) printRow(format.toUpperCase(), (1000 * (times[k] - bare)).toFixed(0));
  },

  async shapes() {
    printHead(
      "Shapes, to their own format: ns a byte (peak MB)",
      "Shape",
      ...FORMATS.map((format) => format.toUpperCase()),
    );
    for (const [name, shape] of Object.entries(SHAPES).filter(([each]) => each.includes(process.env.SHAPE ?? ""))) {
      const model = shape(SIZE);
      const cells: string[] = [];
      for (const format of FORMATS) {
        const file = await saved(model, format);
        const result = file && conversion(file, format);
        cells.push(result ? `${result.perByte.toFixed(0)} (${result.megabytes.toFixed(0)})` : "-");
      }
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
    for (const [name, formats] of Object.entries(sources).filter(([each]) => each.includes(process.env.SHAPE ?? ""))) {
      const model = SHAPES[name](SIZE);
      for (const from of formats) {
        const file = (await saved(model, from)) ?? "";
        const results = FORMATS.map((to) =>
          name === "semidefinite" && to === "opf" ? undefined : conversion(file, to, 1),
        );
        printRow(
          name,
          from.toUpperCase(),
          ...results.map((each) => (each ? `${each.perByte.toFixed(0)} (${each.megabytes.toFixed(0)})` : "-")),
        );
      }
    }
  },

  async scale() {
    printHead(
      "Ten times the size: growth in time, and in memory",
      "Shape",
      ...FORMATS.map((format) => format.toUpperCase()),
    );
    for (const [name, shape] of Object.entries(SHAPES)) {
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
          small
            ? `${(large.seconds / small.seconds).toFixed(1)}, ${(large.megabytes / small.megabytes).toFixed(1)}`
            : "-",
        );
      }
      printRow(name, ...cells);
    }
  },

  async huge() {
    printHead("Over a gigabyte, under the default heap", "Format", "MB", "Seconds", "Peak MB");
    for (const size of new Set(Object.values(HUGE))) {
      const model = SHAPES.linear(size);
      for (const format of FORMATS.filter((each) => HUGE[each] === size)) {
        const file = (await saved(model, format)) ?? "";
        const { seconds, megabytes } = conversion(file, format, 1);
        printRow(format.toUpperCase(), megabytesOf(file).toFixed(0), seconds.toFixed(0), megabytes.toFixed(0));
        for (const each of [file, join(folder, `out.${format}`)]) rmSync(each);
      }
    }
  },
};

const chosen: readonly string[] = process.argv.length > 2 ? process.argv.slice(2) : ["start", "shapes", "across"];
try {
  for (const name of chosen) {
    if (!Object.hasOwn(PARTS, name)) throw new Error(`the parts are ${Object.keys(PARTS).join(", ")}`);
    await PARTS[name]();
  }
} finally {
  rmSync(folder, { recursive: true });
}
