import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ReadError } from "../src/index.js";
import { convertFile, readFile, writeFile } from "../src/node/index.js";
import { unpackedZstd } from "../src/node/zstd.js";
import { COMMAND, run, scratchFolders } from "./support/command.js";
import { cbf, dump, inChunks, modelOf } from "./support/models.js";
import { skippableFrame, zstdFrame } from "./support/zstd.js";

const fresh = scratchFolders();
const TEXT = readFileSync("fixtures/packed/workshop.ptf", "utf8");
/** By `zstd -19`, with a checksum. */
const PACKED = readFileSync("fixtures/packed/workshop.ptf.zst");
const [FIRST, SECOND] = [cbf("VAR|1 1|L+ 1|CON|1 1|L+ 1|ACOORD|1|0 0 1"), "BCOORD\n1\n0 -5\n"].map((text) =>
  zstdFrame(text),
);
const SIZES = [1, 3, FIRST.length, 1 << 20];

const faultsOf = (parts: Uint8Array[], size?: number) =>
  readFile(inChunks(parts, size)).then(
    () => [],
    (error) => (error instanceof ReadError ? error.diagnostics : Promise.reject(error)),
  );

/** How many bytes an archive gives, and the fault that ends them. */
async function unpack(archive: Uint8Array, ratio: number) {
  let length = 0;
  for await (const chunk of unpackedZstd(inChunks([archive]), ratio)) {
    if (!(chunk instanceof Uint8Array)) return { length, fault: chunk };
    length += chunk.length;
  }
  return { length };
}

describe("a zstd archive", () => {
  test.each(SIZES)("is read in chunks of %i", async (size) => {
    expect(dump((await readFile(inChunks([PACKED], size))).model)).toEqual(dump(modelOf(TEXT)));
  });

  test.each(SIZES)("is read through all its frames, past skippable and empty ones, in chunks of %i", async (size) => {
    const parts = [skippableFrame("VER"), FIRST, skippableFrame(""), zstdFrame(""), SECOND, skippableFrame("end")];
    const { model } = await readFile(inChunks(parts, size));
    expect(model.constraint(0)?.functions[0].constant).toBe(-5);
  });

  test("has its faults placed in the unpacked text", async () => {
    const [{ labels }] = await faultsOf([FIRST, zstdFrame("BCOORD\n1\n0 five\n")]);
    expect(labels[0].start).toMatchObject({ line: 16, column: 3 });
  });

  test.each<[string, Uint8Array[], string]>([
    ["a frame that is cut short", [FIRST, SECOND.subarray(0, -3)], "unexpected end"],
    ["a skippable frame that is cut short", [FIRST, skippableFrame("note").subarray(0, -1)], "unexpected end"],
    ["no checksum where one is due", [PACKED.subarray(0, -4)], "unexpected end"],
    ["a wrong checksum", [PACKED.subarray(0, -4), Buffer.alloc(4)], "checksum"],
    ["text after its end", [FIRST, Buffer.from("BCOORD\n")], `follows its end, at byte ${FIRST.length}`],
    ["one byte after its end", [FIRST, Buffer.from("x")], "follows its end"],
    ["a frame after zeros", [FIRST, Buffer.alloc(512), SECOND], "follows its end"],
    ["a dictionary", [FIRST.subarray(0, 4), Buffer.from([1, FIRST[5], 7]), FIRST.subarray(6)], "dictionary"],
  ])("is refused with %s", async (_, parts, reason) => {
    for (const size of SIZES) {
      expect(await faultsOf(parts, size), `chunks of ${size}`).toMatchObject([
        { code: "damaged-archive", message: expect.stringContaining(reason) },
      ]);
    }
  });

  test("is refused wherever it is cut, and gives no other model whichever byte is changed", async () => {
    for (let at = 4; at < PACKED.length; at += at < 16 ? 1 : 5) {
      expect(await faultsOf([PACKED.subarray(0, at)]), `cut at ${at}`).toMatchObject([{ code: "damaged-archive" }]);
      const changed = Buffer.from(PACKED);
      changed[at] ^= 1 << (at % 8);
      const result = await readFile(inChunks([changed])).catch((error) => error);
      if (result instanceof ReadError) expect(result.diagnostics.at(-1)?.code, `byte ${at}`).toBe("damaged-archive");
      else expect(dump(result.model), `byte ${at}`).toEqual(dump(modelOf(TEXT)));
    }
  });

  test("stops at the limit on unpacking, which can be raised", async () => {
    const bomb = zstdFrame("Task\n", { blanks: 2 ** 27 });
    expect(await unpack(bomb, 300)).toMatchObject({ fault: { help: expect.stringContaining("unpackRatio") } });
    expect((await unpack(bomb, 300)).length).toBeLessThanOrEqual(2 ** 26);
    expect(await unpack(bomb, 1e5)).toEqual({ length: 2 ** 27 + 5 });
  });

  test("may ask for a window of 128 MB, and no more", async () => {
    expect(await faultsOf([zstdFrame(TEXT, { windowLog: 27 })])).toEqual([]);
    for (const windowLog of [28, 31, 41])
      expect(await faultsOf([zstdFrame(TEXT, { windowLog })])).toMatchObject([{ code: "limit-exceeded" }]);
  });

  test("can be read while another is", async () => {
    const results = await Promise.all([[PACKED], [FIRST, SECOND]].map((parts) => readFile(inChunks(parts, 5))));
    expect(results.map(({ format }) => format)).toEqual(["ptf", "cbf"]);
  });

  test("is not written by the library", async () => {
    const folder = fresh();
    await expect(writeFile(join(folder, "a.ptf.zst"), modelOf(TEXT))).rejects.toThrow("zstd is only read");
    await expect(convertFile(inChunks([PACKED]), join(folder, "a.ZST"), { to: "cbf" })).rejects.toThrow(RangeError);
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe("the command", () => {
  function workplace() {
    const cwd = fresh();
    for (const name of ["m.ptf.zst", "MODEL"]) writeFileSync(join(cwd, name), PACKED);
    const optformat = (words: string, input?: Uint8Array) =>
      run("node", [COMMAND, ...words.split(" ")], { cwd, input });
    return { cwd, optformat };
  }

  test("reads zstd whatever the name, and from a pipe", () => {
    const { optformat } = workplace();
    expect(optformat("convert --to ptf MODEL -").stdout).toBe(TEXT);
    expect(optformat("convert --to ptf - -", PACKED).stdout).toBe(TEXT);
  });

  test("passes over .zst in a name", async () => {
    const { cwd, optformat } = workplace();
    expect(optformat("convert --to cbf --out-dir out m.ptf.zst").status).toBe(0);
    expect(readdirSync(join(cwd, "out"))).toEqual(["m.cbf"]);
    const { diagnostics } = await readFile(inChunks([PACKED]), { file: "a.CBF.ZST" });
    expect(diagnostics).toMatchObject([{ message: "this file is PTF, not CBF as its name says" }]);
  });

  test.each(["convert MODEL o.ptf.zst", "convert --to ptf MODEL o.ZST", "convert --map map.zst MODEL o.ptf"])(
    "refuses %s",
    (words) => {
      const { cwd, optformat } = workplace();
      expect(optformat(words)).toMatchObject({ status: 2, stderr: expect.stringContaining("zstd is only read") });
      expect(readdirSync(cwd).sort()).toEqual(["MODEL", "m.ptf.zst"]);
    },
  );
});
