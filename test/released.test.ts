// What was written with an earlier release keeps working. fixtures/released/README.md says what is kept there.

import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { convert, read } from "../src/index.js";
import { run, scratchFolders } from "./support/command.js";
import { dump, fixtures } from "./support/models.js";

const fresh = scratchFolders();
const released = (path: string) => readFileSync(`fixtures/released/${path}`, "utf8");

/** The numbers that JSON lacks, such as infinity and -0, stand as `{ "number": "-0" }`, and gaps in lists as null. */
const revived = (_: string, value: unknown) =>
  value instanceof Object && "number" in value ? Number(value.number) : (value ?? undefined);

test.each(fixtures("released/files"))("$file is read as the release read it", ({ file, bytes }) => {
  expect(dump(read(bytes, { file }).model)).toEqual(JSON.parse(released(`files/${file}.txt`), revived));
});

test("a map says all that the release's said, of the same output", () => {
  const { text, map } = convert(released("mapped.opf"), { to: "cbf", map: true });
  expect(text).toBe(released("files/mapped.cbf"));
  expect(JSON.parse(JSON.stringify(map))).toMatchObject(JSON.parse(released("mapped.map.json")));
});

test("plug-ins and a program compile strictly against the built package, and print what they did", () => {
  const cwd = fresh();
  cpSync("fixtures/released/program", cwd, { recursive: true });
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ type: "module" }));
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/optformat"));
  symlinkSync(resolve("node_modules/@types"), join(cwd, "node_modules/@types"));
  expect(run(resolve("node_modules/.bin/tsc"), [], { cwd })).toMatchObject({ status: 0, stdout: "" });
  expect(run("node", ["built/main.js", resolve("fixtures/released/files")], { cwd })).toEqual({
    status: 0,
    stdout: released("program/output.txt"),
    stderr: "",
  });
});
