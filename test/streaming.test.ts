import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { reading, resultOf } from "../src/api/read.js";
import { type Model, type Progress, read } from "../src/index.js";
import { convertFile, readFile, writeFile } from "../src/node/index.js";
import { scratchFolders } from "./support/command.js";
import { cbf, modelOf } from "./support/models.js";

const fresh = scratchFolders();

describe("a character that two chunks share", () => {
  const namesIn = (model: Model) => [...model.variables()].map(({ name }) => name);
  const problem = (names: string[]) => `Task\nVariables\n${names.map((name) => `    '${name}' [0;1]\n`).join("")}`;

  test.each([1, 2, 3, 4, 5, 7, 11])("is read whole from one reused buffer of %i bytes", (size) => {
    const names = ["é€😀", "日本語😀😀"];
    const [bytes, buffer] = [Buffer.from(problem(names)), Buffer.alloc(size)];
    const steps = reading({ format: "ptf" });
    let step = steps.next();
    for (let at = 0; !step.done; at += size) {
      expect(step.value).toBe("next");
      step = steps.next(at < bytes.length ? buffer.subarray(0, bytes.copy(buffer, 0, at)) : undefined);
    }
    expect(namesIn(resultOf(step.value).model)).toEqual(names);
  });

  test("is read whole from a file of several megabytes", async () => {
    const names = Array.from({ length: 3000 }, (_, k) => `${k}${"😀".repeat(500)}`);
    const file = join(fresh(), "a.ptf");
    writeFileSync(file, problem(names));
    const { model, diagnostics } = await readFile(file);
    expect(diagnostics).toEqual([]);
    expect(namesIn(model).filter((name, k) => name !== names[k])).toEqual([]);
  });
});

describe("long work", () => {
  const wide = modelOf(cbf("VAR|300000 1|L+ 300000"));

  test("reports its progress", async () => {
    const [folder, seen] = [fresh(), [] as Progress[]];
    await writeFile(join(folder, "a.ptf"), wide);
    await convertFile(join(folder, "a.ptf"), join(folder, "b.opf"), { onProgress: (progress) => seen.push(progress) });
    expect([...new Set(seen.map(({ phase }) => phase))]).toEqual(["reading", "converting", "writing"]);
    const last = seen.findLast(({ phase }) => phase === "reading");
    expect([last?.bytes, seen.at(-1)?.bytes]).toEqual([last?.totalBytes, readFileSync(join(folder, "b.opf")).length]);
  });

  test.each(["a.ptf", "a.ptf.gz"])("can be aborted, and leaves nothing of %s", async (name) => {
    const [folder, stop] = [fresh(), new AbortController()];
    const onProgress = ({ bytes }: Progress) => bytes > 1e6 && stop.abort();
    await expect(writeFile(join(folder, name), wide, { onProgress, signal: stop.signal })).rejects.toThrow(
      expect.objectContaining({ name: "AbortError" }),
    );
    expect(readdirSync(folder)).toEqual([]);
    expect(() => read("Task\n", { signal: stop.signal })).toThrow(/aborted/);
  });
});
