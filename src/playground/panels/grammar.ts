import { byId, element } from "../dom.js";
import type { FormatId } from "../formats.js";
import { FormatChoice } from "./format-choice.js";

/** The railroad diagrams, which follow the text's format until the user picks another. */
export class GrammarPanel {
  private readonly holder: HTMLElement = byId("diagrams", HTMLElement);
  private readonly choice: FormatChoice = new FormatChoice("grammar-format", "ptf", () => this.load());
  private followed: FormatId | undefined;
  private loaded: FormatId | undefined;

  follow(format: FormatId | undefined): void {
    if (!format || format === this.followed) return;
    this.followed = this.choice.value = format;
    this.load();
  }

  /** Fetches the diagrams, once the panel is in view. */
  load(): void {
    const format = this.choice.value;
    if (format === this.loaded || this.holder.closest("[hidden]")) return;
    this.loaded = format;
    // A new frame adds no entry to the browser's history, as a new address in the old one would.
    const frame = element("iframe", "");
    frame.title = `Railroad diagrams of ${format.toUpperCase()}`;
    frame.src = `grammar-${format}.html`;
    this.holder.replaceChildren(frame);
  }
}
