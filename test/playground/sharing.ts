import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { convert } from "../../src/index.js";
import { scenario, visit } from "./harness.js";
import { sample, type User } from "./user.js";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const MINE = "Task 'Größe 😀'\nVariables\n    x [0;1]\n";

const fragmentOf = (content: unknown) => `#model=${gzipSync(JSON.stringify(content)).toString("base64url")}`;

async function copiedBy(user: User, selector: string) {
  await user.page.click(selector);
  await user.page.locator(selector, { hasText: "Copied" }).waitFor();
  return user.page.evaluate(() => navigator.clipboard.readText());
}

async function follow(user: User, fragment: string) {
  await user.page.evaluate((fragment) => {
    location.hash = fragment;
  }, fragment);
  await user.page.waitForFunction(() => location.hash === "");
  await user.settled();
}

export function sharingChecks() {
  scenario(
    "copies all of a conversion, also what is not shown",
    async (user) => {
      const text = `Task t\nVariables\n${Array.from({ length: 20_000 }, (_, k) => `  'größe${k}'`).join("\n")}`;
      await user.open("long.ptf", text);
      assert.match(await user.text("#output-size"), /first 200 kB/);
      assert.ok((await copiedBy(user, "#copy")) === convert(text, { to: "ptf" }).text);
      await user.pickSample("faulty.ptf");
      assert.equal(await user.page.isDisabled("#copy"), true);
    },
    CLIPBOARD,
  );

  scenario(
    "makes a link that brings the text, its name and both formats to someone else",
    async (user) => {
      await user.open("mine.ptf", MINE);
      await user.page.getByLabel("Read as").selectOption("ptf");
      await user.convertTo("lp");
      const arrive = async (other: User) => {
        assert.deepEqual(await other.save(), { name: "mine.ptf", text: MINE });
        assert.equal((await other.download()).name, "mine.lp");
        assert.equal(await other.page.inputValue("#read-as"), "ptf");
        assert.doesNotMatch(other.page.url(), /#/);
      };
      await visit(arrive, {}, await copiedBy(user, "#share"));
    },
    CLIPBOARD,
  );

  scenario("shows the link where it may not be copied, and makes none of a long text", async (user) => {
    await user.page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
    await user.page.click("#share");
    assert.match(await user.page.inputValue("#notice input"), /\/sub-path\/#model=[\w-]+$/);
    for (const comment of [randomBytes(20_000).toString("hex"), "é".repeat(150_000)]) {
      await user.paste(`${MINE}# ${comment}`);
      await user.page.click("#share");
      await user.page.locator("#notice", { hasText: "too long for a link" }).waitFor();
    }
  });

  scenario("refuses a damaged or an oversized link, and keeps the text", async (user) => {
    const whole = fragmentOf({ text: MINE, fileName: "" });
    const refusals: [string, RegExp][] = [
      [whole.slice(0, -6), /damaged/],
      [fragmentOf({ text: " ".repeat(5e6), fileName: "" }), /more than a link may/],
      ["#model=%%%", /damaged/],
      [fragmentOf({ text: randomBytes(20_000).toString("hex"), fileName: "" }), /more than a link may/],
      [fragmentOf(null), /damaged/],
      [fragmentOf({ text: ["a"], fileName: "" }), /damaged/],
    ];
    for (const [fragment, message] of refusals) {
      await follow(user, fragment);
      assert.match(await user.text("#notice"), message);
      await user.page.getByRole("button", { name: "Dismiss" }).click();
    }
    assert.equal((await user.save()).text, sample("workshop.opf"));
  });

  scenario("keeps what a link holds as text", async (user) => {
    const markup = "<img src=x onerror=alert(1)>";
    await follow(user, fragmentOf({ text: markup, fileName: `${markup}.html`, readAs: markup, to: markup }));
    assert.deepEqual(await user.texts("#file-name, #editor .cm-line"), [`${markup}.html`, markup]);
    assert.equal(await user.page.locator("main img, [onerror]").count(), 0);
    assert.match((await user.save()).name, /\.txt$/);
  });

  scenario("asks before a link replaces a stored draft", async (user) => {
    user.page.on("dialog", (dialog) => void dialog.accept());
    const address = user.page.url();
    await user.paste(MINE);
    await user.page.goto("about:blank");
    await user.page.goto(address + fragmentOf({ text: sample("depot.cbf"), fileName: "depot.cbf" }));
    await user.settled();
    assert.match(await user.text("#editor"), /Größe/);
    await user.page.getByRole("button", { name: "Replace my text" }).click();
    assert.equal(await user.text("#file-name"), "depot.cbf");
    await user.page.getByRole("button", { name: "Undo" }).click();
    assert.equal((await user.save()).text, MINE);
  });
}
