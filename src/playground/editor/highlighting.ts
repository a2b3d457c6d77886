import { Facet, type Range, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { FormatId } from "../formats.js";
import { lexerOf, type StyledSpan } from "./lexers.js";

/** The format that an editor's text is taken to be in. */
export const textFormat: Facet<FormatId | undefined, FormatId | undefined> = Facet.define({
  combine: ([first]) => first,
});

/** How far before the visible text a place to start is sought. */
const LOOK_BACK = 2000;
/** The first alternative passes over a tag that is commented out. */
const OPF_COMMENTS: RegExp = /#[^\n]*|(\[comment\s*\])(.*?)(?=\[\/comment|$)/gis;

/** A place shortly before `from` where a token most likely begins. The line's start is certain, but may be far off. */
function lexingStart(doc: Text, from: number, format: FormatId): number {
  const lineStart = doc.lineAt(from).from;
  if (from - lineStart <= LOOK_BACK) return lineStart;
  const found = doc.sliceString(from - LOOK_BACK, from).search(format === "mof" ? /[{,]\s*"\w+"\s*:/ : /\s[-+]\s/);
  return found < 0 ? from : from - LOOK_BACK + found;
}

/** The prose in OPF's comment tags, which the reader does not lex either. */
function* opfProse(doc: Text, from: number, to: number): Generator<StyledSpan> {
  const start = Math.max(0, from - LOOK_BACK);
  for (const match of doc.sliceString(start, to).matchAll(OPF_COMMENTS)) {
    if (!match[2]) continue;
    const proseStart = start + match.index + match[1].length;
    yield { from: proseStart, to: proseStart + match[2].length, style: "comment" };
  }
}

function* spansIn(doc: Text, from: number, to: number, format: FormatId): Generator<StyledSpan> {
  const lex = lexerOf(format);
  let at = lexingStart(doc, from, format);
  const lexUpTo = function* (end: number): Generator<StyledSpan> {
    while (at < end) {
      const lineEnd = Math.min(end, doc.lineAt(at).to);
      yield* lex(doc.sliceString(at, lineEnd), at);
      at = lineEnd + 1;
    }
  };
  for (const prose of format === "opf" ? opfProse(doc, from, to) : []) {
    yield* lexUpTo(prose.from);
    yield prose;
    at = Math.max(prose.to, Math.min(at, from));
  }
  yield* lexUpTo(to);
}

function decorate({ state, visibleRanges }: EditorView): DecorationSet {
  const format = state.facet(textFormat);
  if (!format) return Decoration.none;
  const marks: Range<Decoration>[] = [];
  // Of a very long line, these ranges hold only the part near the screen.
  for (const visible of visibleRanges) {
    for (const span of spansIn(state.doc, visible.from, visible.to, format)) {
      const [from, to] = [Math.max(span.from, visible.from), Math.min(span.to, visible.to)];
      if (from < to && span.style !== "name")
        marks.push(Decoration.mark({ class: `token-${span.style}` }).range(from, to));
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
