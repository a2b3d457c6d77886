import { history, historyKeymap, isolateHistory, undo } from "@codemirror/commands";
import { forEachDiagnostic, type Diagnostic as LintMark, lintKeymap, setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap, placeholder } from "@codemirror/view";
import type { Diagnostic, Fix, Label } from "../../index.js";
import { element } from "../dom.js";
import type { FormatId } from "../formats.js";
import { explanation, fixButtons } from "../panels/explanation.js";
import { Advisor } from "./advisor.js";
import { basics } from "./basics.js";
import { completion } from "./completion.js";
import { documentState, type Identity, identity, setIdentity } from "./document-state.js";
import { textFormat } from "./highlighting.js";

/** The editor that holds the user's text. */
export class SourceEditor {
  private readonly view: EditorView;
  private marks: Map<Diagnostic, LintMark> = new Map();
  /** The text that the diagnostics are about. */
  private checked: Text | undefined;

  /** `onChange` is told whether the user's own editing caused the change. */
  constructor(parent: HTMLElement, text: string, initial: Identity, onChange: (edited: boolean) => void) {
    const advisor = new Advisor();
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        basics("Problem text", advisor),
        completion(advisor),
        documentState(initial),
        history(),
        highlightActiveLineGutter(),
        placeholder("Paste a problem here, or drop a file on the page."),
        keymap.of([...historyKeymap, ...lintKeymap]),
        EditorView.updateListener.of(({ docChanged, startState, state, transactions }) => {
          if (docChanged || startState.field(identity) !== state.field(identity))
            onChange(docChanged && !transactions.some((transaction) => transaction.isUserEvent("open")));
        }),
      ],
    });
  }

  get doc(): Text {
    return this.view.state.doc;
  }

  get identity(): Identity {
    return this.view.state.field(identity);
  }

  get format(): FormatId | undefined {
    return this.view.state.facet(textFormat);
  }

  /** Replaces the text in one step that can be undone. */
  open(text: Text | string, stated: Identity): void {
    this.showDiagnostics([]);
    this.view.dispatch({
      changes: { from: 0, to: this.doc.length, insert: text },
      selection: { anchor: 0 },
      effects: [setIdentity.of(stated), EditorView.scrollIntoView(0)],
      annotations: isolateHistory.of("full"),
      userEvent: "open",
    });
  }

  undo(): void {
    undo(this.view);
    this.view.focus();
  }

  readAs(format: FormatId | undefined): void {
    this.view.dispatch({ effects: setIdentity.of({ ...this.identity, readAs: format }) });
  }

  /** The diagnostics must be those of the present text. */
  showDiagnostics(diagnostics: readonly Diagnostic[]): void {
    const mark = (diagnostic: Diagnostic): LintMark => ({
      ...this.rangeOf(diagnostic.labels[0]),
      severity: diagnostic.severity,
      message: diagnostic.message,
      renderMessage: () =>
        element("span", "", explanation(diagnostic), ...fixButtons(diagnostic, (fix) => this.apply(fix))),
    });
    this.checked = this.doc;
    this.marks = new Map(diagnostics.map((diagnostic) => [diagnostic, mark(diagnostic)]));
    this.view.dispatch(setDiagnostics(this.view.state, [...this.marks.values()]));
  }

  /** Makes a fix's edits in one step that can be undone, unless the text has changed since it was checked. */
  apply({ edits }: Fix): void {
    if (this.doc !== this.checked) return;
    const changes = this.view.state.changes(edits.map((edit) => ({ ...this.rangeOf(edit), insert: edit.text })));
    this.view.dispatch({
      changes,
      selection: { anchor: changes.mapPos(edits[0].end.offset, 1) },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
      userEvent: "input.fix",
    });
    this.view.focus();
  }

  /** Selects a diagnostic's place, wherever edits have since moved it. */
  reveal(diagnostic: Diagnostic): void {
    forEachDiagnostic(this.view.state, (mark, anchor, head) => {
      if (mark !== this.marks.get(diagnostic)) return;
      this.view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    });
    this.view.focus();
  }

  private rangeOf({ start, end }: Pick<Label, "start" | "end">): { from: number; to: number } {
    const clamped = (offset: number): number => Math.min(offset, this.doc.length);
    return { from: clamped(start.offset), to: clamped(end.offset) };
  }
}
