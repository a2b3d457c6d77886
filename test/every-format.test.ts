// What works for one format works for all of them.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import type { CstNode, IToken } from "chevrotain";
import { describe, expect, test } from "vitest";
import { PLAIN_FORMATS } from "../src/api/built-in.js";
import { check, convert, diff, ModelBuilder, parse, read, write } from "../src/index.js";
import { readFile, writeFile } from "../src/node/index.js";
import { COMMAND, run, scratchFolders } from "./support/command.js";
import { dump, inChunks, modelOf } from "./support/models.js";
import { zstdFrame } from "./support/zstd.js";

const fresh = scratchFolders();
const WORKSHOP = readFileSync("examples/workshop.ptf", "utf8");

/** Its text is several pieces long in every format. */
function longModel() {
  const builder = new ModelBuilder();
  for (let k = 0; k <= 4000; k++) builder.addVariable(`x${k}`, { lower: 0 });
  for (let k = 0; k < 4000; k++)
    builder.addConstraint({ terms: { [`x${k}`]: k + 1 / 3, [`x${k + 1}`]: -1 } }, { type: "GreaterThan", lower: k });
  return builder.build();
}
const LONG = longModel();

const tokensOf = (part: CstNode | IToken): IToken[] =>
  "image" in part ? [part] : Object.values(part.children).flat().flatMap(tokensOf);

describe.each(PLAIN_FORMATS)("$name", (declared) => {
  const { name: format, extensions } = declared;
  const { text } = convert(WORKSHOP, { to: format });

  test("is found by its content, and by each of its endings", async () => {
    expect(read(text).format).toBe(format);
    const folder = fresh();
    for (const ending of extensions) {
      const file = join(folder, `a${ending.toUpperCase()}`);
      await writeFile(file, modelOf(WORKSHOP));
      expect(readFileSync(file, "utf8")).toBe(text);
      expect(check(text, { file: `${file}.zst` })).toEqual([]);
    }
  });

  test("is written with gzip, and read from a stream, plain or packed", async () => {
    const [file, long] = [join(fresh(), `a${extensions[0]}.gz`), write(LONG, format).text];
    await writeFile(file, LONG);
    const packed = readFileSync(file);
    expect(gunzipSync(packed).toString() === long).toBe(true);
    for (const bytes of [Buffer.from(long), packed, zstdFrame(long)]) {
      const { model } = await readFile(inChunks([bytes], 9973));
      expect(write(model, format).text === long).toBe(true);
    }
  });

  test("is refused from an archive that is damaged far behind the problem's end", async () => {
    const padded = text + "\n".repeat(300_000);
    const [gzip, zstd] = [gzipSync(padded), zstdFrame(padded)];
    for (const parts of [[gzip.subarray(0, -8), Buffer.alloc(8)], [zstd.subarray(0, -1)]]) {
      await expect(readFile(inChunks(parts, 9973))).rejects.toMatchObject({
        diagnostics: [{ code: "damaged-archive" }],
      });
    }
  });

  test("is read the same from UTF-16, with a byte-order mark, and with any line ends", () => {
    const forms = [Buffer.from(`\ufeff${text}`, "utf16le"), `\ufeff${text}`, text.trimEnd()];
    for (const form of [...forms, text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "\r")])
      expect(dump(modelOf(form))).toEqual(dump(modelOf(text)));
  });

  test("equals its source, and differs from another problem", () => {
    expect(diff(modelOf(WORKSHOP), modelOf(text))).toEqual([]);
    const other = convert(WORKSHOP.replace("15 tables", "16 tables"), { to: format }).text;
    expect(diff(modelOf(text), modelOf(other))).toMatchObject([{ kind: "changed" }]);
  });

  test.runIf("syntax" in declared)("has a tree whose tokens lie where they say", () => {
    const { cst, diagnostics } = parse(text, format);
    const tokens = tokensOf(cst).filter(({ image }) => image.trim() !== "");
    expect(diagnostics).toEqual([]);
    expect(tokens.filter(({ image, startOffset }) => !text.startsWith(image, startOffset))).toEqual([]);
    expect(tokens.filter(({ image }) => /^-?455$/.test(image))).toHaveLength(1);
  });
});

test("MPS is read again by its columns from a packed stream", async () => {
  const text = "NAME\nROWS\n N  my cost\nCOLUMNS\n    my x      my cost            2.5\nENDATA\n";
  for (const bytes of [gzipSync(text), zstdFrame(text)]) {
    const { model } = await readFile(inChunks([bytes], 7));
    expect([model.variable(0)?.name, model.objective.name]).toEqual(["my x", "my cost"]);
  }
});

test("the command converts LP, MPS and SDPA into a folder, under their stems", () => {
  const cwd = fresh();
  const sources = { "a.lp": "ranged-row.lp", "b.qps.gz": "qcmatrix.mps", "c.sdpa": "text-after-counts.dat-s" };
  const expected = Object.entries(sources).map(([file, fixture]) => {
    const bytes = readFileSync(`fixtures/valid/${fixture}`);
    writeFileSync(join(cwd, file), file.endsWith(".gz") ? gzipSync(bytes) : bytes);
    return [`${file[0]}.dat-s`, convert(bytes, { to: "sdpa" }).text];
  });
  run("node", [COMMAND, "convert", "--to", "sdpa", "--out-dir", "out", ...Object.keys(sources)], { cwd });
  const written = readdirSync(join(cwd, "out")).sort();
  expect(written.map((file) => [file, readFileSync(join(cwd, "out", file), "utf8")])).toEqual(expected);
});
