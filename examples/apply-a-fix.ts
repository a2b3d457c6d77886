// Applies the likeliest fix of the first diagnostic that has one.

import { check } from "optformat";

let text = "Task\nObjective\n    Minimize + 2 chiars\nVariables\n    chairs [0;+inf]\n";

const fix = check(text).find(({ fixes }) => fixes)?.fixes?.[0];
// From the last edit to the first, so that the offsets stay right.
const edits = [...(fix?.edits ?? [])].sort((a, b) => b.start.offset - a.start.offset);
for (const edit of edits) text = text.slice(0, edit.start.offset) + edit.text + text.slice(edit.end.offset);

console.log(text);
