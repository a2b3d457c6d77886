import type { Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  type EditorView,
  hoverTooltip,
  keymap,
  type Tooltip,
} from "@codemirror/view";
import { element } from "../dom.js";
import type { Advisor } from "./advisor.js";

function card(text: string): HTMLElement {
  const [title, ...lines] = text.split("\n");
  const made = element(
    "div",
    "meaning",
    element("strong", "", title),
    ...lines.map((line) => element("div", "", line)),
  );
  made.role = "status";
  return made;
}

/** Shows what the cone under the pointer means, or on Ctrl+I the one at the cursor. */
export function coneHover(advisor: Advisor): Extension {
  const explain = async ({ state }: EditorView, offset: number): Promise<Tooltip | null> => {
    const { hover } = await advisor.ask("hover", state, offset);
    if (!hover) return null;
    // A cone's members follow it, and must stay in view.
    return { pos: hover.start, end: hover.end, above: true, create: () => ({ dom: card(hover.text) }) };
  };
  const tooltip = hoverTooltip(explain, { hideOnChange: true });
  const atCursor = (view: EditorView): boolean => {
    activateHover(view, view.state.selection.main.head, 1, {
      tooltip,
      until: ({ selection, docChanged }) => docChanged || selection !== undefined,
    });
    return true;
  };
  const close = (view: EditorView): boolean => {
    view.dispatch({ effects: closeHoverTooltips });
    return false;
  };
  return [
    tooltip,
    keymap.of([
      { key: "Mod-i", run: atCursor },
      { key: "Escape", run: close },
    ]),
  ];
}
