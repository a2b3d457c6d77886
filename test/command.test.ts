import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { COMMAND, run, scratchFolders } from "./support/command.js";
import { cbf } from "./support/models.js";

const fresh = scratchFolders();
const WORKSHOP = readFileSync("examples/workshop.ptf", "utf8");
/** A small file whose conversion is long. */
const WIDE = cbf("VAR|3000000 1|L+ 3000000");

function workplace() {
  const cwd = fresh();
  writeFileSync(join(cwd, "a.ptf"), WORKSHOP);
  writeFileSync(join(cwd, "b.ptf"), WORKSHOP.replace("15 tables", "16 tables"));
  writeFileSync(join(cwd, "odd.mps"), "ROWS\n N o\n L st\nCOLUMNS\n x[1] st 1\nRANGES\n r st 2\nENDATA\n");
  copyFileSync("fixtures/faulty/undeclared-variable.ptf", join(cwd, "faulty.ptf"));
  copyFileSync("fixtures/valid/matrix-variable.cbf", join(cwd, "matrix.cbf"));
  copyFileSync("fixtures/whole/every-section.ptf", join(cwd, "solved.ptf"));
  copyFileSync("fixtures/faulty/crossed-bounds.ptf", join(cwd, "crossed.ptf"));
  const optformat = (words: string, options = {}) =>
    run("node", [COMMAND, ...words.split(" ").filter(Boolean)], { cwd, ...options });
  return {
    cwd,
    optformat,
    path: (file: string) => join(cwd, file),
    text: (file: string) => readFileSync(join(cwd, file), "utf8"),
  };
}

const TRANSCRIPTS = {
  convert: [
    "convert --to opf a.ptf -",
    "convert a.ptf a.cbf",
    "convert -q a.ptf a.cbf",
    "convert --strict a.ptf a.cbf",
    "convert matrix.cbf x.opf",
    "convert faulty.ptf x.cbf",
    "convert --json a.ptf a.mof.json",
    "convert -q --map - a.ptf a.cbf",
  ],
  "solver-formats": [
    "convert -q a.ptf a.lp",
    "convert -q --map - a.lp a.mps",
    "convert -q --map - a.mps a.dat-s",
    "convert -q --map - odd.mps odd.lp",
    "info a.dat-s",
    "diff a.lp a.dat-s",
    "diff a.mps b.ptf",
  ],
  usage: [
    "--help",
    "convert a.ptf",
    "convert a.ptf out.nl",
    "convert --to nl a.ptf out",
    "convert none.ptf x.cbf",
    "convert a.ptf none/x.cbf",
    "check .",
    "chek a.ptf",
    "check --limit depth=1 a.ptf",
    "check --plugin a.ptf a.ptf",
    "diff --tolerance x a.ptf b.ptf",
  ],
  check: [
    "check a.ptf crossed.ptf faulty.ptf",
    "check --strict crossed.ptf",
    "check --json faulty.ptf",
    "check --from cbf a.ptf",
  ],
  info: ["info a.ptf", "info solved.ptf"],
  diff: ["diff a.ptf b.ptf", "diff --tolerance 0.1 a.ptf b.ptf", "diff --json a.ptf b.ptf"],
  verify: ["verify solved.ptf", "verify a.ptf"],
  explain: ["explain cone-size", "explain cone-sise"],
};

test.each(Object.entries(TRANSCRIPTS))("the transcript of %s", async (name, commands) => {
  const { optformat } = workplace();
  const parts = commands.map((words) => {
    const { status, stdout, stderr } = optformat(words);
    return `$ optformat ${words}\n${stderr.replace(/^(?=.)/gm, "! ").replace(/(plug-in a.ptf): .*/, "$1: …")}${stdout}exit ${status}\n`;
  });
  await expect(parts.join("\n")).toMatchFileSnapshot(`../fixtures/transcripts/${name}.txt`);
});

