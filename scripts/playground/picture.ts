// Makes docs/playground.png: the first screen of the playground.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { buildSite, SITE_FOLDER } from "./site.js";

await buildSite(SITE_FOLDER);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM || "/usr/bin/chromium",
  // Text without coloured fringes scales better, and packs smaller.
  args: ["--disable-lcd-text"],
});
try {
  const page = await browser.newPage({ viewport: { width: 1320, height: 780 } });
  await page.goto(pathToFileURL(join(SITE_FOLDER, "index.html")).href);
  await page.locator("body:not(.working)").waitFor();
  await page.screenshot({ path: join(SITE_FOLDER, "../docs/playground.png"), animations: "disabled" });
} finally {
  await browser.close();
}
console.log("The picture is in docs/playground.png.");
