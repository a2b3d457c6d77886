import type { DualVerification } from "../analysis/duals/verify-duals.js";
import { type Verification, type Violation, verify as verifyAll } from "../analysis/verify.js";
import { hasPoint } from "../answers/finish.js";
import type { Restored } from "../answers/restore.js";
import type { SolutionHeader } from "../model/solutions.js";
import { counted, formatCount, listed, quote } from "../text/phrases.js";
import { checkAnswerFlags, readAnswer } from "./answer.js";
import type { Flags, Invocation } from "./invocation.js";
import { onlyMatch } from "./patterns.js";
import { EXIT } from "./terminal.js";

const LISTED = 20;

const small = (value: number): string => String(Number(value.toPrecision(3)));

function sentence({ item, amount, undefinedAt }: Violation): string {
  return undefinedAt ? `${item} has no value: it needs ${undefinedAt}` : `${item} is off by ${small(amount)}`;
}

function findings(result: Verification | DualVerification): string[] {
  const { objective, storedObjective, violations, unchecked } = result;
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
  return lines;
}

function dualReport(duals: DualVerification): string {
  const { verdict, gap, isGapClosed } = duals;
  const ofGap = Number.isNaN(gap) ? [] : [`gap ${small(gap)}, which is ${isGapClosed ? "closed" : "open"}`];
  return [`its duals: ${verdict}`, ...findings(duals), ...ofGap].join("\n  ");
}

function report(result: Verification, flags: Flags): string {
  const { kind, verdict, unavailable, duals } = result;
  const head = kind === "start" ? "start" : `${kind} solution`;
  if (verdict === "certificate") return `${head}: not checked, as it is a certificate and no point`;
  const lines = findings(result);
  if (unavailable.length > 0) lines.push(`${listed(unavailable.map(quote), "and")} cannot be evaluated`);
  const ofDuals = duals ? [dualReport(duals)] : flags.duals ? ["its duals: there are none to check"] : [];
  return [[`${head}: ${verdict}`, ...lines].join("\n  "), ...ofDuals].join("\n");
}

function withoutPoint({ problemStatus }: SolutionHeader): string {
  const [primal, dual] = problemStatus ?? [];
  if (primal === "infeasible") return "no point: the solver says that the problem is infeasible";
  if (primal === "infeasible-or-unbounded")
    return "no point: the solver says that the problem is infeasible or unbounded";
  return dual === "infeasible"
    ? "no point: the solver says that the problem is unbounded"
    : "no point: the solver gives none";
}

/** What a reader must know of the solver's run to judge the verdict. */
function remarks({ status, words, digits }: Restored["said"], [result]: readonly Verification[]): string[] {
  const lines = words === undefined || status === "optimal" ? [] : [`the solver's status is ${quote(words)}`];
  if (digits !== undefined && [result.verdict, result.duals?.verdict].includes("violated"))
    lines.push(`this solver prints only ${digits} digits; if the violations are small, try a larger --tolerance`);
  return lines;
}

function dualsFail({ kind, verdict, duals }: Verification, isStrict: boolean): boolean {
  if (kind === "integer" || verdict === "certificate") return false;
  if (duals?.verdict === "violated" || (duals && !Number.isNaN(duals.gap) && !duals.isGapClosed)) return true;
  return isStrict && !(duals?.verdict === "feasible" && duals.isGapClosed);
}

/** Duals count only if they are asked for, so that the exit code means for a script what it always has. */
function fails(result: Verification, { strict = false, duals = false }: Flags): boolean {
  const { verdict } = result;
  return verdict === "violated" || (verdict === "incomplete" && strict) || (duals && dualsFail(result, strict));
}

export async function verify(invocation: Invocation, [input]: readonly string[]): Promise<number> {
  const { flags, terminal } = invocation;
  const file = onlyMatch(input);
  checkAnswerFlags(file, flags);
  const read = await invocation.readAloud(file);
  const answer = await readAnswer(invocation, read.model);
  const { model } = answer ?? read;
  const stored = model.problem.solutions;
  const lacksPoint = answer !== undefined && !stored.some(hasPoint);
  const solutions = lacksPoint ? [] : verifyAll(model, { tolerance: flags.tolerance });
  if (flags.json) {
    const ofAnswer = answer && {
      problemStatus: stored[0].header.problemStatus,
      solverStatus: answer.said.words,
      notes: answer.notes,
    };
    const diagnostics = [...read.diagnostics, ...(answer?.diagnostics ?? [])];
    await invocation.printJson({ file, solutions, ...ofAnswer, diagnostics });
  } else {
    terminal.diagnostics(answer?.diagnostics ?? []);
    terminal.notes(answer?.notes ?? []);
    const nothing = lacksPoint ? withoutPoint(stored[0].header) : "the file stores no solution and no start";
    const ofSolver = answer && !lacksPoint ? remarks(answer.said, solutions) : [];
    await invocation.print([...solutions.map((each) => report(each, flags)), ...ofSolver].join("\n") || nothing);
  }
  return lacksPoint || solutions.some((each) => fails(each, flags)) ? EXIT.differs : EXIT.done;
}
