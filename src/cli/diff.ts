import { diff as compare } from "../analysis/diff.js";
import { counted, formatCount } from "../text/phrases.js";
import { UsageError } from "./failures.js";
import type { Invocation } from "./invocation.js";
import { onlyMatch } from "./patterns.js";
import { EXIT } from "./terminal.js";

const LISTED = 100;

export async function diff(invocation: Invocation, files: readonly string[]): Promise<number> {
  if (files.every((file) => file === "-")) throw new UsageError("only one of the two can be standard input");
  const [first, second] = [
    await invocation.readAloud(onlyMatch(files[0])),
    await invocation.readAloud(onlyMatch(files[1])),
  ];
  const differences = compare(first.model, second.model, {
    ...invocation.options,
    tolerance: invocation.flags.tolerance,
  });
  const { length } = differences;
  if (invocation.flags.json)
    await invocation.printJson({ differences, diagnostics: [...first.diagnostics, ...second.diagnostics] });
  else {
    const lines = differences.slice(0, LISTED).map(({ message }) => message);
    if (length > LISTED) lines.push(`… and ${formatCount(length - LISTED)} more, which --json lists`);
    await invocation.print(
      [...lines, length === 0 ? "the problems are the same" : counted(length, "difference")].join("\n"),
    );
  }
  return length === 0 ? EXIT.done : EXIT.differs;
}
