import { copy, flash } from "./clipboard.js";
import { button, byId, element } from "./dom.js";
import { fragmentOf, LINK_START, type Linked, linkedBy } from "./link.js";
import type { Notice } from "./panels/notice.js";

/** The page, as far as links concern it. */
export interface Shareable {
  current(): Linked;
  /** Whether opening `text` would displace a text of the user's own. */
  wouldDisplace(text: string): boolean;
  open(linked: Linked): void;
}

const REFUSALS = {
  damaged: "The link was not opened: it is damaged or cut short. Ask for the whole link, or for the file.",
  "too large": "The link was not opened: it holds more than a link may. Ask for the file instead.",
} as const;

/** Makes links to the model on the page, and follows those that lead here. */
export class Sharing {
  private readonly button: HTMLElement = byId("share", HTMLElement);

  constructor(
    private readonly page: Shareable,
    private readonly notice: Notice,
  ) {}

  connect(): void {
    this.button.addEventListener("click", () => void this.share());
    window.addEventListener("hashchange", () => void this.follow());
    void this.follow();
  }

  private async share(): Promise<void> {
    const fragment = await fragmentOf(this.page.current());
    if (!fragment) return this.notice.show(["This text is too long for a link. Save it and send the file."]);
    const { href } = new URL(fragment, location.href);
    if (await copy(new Blob([href]))) return flash(this.button, "Copied", "Copy link");
    const field = Object.assign(element("input", "control"), { value: href, readOnly: true, ariaLabel: "Link" });
    this.notice.show(["The browser did not allow copying. Here is the link."], field);
    field.focus();
    field.select();
  }

  private async follow(): Promise<void> {
    const { hash } = location;
    if (!hash.startsWith(LINK_START)) return;
    // Otherwise a reload would bring the link's text back, and the address would pass for that of later edits.
    history.replaceState(null, "", location.href.slice(0, -hash.length));
    this.notice.show(["Opening the link…"]);
    const linked = await linkedBy(hash);
    if (typeof linked === "string") this.notice.show([REFUSALS[linked]]);
    else if (!this.page.wouldDisplace(linked.text)) this.page.open(linked);
    else {
      const accept = button("link", () => this.page.open(linked), "Replace my text");
      this.notice.show(["The link holds a model, but you have a text of your own here."], accept);
    }
  }
}
