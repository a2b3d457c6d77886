import { Compartment, EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { FormatId } from "../formats.js";
import { Advisor } from "./advisor.js";
import { basics } from "./basics.js";
import { textFormat } from "./highlighting.js";

/** The read-only editor that shows a conversion. */
export class OutputViewer {
  private readonly view: EditorView;
  private readonly format: Compartment = new Compartment();

  constructor(parent: HTMLElement) {
    const extensions = [
      basics("Converted text", new Advisor()),
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ inputmode: "none" }),
      this.format.of([]),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  /** Changes only what follows the common start, so that the view stays put while the user types. */
  show(text: string, format: FormatId): void {
    const { state } = this.view;
    const before = state.doc.toString();
    let same = 0;
    while (same < before.length && before[same] === text[same]) same++;
    const scroll = state.facet(textFormat) === format ? [] : [EditorView.scrollIntoView(0)];
    this.view.dispatch({
      changes: { from: same, to: before.length, insert: text.slice(same) },
      effects: [this.format.reconfigure(textFormat.of(format)), ...scroll],
    });
  }
}
