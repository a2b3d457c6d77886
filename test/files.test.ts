import {
  createReadStream,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { expandPattern } from "../src/cli/patterns.js";
import { convertFile, readFile } from "../src/node/index.js";
import { COMMAND, run, scratchFolders } from "./support/command.js";
import { cbf, inChunks } from "./support/models.js";

const fresh = scratchFolders();
const WORKSHOP = readFileSync("examples/workshop.ptf", "utf8");
/** A conversion drops the comment, so it shows whether the file was replaced. */
const ORIGINAL = `${WORKSHOP}# precious\n`;

/** A folder with m.ptf, and three other ways to it. */
function workplace() {
  const cwd = fresh();
  const path = (file: string) => join(cwd, file);
  writeFileSync(path("m.ptf"), ORIGINAL);
  symlinkSync(".", path("alias"));
  symlinkSync("m.ptf", path("soft.ptf"));
  linkSync(path("m.ptf"), path("hard.ptf"));
  const shell = (script: string) => run("bash", ["-c", `optformat() { node "${COMMAND}" "$@"; }; ${script}`], { cwd });
  return { cwd, path, shell, text: (file: string) => readFileSync(path(file), "utf8") };
}

describe("a file under another name", () => {
  test.each([
    ["optformat convert --map alias/m.ptf m.ptf o.cbf", "a file of its own"],
    ["optformat convert --map hard.ptf soft.ptf o.cbf", "a file of its own"],
    ["optformat convert --map m.ptf - o.cbf <m.ptf", "a file of its own"],
    ["optformat convert --map alias/o.cbf m.ptf o.cbf", "a file of its own"],
    ["ln -s o.cbf map.json; optformat convert --map map.json m.ptf o.cbf", "a file of its own"],
    ["optformat convert --to cbf --map /dev/stdout m.ptf -", "a file of its own"],
    ["optformat convert m.ptf alias/m.ptf", "is an input"],
    ["optformat convert m.ptf hard.ptf", "is an input"],
    ["ln -s m.ptf link.cbf; optformat convert m.ptf link.cbf", "is an input"],
    ["optformat convert --to cbf m.ptf - >>m.ptf", "standard output is an input"],
    ["echo 'export default []' >p.mjs; optformat convert --plugin p.mjs --to cbf m.ptf p.mjs", "is an input"],
    ["optformat convert --to ptf --out-dir alias m.ptf", "is an input"],
    ["mkdir d; ln m.ptf d/m.cbf; optformat convert --to cbf --out-dir d m.ptf", "is an input"],
    ["ln -s m.cbf hard.cbf; optformat convert --to cbf --out-dir . m.ptf hard.ptf", "would both be written"],
  ])("is not overwritten by: %s", (script, message) => {
    const { shell, text, path } = workplace();
    expect(shell(script)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect([text("m.ptf"), existsSync(path("o.cbf"))]).toEqual([ORIGINAL, false]);
  });

  test("is not overwritten by convertFile", async () => {
    const { path, text } = workplace();
    for (const other of ["alias/m.ptf", "soft.ptf", "hard.ptf"])
      await expect(convertFile(path("m.ptf"), path(other))).rejects.toThrow("the input under another name");
    const stream = createReadStream(path("m.ptf"));
    await expect(convertFile(stream, path("soft.ptf"))).rejects.toThrow(RangeError);
    stream.destroy();
    expect(text("m.ptf")).toBe(ORIGINAL);
  });

  test("is not one path given twice, nor a device", async () => {
    const { shell, text, path } = workplace();
    expect(shell("optformat convert m.ptf ./m.ptf").status).toBe(0);
    await convertFile(path("hard.ptf"), path("hard.ptf"));
    expect([text("m.ptf"), text("hard.ptf")]).toEqual([WORKSHOP, WORKSHOP]);
    expect(shell("optformat convert --to cbf --map /dev/null m.ptf /dev/null").status).toBe(0);
  });
});

describe("an output is written through", () => {
  test.each([
    "(echo a; optformat convert --to ptf m.ptf /dev/stdout; echo b) >log",
    "(echo a; optformat convert --to ptf m.ptf /dev/stdout; echo b) | cat >log",
    "(echo a >&3; optformat convert --to ptf m.ptf /dev/fd/3; echo b >&3) 3>log",
    "echo a >log; optformat convert --to ptf m.ptf /dev/stderr 2>>log; echo b >>log",
    "ln -s /dev/stdout out.ptf; (echo a; optformat convert --json m.ptf out.ptf; echo b) >log",
  ])("a descriptor: %s", (script) => {
    const { shell, text } = workplace();
    shell(script);
    expect(text("log")).toBe(`a\n${WORKSHOP}b\n`);
  });

  test("a socket, as a parent process gives it", () => {
    const { shell, path } = workplace();
    writeFileSync(path("wide.cbf"), cbf("VAR|100000 1|L+ 100000"));
    const [direct, named] = ["-", "/dev/stdout"].map((to) => shell(`optformat convert --to ptf wide.cbf ${to} 2>&1`));
    expect([named.status, named.stdout.length > 1e6, named.stdout === direct.stdout]).toEqual([0, true, true]);
  });

  test("links to a file that is not there yet", () => {
    const { shell, text, path } = workplace();
    shell("mkdir -p d/e; ln -s d/e deep; ln -s deep/../new.ptf second; ln -s second out.ptf");
    expect(shell("optformat convert m.ptf out.ptf").status).toBe(0);
    expect([text("d/new.ptf"), lstatSync(path("out.ptf")).isSymbolicLink()]).toEqual([WORKSHOP, true]);
  });

  test.each([
    ["ln -s none/new.ptf out.ptf; optformat convert m.ptf out.ptf", "no such file"],
    ["ln -s out.ptf out.ptf; optformat convert m.ptf out.ptf", "run in a circle"],
    ["optformat convert hard.ptf none/../m.ptf", "error"],
    ["optformat convert --to ptf m.ptf new/", "cannot write new/"],
  ])("or not at all: %s", (script, message) => {
    const { shell, text, cwd } = workplace();
    expect(shell(script)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect([text("m.ptf"), readdirSync(cwd).filter((name) => /new|tmp/.test(name))]).toEqual([ORIGINAL, []]);
  });
});

describe("a gzip archive", () => {
  const [first, second] = [cbf("VAR|1 1|L+ 1|CON|1 1|L+ 1|ACOORD|1|0 0 1"), "BCOORD\n1\n0 -5\n"].map((text) =>
    gzipSync(text),
  );
  const zeros = (count: number) => Buffer.alloc(count);
  const SIZES = [1, 2, 7, first.length, first.length + 2, 1 << 20];

  test.each([0, 1, 600])("is read whole, with %i zeros at its end", async (count) => {
    for (const size of SIZES) {
      const { model } = await readFile(inChunks([first, second, zeros(count)], size));
      expect(model.constraint(0)?.functions[0].constant, `chunks of ${size}`).toBe(-5);
    }
  });

  test.each<[string, Uint8Array[]]>([
    ["a member after padding", [first, zeros(512), second]],
    ["a member after two zeros", [first, zeros(2), second]],
    ["a member whose first byte is lost", [first, zeros(1), second.subarray(1)]],
    ["a member that is cut short", [first, second.subarray(0, -3)]],
    ["text after its end", [first, Buffer.from("BCOORD\n")]],
    ["one byte after its end", [first, Buffer.from("x")]],
    ["one byte after padding", [first, second, zeros(9), Buffer.from("x")]],
  ])("is refused with %s", async (_, parts) => {
    for (const size of SIZES) {
      await expect(readFile(inChunks(parts, size)), `chunks of ${size}`).rejects.toMatchObject({
        diagnostics: [{ code: "damaged-archive" }],
      });
    }
  });

  test("is refused with a member megabytes behind its end", () => {
    const { shell, path } = workplace();
    writeFileSync(path("a.cbf.gz"), Buffer.concat([first, zeros(3e6), second]));
    const stderr = expect.stringContaining(`more data follows its end, at byte ${first.length + 3e6}`);
    expect(shell("optformat convert a.cbf.gz o.ptf")).toMatchObject({ status: 1, stderr });
    expect(existsSync(path("o.ptf"))).toBe(false);
  });

  test("passes on the error of its stream", async () => {
    async function* failing() {
      yield first.subarray(0, 20);
      throw new Error("the line is down");
    }
    await expect(readFile(failing())).rejects.toThrow("the line is down");
  });
});

test("standard input is not read twice", () => {
  expect(workplace().shell("optformat check - - <m.ptf")).toMatchObject({ status: 2, stdout: "" });
});

describe("a pattern", () => {
  test.each([
    ["*.cbf", ["B.CBF", "a.cbf", "a[1].cbf"]],
    ["?.cbf", ["B.CBF", "a.cbf"]],
    ["a[1].*", ["a[1].cbf"]],
    ["*\\c.cbf", ["sub/c.cbf"]],
    ["sub/*", ["sub/c.cbf"]],
    ["*.opf", ["*.opf"]],
    ["a?cbf", ["a?cbf"]],
  ])("%s is expanded on Windows only", (pattern, files) => {
    const folder = fresh();
    mkdirSync(join(folder, "sub"));
    for (const file of ["a.cbf", "B.CBF", "a[1].cbf", "a?cbf", "sub/c.cbf"]) writeFileSync(join(folder, file), "");
    expect(expandPattern(join(folder, pattern), "win32")).toEqual(files.map((file) => join(folder, file)));
    expect(expandPattern(join(folder, pattern), "linux")).toEqual([join(folder, pattern)]);
  });

  test("stands for inputs, and never for an output", () => {
    const { cwd, path, text } = workplace();
    writeFileSync(path("windows.cjs"), 'Object.defineProperty(process, "platform", { value: "win32" });');
    const optformat = (words: string) => run("node", ["-r", "./windows.cjs", COMMAND, ...words.split(" ")], { cwd });
    expect(optformat("check *.ptf").stdout).toBe("hard.ptf: ok\nm.ptf: ok\nsoft.ptf: ok\n");
    expect(optformat("convert --to cbf --out-dir out *.ptf").stdout).toBe("converted 3 of 3 files\n");
    expect(optformat("diff m.* out/m.*").stdout).toBe("the problems are the same\n");
    expect(optformat("convert *.ptf o.cbf").stderr).toBe("error: *.ptf matches 3 files, but one is needed\n");
    expect([optformat("convert ????.ptf").status, text("soft.ptf")]).toEqual([2, ORIGINAL]);
  });
});
