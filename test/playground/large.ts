import assert from "node:assert/strict";
import { convert } from "../../src/index.js";
import { longObjective, manyLines, oneLine } from "./generated-problems.js";
import { scenario } from "./harness.js";
import { sample, type User } from "./user.js";

/** Generous, for a loaded machine. */
const FROZEN_MS = 3000;

/** Fails if the page stops running its timers for long during `act`. */
async function withoutFreezing(user: User, label: string, act: () => Promise<void>) {
  const pulse = await user.page.evaluateHandle(() => {
    const pulse = { last: performance.now(), longest: 0 };
    setInterval(() => {
      pulse.longest = Math.max(pulse.longest, performance.now() - pulse.last);
      pulse.last = performance.now();
    }, 10);
    return pulse;
  });
  const started = performance.now();
  await act();
  const longest = await pulse.evaluate(({ longest, last }) => Math.max(longest, performance.now() - last));
  console.log(`${label}: ${Math.round(performance.now() - started)} ms, longest pause ${Math.round(longest)} ms`);
  assert.ok(longest < FROZEN_MS, `the page froze for ${longest} ms`);
}

async function typeAtEnd(user: User, text: string) {
  await user.page.getByLabel("Problem text").press("ControlOrMeta+End");
  await user.page.keyboard.type(text);
  await user.settled();
}

export function largeChecks() {
  scenario("stays responsive with 20 MB, shows the start and downloads all", async (user) => {
    const text = manyLines();
    await user.convertTo("cbf");
    assert.ok(text.length >= 20e6, `${text.length} characters`);
    await withoutFreezing(user, "opening 20 MB of PTF", () => user.open("large.ptf", text));
    assert.equal((await user.figures()).Constraints, "204,500");
    assert.equal(await user.page.locator(".band").count(), 2);
    assert.match(await user.text("#output-size"), /first 200 kB of [\d.]+ MB/);
    assert.ok(
      (await user.download()).text === convert(text, { to: "cbf" }).text,
      "the download is the whole conversion",
    );
    await withoutFreezing(user, "typing in it", () => typeAtEnd(user, "    last [oops]"));
    assert.deepEqual(await user.texts(".cm-lintRange-error"), ["oops"]);
    assert.ok((await user.save()).text === `${text}    last [oops]`, "the text is intact");
  });

  scenario("copes with MathOptFormat on one line", async (user) => {
    const text = oneLine();
    await user.convertTo("cbf");
    assert.ok(text.length >= 20e6, `${text.length} characters`);
    await withoutFreezing(user, "opening 20 MB of MOF on one line", () => user.open("line.mof.json", text));
    await withoutFreezing(user, "typing in it", () => typeAtEnd(user, "  "));
    assert.equal(await user.text("#verdict"), "No errors");
    assert.ok((await user.texts("#editor .token-number")).includes("103999"), "the line's end is highlighted");
    assert.ok((await user.page.locator("#editor span").count()) < 20_000);
  });

  scenario("finds a fault at the end of an 18 MB line", async (user) => {
    await withoutFreezing(user, "opening an 18 MB line of PTF", () => user.open("line.ptf", longObjective()));
    await user.page.click("#diagnostics .entry");
    const underlined = user.page.locator(".cm-lintRange-error");
    assert.equal(await underlined.innerText(), "missing");
    const [mark, editor] = [await underlined.boundingBox(), await user.page.locator("#editor").boundingBox()];
    assert.ok(mark && editor && mark.x > editor.x && mark.x < editor.x + editor.width, "it is scrolled into view");
    assert.ok((await user.texts("#editor .token-number")).includes("1.25"));
  });

  scenario("drops stale work instead of waiting for it", async (user) => {
    const [worker] = user.page.workers();
    // The page gets no answer from this worker, as if the problem took for ever.
    await worker.evaluate(() => {
      self.onmessage = () => Object.assign(self, { asked: true });
    });
    await user.page.getByLabel("Sample").selectOption("crate.mof.json");
    while (!(await worker.evaluate(() => "asked" in self))) await user.page.waitForTimeout(20);
    assert.equal(await user.page.isDisabled("#download"), true);
    await Promise.all([worker.waitForEvent("close"), user.pickSample("depot.cbf")]);
    assert.equal((await user.download()).text, convert(sample("depot.cbf"), { to: "ptf" }).text);
  });

  scenario("lets a sample overtake a large file", async (user) => {
    await user.beginOpening("large.ptf", manyLines());
    await user.pickSample("depot.cbf");
    // Long enough for the large file to arrive, had it been left to.
    await user.page.waitForTimeout(3000);
    assert.equal((await user.figures()).Variables, "5");
    assert.deepEqual(await user.save(), { name: "depot.cbf", text: sample("depot.cbf") });
  });
}
