import assert from "node:assert/strict";
import type { Locator } from "playwright-core";
import { convert } from "../../src/index.js";
import { scenario } from "./harness.js";
import { sample, type User } from "./user.js";

function focused(user: User) {
  return user.page.evaluate(
    () => document.activeElement?.ariaLabel ?? (document.activeElement?.id || document.activeElement?.tagName),
  );
}

async function tabTo(user: User, target: string, key = "Tab") {
  for (let presses = 0; presses < 20 && (await focused(user)) !== target; presses++)
    await user.page.keyboard.press(key);
  assert.equal(await focused(user), target);
}

/** Relative luminance, from 0 for black to 1 for white. */
async function luminance(locator: Locator, property: "color" | "backgroundColor") {
  const colour = await locator.evaluate((element, property) => getComputedStyle(element)[property], property);
  const [red, green, blue] = (colour.match(/\d+/g) ?? []).map((part) => ((Number(part) / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function accessChecks() {
  scenario("can be used with the keyboard alone", async (user) => {
    const { keyboard } = user.page;
    await tabTo(user, "Sample");
    assert.equal(
      await user.page.locator(":focus").evaluate((element) => getComputedStyle(element).outlineStyle),
      "solid",
    );
    await keyboard.press("ArrowDown");
    await user.settled();
    assert.equal(await user.text("#verdict"), "3 errors");
    await tabTo(user, "Problem text");
    await keyboard.press("F8");
    assert.equal(await user.page.evaluate(() => String(getSelection())), "caek");
    await tabTo(user, "BUTTON");
    assert.equal(await user.text(".cm-tooltip-lint :focus"), "replace caek with cake");
    await tabTo(user, "read-as");
    await tabTo(user, "BUTTON");
    // Past the first entry's fix.
    await keyboard.press("Tab");
    await keyboard.press("Tab");
    await keyboard.press("Enter");
    assert.equal(await user.page.evaluate(() => String(getSelection())), "*");

    // Asked for early, because the browser takes a moment to start reporting file dialogs.
    const choosing = user.page.waitForEvent("filechooser");
    await tabTo(user, "open", "Shift+Tab");
    await keyboard.press("Enter");
    await (await choosing).setFiles({
      name: "depot.cbf",
      mimeType: "text/plain",
      buffer: Buffer.from(sample("depot.cbf")),
    });
    await user.settled();
    await tabTo(user, "INPUT");
    await keyboard.press("ArrowRight");
    await user.settled();
    await tabTo(user, "download");
    const { text } = await user.downloadBy(() => keyboard.press("Enter"));
    assert.equal(text, convert(sample("depot.cbf"), { to: "opf" }).text);
    await tabTo(user, "Converted text");

    await tabTo(user, "conversion-tab", "Shift+Tab");
    for (const [key, panel] of [
      ["ArrowRight", "summary"],
      ["End", "grammar"],
      ["ArrowRight", "conversion"],
    ]) {
      await keyboard.press(key);
      assert.equal(await user.page.getByRole("tabpanel").getAttribute("id"), panel);
    }
  });

  scenario(
    "fits a narrow screen",
    async (user) => {
      const long = "n".repeat(200);
      const assertFits = async () => {
        for (const tab of ["Conversion", "Summary", "Grammar"]) {
          await user.showTab(tab);
          const overflowing = await user.page
            .locator("html, .pane, .bar, .entries, [role=tabpanel]")
            .evaluateAll((all) =>
              all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.id || each.tagName),
            );
          assert.deepEqual(overflowing, [], tab);
        }
      };
      await assertFits();
      const [source, results] = [
        await user.page.locator("#source").boundingBox(),
        await user.page.locator("#results").boundingBox(),
      ];
      await user.showTab("Conversion");
      const tops = await user.page
        .locator("#target label")
        .evaluateAll((labels) => labels.map((label) => label.getBoundingClientRect().top));
      assert.equal(new Set(tops).size, 1, "the formats stand in one row");
      assert.ok(source && results && results.y >= source.y + source.height);
      await user.open(`${long}.json`, sample("launch.mof.json").replace(/launch|flight/g, long));
      await assertFits();
      await user.paste(sample("faulty.ptf").replace("caek", long));
      await assertFits();
    },
    { viewport: { width: 320, height: 640 } },
  );

  for (const colorScheme of ["light", "dark"] as const) {
    scenario(
      `is legible in ${colorScheme}`,
      async (user) => {
        const surface = await luminance(user.page.locator("#source"), "backgroundColor");
        assert.ok(colorScheme === "light" ? surface > 0.8 : surface < 0.05);
        const assertContrast = async (locator: Locator) => {
          const [low, high] = [surface, await luminance(locator.first(), "color")].sort((a, b) => a - b);
          assert.ok((high + 0.05) / (low + 0.05) >= 4.5, String(locator));
        };
        await user.paste(sample("faulty.ptf").replace("bakery", "'a bakery'"));
        const tokens = ["keyword", "number", "string", "mark", "comment"].map((style) => `#editor .token-${style}`);
        for (const selector of [...tokens, ".cm-line", ".cm-gutters", "#verdict", ".detail"])
          await assertContrast(user.page.locator(selector));
        await user.pickSample("depot.cbf");
        await assertContrast(user.page.locator("#editor .token-cone"));
        await user.showTab("Grammar");
        const diagrams = user.page.frameLocator("iframe");
        await diagrams.locator("svg").first().waitFor();
        assert.equal(await luminance(diagrams.locator("body"), "backgroundColor"), surface);
        await assertContrast(diagrams.locator("h2"));
      },
      { colorScheme },
    );
  }
}
