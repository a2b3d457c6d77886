import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Advisor } from "./advisor.js";

/** Leads from a name to its declaration, on F12 or a click with Ctrl or ⌘. */
export function declarations(advisor: Advisor): Extension {
  const follow = async (view: EditorView, offset: number): Promise<void> => {
    const { state } = view;
    const { declaration } = await advisor.ask("declaration", state, offset);
    if (!declaration || view.state.doc !== state.doc) return;
    view.dispatch({
      selection: { anchor: declaration.start, head: declaration.end },
      effects: EditorView.scrollIntoView(declaration.start, { y: "center" }),
    });
    view.focus();
  };
  const fromCursor = (view: EditorView): boolean => {
    void follow(view, view.state.selection.main.head);
    return true;
  };
  const click = (event: MouseEvent, view: EditorView): void => {
    const offset = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
    if (offset !== null) void follow(view, offset);
  };
  return [keymap.of([{ key: "F12", run: fromCursor }]), EditorView.domEventHandlers({ click })];
}
