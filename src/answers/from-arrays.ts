import type { ByItem } from "../analysis/evaluate.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { triangleLength } from "../model/triangle.js";
import { counted, listed, quote } from "../text/phrases.js";
import { type AnswerStatus, Misfit, Reported } from "./reported.js";
import type { Roster } from "./roster.js";
import type { Solved } from "./solved.js";

/**
 * A solver's answer, in the order or by the names of the problem that it solved. A dual is the rate at which the optimum
 * changes with a limit, as HiGHS has it. Duals that follow from the others may be left out.
 */
export interface Answer {
  /** By default `unknown`. */
  readonly status?: AnswerStatus;
  /** By default it is worked out from the variables. */
  readonly objective?: number;
  /** By names, those that are left out are 0. */
  readonly variables?: ByItem<number>;
  /** The duals of the variables' bounds, or of their cones in CBF. */
  readonly reducedCosts?: ByItem<number>;
  /** One for each row of LP, MPS, CBF, SDPA or a conic form. A constraint of several members in another has a list. */
  readonly duals?: ByItem<number | ArrayLike<number>>;
  /** Each one's lower triangle by rows. */
  readonly matrixVariables?: ByItem<ArrayLike<number>>;
  /** For each matrix inequality of CBF or SDPA, its dual's whole lower triangle by rows. */
  readonly matrixDuals?: readonly ArrayLike<number>[];
}

const KEYS: readonly (keyof Answer)[] = [
  "status",
  "objective",
  "variables",
  "reducedCosts",
  "duals",
  "matrixVariables",
  "matrixDuals",
];
const STATUSES: readonly AnswerStatus[] = [
  "optimal",
  "feasible",
  "infeasible",
  "unbounded",
  "infeasible-or-unbounded",
  "unknown",
];

const isList = <T>(given: unknown): given is ArrayLike<T> => Array.isArray(given) || ArrayBuffer.isView(given);

export function finiteNumber(value: unknown, what: string): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new Misfit(`${what} must be a finite number, not ${quote(String(value))}`);
}

function numbersOf(given: number | ArrayLike<number>, size: number, what: string): number[] {
  const numbers = isList<number>(given) ? Array.from(given) : [given];
  if (numbers.length !== size) throw new Misfit(`${what} needs ${counted(size, "number")}, but has ${numbers.length}`);
  return numbers.map((number) => finiteNumber(number, what));
}

/** For each item that is given, its numbers. */
function byIndex(
  solved: Solved,
  roster: Roster,
  key: string,
  given: ByItem<number | ArrayLike<number>> = {},
): number[][] {
  const items: number[][] = [];
  if (isList<number | ArrayLike<number>>(given)) {
    const fits = solved.isPartlyKnown ? given.length >= roster.count : given.length === roster.count;
    const fault = `\`${key}\` has ${counted(given.length, "item")}, but the problem that was solved has ${roster.count}`;
    if (!fits) throw new Misfit(fault, solved.advice);
    for (let k = 0; k < roster.count; k++) items.push(numbersOf(given[k], roster.size(k), `\`${key}[${k}]\``));
    return items;
  }
  if (typeof given !== "object" || given === null)
    throw new Misfit(`\`${key}\` must be a list, or an object with names`);
  for (const [name, value] of given instanceof Map ? given : Object.entries(given)) {
    const index = roster.find(name);
    if (index < 0) throw solved.unknownName(roster, String(name));
    items[index] = numbersOf(value, roster.size(index), `${quote(name)} in \`${key}\``);
  }
  return items;
}

function inequalitiesOf(solved: Solved, duals: readonly ArrayLike<number>[]): Map<number, number>[] {
  const { inequalities } = solved;
  // Without its places, a sparse matrix inequality looks like a smaller full one.
  if (solved.isPartlyKnown) throw new Misfit("`matrixDuals` cannot be led back", solved.advice);
  if (duals.length !== inequalities.length)
    throw new Misfit(
      `\`matrixDuals\` has ${counted(duals.length, "item")}, but the problem that was solved has ${inequalities.length}`,
    );
  return duals.map(
    (dual, k) => new Map(numbersOf(dual, triangleLength(inequalities[k].side), `\`matrixDuals[${k}]\``).entries()),
  );
}

function checkKeys(answer: Answer): void {
  const stray = Object.keys(answer).find((key) => !KEYS.some((known) => known === key));
  const choices = `it may have ${listed(KEYS.map(quote), "and")}`;
  if (stray !== undefined) throw new Misfit(`an answer has no ${quote(stray)}`, didYouMean(stray, KEYS) ?? choices);
  const { status = "unknown" } = answer;
  if (STATUSES.includes(status)) return;
  const fault = typeof status === "string" ? `there is no status ${quote(status)}` : "`status` must be one string";
  throw new Misfit(fault, `it may be ${listed(STATUSES.map(quote), "or")}`);
}

export function fromArrays(solved: Solved, answer: Answer): Reported {
  checkKeys(answer);
  const { status = "unknown", objective, variables, reducedCosts, duals, matrixVariables, matrixDuals } = answer;
  const reported = new Reported();
  reported.status = status;
  if (objective !== undefined) reported.objective = finiteNumber(objective, "`objective`");
  if (variables !== undefined) reported.levelIfLeftOut = 0;
  reported.variables = byIndex(solved, solved.variables, "variables", variables).map(([level]) => ({ level }));
  byIndex(solved, solved.variables, "reducedCosts", reducedCosts).forEach(([dual], k) => {
    reported.variables[k] = { ...reported.variables[k], dual };
  });
  reported.rows = byIndex(solved, solved.rows, "duals", duals).map((row) => row.map((dual) => ({ dual })));
  reported.matrices = byIndex(solved, solved.matrices, "matrixVariables", matrixVariables).map((entries) =>
    entries.map((level) => ({ level })),
  );
  if (matrixDuals) reported.inequalities = inequalitiesOf(solved, matrixDuals);
  return reported;
}