describe("files", () => {
  test("a failure leaves an existing output as it was, and nothing else", () => {
    const { optformat, path, text, cwd } = workplace();
    writeFileSync(path("old.opf"), "precious");
    const before = readdirSync(cwd);
    const words = [
      "faulty.ptf old.opf",
      "matrix.cbf old.opf",
      "--map none/map.json a.ptf old.opf",
      "--map map.json a.ptf none/x.opf",
    ];
    expect(words.map((each) => optformat(`convert ${each}`).status)).toEqual([1, 3, 2, 2]);
    expect(text("old.opf")).toBe("precious");
    expect(readdirSync(cwd)).toEqual(before);
  });

  test("gzip is read whatever the name, from a pipe too, and written by name", () => {
    const { optformat, path } = workplace();
    writeFileSync(path("MODEL"), gzipSync(WORKSHOP));
    expect(optformat("convert MODEL OUT.PTF.GZ").status).toBe(0);
    expect(gunzipSync(readFileSync(path("OUT.PTF.GZ"))).toString()).toBe(WORKSHOP);
    expect(optformat("convert --to ptf - -", { input: gzipSync(WORKSHOP) }).stdout).toBe(WORKSHOP);
  });

  test("a fault far into a pipe has its line", () => {
    const input = cbf(`VAR|1 1|F 1|${`#${"x".repeat(999)}|`.repeat(40_000)}INT|1|5`);
    expect(workplace().optformat("check -", { input }).stderr).toContain("<stdin>:40010:1");
  });

  test("a link and a file's mode stay", () => {
    const { optformat, path, text } = workplace();
    writeFileSync(path("real.ptf"), "", { mode: 0o600 });
    symlinkSync("real.ptf", path("link.ptf"));
    optformat("convert a.ptf link.ptf");
    expect([
      text("real.ptf"),
      lstatSync(path("link.ptf")).isSymbolicLink(),
      statSync(path("real.ptf")).mode & 0o777,
    ]).toEqual([WORKSHOP, true, 0o600]);
  });

  test.skipIf(!existsSync("/dev/full"))("a full disk ends cleanly", () => {
    expect(workplace().optformat("convert --to ptf a.ptf /dev/full")).toMatchObject({
      status: 2,
      stderr: "error: cannot write /dev/full: the disk is full\n",
    });
  });

  test("a closed pipe ends quietly", () => {
    const { cwd, path } = workplace();
    writeFileSync(path("wide.cbf"), WIDE);
    const script = `node "${COMMAND}" convert --to ptf wide.cbf - | head -n 1; echo \${PIPESTATUS[0]}`;
    expect(run("bash", ["-c", script], { cwd })).toMatchObject({ stdout: "Task ''\n2\n", stderr: "" });
  });

  test.each(["wide.cbf wide.mof.json", "--to mof --out-dir . wide.cbf"])(
    "Ctrl-C during convert %s leaves no temporary file",
    async (words) => {
      const { cwd, path } = workplace();
      writeFileSync(path("wide.cbf"), WIDE);
      const before = readdirSync(cwd);
      const child = spawn("node", [COMMAND, "convert", ...words.split(" ")], { cwd });
      while (readdirSync(cwd).length === before.length && child.exitCode === null) await setTimeout(2);
      child.kill("SIGINT");
      expect(await once(child, "exit")).toEqual([130, null]);
      expect(readdirSync(cwd)).toEqual(before);
    },
  );
});

describe("many files", () => {
  test("are all tried, and summed up", () => {
    const { optformat, path, text } = workplace();
    const { status, stdout, stderr } = optformat(
      "convert --to opf --out-dir out faulty.ptf a.ptf matrix.cbf none.cbf b.ptf",
    );
    expect([status, stdout]).toEqual([3, "converted 2 of 5 files, 1 faulty, 1 refused, 1 not read or written\n"]);
    expect(stderr).toContain("error: matrix.cbf: OPF cannot hold this problem");
    expect(readdirSync(path("out"))).toEqual(["a.opf", "b.opf"]);
    expect(text("out/b.opf")).toContain("16 tables");
  });

  test("may not share an output, or overwrite an input", () => {
    const { optformat, path } = workplace();
    expect(optformat("convert --to cbf --out-dir out a.ptf A.opf.gz")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("would both be written"),
    });
    expect(optformat("convert --to ptf --out-dir . a.ptf")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("is an input"),
    });
    expect(existsSync(path("out"))).toBe(false);
  });
});

test("colour is for terminals, and NO_COLOR forbids it", () => {
  const { optformat } = workplace();
  const coloured = (env: object) => optformat("check faulty.ptf", { env }).stderr.includes("\x1b[");
  expect([{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }].map(coloured)).toEqual([false, true, false]);
});

test("a file cannot steer the terminal", () => {
  const { optformat } = workplace();
  const input = "Task '\x1b[2J\x9b'\nObjective\n  Minimize '\x1b]0;x\x07\u202e'\n";
  const sound = `${input}Variables\n  '\x1b]0;x\x07\u202e'\n`;
  for (const [words, given] of [
    ["check -", input],
    ["check --json -", input],
    ["info -", sound],
    ["info --json -", sound],
    ["diff - a.ptf", sound],
  ]) {
    const { stdout, stderr } = optformat(words, { input: given });
    expect(stdout + stderr).toMatch(/\\x1b|\\u001b/);
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  }
});

test("a plug-in may be a function, so that it needs no installed package", () => {
  const { optformat, path } = workplace();
  const plugin = `export default ({ extendPtf }) => extendPtf({ writer: (Base) => class extends Base {
    *sections() { yield* super.sections(); this.out.newline().text("# " + this.model.variableCount + " variables"); } } });`;
  writeFileSync(path("plugin.mjs"), plugin);
  expect(optformat("convert --plugin plugin.mjs --to ptf a.ptf -").stdout).toBe(`${WORKSHOP}# 2 variables\n`);
  expect(optformat("convert --plugin plugin.mjs --to ptf --out-dir out a.ptf").status).toBe(0);
  expect(readFileSync(path("out/a.ptf"), "utf8")).toContain("# 2 variables");
});
