// A second thread scans large files. It changes no result, whatever becomes of it.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { linear, SHAPES } from "../scripts/bench/shapes.js";
import { reading } from "../src/api/read.js";
import { type ReadOptions, write } from "../src/index.js";
import { Ring } from "../src/syntax/ahead/ring.js";
import { type Recipe, type StartScanning, scanAhead } from "../src/syntax/ahead/scan-ahead.js";
import type { Piece } from "../src/syntax/piece.js";
import { drive } from "../src/syntax/source.js";
import type { Tokens } from "../src/syntax/tokens.js";
import { COMMAND, run, scratchFolders } from "./support/command.js";
import { damage } from "./support/damage.js";
import { dump, fixtures, random } from "./support/models.js";

const fresh = scratchFolders();
const SCANNED_FORMATS = ["ptf", "opf", "cbf", "lp", "mps", "sdpa"];
const RUNS = Number(process.env.RUNS ?? 300);

/** Both ends of the queue in one thread: it hands the scanner's stretches over as they are asked for. */
class ReplayedRing extends Ring {
  static taken = 0;
  readonly waiting: Parameters<Ring["fill"]>[] = [];

  /** The scanner dies after `life` stretches. */
  constructor(recipe: Recipe, bytes: Uint8Array, life: number) {
    super(new Ring().memory);
    const recorder = new Ring(this.memory);
    recorder.fill = (tokens, ...place) => void this.waiting.push([tokens.from(0, 0), ...place]);
    try {
      drive(scanAhead(recipe, recorder), bytes);
    } catch {
      // So does a thread, on bytes that are no text.
    }
    this.waiting.splice(life);
    this.stop();
  }

  override find(piece: Piece, start: number) {
    for (let found = super.find(piece, start); ; found = super.find(piece, start)) {
      const [next] = this.waiting;
      if (found || !next || next[1].offset + next[2] > piece.offset + start) return found;
      this.fill(...next);
      this.waiting.shift();
    }
  }

  override moveInto(tokens: Tokens, count: number) {
    ReplayedRing.taken++;
    super.moveInto(tokens, count);
  }
}

function outcome(bytes: Uint8Array, options: ReadOptions, startScanning?: StartScanning) {
  const { model, diagnostics } = drive(reading(options, startScanning), bytes);
  return { model: model && dump(model), diagnostics };
}

test("tokens that are scanned ahead give the same model and diagnostics, wherever the scanner dies", () => {
  const generated = SCANNED_FORMATS.map((format) => ({ file: undefined, text: write(linear(30), format).text }));
  const samples = [...fixtures("valid"), ...fixtures("faulty")]
    .filter(({ file }) => !/\.(gz|zst|json)$/.test(file))
    .map(({ file, bytes }) => ({ file, text: bytes.toString() }));
  let sound = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const next = random(seed);
    const { file, text } = seed % 3 === 0 ? generated[(seed / 3) % generated.length] : samples[seed % samples.length];
    const bytes = Buffer.from(next() < 0.5 ? text : damage(text, next));
    const options = { file, pieceSize: 1 + Math.floor(next() ** 2 * 400), limits: { declaredSize: 5000 } };
    const life = next() < 0.7 ? Infinity : Math.floor(next() * 20);
    const alone = outcome(bytes, options);
    const helped = outcome(bytes, options, (recipe) => new ReplayedRing(recipe, bytes, life));
    expect(helped, `seed ${seed}`).toEqual(alone);
    if (alone.model) sound++;
  }
  expect(ReplayedRing.taken).toBeGreaterThan(5 * RUNS);
  expect(Math.min(sound, RUNS - sound)).toBeGreaterThan(RUNS / 5);
});

test("the scanner leaves free text to the reader, in place of one stretch for each character that it does not know", () => {
  const bytes = Buffer.from(`[comment]\n${"примечание\n".repeat(500)}[/comment]\n[bounds] [b] x >= 1 [/b] [/bounds]\n`);
  let ring: ReplayedRing | undefined;
  const { model } = outcome(bytes, {}, (recipe) => {
    ring = new ReplayedRing(recipe, bytes, Infinity);
    expect(ring.waiting).toHaveLength(1);
    return ring;
  });
  expect([ring !== undefined, model?.variables[0].lower]).toEqual([true, 1]);
});

