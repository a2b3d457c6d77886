import { Facet, type Range, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { highlight } from "../../language/index.js";
import type { FormatId } from "../formats.js";

/** The format that an editor's text is taken to be in. */
export const textFormat: Facet<FormatId | undefined, FormatId | undefined> = Facet.define({
  combine: ([first]) => first,
});

/** How much before the visible text is read too, since a comment or a section may have begun there. */
const LOOK_BACK = 2000;

/** A place before `visible` where a token most likely begins. A line's start is certain, but may be far off. */
function readingStart(doc: Text, visible: number, format: FormatId): number {
  const from = Math.max(0, visible - LOOK_BACK);
  const lineStart = doc.lineAt(from).from;
  if (from - lineStart <= LOOK_BACK) return lineStart;
  const found = doc.sliceString(from, visible).search(format === "mof" ? /[{,]\s*"\w+"\s*:/ : /\s[-+]\s|\n/);
  return found < 0 ? visible : from + found;
}

function decorate({ state, visibleRanges }: EditorView): DecorationSet {
  const format = state.facet(textFormat);
  if (!format) return Decoration.none;
  const marks: Range<Decoration>[] = [];
  // Of a very long line, these ranges hold only the part near the screen.
  for (const visible of visibleRanges) {
    const offset = readingStart(state.doc, visible.from, format);
    for (const { start, end, style } of highlight(state.sliceDoc(offset, visible.to), format)) {
      const [from, to] = [Math.max(offset + start, visible.from), offset + end];
      if (from < to && style !== "name") marks.push(Decoration.mark({ class: `token-${style}` }).range(from, to));
    }
  }
  return Decoration.set(marks, true);
}

class Highlighter {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = decorate(view);
  }

  update({ docChanged, viewportChanged, startState, state, view }: ViewUpdate): void {
    if (docChanged || viewportChanged || startState.facet(textFormat) !== state.facet(textFormat))
      this.decorations = decorate(view);
  }
}

export const highlighting: ViewPlugin<Highlighter> = ViewPlugin.fromClass(Highlighter, {
  decorations: ({ decorations }) => decorations,
});
