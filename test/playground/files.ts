import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { zstdFrame } from "../support/zstd.js";
import { scenario } from "./harness.js";
import { sample } from "./user.js";

const ACCENTED = "Task 'Größe'\nVariables\n    'café' [0;1]\n";

export function fileChecks() {
  scenario("decodes gzip, zstd, UTF-16 and Latin-1", async (user) => {
    const encodings = {
      "marked.ptf": Buffer.from(`\ufeff${ACCENTED}`),
      "packed.ptf.gz": gzipSync(ACCENTED),
      "frames.ptf.zst": Buffer.concat(ACCENTED.split(/(?<=\n)/).map((line) => zstdFrame(line))),
      "little.ptf": Buffer.from(`\ufeff${ACCENTED}`, "utf16le"),
      "big.ptf.gz": gzipSync(Buffer.from(ACCENTED, "utf16le").swap16()),
      "windows.ptf": Buffer.from(ACCENTED.replaceAll("\n", "\r\n")),
      "latin.ptf": Buffer.from(ACCENTED, "latin1"),
    };
    for (const [name, bytes] of Object.entries(encodings)) {
      await user.open(name, bytes);
      assert.deepEqual(await user.save(), { name: name.replace(/\.(?:gz|zst)$/, ""), text: ACCENTED });
      assert.equal(/Latin-1/.test(await user.text("#notice")), name === "latin.ptf");
    }
  });

  scenario("opens a file that is dropped on the editor or beside it", async (user) => {
    await user.drop("#editor .cm-content", "a.ptf", Buffer.from(ACCENTED, "latin1"));
    assert.deepEqual(await user.save(), { name: "a.ptf", text: ACCENTED });
    await user.drop("header", "b.cbf.gz", gzipSync(sample("depot.cbf")));
    assert.deepEqual(await user.save(), { name: "b.cbf", text: sample("depot.cbf") });
  });

  scenario("keeps the text when a file is damaged or too large", async (user) => {
    await user.open("cut.ptf.gz", gzipSync(sample("faulty.ptf")).subarray(0, 90));
    assert.match(await user.text("#notice"), /cut\.ptf\.gz was not opened.*damaged/);
    await user.open("cut.ptf.zst", zstdFrame(ACCENTED).subarray(0, -1));
    assert.match(await user.text("#notice"), /cut\.ptf\.zst was not opened.*damaged/);
    await user.open("vast.ptf.zst", zstdFrame("", { blanks: 1e10 }));
    assert.match(await user.text("#notice"), /vast\.ptf\.zst.*more than 200 MB/);
    await user.open("vast.ptf.gz", gzipSync(Buffer.alloc(201e6, " "), { level: 1 }));
    assert.match(await user.text("#notice"), /more than 200 MB/);
    assert.equal((await user.save()).text, sample("workshop.opf"));
  });

  scenario("brings back edits that a sample replaced, with their name", async (user) => {
    await user.page.getByLabel("Problem text").pressSequentially("# mine ");
    await user.pickSample("depot.cbf");
    await user.page.getByRole("button", { name: "Undo" }).click();
    assert.deepEqual(await user.save(), { name: "workshop.opf", text: `# mine ${sample("workshop.opf")}` });
  });

  scenario("asks before edits are left, and keeps them through a reload", async (user) => {
    const dialogs: string[] = [];
    user.page.on("dialog", (dialog) => {
      dialogs.push(dialog.type());
      void dialog.accept();
    });
    await user.page.click("#editor .cm-content");
    await user.paste(ACCENTED);
    await user.page.reload();
    await user.settled();
    assert.deepEqual(dialogs, ["beforeunload"]);
    assert.equal((await user.save()).text, ACCENTED);
  });
}
