import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { scenario, siteFolder, visit } from "./harness.js";
import { sample, type User } from "./user.js";

const HOSTILE = "<img src=x onerror=alert(1)>";

async function usesEveryPart(user: User) {
  assert.equal(await user.text("#verdict"), "No errors");
  assert.match((await user.download()).text, /^Task workshop$/m);
  await user.showTab("Grammar");
  assert.match(await user.page.frameLocator("iframe").locator("h1").innerText(), /OPF/);
}

export function hostingChecks() {
  scenario("works under a sub-path, and then without its host", async (user) => {
    await usesEveryPart(user);
    assert.ok(user.requests.some((url) => url.endsWith("/some/sub-path/page.js")));
    await user.page.context().setOffline(true);
    await user.open("faulty.ptf", sample("faulty.ptf"));
    assert.equal(await user.text("#verdict"), "3 errors");
  });

  it("works from a folder on disk", () => visit(usesEveryPart, {}, pathToFileURL(join(siteFolder, "index.html")).href));

  it("starts on loopback, and serves nothing but the site", async () => {
    const script = fileURLToPath(new URL("../../scripts/playground/serve.ts", import.meta.url));
    const child = spawn(process.execPath, ["--import", "tsx", script, "--port", "0"], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    try {
      const [printed] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
      const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(printed))?.[0];
      assert.ok(address, `no address in: ${printed}`);
      await visit(usesEveryPart, {}, address);
      assert.equal((await fetch(`${address}..%2fpackage.json`)).status, 404);
    } finally {
      child.kill();
    }
  });

  it("credits the packages that it bundles", () => {
    const notices = readFileSync(join(siteFolder, "THIRD-PARTY-NOTICES.txt"), "utf8");
    for (const name of ["@codemirror/view", "chevrotain", "jsonc-parser", "zstddec"])
      assert.match(notices, new RegExp(`^${name} \\d`, "m"));
  });

  scenario("keeps names from a file as text", async (user) => {
    const shows = async (selector: string) => {
      assert.ok((await user.text(selector)).includes(HOSTILE), `${selector} shows the name`);
      assert.equal(await user.page.locator("main img, [onerror]").count(), 0);
    };
    const renamed = sample("launch.mof.json").replace(/"(?:launch|flight|angle)"/g, JSON.stringify(HOSTILE));
    await user.open(`${HOSTILE}.mof.json`, renamed);
    for (const selector of ["#file-name", "#editor", ".obstacles"]) await shows(selector);
    await user.convertTo("mof");
    await shows("#output");
    await user.showTab("Summary");
    await shows("#summary h2");
    await user.paste(`Task t\nObjective\n  Minimize '${HOSTILE}'\nVariables\n  x\n`);
    await shows("#diagnostics");
    await user.page.locator(".cm-lintRange-error").first().hover();
    await shows(".cm-tooltip-lint");
    await user.open(`${HOSTILE}.gz`, Buffer.from([0x1f, 0x8b, 0]));
    await shows("#notice");
  });
}
