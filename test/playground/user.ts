import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";

export const SAMPLES = new URL("../../src/playground/samples/", import.meta.url);

export function sample(file: string) {
  return readFileSync(new URL(file, SAMPLES), "utf8");
}

/** What a person does on the page. */
export class User {
  constructor(
    readonly page: Page,
    readonly requests: string[],
    private readonly folder: string,
  ) {}

  async settled() {
    await this.page.waitForFunction(
      () =>
        !document.body.classList.contains("working") &&
        !document.querySelector("#notice")?.textContent?.startsWith("Opening"),
    );
  }

  text(selector: string) {
    return this.page.locator(selector).innerText();
  }

  texts(selector: string) {
    return this.page.locator(selector).allTextContents();
  }

  async pickSample(file: string) {
    await this.page.getByLabel("Sample").selectOption(file);
    await this.settled();
  }

  /** Goes through the disk, because handing over the bytes directly would itself hold up the page. */
  async beginOpening(name: string, content: string | Buffer) {
    const path = join(this.folder, name);
    writeFileSync(path, content);
    await this.page.setInputFiles("#file", path);
  }

  async open(name: string, content: string | Buffer) {
    await this.beginOpening(name, content);
    await this.settled();
  }

  async drop(selector: string, name: string, content: Buffer) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], name));
        return transfer;
      },
      [name, [...content]] as const,
    );
    await this.page.dispatchEvent(selector, "dragover", { dataTransfer });
    await this.page.dispatchEvent(selector, "drop", { dataTransfer });
    await this.settled();
  }

  /** Pastes over all of the text. */
  async paste(text: string) {
    const editor = this.page.getByLabel("Problem text");
    await editor.press("ControlOrMeta+a");
    await editor.evaluate((content, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      content.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
    await this.settled();
  }

  async convertTo(format: string) {
    await this.page.getByLabel("Convert to").getByLabel(format.toUpperCase()).check();
    await this.settled();
  }

  async showTab(name: string) {
    await this.page.getByRole("tab", { name }).click();
  }

  async downloadBy(action: () => Promise<void>) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
  }

  download() {
    return this.downloadBy(() => this.page.click("#download"));
  }

  /** The editor's whole text, of which the page holds only the visible part. */
  save() {
    return this.downloadBy(() => this.page.click("#save"));
  }

  async figures() {
    const [labels, values] = [await this.texts(".figures dt"), await this.texts(".figures dd")];
    return Object.fromEntries(labels.map((label, k) => [label, values[k]]));
  }

  /** Each band of the picture as rows of `x` and `.`, read from the middle of each cell. */
  pattern(columns: number, rowsOfBands: number[]) {
    return this.page.locator(".band canvas").evaluateAll(
      (canvases: HTMLCanvasElement[], [columns, rowsOfBands]) =>
        canvases.map((canvas, band) => {
          const rows = rowsOfBands[band];
          const mark = (row: number, column: number) => {
            const [x, y] = [((column + 0.5) * canvas.width) / columns, ((row + 0.5) * canvas.height) / rows];
            return canvas.getContext("2d")?.getImageData(x, y, 1, 1).data[3] ? "x" : ".";
          };
          return Array.from({ length: rows }, (_, row) =>
            Array.from({ length: columns }, (_, column) => mark(row, column)).join(""),
          );
        }),
      [columns, rowsOfBands] as const,
    );
  }
}
