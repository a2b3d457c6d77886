import { button, byId, type Content, element } from "../dom.js";

/** The strip above the editor that tells what became of a file or a link. */
export class Notice {
  private readonly strip: HTMLElement = byId("notice", HTMLElement);

  show(message: readonly Content[], ...actions: HTMLElement[]): void {
    const dismiss = button("link", () => this.clear(), "Dismiss");
    this.strip.replaceChildren(element("span", "", ...message), ...actions, dismiss);
  }

  clear(): void {
    this.strip.replaceChildren();
  }
}
