import type { Note, Obstacle } from "../../index.js";
import { copy, flash } from "../clipboard.js";
import { button, byId, element, prose } from "../dom.js";
import { OutputViewer } from "../editor/output-viewer.js";
import { download, formatSize } from "../files.js";
import { type FormatId, formatId } from "../formats.js";
import type { Converted, Refused } from "../messages.js";
import { FormatChoice } from "./format-choice.js";

function noteEntry({ kind, message }: Note): HTMLElement {
  return element("li", "note", element("span", `badge ${kind}`, kind), element("span", "", ...prose(message)));
}

function obstacleEntry({ message, items, count }: Obstacle): HTMLElement {
  const examples = items.join(", ") + (items.length > 0 && count > items.length ? ", …" : "");
  return element("li", "", element("span", "", ...prose(message)), element("span", "detail", ...prose(examples)));
}

/** The converted text with its notes, or the reasons why there is none. */
export class ConversionPanel {
  private readonly panel: HTMLElement = byId("conversion", HTMLElement);
  private readonly result: HTMLElement = byId("converted", HTMLElement);
  private readonly absence: HTMLElement = byId("unconverted", HTMLElement);
  private readonly downloadButton: HTMLButtonElement = byId("download", HTMLButtonElement);
  private readonly copyButton: HTMLButtonElement = byId("copy", HTMLButtonElement);
  private readonly viewer: OutputViewer = new OutputViewer(byId("output", HTMLElement));
  private readonly choice: FormatChoice;
  private file: Blob | undefined;

  constructor(onTargetChange: () => void, nameIn: (format: FormatId) => string) {
    this.choice = new FormatChoice("target", "ptf", onTargetChange);
    this.downloadButton.addEventListener("click", () => this.file && download(this.file, nameIn(this.target)));
    this.copyButton.addEventListener("click", () => void this.copyAll());
  }

  get target(): FormatId {
    return this.choice.value;
  }

  set target(format: FormatId) {
    this.choice.value = format;
  }

  /** What is shown no longer belongs to the text, so it cannot be copied or downloaded. */
  markStale(): void {
    this.offer(undefined);
    this.panel.ariaBusy = "true";
  }

  show(format: FormatId, outcome: Converted | Refused): void {
    if ("file" in outcome) this.showConverted(format, outcome);
    else this.showAbsence(this.refusal(format, outcome));
  }

  say(message: string): void {
    this.showAbsence(element("p", "empty", ...prose(message)));
  }

  private async copyAll(): Promise<void> {
    if (this.file) flash(this.copyButton, (await copy(this.file)) ? "Copied" : "Not allowed", "Copy");
  }

  private showConverted(format: FormatId, { notes, file, preview, previewBytes }: Converted): void {
    this.offer(file);
    this.viewer.show(preview, format);
    byId("notes", HTMLElement).replaceChildren(...notes.map(noteEntry));
    byId("output-size", HTMLElement).textContent =
      previewBytes < file.size
        ? `Showing the first ${formatSize(previewBytes)} of ${formatSize(file.size)}. The download has all of it.`
        : `${formatSize(file.size)}${notes.length === 0 ? ", with nothing reformulated, renamed or lost" : ""}`;
    [this.result.hidden, this.absence.hidden] = [false, true];
  }

  private showAbsence(reason: HTMLElement): void {
    this.offer(undefined);
    this.absence.replaceChildren(reason);
    [this.result.hidden, this.absence.hidden] = [true, false];
  }

  private refusal(format: FormatId, { obstacles, alternatives }: Refused): HTMLElement {
    const others = alternatives
      .flatMap((name) => formatId(name) ?? [])
      .map((other) => button("control", () => this.choice.choose(other), `Convert to ${other.toUpperCase()}`));
    return element(
      "div",
      "refusal",
      element("h3", "", `${format.toUpperCase()} cannot hold this problem`),
      element("ul", "obstacles", ...obstacles.map(obstacleEntry)),
      element("p", "alternatives", ...others),
    );
  }

  private offer(file: Blob | undefined): void {
    this.file = file;
    this.downloadButton.disabled = this.copyButton.disabled = !file;
    this.panel.ariaBusy = "false";
  }
}