/** Runs a module that has `optformat/node` as `node`, and `threads`, the counts of those started and still alive. */
function withBuilt(cwd: string, body: string, dist = resolve("dist")) {
  const script = `
    import * as node from ${JSON.stringify(pathToFileURL(join(dist, "node.js")).href)};
    const threads = { started: 0, alive: 0 };
    process.on("worker", (worker) => { threads.started++; threads.alive++; worker.once("exit", () => threads.alive--); });
    const failure = (work) => work.then(() => "none", (error) => error.diagnostics?.[0].code ?? error.name);
    const result = await (async () => { ${body} })();
    console.log(JSON.stringify({ result, ...threads }));`;
  const { stdout, stderr } = run("node", ["--input-type=module"], { cwd, input: script });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

describe("a real thread", () => {
  const model = linear(8000);
  const ptf = write(model, "ptf").text;

  function folderWith(text: string) {
    const cwd = fresh();
    writeFileSync(join(cwd, "in"), text);
    return cwd;
  }

  test.each(SCANNED_FORMATS)("gives the same file and the same errors for %s", (format) => {
    const { text } = write(model, format);
    const middle = text.indexOf("\n", text.length / 2);
    const cwd = folderWith(text);
    writeFileSync(join(cwd, "faulty"), `${text.slice(0, middle)}\n ] é 1e${text.slice(middle)}`);
    const { result, ...threads } = withBuilt(
      cwd,
      `const errors = [];
      for (const thread of [false, true]) {
        await node.convertFile("in", "out-" + thread, { to: "${format}", thread });
        errors.push(await node.readFile("faulty", { thread }).catch((error) => error.diagnostics));
      }
      return errors;`,
    );
    expect(threads).toEqual({ started: 2, alive: 0 });
    expect(readFileSync(join(cwd, "out-true")).equals(readFileSync(join(cwd, "out-false")))).toBe(true);
    expect(result[0].length).toBeGreaterThan(0);
    expect(result[1]).toEqual(result[0]);
  });

  test("ends with an abort or a limit, and nothing is left", () => {
    const cwd = folderWith(`${ptf}    ${"y".repeat(500_000)} [0;1]\n`);
    const found = withBuilt(
      cwd,
      `const stop = new AbortController();
      const onProgress = ({ bytes }) => bytes > 1.2e6 && stop.abort();
      return [
        await failure(node.convertFile("in", "a.opf", { thread: true, signal: stop.signal, onProgress })),
        await failure(node.convertFile("in", "a.opf", { thread: true, limits: { lineLength: 100_000 } })),
      ];`,
    );
    expect(found).toEqual({ result: ["AbortError", "limit-exceeded"], started: 2, alive: 0 });
    expect(readdirSync(cwd)).toEqual(["in"]);
  });

  test.each([
    ["fails as it starts", () => "throw new Error('broken');"],
    ["cannot read on", (code: string) => `${FAILING_SECOND_READ}\n${code}`],
  ])("that %s leaves the work to the reader", (_, broken) => {
    const [cwd, copy] = [folderWith(ptf), fresh()];
    const dist = join(copy, "dist");
    cpSync("dist", dist, { recursive: true, filter: (path) => !path.endsWith("types") });
    symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
    writeFileSync(join(copy, "package.json"), '{ "type": "module" }');
    writeFileSync(join(dist, "scan-worker.cjs"), broken(readFileSync("dist/scan-worker.cjs", "utf8")));
    const found = withBuilt(cwd, `await node.convertFile("in", "out.ptf", { thread: true });`, dist);
    expect(found).toEqual({ started: 1, alive: 0 });
    expect(readFileSync(join(cwd, "out.ptf"), "utf8") === ptf).toBe(true);
  });
});

const FAILING_SECOND_READ = `{
  const fs = require("node:fs"), { readSync } = fs;
  fs.readSync = (...given) => { if (given[4] > 0) throw new Error("EIO"); return readSync(...given); };
}`;

describe.skipIf(availableParallelism() === 1)("the command, on a file large enough for a thread", () => {
  const cwd = fresh();
  const counter = join(fresh(), "count-threads.cjs");
  // A worker's own threads are counted too, as it inherits the flag.
  writeFileSync(counter, `process.on("worker", () => require("node:fs").writeSync(1, "thread\\n"));`);
  const comments = `# ${"-".repeat(997)}\n`.repeat(25_000);
  const text = write(SHAPES.linear(20_000), "ptf").text + comments;
  for (const name of ["a.ptf", "b.ptf"]) writeFileSync(join(cwd, name), text);
  const threadsOf = (...words: string[]) =>
    run("node", ["--require", counter, COMMAND, ...words], { cwd }).stdout.match(/^thread$/gm)?.length;

  test("starts one, and with --out-dir only one for each file in work", () => {
    expect(threadsOf("check", "a.ptf")).toBe(1);
    expect(threadsOf("convert", "--to", "lp", "--out-dir", fresh(), "a.ptf", "b.ptf")).toBe(2);
  });

  test("leaves nothing after Ctrl-C", async () => {
    const child = spawn("node", ["--require", counter, COMMAND, "convert", "a.ptf", "a.mof.json"], { cwd });
    await once(child.stdout, "data");
    child.kill("SIGINT");
    const [code, signal] = await once(child, "exit");
    expect([130, "SIGINT"]).toContain(code ?? signal);
    expect(readdirSync(cwd)).toEqual(["a.ptf", "b.ptf"]);
  });
});
