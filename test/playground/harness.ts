import assert from "node:assert/strict";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { it } from "node:test";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { type Serving, serveFolder } from "../../scripts/playground/server.js";
import { buildSite } from "../../scripts/playground/site.js";
import { User } from "./user.js";

let browser: Browser | undefined;
let serving: Serving | undefined;
let scratch: string;
export let siteFolder: string;

export async function start() {
  const executablePath = process.env.CHROMIUM || "/usr/bin/chromium";
  assert.ok(existsSync(executablePath), `no Chromium at ${executablePath}: install it, or set CHROMIUM`);
  scratch = mkdtempSync(join(tmpdir(), "playground-"));
  siteFolder = join(scratch, "site");
  await buildSite(siteFolder);
  serving = await serveFolder(siteFolder, 0, "/some/sub-path/");
  browser = await chromium.launch({ executablePath });
}

export async function stop() {
  await browser?.close();
  serving?.server.close();
  if (scratch) rmSync(scratch, { recursive: true, force: true });
}

/** Visits the page, and fails on any error in it and any request that leaves its folder. */
export async function visit(act: (user: User) => Promise<void>, options: BrowserContextOptions = {}, at?: string) {
  assert.ok(browser && serving, "the browser did not start");
  const address = at ?? serving.address;
  const folder = new URL(".", address).href;
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  try {
    context.setDefaultTimeout(60_000);
    // tsx wraps named functions in this helper, also those that are sent to the page.
    await context.addInitScript("globalThis.__name = (value) => value");
    const requests: string[] = [];
    const faults: string[] = [];
    context.on("request", (request) => requests.push(request.url()));
    context.on("response", (response) => response.status() >= 400 && faults.push(`no ${response.url()}`));
    // A request that the page's policy blocks shows up here.
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(String(error.error().stack)));
    const user = new User(await context.newPage(), requests, scratch);
    await user.page.goto(address);
    await user.settled();
    await act(user);
    assert.deepEqual(faults, []);
    assert.deepEqual(
      requests.filter((url) => !url.startsWith(folder) && !/^(?:blob|data):/.test(url)),
      [],
    );
  } finally {
    await context.close();
  }
}

export function scenario(title: string, act: (user: User) => Promise<void>, options?: BrowserContextOptions) {
  it(title, () => visit(act, options));
}
