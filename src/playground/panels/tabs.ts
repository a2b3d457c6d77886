import { byId } from "../dom.js";

/** Makes a tab list work by click and by the arrow keys, Home and End. */
export function connectTabs(list: HTMLElement, onSelect: () => void): void {
  const tabs = [...list.querySelectorAll("button")];
  const select = (chosen: HTMLElement): void => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls") ?? "", HTMLElement).hidden = tab !== chosen;
    }
    chosen.focus();
    onSelect();
  };
  tabs.forEach((tab, k) => {
    const steps: Readonly<Record<string, number | undefined>> = {
      ArrowLeft: k - 1,
      ArrowRight: k + 1,
      Home: 0,
      End: -1,
    };
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", (event) => {
      const place = steps[event.key];
      if (place === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      select(tabs[(place + tabs.length) % tabs.length]);
    });
  });
}
