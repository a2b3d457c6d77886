import { defaultKeymap } from "@codemirror/commands";
import { search, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Advisor } from "./advisor.js";
import { coneHover } from "./cone-hover.js";
import { declarations } from "./declarations.js";
import { highlighting } from "./highlighting.js";

/** What both editors have. Tab stays unbound, so that it leaves the editor. */
export function basics(label: string, advisor: Advisor): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    highlighting,
    coneHover(advisor),
    declarations(advisor),
    search({ top: true }),
    keymap.of([...defaultKeymap, ...searchKeymap]),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
  ];
}
