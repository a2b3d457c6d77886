import { byId, element } from "../dom.js";
import { FORMAT_IDS, type FormatId } from "../formats.js";

/** A row of radio buttons, one for each format. */
export class FormatChoice {
  private readonly radios: Map<FormatId, HTMLInputElement> = new Map();

  constructor(
    groupId: string,
    private chosen: FormatId,
    private readonly onChange: () => void,
  ) {
    for (const format of FORMAT_IDS) {
      const radio = Object.assign(element("input", ""), { type: "radio", name: groupId, value: format });
      radio.addEventListener("change", () => this.choose(format));
      this.radios.set(format, radio);
      byId(groupId, HTMLElement).append(element("label", "", radio, format.toUpperCase()));
    }
    this.value = chosen;
  }

  get value(): FormatId {
    return this.chosen;
  }

  set value(format: FormatId) {
    this.chosen = format;
    for (const [each, radio] of this.radios) radio.checked = each === format;
  }

  /** Chooses as the user would. */
  choose(format: FormatId): void {
    this.value = format;
    this.radios.get(format)?.focus();
    this.onChange();
  }
}
