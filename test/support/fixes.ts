import type { Fix } from "../../src/index.js";

/** The text after some fixes. */
export function applied(text: string, ...fixes: Fix[]) {
  const edits = fixes.flatMap((fix) => fix.edits).sort((a, b) => b.start.offset - a.start.offset);
  return edits.reduce((all, edit) => all.slice(0, edit.start.offset) + edit.text + all.slice(edit.end.offset), text);
}
