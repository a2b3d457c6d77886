import { type Verification, type Violation, verify as verifyAll } from "../analysis/verify.js";
import { counted, formatCount, listed, quote } from "../text/phrases.js";
import type { Invocation } from "./invocation.js";
import { onlyMatch } from "./patterns.js";
import { EXIT } from "./terminal.js";

const LISTED = 20;

const small = (value: number): string => String(Number(value.toPrecision(3)));

function sentence({ item, amount, undefinedAt }: Violation): string {
  return undefinedAt ? `${item} has no value: it needs ${undefinedAt}` : `${item} is off by ${small(amount)}`;
}

function report(result: Verification): string {
  const { kind, verdict, objective, storedObjective, violations, unchecked, unavailable } = result;
  const head = kind === "start" ? "start" : `${kind} solution`;
  if (verdict === "certificate") return `${head}: not checked, as it is a certificate and no point`;
  const lines = [
    ...(Number.isNaN(objective)
      ? []
      : [`objective ${objective}${storedObjective === undefined ? "" : `, stored as ${storedObjective}`}`]),
    `largest violation ${small(result.maxViolation)}`,
    ...violations.slice(0, LISTED).map(sentence),
  ];
  if (violations.length > LISTED)
    lines.push(`… and ${formatCount(violations.length - LISTED)} more, which --json lists`);
  if (unchecked > 0) lines.push(`${counted(unchecked, "item")} not checked: a value is missing or cannot be computed`);
  if (unavailable.length > 0) lines.push(`${listed(unavailable.map(quote), "and")} cannot be evaluated`);
  return [`${head}: ${verdict}`, ...lines].join("\n  ");
}

export async function verify(invocation: Invocation, [input]: readonly string[]): Promise<number> {
  const file = onlyMatch(input);
  const { model, diagnostics } = await invocation.readAloud(file);
  const solutions = verifyAll(model, { tolerance: invocation.flags.tolerance });
  if (invocation.flags.json) await invocation.printJson({ file, solutions, diagnostics });
  else await invocation.print(solutions.map(report).join("\n") || "the file stores no solution and no start");
  const fails = ({ verdict }: Verification): boolean =>
    verdict === "violated" || (verdict === "incomplete" && invocation.flags.strict === true);
  return solutions.some(fails) ? EXIT.differs : EXIT.done;
}
