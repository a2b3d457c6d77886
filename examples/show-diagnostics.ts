// Shows diagnostics in a form of one's own: here, as a compiler's one-line messages.

import { check } from "optformat";

const text = `Task
Constraints
    c1 [0;10] + x1 + x22
Variables
    x1 [5;1]
    x2
`;

for (const { severity, code, message, labels, help } of check(text, { file: "model.ptf" })) {
  const { start, end } = labels[0];
  console.log(
    `${start.line}:${start.column} ${severity} ${code}: ${message} at "${text.slice(start.offset, end.offset)}"`,
  );
  if (help) console.log(`  ${help}`);
}
